// Time and memory as the length grows. Each figure comes from a new process, so that its peak is its own.
import { execFileSync } from 'node:child_process';
import { allocate, convertArray } from 'thermocast';
import { temperatures, usual } from './inputs.js';
import { usualLoop } from './jobs/converting.js';
import { table } from './report.js';
import { brief, median } from './statistics.js';

const KINDS = ['allocated', 'ordinary', 'plain loop'];

/** The median milliseconds of a call, and the MiB by which all the calls raised the peak. */
function measure(kind: string, length: number): [number, number] {
  const memory = kind === 'allocated' ? allocate(2 * length) : new Float64Array(2 * length);
  const [values, out] = [memory.subarray(0, length), memory.subarray(length).fill(1)];
  const tile = temperatures('readings', 2 ** 16);
  for (let start = 0; start < length; start += tile.length) values.set(tile, start);
  const run = (input: Float64Array, output: Float64Array): unknown =>
    kind === 'plain loop' ? usualLoop(input, output) : convertArray(input, 'C', 'F', { out: output });
  for (let i = 0; i < 1000; i++) run(values.subarray(0, tile.length), out.subarray(0, tile.length));

  const before = process.resourceUsage().maxRSS;
  const times = Array.from({ length: 11 }, () => {
    const start = performance.now();
    run(values, out);
    return performance.now() - start;
  });
  if (!(Math.abs(out[length - 1] - usual(values[length - 1])) < 1e-9)) throw new Error('wrong result');
  return [median(times), (process.resourceUsage().maxRSS - before) / 1024];
}

if (process.argv[2]) console.log(JSON.stringify(measure(process.argv[2], Number(process.argv[3]))));
else {
  const rows = [20, 22, 24, 26, 27].map((power) => {
    const cells = KINDS.map((kind) => {
      const args = [...process.execArgv, process.argv[1], kind, String(2 ** power)];
      const [ms, extra] = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
      return `${brief(ms)} ms, +${extra.toFixed(1)} MiB`;
    });
    return [`2^${power}`, `${2 ** (power - 16)} MiB`, ...cells];
  });
  console.log(table([['values', 'input and out', ...KINDS], ...rows]));
}
