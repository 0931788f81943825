import { fstatSync } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { unitOf } from '../text/spellings.js';
import type { FileJob } from './arguments/job.js';
import { numberText } from './cells/number-text.js';
import type { Totals } from './convert/column-reader.js';
import { DataError } from './errors.js';
import { progressBar } from './io/progress.js';
import { fileOutput, standardOutput } from './io/sink.js';
import { CsvConverter } from './pipeline.js';

/** Runs `thermocast FILE`. */
export async function convertFile(job: FileJob): Promise<void> {
  const { input, output: target } = job;
  const reading = `read ${input === undefined ? 'standard input' : JSON.stringify(input)}`;
  const file = input === undefined ? undefined : await open(input).catch(failTo(reading));

  const failToWrite = failTo(`write ${target ? JSON.stringify(target) : 'to standard output'}`);
  const output = target ? await fileOutput(target).catch(failToWrite) : standardOutput();

  const progress = progressBar(
    fstatSync(file?.fd ?? 0).size,
    process.stderr.isTTY && (!!target || !process.stdout.isTTY),
  );
  const converter = new CsvConverter(job, (message) => {
    progress.clear();
    console.error(`thermocast: warning: ${message}`);
  });
  try {
    let done = 0;
    for await (const bytes of file ? chunksOf(file) : process.stdin) {
      await output.write(converter.push(bytes)).catch(failToWrite);
      done += bytes.length;
      progress.update(done);
    }
    await output.write(converter.push()).catch(failToWrite);
    await output.commit().catch(failToWrite);
  } catch (error) {
    failTo(reading)(error);
  } finally {
    progress.clear();
    await file?.close();
  }
  console.error(summary(converter.totals, job));
}

/** Reads into one buffer again and again, where a stream would leave each chunk for the garbage collector. */
async function* chunksOf(file: FileHandle): AsyncGenerator<Uint8Array> {
  const buffer = new Uint8Array(2 ** 19);
  for (;;) {
    const { bytesRead } = await file.read(buffer, 0, buffer.length, null);
    if (!bytesRead) return;
    yield buffer.subarray(0, bytesRead);
  }
}

/** Rethrows a system error as "cannot <action>: <cause>", and anything else as it is. */
function failTo(action: string): (error: unknown) => never {
  return (error) => {
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    if (!syscall || code === 'EPIPE') throw error;
    throw new DataError(`cannot ${action}: ${/^\w+: ([^,]+)/.exec(message)?.[1] ?? code}`);
  };
}

function summary({ converted, missing, invalid, min, max }: Totals, { to, digits, onInvalid }: FileJob): string {
  const parts = [`${converted} converted`, `${missing} missing`];
  if (invalid) parts.push(`${invalid} invalid ${onInvalid === 'keep' ? 'kept' : 'blanked'}`);
  if (converted) parts.push(`range ${numberText(min, digits)} to ${numberText(max, digits)} ${unitOf(to)}`);
  return parts.join(', ');
}
