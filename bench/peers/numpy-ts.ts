// numpy-ts. Its operations have no `out`, so each result is disposed of at once, as its docs advise for loops.
import type { NDArrayCore } from 'numpy-ts/core';
import type { BenchJob, Stored } from '../../src/benchmark/job.js';
import { type Contender, withOutcome } from '../jobs/job.js';
import { workloadFor } from '../jobs/workloads.js';

let configured = false;

async function load() {
  const np = await import('numpy-ts/core');
  // The default heap cannot hold three of the largest arrays, and past it the library falls back to slower code.
  if (!configured) np.configureWasm({ maxMemory: 2 ** 30 });
  configured = true;
  return {
    np,
    /** Many times faster than `np.array(values)`, which goes through a plain array. */
    copyIn(values: Stored): NDArrayCore {
      const array = np.empty([values.length], values.constructor.name.replace('Array', '').toLowerCase());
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

/** A count, flags or the extremes, with no marker. Like the loop, it works on the stored values. */
export function numpyTsOn(job: BenchJob): Record<string, Contender> {
  function contender(copiesIn: boolean): Contender {
    return async (values) => {
      const { np, copyIn } = await load();
      const { inputs, constants } = workloadFor(job, values);
      let array = copyIn(inputs[0]);
      let flags: NDArrayCore | undefined;
      const resultAt = (index: number): number => array.data[index] * constants.slope + constants.offset;
      return () => {
        if (copiesIn) {
          array.dispose();
          array = copyIn(inputs[0]);
        }
        if (job.name === 'extremes') {
          const [minAt, maxAt] = [np.argmin(array), np.argmax(array)];
          return { min: resultAt(minAt), minAt, max: resultAt(maxAt), maxAt };
        }
        flags?.dispose();
        flags = np.greater(array, constants.threshold);
        // `sum` is faster than `count_nonzero`.
        return job.flags ? flags.data : Number(np.sum(flags));
      };
    };
  }
  return { 'copied in, numpy-ts': contender(true), 'own memory, numpy-ts': contender(false) };
}
