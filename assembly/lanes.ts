// Moves values between memory and f64x2 lanes. A block is four such pairs:
//
//   value  0 1   2 3   4 5   6 7
//   pair   [0]   [1]   [2]   [3]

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

/** One bit for each value of a block, from its four pair masks. */
export function blockBits(a: v128, b: v128, c: v128, d: v128): i32 {
  return i32x4.bitmask(lowWords(a, b)) | (i32x4.bitmask(lowWords(c, d)) << 4);
}

/** The lanes in which any of four pairs is above `limit`. `pmax` passes over a NaN that comes second, so no gap is. */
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
