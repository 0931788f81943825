import type { Input } from '../arrays/arguments.js';
import { allClose, COMPARE_OPTIONS, type CompareOptions, isClose } from '../arrays/compare.js';
import { criteriaOf, type Operand, sideOf, sideOfOperand } from '../arrays/criteria.js';
import { markerList } from '../arrays/gaps.js';
import { checkNumber, checkOptions, copyOptions } from '../checks.js';
import { describeMisses, describePair, grouped, hasGap, pairReader } from './mismatch.js';

/**
 * Throws unless every pair is close, by the rule of `closeEnough`. It is for tests, in any framework. Unlike
 * `allClose`, it takes NaN to be close to NaN unless `equalNaN` is false, and it fails if `skipGaps` leaves nothing to
 * compare. It also takes two numbers.
 *
 * @example
 * assertClose([0, 37, NaN], [273.15, 310.15, NaN], { scales: ['C', 'K'] });
 * @throws An Error named AssertionError, which gives the count, the tolerance and the worst pair, or both lengths.
 */
export function assertClose(actual: Input | number, expected: Operand, options: CompareOptions = {}): void {
  checkOptions(options, COMPARE_OPTIONS);
  const { equalNaN = true } = options;
  const problem = problemOf(actual, expected, { ...copyOptions(options, COMPARE_OPTIONS), equalNaN });
  if (!problem) return;
  // Jest takes any AssertionError for Node's. With this operator, it prints the message without a diff of undefined.
  const error = Object.assign(new Error(problem), { name: 'AssertionError', operator: 'fail' });
  // Where the engine can, the stack starts at the user's line.
  (Error as { captureStackTrace?(error: Error, above: unknown): void }).captureStackTrace?.(error, assertClose);
  throw error;
}

function problemOf(actual: Input | number, expected: Operand, options: CompareOptions): string | undefined {
  const isOnePair = typeof actual === 'number';
  if (isOnePair) checkNumber('expected', expected);
  const values = isOnePair ? [actual] : actual;
  const markers = markerList(options.missing);
  const left = sideOf('actual', values, markers);
  const right = sideOfOperand('expected', expected, markers);
  const { length } = values;
  if (typeof expected === 'object' && expected.length !== length) {
    return `The lengths differ: ${grouped(length)}, expected ${grouped(expected.length)}.`;
  }

  const criteria = criteriaOf(left, right, options);
  const pairAt = pairReader(values, expected, criteria);
  if (!allClose(values, expected, options)) {
    if (isOnePair) return `The values are not close: ${describePair(pairAt(0), options)}`;
    return describeMisses(isClose(values, expected, options), pairAt, options);
  }
  if (!criteria.skipGaps || !length) return undefined;
  for (let index = 0; index < length; index++) if (!hasGap(pairAt(index))) return undefined;
  return 'Nothing was compared: every pair has a gap, and skipGaps leaves those out.';
}
