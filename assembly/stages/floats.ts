// The stages that change how a value is held.
import { BLOCK } from '../../src/kernel/layout';
import { GRID, SINGLES_LIMIT, setting } from '../header';
import { loadPair } from '../lanes';

/** 16-bit integers as Float32, which holds them all. Returns `to`. */
export function integersToFloats<T>(from: usize, to: usize, count: i32): usize {
  for (let at = to; at < to + 4 * count; from += 2 * BLOCK, at += 4 * BLOCK) {
    v128.store(at, f32x4.convert_i32x4_s(isSigned<T>() ? v128.load16x4_s(from) : v128.load16x4_u(from)));
    v128.store(at, f32x4.convert_i32x4_s(isSigned<T>() ? v128.load16x4_s(from, 8) : v128.load16x4_u(from, 8)), 16);
  }
  return to;
}

/** `asReading` of src/kernel/arithmetic.ts. */
export function recoverDecimals<T>(from: usize, to: usize, count: i32): usize {
  const grid = setting(GRID);
  const most = setting(SINGLES_LIMIT);
  const least = f64x2.neg(most);
  for (let pair = 0; 2 * pair < count; pair++) {
    const x = loadPair<T>(from, pair);
    const reading = f64x2.div(f64x2.pmin(f64x2.pmax(f64x2.nearest(f64x2.mul(x, grid)), least), most), grid);
    const stored = f64x2.promote_low_f32x4(f32x4.demote_f64x2_zero(reading));
    v128.store(to + 16 * pair, v128.bitselect(reading, x, f64x2.eq(stored, x)));
  }
  return to;
}
