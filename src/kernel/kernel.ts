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
  /** Never has NaN in it. NaN is a gap if `ranged` is set. */
  readonly markers: readonly number[];
  /** Whether every value outside `least` to `most` is a gap. */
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
  /**
   * Whether the values were stored as Float32. Each is then replaced by the decimal that it stands for before it is
   * rounded.
   */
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
  /**
   * A Float32 pair up to this far apart is measured again by its decimals, which may be within the limit. 0 turns that
   * off.
   */
  readonly decimalBound: number;
}

/** How one of two compared arrays was stored. */
export interface Side {
  /** Its markers, if it has any. A comparison has no valid range. */
  readonly gaps: Gaps | undefined;
  /** Whether the array is a Float32Array. */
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
 * The JS or WebAssembly kernel, on which the functions in operations/ run. Each of those takes arrays of one length
 * that the kernel `reaches`, or that are its windows. They are not methods, so that a bundler keeps only those in use.
 * Both kernels give the same bits.
 */
export interface Kernel {
  readonly name: 'wasm' | 'js';
  /** Undefined for the JS kernel. */
  readonly wasm: Instance | undefined;
  /** The most values to pass in one call, when the kernel reaches the arrays in place. */
  readonly longest: number;
  /** Whether the loops can use this array where it lies. */
  reaches(array: NumericArray): boolean;
  /** Whether the loops read this element type directly. All kernels read Float64Array. */
  handles(type: ArrayType): boolean;
  /**
   * A scratch array in the kernel's memory, for copying a chunk in or out. It keeps its contents until the next public
   * call. `beside` is the byteOffset of the array that will be copied to or from it.
   */
  window(slot: number, type: ArrayType, length: number, beside?: number): NumericArray;
}
