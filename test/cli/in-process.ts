import { readJob } from '../../src/cli/arguments/job.js';
import { Pipeline } from '../../src/cli/pipeline.js';

/** Converts `input` with these arguments, fed in chunks of the given sizes in turn. */
export function convertBytes(input, args, sizes = [Infinity]) {
  const warnings = [];
  const converter = new Pipeline(readJob(['-', ...args]), (message) => warnings.push(message));
  const parts = [];
  for (let at = 0, i = 0; at < input.length; i++) {
    const size = sizes[i % sizes.length];
    parts.push(Buffer.from(converter.push(input.subarray(at, at + size))));
    at += size;
  }
  const output = Buffer.concat([...parts, converter.push()]);
  return { output, warnings, totals: converter.report.totals, rowsLeft: converter.report.rowsLeft };
}

/** Splits at spaces, except inside single quotes. */
export const words = (line) => line.match(/'[^']*'|\S+/g).map((word) => word.replace(/^'(.*)'$/, '$1'));

export const convertText = (text, line) => convertBytes(Buffer.from(text), words(line)).output.toString();
