// Summing up data with gaps, and packing it again.
import { pack, summarize } from 'thermocast';
import { MARKER, onPaper, withGaps } from '../inputs.js';
import { codeOf } from './conversions.js';
import { type Arrays, doubles, type Job, threeWays } from './job.js';
import { loops } from './loops.js';

/**
 * Quicker than the full job: its sum is plain, and it looks for NaN and invalid values only in the totals.
 * With a branch for them, V8 keeps the sum on the stack and the loop is under half as fast.
 */
function summarizeLoop(values: Float64Array, _: unknown): Record<string, number> {
  let missing = 0;
  let min = Infinity;
  let max = -Infinity;
  let sum = 0;
  for (let i = 0, n = values.length; i < n; i++) {
    const x = values[i];
    if (x === -9999) {
      missing++;
      continue;
    }
    sum += x;
    if (x < min) min = x;
    if (x > max) max = x;
  }
  if (min < -273.15 || !Number.isFinite(sum)) throw new Error('the benchmark has no invalid values');
  const count = values.length - missing;
  return { count, missing, invalid: 0, firstInvalid: -1, min, max, mean: sum / count };
}

export const summarizing: Job = {
  alter: withGaps,
  check(result, values) {
    for (const [key, expected] of Object.entries(summarizeLoop(values, undefined))) {
      const actual = (result as Record<string, number>)[key];
      if (!(Math.abs(actual - expected) < 1e-6)) throw new Error(`${key} is ${actual}, not ${expected}`);
    }
    return undefined;
  },
  contenders: {
    ...loops(doubles, summarizeLoop),
    ...threeWays(doubles, (backend, values, _) => summarize(values, 'C', { missing: MARKER, backend })),
  },
};

/** From °F with NaN for gaps, back to hundredths of °C. */
const toCodes: Arrays<[Float64Array, Int16Array]> = (values) => [
  values.map((x) => (x === MARKER ? NaN : onPaper(codeOf(x)))),
  new Int16Array(values.length),
];

/** It does not check that the codes fit. */
function packLoop(values: Float64Array, out: Int16Array): Int16Array {
  for (let i = 0, n = values.length; i < n; i++) {
    const x = values[i];
    if (Number.isNaN(x)) out[i] = -9999;
    else out[i] = (((x - 32) * (500 / 9) + 32_768.5) | 0) - 32_768;
  }
  return out;
}

export const packing: Job = {
  alter: withGaps,
  check(result, values) {
    const index = values.findIndex((x, i) => (result as Int16Array)[i] !== codeOf(x));
    if (index >= 0) throw new Error(`wrong code at index ${index}`);
    return undefined;
  },
  contenders: {
    ...loops(toCodes, packLoop),
    ...threeWays(toCodes, (backend, values, out) =>
      pack(values, 'F', 'C', { out, scaleFactor: 0.01, missing: MARKER, backend }),
    ),
  },
};
