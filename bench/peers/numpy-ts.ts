// numpy-ts. Its operations have no `out`, so each result is disposed of at once, as its docs advise for loops.
import type { NDArrayCore } from 'numpy-ts/core';
import { type Contender, withOutcome } from '../jobs/job.js';

let configured = false;

async function load() {
  const np = await import('numpy-ts/core');
  // The default heap cannot hold three of the largest arrays, and past it the library falls back to slower code.
  if (!configured) np.configureWasm({ maxMemory: 2 ** 30 });
  configured = true;
  return {
    /** Many times faster than `np.array(values)`, which goes through a plain array. */
    copyIn(values: Float64Array): NDArrayCore {
      const array = np.empty([values.length], 'float64');
      array.data.set(values);
      return array;
    },
    convert(array: NDArrayCore): NDArrayCore {
      const scaled = np.multiply(array, 1.8);
      const result = np.add(scaled, 32);
      scaled.dispose();
      return result;
    },
  };
}

export const NUMPY_TS: Record<string, Contender> = {
  async 'new array, numpy-ts'(values) {
    const { copyIn, convert } = await load();
    return () => {
      const input = copyIn(values);
      const result = convert(input);
      const copy = result.data.slice();
      input.dispose();
      result.dispose();
      return copy;
    };
  },
  async 'own memory, numpy-ts'(values) {
    const { copyIn, convert } = await load();
    const input = copyIn(values);
    let result: NDArrayCore | undefined;
    return withOutcome(
      () => {
        result?.dispose();
        result = convert(input);
      },
      () => result?.data,
    );
  },
};
