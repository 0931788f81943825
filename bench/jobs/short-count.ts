// A count of a few values with a new limit in each call, where finding the threshold is most of the work.
import { convertArray, countWhere } from 'thermocast';
import { usual } from '../inputs.js';
import { type Job, OURS, withOutcome } from './job.js';

const countOverFreezing = (fahrenheit: Float64Array): number => fahrenheit.filter((x) => x > 32).length;

export const shortCount: Job = {
  check(result, values) {
    if (result !== countOverFreezing(values.map(usual))) throw new Error(`counted ${result}`);
    return undefined;
  },
  contenders: {
    [OURS](values) {
      let calls = 0;
      const count = (above: number): number => countWhere(values, 'C', 'F', { above });
      return withOutcome(
        () => count((++calls % 1000) / 10),
        () => count(32),
      );
    },
    convertArray(values) {
      const out = new Float64Array(values.length);
      return withOutcome(
        () => convertArray(values, 'C', 'F', { out }),
        () => countOverFreezing(out),
      );
    },
  },
};
