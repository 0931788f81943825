import { CLOSE_OPTIONS, type CloseOptions, toleranceOf } from '../arrays/tolerance.js';
import { checkNumber, checkOptions, wrongType } from '../checks.js';
import { applyPlan, isClosePair } from '../kernel/arithmetic.js';
import { abs } from '../scales/ratio.js';

/**
 * True if `a === b`, or both are finite and either `|a − b| < epsilon` or `|a − b| ≤ relative · max(|a|, |b|)`.
 * With `within`, the limit is included, as on paper. Two bigints compare exactly, unless `within` is given.
 *
 * @example
 * closeEnough(0.1 + 0.2, 0.3); // true
 * closeEnough(37, 98.6, { scales: ['C', 'F'] }); // true
 * closeEnough(20.2, 20.3, { within: 0.1 }); // true
 * @throws TypeError unless given two numbers or two bigints. RangeError for a negative tolerance.
 */
export function closeEnough(a: number, b: number, options?: CloseOptions): boolean;
/** True if the two bigints are equal, or differ by at most `within`. */
export function closeEnough(a: bigint, b: bigint, options?: Omit<CloseOptions, 'scales'>): boolean;
export function closeEnough(a: number | bigint, b: number | bigint, options: CloseOptions = {}): boolean {
  checkOptions(options, CLOSE_OPTIONS);
  const tolerance = toleranceOf(options);
  if (typeof a !== 'bigint') {
    return isClosePair(checkNumber('a', a), applyPlan(checkNumber('b', b), tolerance.plan), tolerance);
  }
  if (typeof b !== 'bigint') wrongType('b', b, 'a bigint, as a is');
  if (options.scales) wrongType('scales', options.scales, 'left out for bigints');
  return abs(a - b) <= (options.within ?? 0);
}
