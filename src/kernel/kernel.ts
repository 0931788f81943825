import type { Plan } from '../scales/plan.js';
import type { Rounding } from '../scales/rounding.js';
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

/** All that is done to a value on its way to the target. A caller names only the stages that it needs. */
export interface Conversion {
  readonly plan: Plan;
  readonly gaps?: Gaps | undefined;
  readonly rounding?: Rounding | undefined;
  /** Whether the values were stored as Float32, and so count as readings when they are rounded. */
  readonly singles?: boolean;
}

export interface Tolerance {
  readonly epsilon: number;
  readonly relative: number;
  readonly equalNaN: boolean;
  /** Converts each `b` before it is compared. */
  readonly plan: Plan;
}

/** All that decides whether a pair from two arrays is close. */
export interface Criteria {
  readonly tolerance: Tolerance;
  /** Whether a pair with a gap on either side is close. */
  readonly skipGaps: boolean;
  readonly a: Side;
  readonly b: Side;
  /** The greatest distance from which the decimals of Float32s could bring a pair within the limit. 0 if none count. */
  readonly decimalBound: number;
}

/** How one of two compared arrays was stored. */
export interface Side {
  /** Only its markers count. */
  readonly gaps: Gaps | undefined;
  /** Whether it was Float32. */
  readonly singles: boolean;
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
  /**
   * A scratch area, which keeps its contents until the next public call. `beside` is the byteOffset of the
   * array that will be copied to or from it.
   */
  window(slot: number, type: ArrayType, length: number, beside?: number): NumericArray;

  convert(source: NumericArray, target: NumericArray, conversion: Conversion): void;
  /** The extremes, leaving out NaN; or NaN for both if there is one and `refusesNaN`. */
  extent(source: NumericArray, refusesNaN: boolean): [min: number, max: number];
  /** Writes the nearest integers, and `fill` for NaN, to 16 bits or an Int32Array. It does not check that they fit. */
  pack(source: NumericArray, target: NumericArray, plan: Plan, fill: number): void;
  reduce(source: NumericArray, gaps: Gaps): Reduction;
  /**
   * `task` is STOP_AT_MISS, WRITE_FLAGS or TALLY. Only a tally fills the whole result, with a `maxDifference` of −1 if
   * there is none. Otherwise it says only whether there are `mismatches`.
   */
  compare(task: number, a: NumericArray, b: NumericArray, criteria: Criteria, flags?: NumericArray): Comparison;
}
