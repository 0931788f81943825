// A hand-written loop as a contender, in the two forms that engines compile differently.
import type { Stored } from '../../src/benchmark/job.js';
import { repeat } from '../../src/benchmark/timing.js';
import { type Arrays, type Call, type Contender, on } from './job.js';

/** It takes its arrays as arguments. */
export const LOOP = 'loop';
/** An engine can build the addresses and length of a module's constant arrays into a loop, but not those of arguments. */
export const MODULE_LOOP = 'module-level loop';
export const LOOPS = [LOOP, MODULE_LOOP];

const PARAMETERS_AND_BODY = /\((.*?)\) (\{.*)/s;

const load = (source: string) => import(/* @vite-ignore */ `data:text/javascript,${encodeURIComponent(source)}`);

/** `loop` is a function of the arrays that names nothing outside itself, or the source of one. */
export function loops<All extends Stored[]>(
  arrays: Arrays<All>,
  loop: ((...arrays: NoInfer<All>) => unknown) | string,
): Record<string, Contender> {
  return {
    async [LOOP](values) {
      return on(arrays, typeof loop === 'string' ? (await load(`export default ${loop}`)).default : loop)(values);
    },
    [MODULE_LOOP]: (values) => atModuleLevel(String(loop), arrays(values)),
  };
}

/** The body of a function, in a module where its parameters are constants: first the arrays, and then any numbers. */
export async function atModuleLevel(
  source: string,
  arrays: Stored[],
  numbers: Record<string, number> = {},
): Promise<Call> {
  const [, parameters, body] = PARAMETERS_AND_BODY.exec(source) as string[];
  const values = [
    ...arrays.map((array) => `new ${array.constructor.name}(${array.length})`),
    `{ ${Object.entries(numbers).map((entry) => entry.join(': '))} }`,
  ];
  const names = parameters.split(', ');
  const module = await load(`
    const ${names.map((name, i) => `${name} = ${values[i]}`)};
    export const fill = (...all) => all.forEach((array, i) => [${names}][i].set(array));
    export function run(isDry) { if (isDry) return; ${body} }`);
  module.fill(...arrays);
  // V8 builds the constants in only once a function has been called often, which a long loop never is. So it gets
  // a few true calls to learn the types from, and then many dry ones.
  repeat(module.run, 3);
  repeat(module.run.bind(undefined, true), 2e6);
  return module.run;
}

/** The source of a loop that stores `formula` of each `x`, or NaN where `isGap`. */
export function loopOf(formula: string, isGap?: string): string {
  // A choice is two stores, since some V8s box the result of `x ? NaN : y`.
  const store = `${isGap ? `if (${isGap}) out[i] = NaN; else` : ''} out[i] = ${formula};`;
  return `function (input, out) {
    for (let i = 0, n = input.length; i < n; i++) { const x = input[i]; ${store} }
    return out;
  }`;
}
