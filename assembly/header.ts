// The only file that knows where the header lies. src/kernel/layout.ts describes its fields.
import { CONSTANTS } from '../src/kernel/layout';

/** Threads on one memory have a header each. Only the build for them imports this, as `header.base`. */
declare const base: usize;

export function address(field: i32): usize {
  return ASC_FEATURE_THREADS ? base + field : field;
}

export function integer(field: i32): i32 {
  return load<i32>(address(field));
}

export function double(field: i32): f64 {
  return load<f64>(address(field));
}

export function setDouble(field: i32, value: f64): void {
  store<f64>(address(field), value);
}

/** A 64-bit field, in both lanes. */
export function setting(field: i32): v128 {
  return v128.load64_splat(address(field));
}

/** All bits but the last two. */
export const SNAP_MASK = CONSTANTS;
export const SIGN_BIT = CONSTANTS + 8;
export const ONE = CONSTANTS + 16;
export const HALF = CONSTANTS + 24;
/** How many readings there are to a degree. */
export const GRID = CONSTANTS + 32;
/** The last reading below 1,024, times GRID. Up to there, no two readings have the same Float32. */
export const SINGLES_LIMIT = CONSTANTS + 40;
/** 1.5 · 2^52. Adding it rounds to the nearest integer, ties to even, and leaves that in the low bits. */
export const SHIFTER = CONSTANTS + 48;

/** Runs at the start of every call, because user code can overwrite the header through an allocated array's `buffer`. */
export function writeConstants(): void {
  store<i64>(address(SNAP_MASK), -4);
  store<f64>(address(SIGN_BIT), -0.0);
  store<f64>(address(ONE), 1);
  store<f64>(address(HALF), 0.5);
  store<f64>(address(GRID), 1e4);
  store<f64>(address(SINGLES_LIMIT), 10239999);
  store<f64>(address(SHIFTER), 6755399441055744);
}
