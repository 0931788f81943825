import { execFileSync } from 'node:child_process';
import { median } from './statistics.js';

const PROGRAM = `import('thermocast').then(({ convertArray }) => {
  const values = new Float64Array(1000);
  const start = performance.now();
  convertArray(values, 'C', 'F', { backend: 'wasm' });
  console.log(String(performance.now() - start));
})`;

/** Milliseconds for the first call of a new process, compiling included: the median of 11. */
export function firstCall(program: string): number {
  return median(Array.from({ length: 11 }, () => Number(execFileSync(program, ['-e', PROGRAM]))));
}
