import { checkOptions, wrongValue } from '../checks.js';
import type { Fresh, NumericArray } from '../kernel/elements.js';
import { CHUNK, type Comparison, type Kernel } from '../kernel/kernel.js';
import { checkLength, checkOut, checkValues, type Input, safeFrom } from './arguments.js';
import { type BackendOption, chooseKernel, type Work } from './backend.js';
import { Channel } from './channel.js';
import { CLOSE_OPTIONS, type CloseOptions, toleranceOf } from './tolerance.js';

/** What an array is compared with: another, or one value. */
export type Operand = Input | number | bigint;

/** The options of `allClose` and `compareArrays`. */
export interface CompareOptions extends CloseOptions, BackendOption {}

/** The options of `isClose`. */
export interface IsCloseOptions<Out extends Uint8Array = Uint8Array> extends CompareOptions {
  /** Where to write the flags, of the same length. */
  out?: Out | undefined;
}

export const COMPARE_OPTIONS = /* @__PURE__ */ CLOSE_OPTIONS.concat('backend');
const OPTIONS_AND_OUT = /* @__PURE__ */ COMPARE_OPTIONS.concat('out');

/**
 * Whether every pair is close, by the rule of `closeEnough`. Stops at the first miss. `b` may be one number.
 *
 * @example
 * allClose([0, 37], [32, 98.6], { scales: ['C', 'F'] }); // true
 * @throws RangeError if the lengths differ.
 */
export function allClose(a: Input, b: Operand, options: CompareOptions = {}): boolean {
  const kernel = prepare(a, b, options, COMPARE_OPTIONS, 'allClose');
  const tolerance = toleranceOf(options);
  const left = reader(kernel, 0, a, a.length);
  const right = reader(kernel, 1, b, a.length);
  const step = Math.min(left.reach, right.reach);
  for (let start = 0; start < a.length; start += step) {
    if (!kernel.allClose(left.read(start, step), right.read(start, step), tolerance)) return false;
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
  const kernel = prepare(a, b, options, OPTIONS_AND_OUT);
  const tolerance = toleranceOf(options);
  const { out = new Uint8Array(a.length) } = options;
  checkOut(out, a.length, [Uint8Array]);
  const left = reader(kernel, 0, safeFrom(a, out), a.length);
  const right = reader(kernel, 1, typeof b === 'object' ? safeFrom(b, out) : b, a.length);
  const target = new Channel(kernel, 2, out, Uint8Array);
  for (let start = 0; start < a.length; start += CHUNK) {
    const flags = target.open(start);
    kernel.isClose(left.read(start), right.read(start), flags, tolerance);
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
 * @throws RangeError if the lengths differ.
 */
export function compareArrays(a: Input, b: Operand, options: CompareOptions = {}): Comparison {
  const kernel = prepare(a, b, options, COMPARE_OPTIONS);
  const tolerance = toleranceOf(options);
  const left = reader(kernel, 0, a, a.length);
  const right = reader(kernel, 1, b, a.length);
  const total = emptyComparison();
  for (let start = 0; start < a.length; start += CHUNK) {
    addComparison(total, kernel.tally(left.read(start), right.read(start), tolerance), start);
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

/** Checks what the three comparisons share, and chooses their kernel. */
function prepare(
  a: Input,
  b: Operand,
  options: IsCloseOptions,
  known: readonly string[],
  work: Work = 'other',
): Kernel {
  checkValues('a', a);
  if (typeof b === 'bigint') {
    if (b > 2 ** 53 || b < -(2 ** 53)) wrongValue('b', b, 'within ±2^53');
  } else if (typeof b !== 'number') {
    checkValues('b', b);
    checkLength('b', b, a.length);
  }
  checkOptions(options, known);
  return chooseKernel(options.backend, work, a.length, a, b, options.out);
}

/** Chunks of doubles from an array, or from one number repeated `length` times. */
function reader(kernel: Kernel, slot: number, values: Operand, length: number): Pick<Channel, 'read' | 'reach'> {
  if (typeof values === 'object') return new Channel(kernel, slot, values, Float64Array);
  const read = (start: number): NumericArray => kernel.window(slot, Float64Array, Math.min(CHUNK, length - start));
  read(0).fill(Number(values));
  return { read, reach: CHUNK };
}
