// The errors between two thermometers that measure the same air.
import { randomIntegers } from './job.js';

/** How far apart the two may be, in tenths of a degree. */
export const LIMIT_IN_TENTHS = 3;

/** Of a hundred pairs, how many are 0, 1, 2… tenths apart. It is a bell curve with 11 on the limit, and 5 past it. */
const PAIRS_APART = [22, 38, 24, 11, 4, 1];

/** The second thermometer's error at each reading, in tenths of a degree. */
export function sensorErrors(length: number): Int8Array {
  const sizes = PAIRS_APART.flatMap((pairs, tenths) => Array<number>(pairs).fill(tenths));
  const errors = [...sizes, ...sizes.map((size) => -size)];
  const next = randomIntegers();
  return new Int8Array(length).map(() => errors[next() % errors.length]);
}
