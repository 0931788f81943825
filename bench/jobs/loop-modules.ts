// Hand-written loops, each in a module of its own so that it only ever sees one type of array.
import { BASELINE, type Contender } from './job.js';

export type Stored = Float64Array | Float32Array | Int16Array;
export type StoredType = {
  new (values: ArrayLike<number>): Stored;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): Stored;
};

/** V8 builds the addresses and length of a module's constant arrays into a loop, which it cannot do for arguments. */
export const MODULE_LEVEL = 'module-level loop';
export const LOOPS = [BASELINE, MODULE_LEVEL];

/** The two forms of a loop that stores `formula` of each `x`, or NaN where `isGap`. */
export function loops(
  arraysFor: (values: Float64Array) => [input: Stored, out: Stored],
  formula: string,
  isGap?: string,
): Record<string, Contender> {
  // A choice is two stores, since some V8s box the result of `x ? NaN : y`.
  const store = `${isGap ? `if (${isGap}) out[i] = NaN; else` : ''} out[i] = ${formula};`;
  const body = `for (let i = 0, n = input.length; i < n; i++) { const x = input[i]; ${store} } return out;`;
  const load = (source: string) => import(/* @vite-ignore */ `data:text/javascript,${encodeURIComponent(source)}`);
  const declare = (array: Stored): string => `new ${array.constructor.name}(${array.length})`;
  return {
    async [BASELINE](values) {
      const [input, out] = arraysFor(values);
      const { run } = await load(`export function run(input, out) { ${body} }`);
      return () => run(input, out);
    },
    async [MODULE_LEVEL](values) {
      const [input, out] = arraysFor(values);
      const loop = await load(`
        const input = ${declare(input)}, out = ${declare(out)};
        export const fill = (values) => input.set(values);
        export function run() { ${body} }`);
      loop.fill(input);
      return loop.run;
    },
  };
}
