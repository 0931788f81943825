import { expect } from 'vitest';
import { readJob } from '../../src/cli/arguments/job.js';
import { Pipeline } from '../../src/tables/pipeline.js';

/** Runs the pipeline on one path, fed in chunks of the given sizes in turn. A refusal is returned, not thrown. */
export function runOn(path, input, args, sizes = [Infinity]) {
  const warnings = [];
  const job = readJob(['-', ...args]);
  const pipeline = new Pipeline(job, (message) => warnings.push(message), path === 'kernel' ? 0 : Infinity);
  const parts = [];
  let error: Error | undefined;
  try {
    for (let at = 0, i = 0; at < input.length; i++) {
      const size = sizes[i % sizes.length];
      parts.push(Buffer.from(pipeline.push(input.subarray(at, at + size))));
      at += size;
    }
    parts.push(Buffer.from(pipeline.push()));
  } catch (thrown) {
    error = thrown;
  }
  const { totals, rowsLeft, line, plan } = pipeline.report ?? {};
  const taken = pipeline.takenByKernel;
  const ranges = pipeline.report?.ranges();
  return { output: Buffer.concat(parts), warnings, ranges, totals, rowsLeft, line, plan, error, taken };
}

/** Runs both paths, and checks that each was live and that nothing tells them apart. */
export function onBothPaths(input, args, sizes) {
  const [js, kernel] = ['js', 'kernel'].map((path) => runOn(path, input, args, sizes));
  const said = ({ output, error, taken, plan, ...rest }) => ({ ...rest, error: error && [error.message, error.line] });
  expect(said(kernel)).toEqual(said(js));
  if (!kernel.output.equals(js.output)) expect(kernel.output.toString('latin1')).toBe(js.output.toString('latin1'));
  expect(js.taken).toBeUndefined();
  return kernel;
}

/** Converts `input` with these arguments, on both paths. */
export function convertBytes(input, args, sizes) {
  const { output, warnings, totals, rowsLeft, error, taken } = onBothPaths(input, args, sizes);
  if (error) throw error;
  if (taken === undefined) expect(mayLackKernel(input, args), 'the kernel did not run').toBe(true);
  return { output, warnings, totals, rowsLeft };
}

/** It does not read UTF-16, cells parted by single spaces, or thousands of columns. */
function mayLackKernel(input, args) {
  const start = input.subarray(0, 2 ** 16);
  return (
    start.includes(0) ||
    args.includes(' ') ||
    /(?:[,;\t|][^,;\t|\r\n]*){4096}|^(?: +\S+){4096}/.test(start.toString('latin1'))
  );
}

/** Splits at spaces, except inside single quotes. */
export const words = (line) => line.match(/'[^']*'|\S+/g).map((word) => word.replace(/^'(.*)'$/, '$1'));

export const convertText = (text, line) => convertBytes(Buffer.from(text), words(line)).output.toString();

/** What a stream makes of `input`, fed in chunks of the given sizes in turn. */
export async function through(stream, input, sizes = [Infinity]) {
  const bytes = Buffer.from(input);
  let [at, turn] = [0, 0];
  const source = new ReadableStream({
    pull(controller) {
      const size = sizes[turn++ % sizes.length];
      if (at < bytes.length) controller.enqueue(bytes.subarray(at, at + size));
      else controller.close();
      at += size;
    },
  });
  return Buffer.from(await new Response(source.pipeThrough(stream)).arrayBuffer());
}
