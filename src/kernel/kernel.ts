import type { Plan } from '../scales/plan.js';
import type { Rounding } from '../scales/rounding.js';
import type { ArrayType, NumericArray } from './elements.js';
import type { Instance } from './instance.js';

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

/**
 * Where the functions of operations/ run. Each takes one chunk: arrays of the same length that the kernel `reaches`, or
 * that are its windows. They are not methods, so that a bundler keeps only those in use. Both kernels give the same bits.
 */
export interface Kernel {
  readonly name: 'wasm' | 'js';
  /** Undefined for the JS kernel. */
  readonly wasm: Instance | undefined;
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
}
