import type { Contender } from './job.js';

/**
 * A loop over two arrays that are constants of their module. V8 then builds their addresses and length into the
 * code, which it cannot do for arguments. The length differs from case to case, so the module is written here.
 */
export function moduleLevelLoop(expression: string): Contender {
  return async (values) => {
    const source = `
      const x = new Float64Array(${values.length});
      const out = new Float64Array(${values.length});
      export const load = (values) => x.set(values);
      export function run() {
        for (let i = 0; i < x.length; i++) out[i] = ${expression};
        return out;
      }`;
    const { load, run } = await import(/* @vite-ignore */ `data:text/javascript,${encodeURIComponent(source)}`);
    load(values);
    return run;
  };
}
