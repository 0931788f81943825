import type { Plan } from '../scales/plan.js';
import type { ArrayType, NumericArray } from './elements.js';

/** The length of a window: 128 KiB of doubles, which stays in the second-level cache. */
export const CHUNK = 16384;

/** How many windows a kernel has: one for each array that a call may use. */
export const WINDOWS = 3;

/** Which stored values are gaps, and what to write for them. */
export interface Gaps {
  /** Never NaN: that is a gap when `ranged` is set. */
  readonly markers: readonly number[];
  /** Whether all that is not within `least`..`most` is a gap. */
  readonly ranged: boolean;
  readonly least: number;
  readonly most: number;
  readonly fill: number;
}

export interface Tolerance {
  readonly epsilon: number;
  readonly relative: number;
  readonly equalNaN: boolean;
  /** Converts each `b` before it is compared. */
  readonly plan: Plan;
}

/** What `compareArrays` found. */
export interface Comparison {
  /** How many pairs are not close. */
  mismatches: number;
  /** The index of the first of them, or −1. */
  firstMismatch: number;
  /** The largest |a − b|, close or not, leaving out pairs whose difference is NaN; 0 if there is none. */
  maxDifference: number;
  /** The first index with that difference, or −1. */
  maxDifferenceAt: number;
}

/** Covers the values that are neither gaps nor NaN. */
export interface Reduction {
  readonly count: number;
  readonly min: number;
  readonly max: number;
  readonly sum: number;
}

/**
 * The loops, on one chunk. Each array is one that the kernel `reaches`, or one of its windows,
 * and all have the same length. Both implementations give the same bits.
 */
export interface Kernel {
  readonly name: 'wasm' | 'js';
  /** The most values for one call that uses no window. */
  readonly longest: number;
  /** Whether the loops can use this array where it lies. */
  reaches(array: NumericArray): boolean;
  /** Whether the loops handle this element type as it is. Float64Array always. */
  handles(type: ArrayType): boolean;
  /** The start of a scratch area, which keeps its contents until the next public call. */
  window(slot: number, type: ArrayType, length: number): NumericArray;

  convert(source: NumericArray, target: NumericArray, plan: Plan, gaps?: Gaps): void;
  /** Writes rounded results, and `fill` for NaN. Returns the index of the first that would be a gap, or −1. */
  pack(source: NumericArray, target: NumericArray, plan: Plan, gaps: Gaps): number;
  reduce(source: NumericArray, gaps: Gaps): Reduction;

  // `a` and `b` are always Float64Arrays.
  allClose(a: NumericArray, b: NumericArray, tolerance: Tolerance): boolean;
  isClose(a: NumericArray, b: NumericArray, flags: NumericArray, tolerance: Tolerance): void;
  tally(a: NumericArray, b: NumericArray, tolerance: Tolerance): Comparison;
}
