// Seeded inputs, and their right answers by integer arithmetic that does not involve thermocast.
import { withGaps as marked, readings } from '../src/benchmark/job.js';

/** The formula that everyone writes, from °C to °F. */
export const usual = (celsius: number): number => celsius * 1.8 + 32;

/** The answer on paper, in °F, for this many hundredths of °C. One division of integers rounds correctly. */
export const onPaper = (hundredths: number): number => (9 * hundredths + 16_000) / 500;

/** The last two have a value that is too large to round quickly, or one just short of a tie, every so often. */
export type Data = 'readings' | 'doubles' | 'with huge values' | 'with near ties';

/** In °F, 37.25 °C is 99.05: a tie at one decimal. */
const OUTLIERS: Partial<Record<Data, number>> = {
  'with huge values': 1e9,
  'with near ties': 37.25 - 2e-14,
};

/** Doubles are readings with further digits added. */
export function temperatures(data: Data, length: number): Float64Array {
  const values = readings(length);
  if (data === 'doubles') return values.map((x, i) => x + Math.sin(i) / 200);
  const outlier = OUTLIERS[data];
  return outlier === undefined ? values : withOutliers(values, outlier);
}

/** Puts `outlier` in every batch of the kernel. */
export function withOutliers(values: Float64Array, outlier: number): Float64Array {
  for (let i = 7; i < values.length; i += 50) values[i] = outlier;
  return values;
}

export const MARKER = -9999;

export const withGaps = (values: Float64Array): Float64Array => marked(values, MARKER);
