import { fstatSync } from 'node:fs';
import { debuglog } from 'node:util';
import { Pipeline } from '../tables/pipeline.js';
import type { FileJob } from './arguments/job.js';
import { complain, failTo, printable, UsageError } from './errors.js';
import { gzipping } from './io/gzip.js';
import { progressBar } from './io/progress.js';
import { fileOutput, type Output, standardOutput } from './io/sink.js';
import { openSource, type Source } from './io/source.js';
import { summaryOf } from './summary.js';

/** After bad data in a gzip file, how much further to read in search of a gzip error. */
const SEARCHED_BYTES = 2 ** 26;

/** Runs `thermocast FILE`. */
export async function convertFile(job: FileJob): Promise<void> {
  const source = await openSource(job.input);
  const progress = progressBar(source.stats.size, process.stderr.isTTY && (!!job.output || !process.stdout.isTTY));
  const pipeline = new Pipeline(job, (message) => {
    progress.clear();
    complain(`warning: ${message}`);
  });
  const failToWrite = failTo(`write ${job.output ? JSON.stringify(job.output) : 'to standard output'}`);
  // Each chunk is written while the next is converted.
  let writing: Promise<void> | undefined;
  try {
    const output = await openOutput(job, source).catch(failToWrite);
    for (;;) {
      const { done, value } = await source.chunks.next();
      const bytes = await convertChunk(pipeline, source, value);
      await writing;
      writing = bytes.length ? output.write(bytes).catch(failToWrite) : undefined;
      // The next chunk of a pipe may take long to come, so the write is awaited now, to report its failure at once.
      if (done || !source.stats.isFile()) await writing;
      else writing?.catch(() => {});
      if (done) break;
      progress.update(source.bytesRead);
    }
    await output.commit().catch(failToWrite);
  } finally {
    await writing?.catch(() => {});
    progress.clear();
    await source.close();
  }
  debuglog('thermocast')('records taken by the kernel: %s', pipeline.takenByKernel ?? 'none, as it did not run');
  if (pipeline.report) console.error(printable(summaryOf(pipeline.report, job)));
}

async function openOutput({ output, lineBuffered }: FileJob, { stats }: Source): Promise<Output> {
  if (output) {
    const file = await fileOutput(output);
    return /\.gz$/i.test(output) ? gzipping(file, lineBuffered) : file;
  }
  const { dev, ino } = fstatSync(1);
  if (stats.isFile() && stats.size && stats.dev === dev && stats.ino === ino)
    throw new UsageError('standard output is the input, which would grow for ever: pass -o to convert a file in place');
  return standardOutput();
}

/**
 * Converts one chunk. A damaged gzip file shows as bad data first, and fails its checksum only later. So on an error
 * this reads on, and throws the gzip error instead if there is one.
 */
async function convertChunk(pipeline: Pipeline, source: Source, bytes: Uint8Array | undefined): Promise<Uint8Array> {
  try {
    return pipeline.push(bytes);
  } catch (error) {
    if (!source.packed || !source.stats.isFile()) throw error;
    let searched = 0;
    for await (const { length } of source.chunks) {
      searched += length;
      if (searched > SEARCHED_BYTES) break;
    }
    throw error;
  }
}
