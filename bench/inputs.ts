// What the jobs of bench/ add to the inputs of src/benchmark/, and their answers by arithmetic that does not involve thermocast.
import { withGaps as marked } from '../src/benchmark/inputs.js';

/** The formula that everyone writes, from °C to °F. */
export const usual = (celsius: number): number => celsius * 1.8 + 32;

/** The answer on paper, in °F, for this many hundredths of °C. One division of integers rounds correctly. */
export const onPaper = (hundredths: number): number => (9 * hundredths + 16_000) / 500;

/** Puts `outlier` in every batch of the kernel. */
export function withOutliers(values: Float64Array, outlier: number): Float64Array {
  for (let i = 7; i < values.length; i += 50) values[i] = outlier;
  return values;
}

export const MARKER = -9999;

export const withGaps = (values: Float64Array): Float64Array => marked(values, MARKER);
