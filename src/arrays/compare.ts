import { checkOptions } from '../checks.js';
import type { Fresh, NumericArray } from '../kernel/elements.js';
import { CHUNK, type Comparison, type Criteria, type Kernel } from '../kernel/kernel.js';
import { STOP_AT_MISS, TALLY, WRITE_FLAGS } from '../kernel/layout.js';
import { compareChunks } from '../kernel/operations/compare.js';
import { checkLength, checkOut, type Input, safeFrom } from './arguments.js';
import { type BackendOption, chooseKernel } from './backend.js';
import { Channel, needsNoChannel } from './channel.js';
import { criteriaOf, type Operand, sideOf, sideOfOperand } from './criteria.js';
import { type MissingOption, markerList } from './gaps.js';
import { CLOSE_OPTIONS, type CloseOptions } from './tolerance.js';

/** The options of `allClose`, `compareArrays` and `assertClose`. */
export interface CompareOptions extends CloseOptions, MissingOption, BackendOption {
  /** Whether a pair is close if either side is a gap: NaN, `null` or a marker. False unless given. */
  skipGaps?: boolean | undefined;
}

/** The options of `isClose`. */
export interface IsCloseOptions<Out extends Uint8Array = Uint8Array> extends CompareOptions {
  /** Where to write the flags, of the same length. */
  out?: Out | undefined;
}

export const COMPARE_OPTIONS = /* @__PURE__ */ CLOSE_OPTIONS.concat('missing', 'skipGaps', 'backend');
const OPTIONS_AND_OUT = /* @__PURE__ */ COMPARE_OPTIONS.concat('out');

/**
 * Whether every pair is close, by the rule of `closeEnough`. Stops at the first miss. `b` may be one number.
 *
 * @example
 * allClose([0, 37], [32, 98.6], { scales: ['C', 'F'] }); // true
 * @throws RangeError if the lengths differ.
 */
export function allClose(a: Input, b: Operand, options: CompareOptions = {}): boolean {
  const criteria = check(a, b, options, COMPARE_OPTIONS);
  const kernel = chooseKernel(options.backend, 'allClose', a.length, a, b);
  if (needsNoChannel(kernel, a) && needsNoChannel(kernel, b))
    return !compareChunks(kernel, STOP_AT_MISS, a, b, criteria).mismatches;
  const left = reader(kernel, 0, a, a.length);
  const right = reader(kernel, 1, b, a.length);
  const step = Math.min(left.reach, right.reach);
  for (let start = 0; start < a.length; start += step) {
    if (compareChunks(kernel, STOP_AT_MISS, left.read(start, step), right.read(start, step), criteria).mismatches)
      return false;
  }
  return true;
}

/**
 * 1 for each pair that is close, and 0 for each that is not. Returns `out`, or a new array.
 *
 * @example
 * isClose([20, 20.4, 21], 20, { epsilon: 0.5 }); // Uint8Array [1, 1, 0]
 * @throws RangeError if the lengths differ.
 */
export function isClose<Out extends Uint8Array = Fresh<Uint8Array>>(
  a: Input,
  b: Operand,
  options?: IsCloseOptions<Out>,
): NoInfer<Out>;
export function isClose(a: Input, b: Operand, options: IsCloseOptions = {}): Uint8Array {
  const criteria = check(a, b, options, OPTIONS_AND_OUT);
  const kernel = chooseKernel(options.backend, 'other', a.length, a, b, options.out);
  const { out = new Uint8Array(a.length) } = options;
  checkOut(out, a.length, [Uint8Array]);
  const left = reader(kernel, 0, safeFrom(a, out), a.length);
  const right = reader(kernel, 1, typeof b === 'object' ? safeFrom(b, out) : b, a.length);
  const target = new Channel(kernel, 2, out, Uint8Array);
  const step = Math.min(left.reach, right.reach, target.reach);
  for (let start = 0; start < a.length; start += step) {
    const flags = target.open(start, step);
    compareChunks(kernel, WRITE_FLAGS, left.read(start, step), right.read(start, step), criteria, flags);
    target.commit(start, flags);
  }
  return out;
}

/**
 * Counts the pairs that are not close, and finds the largest difference.
 *
 * @example
 * compareArrays([1, 2, 3], [1, 2.5, 5]);
 * // { mismatches: 2, firstMismatch: 1, maxDifference: 2, maxDifferenceAt: 2 }
 * compareArrays(probe, reference, { scales: ['C', 'F'], within: 0.3, missing: -9999, skipGaps: true });
 * @throws RangeError if the lengths differ.
 */
export function compareArrays(a: Input, b: Operand, options: CompareOptions = {}): Comparison {
  const criteria = check(a, b, options, COMPARE_OPTIONS);
  const kernel = chooseKernel(options.backend, 'other', a.length, a, b);
  const left = reader(kernel, 0, a, a.length);
  const right = reader(kernel, 1, b, a.length);
  const total = emptyComparison();
  const step = Math.min(left.reach, right.reach);
  for (let start = 0; start < a.length; start += step) {
    addComparison(
      total,
      compareChunks(kernel, TALLY, left.read(start, step), right.read(start, step), criteria),
      start,
    );
  }
  return total;
}

export function emptyComparison(): Comparison {
  return { mismatches: 0, firstMismatch: -1, maxDifference: 0, maxDifferenceAt: -1 };
}

/** Adds the part that begins at `start`. Parts must come in order. */
export function addComparison(total: Comparison, part: Comparison, start: number): void {
  if (part.mismatches && !total.mismatches) total.firstMismatch = start + part.firstMismatch;
  total.mismatches += part.mismatches;
  if (part.maxDifferenceAt >= 0 && (total.maxDifferenceAt < 0 || part.maxDifference > total.maxDifference)) {
    total.maxDifference = part.maxDifference;
    total.maxDifferenceAt = start + part.maxDifferenceAt;
  }
}

/** Checks the arguments that `allClose`, `isClose` and `compareArrays` all take. */
function check(a: Input, b: Operand, options: CompareOptions, known: readonly string[]): Criteria {
  const markers = markerList(options?.missing);
  const left = sideOf('a', a, markers);
  const right = sideOfOperand('b', b, markers);
  if (typeof b === 'object') checkLength('b', b, a.length);
  checkOptions(options, known);
  return criteriaOf(left, right, options);
}

/** Chunks of an array, or of one number repeated `length` times. */
function reader(kernel: Kernel, slot: number, values: Operand, length: number): Pick<Channel, 'read' | 'reach'> {
  if (typeof values === 'object') return new Channel(kernel, slot, values);
  const read = (start: number): NumericArray => kernel.window(slot, Float64Array, Math.min(CHUNK, length - start));
  read(0).fill(Number(values));
  return { read, reach: CHUNK };
}
