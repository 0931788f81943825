// Reads and writes the header: the part of the memory that holds a call's settings and scratch buffers. No other file
// knows its address. src/kernel/layout.ts has the offsets of its fields.
import { CONSTANTS } from '../src/kernel/layout';

/** The header's address, which differs for each memory and each thread. The loader passes it in as `header.base`. */
declare const base: usize;

export function address(field: i32): usize {
  return base + field;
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

/** A mask that clears the last two bits of a double. */
export const SNAP_MASK = CONSTANTS;
export const SIGN_BIT = CONSTANTS + 8;
export const ONE = CONSTANTS + 16;
export const HALF = CONSTANTS + 24;
/** 10,000. A reading has at most four decimals, so it is a multiple of 1 / GRID. */
export const GRID = CONSTANTS + 32;
/**
 * 1023.9999, in ten-thousandths. Up to that temperature, no two numbers of four decimals round to the same Float32, so
 * the decimal can be recovered from it.
 */
export const SINGLES_LIMIT = CONSTANTS + 40;
/** 1.5 · 2^52. Adding it rounds to the nearest integer, ties to even, and leaves that in the low bits. */
export const SHIFTER = CONSTANTS + 48;
/** 0.0001 as the sum of two doubles. The first has only 29 bits, so that its product with a Float32 is exact. */
export const GRID_HIGH = CONSTANTS + 56;
export const GRID_LOW = CONSTANTS + 64;
export const INFINITY = CONSTANTS + 72;

const TWO_TO_42: f64 = 4398046511104;

/**
 * Runs at the start of every call, because user code can overwrite the header through an allocated array's `buffer`.
 */
export function writeConstants(): void {
  store<i64>(address(SNAP_MASK), -4);
  store<f64>(address(SIGN_BIT), -0.0);
  store<f64>(address(ONE), 1);
  store<f64>(address(HALF), 0.5);
  store<f64>(address(GRID), 1e4);
  store<f64>(address(SINGLES_LIMIT), 10239999);
  store<f64>(address(GRID_HIGH), 439804651 / TWO_TO_42);
  store<f64>(address(GRID_LOW), 0.1104 / TWO_TO_42);
  store<f64>(address(INFINITY), Infinity);
  store<f64>(address(SHIFTER), 6755399441055744);
}
