// What a script pays that starts, converts one array and ends.
import { execFileSync } from 'node:child_process';
import { USUAL_LENGTH } from '../../src/benchmark/job.js';
import { median, ROUNDS } from '../../src/benchmark/timing.js';
import { programOf } from '../runners/engines.js';

/** Prints how long the import took, and then the first conversion. */
const scriptOf = (module: string, conversion: string): string => `
  const values = new Float64Array(${USUAL_LENGTH}).fill(20.5);
  const start = performance.now();
  const library = await import('${module}');
  const imported = performance.now();
  ${conversion};
  console.log(JSON.stringify([imported - start, performance.now() - imported]));`;

const SCRIPTS = [
  scriptOf('thermocast', "library.convertArray(values, 'C', 'F')"),
  scriptOf(
    'node:os',
    'const out = new Float64Array(values.length); for (let i = 0; i < values.length; i++) out[i] = values[i] * 1.8 + 32',
  ),
];

/** In milliseconds, each the median over new processes of Node 24 that take turns. */
export function measureFirstCall(): Record<string, number> {
  const run = (script: string): number[] =>
    JSON.parse(execFileSync(programOf('node24'), ['--input-type=module', '-e', script], { encoding: 'utf8' }));
  const rounds = Array.from({ length: ROUNDS }, () => SCRIPTS.map(run));
  return {
    import: median(rounds.map(([[importing]]) => importing)),
    'first call': median(rounds.map(([[, converting]]) => converting)),
    'first loop': median(rounds.map(([, [, converting]]) => converting)),
  };
}
