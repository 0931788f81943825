import { checkValues, type Input } from '../arrays/arguments.js';
import { allClose, COMPARE_OPTIONS, type CompareOptions, isClose, type Operand } from '../arrays/compare.js';
import { toleranceOf, USUAL_EPSILON } from '../arrays/tolerance.js';
import { checkNumber, checkOptions } from '../checks.js';
import { applyPlan } from '../kernel/arithmetic.js';
import { formatScale } from '../text/spellings.js';

/**
 * Throws unless every pair is close, by the rule of `closeEnough`. It is for tests, in any framework. Unlike `allClose`,
 * it takes NaN to be close to NaN unless `equalNaN` is false. It also takes two numbers.
 *
 * @example
 * assertClose([0, 37, NaN], [273.15, 310.15, NaN], { scales: ['C', 'K'] });
 * @throws An Error named AssertionError, which gives the count, the tolerance and the worst pair, or both lengths.
 */
export function assertClose(actual: Input | number, expected: Operand, options: CompareOptions = {}): void {
  checkOptions(options, COMPARE_OPTIONS);
  const { equalNaN = true } = options;
  const problem = problemOf(actual, expected, { ...options, equalNaN });
  if (!problem) return;
  const error = Object.assign(new Error(problem), { name: 'AssertionError' });
  // Where the engine can, the stack starts at the user's line.
  (Error as { captureStackTrace?(error: Error, above: unknown): void }).captureStackTrace?.(error, assertClose);
  throw error;
}

function problemOf(actual: Input | number, expected: Operand, options: CompareOptions): string | undefined {
  if (typeof actual === 'number') {
    const misses = missesOf([actual], checkNumber('expected', expected), options);
    return misses && `The values are not close: ${describe(misses.worst, options)}`;
  }
  const length = lengthOf('actual', actual);
  const expectedLength = isOne(expected) ? length : lengthOf('expected', expected);
  if (expectedLength !== length) return `The lengths differ: ${counted(length)}, expected ${counted(expectedLength)}.`;

  const misses = missesOf(actual, expected, options);
  if (!misses) return undefined;
  const { count, first, loneGaps, worst } = misses;
  const sentences = [
    `${counted(count)} of ${counted(length)} values ${count === 1 ? 'is' : 'are'} not close.`,
    `The worst is at index ${worst.index}: ${describe(worst, options)}`,
    first !== worst.index && `The first is at index ${first}.`,
    count > 1 && loneGaps && `${counted(loneGaps)} of them ${loneGaps === 1 ? 'has' : 'have'} a gap on one side.`,
  ];
  return sentences.filter(Boolean).join(' ');
}

const isOne = (operand: Operand): operand is number | bigint => ['number', 'bigint'].includes(typeof operand);
const counted = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

/** The elements of a plain array are left for the comparison to check, which reads them anyway. */
function lengthOf(name: string, values: Input): number {
  if (!Array.isArray(values)) checkValues(name, values);
  return values.length;
}

interface Pair {
  readonly index: number;
  readonly actual: number;
  readonly expected: number;
  /** `expected`, on the scale of `actual`. */
  readonly converted: number;
}

interface Misses {
  count: number;
  first: number;
  /** How many pairs are a gap against a number. */
  loneGaps: number;
  worst: Pair;
}

function missesOf(actual: Input, expected: Operand, options: CompareOptions): Misses | undefined {
  if (allClose(actual, expected, options)) return undefined;
  const flags = isClose(actual, expected, options);
  const { plan } = toleranceOf(options);
  function pairAt(index: number): Pair {
    const stored = Number((isOne(expected) ? expected : expected[index]) ?? NaN);
    return { index, actual: Number(actual[index] ?? NaN), expected: stored, converted: applyPlan(stored, plan) };
  }

  const first = flags.indexOf(0);
  const misses = { count: 0, first, loneGaps: 0, worst: pairAt(first) };
  for (let index = first; index < flags.length; index++) {
    if (flags[index]) continue;
    const pair = pairAt(index);
    misses.count++;
    if (isLoneGap(pair)) misses.loneGaps++;
    const isWorse = isLoneGap(pair) || distanceOf(pair) > distanceOf(misses.worst);
    if (isWorse && !isLoneGap(misses.worst)) misses.worst = pair;
  }
  return misses;
}

const isLoneGap = (pair: Pair): boolean => Number.isNaN(pair.actual) !== Number.isNaN(pair.expected);
/** 0 for two gaps. */
const distanceOf = (pair: Pair): number => Math.abs(pair.actual - pair.converted) || 0;

function describe(pair: Pair, { scales, epsilon = USUAL_EPSILON, within, relative }: CompareOptions): string {
  const [unit = '', expectedUnit = ''] = scales?.map((scale) => ` ${formatScale(scale)}`) ?? [];
  const shown = (x: number, inUnit = unit): string => (Number.isNaN(x) ? 'a gap' : x + inUnit);
  const isConverted = unit !== expectedUnit && Number.isFinite(pair.expected);
  const expected = shown(pair.expected, expectedUnit) + (isConverted ? ` (${shown(pair.converted)})` : '');

  const limit = within === undefined ? `less than ${shown(epsilon)}` : `at most ${shown(within)}`;
  const allowed = relative ? `${limit}, or at most ${relative} of the larger` : limit;
  // Ten digits leave out the noise of the subtraction.
  const distance = Number(distanceOf(pair).toPrecision(10));
  const rule = distance ? `They differ by ${shown(distance)}, and may differ by` : 'Numbers may differ by';
  return `${shown(pair.actual)}, expected ${expected}. ${rule} ${allowed}.`;
}
