// Moves values between memory and f64x2 lanes. A block is four such pairs:
//
//   value  0 1   2 3   4 5   6 7
//   pair   [0]   [1]   [2]   [3]

import { BATCH, FLOAT32, FLOAT64 } from '../src/kernel/layout';

/** A flag is a byte. */
export const FLAGS_PER_VECTOR = 16;

/** `count`, rounded up to fill its last vector of flags. */
export function inWholeVectors(count: i32): i32 {
  return (count + FLAGS_PER_VECTOR - 1) & -FLAGS_PER_VECTOR;
}

/** The width of an element of this type. */
export function bytesOf(type: i32): i32 {
  return type === FLOAT64 ? 8 : type === FLOAT32 ? 4 : 2;
}

/**
 * How many values a batch has when they stay in their stored type: as many as fill the bytes of a batch of doubles.
 * Combining the lanes after each batch takes time, so narrow types gain from longer batches.
 */
export function unwidenedBatch(type: i32): i32 {
  return (8 * BATCH) / bytesOf(type);
}

/** The width of the floats that hold this type in the stages. */
export function floatBytesOf(type: i32): i32 {
  return type === FLOAT64 ? 8 : 4;
}

/** Two floats of `width` 8 or 4 bytes, as doubles. */
export function loadFloats(at: usize, width: i32): v128 {
  return width === 8 ? loadPair<f64>(at, 0) : loadPair<f32>(at, 0);
}

/** Pair number `pair` of the block at `block`, widened exactly. */
export function loadPair<T>(block: usize, pair: i32): v128 {
  const at = block + pair * 2 * sizeof<T>();
  if (sizeof<T>() === 8) return v128.load(at);
  if (isFloat<T>()) return f64x2.promote_low_f32x4(v128.load64_zero(at));
  return f64x2.convert_low_i32x4_s(isSigned<T>() ? v128.load16x4_s(at) : v128.load16x4_u(at));
}

/** The low halves of two pairs, as four 32-bit lanes. */
export function lowWords(first: v128, second: v128): v128 {
  return v128.shuffle<f32>(first, second, 0, 2, 4, 6);
}

export function highWords(first: v128, second: v128): v128 {
  return v128.shuffle<f32>(first, second, 1, 3, 5, 7);
}

/** Four vectors of 32-bit masks as one of bytes. */
export function narrowMasks(a: v128, b: v128, c: v128, d: v128): v128 {
  return i8x16.narrow_i16x8_s(i16x8.narrow_i32x4_s(a, b), i16x8.narrow_i32x4_s(c, d));
}

export function distance(a: v128, b: v128): v128 {
  return f64x2.abs(f64x2.sub(a, b));
}

/** A mask of the lanes in which any of four vectors is above `limit`. NaN is never above it. */
export function anyAbove(limit: v128, a: v128, b: v128, c: v128, d: v128): v128 {
  return f64x2.gt(f64x2.pmax(f64x2.pmax(f64x2.pmax(f64x2.pmax(limit, a), b), c), d), limit);
}

/** Writes a pair as floats of `width` 8 or 4 bytes. */
export function storePair(at: usize, width: i32, pair: v128): void {
  if (width === 8) v128.store(at, pair);
  else v128.store64_lane(at, f32x4.demote_f64x2_zero(pair), 0);
}

export function storeBlock(block: usize, width: i32, pair0: v128, pair1: v128, pair2: v128, pair3: v128): void {
  if (width === 8) storeVectors(block, pair0, pair1, pair2, pair3);
  else {
    v128.store64_lane(block, f32x4.demote_f64x2_zero(pair0), 0, 0);
    v128.store64_lane(block, f32x4.demote_f64x2_zero(pair1), 0, 8);
    v128.store64_lane(block, f32x4.demote_f64x2_zero(pair2), 0, 16);
    v128.store64_lane(block, f32x4.demote_f64x2_zero(pair3), 0, 24);
  }
}

export function storeVectors(at: usize, first: v128, second: v128, third: v128, fourth: v128): void {
  v128.store(at, first, 0);
  v128.store(at, second, 16);
  v128.store(at, third, 32);
  v128.store(at, fourth, 48);
}
