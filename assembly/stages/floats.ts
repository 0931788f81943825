// The stages that change the values' type: integers to Float32, and Float32 to the decimals that they stand for.
import { BLOCK, INT16, UINT16 } from '../../src/kernel/layout';
import { split } from '../arithmetic';
import { double, GRID, GRID_HIGH, GRID_LOW, SINGLES_LIMIT, setting } from '../header';
import { loadPair } from '../lanes';

/** Returns the address of the values as floats: `from` if they are floats already, and otherwise a copy at `to`. */
export function floatsOf(from: usize, type: i32, to: usize, count: i32): usize {
  if (type === INT16) return integersToFloats<i16>(from, to, count);
  return type === UINT16 ? integersToFloats<u16>(from, to, count) : from;
}

/** 16-bit integers as Float32, which holds them all. Returns `to`. */
export function integersToFloats<T>(from: usize, to: usize, count: i32): usize {
  for (let at = to; at < to + 4 * count; from += 2 * BLOCK, at += 4 * BLOCK) {
    v128.store(at, f32x4.convert_i32x4_s(isSigned<T>() ? v128.load16x4_s(from) : v128.load16x4_u(from)));
    v128.store(at, f32x4.convert_i32x4_s(isSigned<T>() ? v128.load16x4_s(from, 8) : v128.load16x4_u(from, 8)), 16);
  }
  return to;
}

/** Writes the decimal that each Float32 stands for, as a double. Returns `to`. */
export function recoverDecimals<T>(from: usize, to: usize, count: i32): usize {
  const done = sizeof<T>() === 4 ? recoverQuickly(from, to, count) : 0;
  for (let pair = done / 2; 2 * pair < count; pair++) {
    v128.store(to + 16 * pair, inline.always(asReading(loadPair<T>(from, pair))));
  }
  return to;
}

/** The decimal that a Float32 stands for, or else the value itself, as in src/kernel/arithmetic.ts. */
export function asReading(x: v128): v128 {
  const grid = setting(GRID);
  const most = setting(SINGLES_LIMIT);
  const reading = f64x2.div(f64x2.pmin(f64x2.pmax(f64x2.nearest(f64x2.mul(x, grid)), f64x2.neg(most)), most), grid);
  const stored = f64x2.promote_low_f32x4(f32x4.demote_f64x2_zero(reading));
  return v128.bitselect(reading, x, f64x2.eq(stored, x));
}

/**
 * The fast path of `recoverDecimals`, four values at a time. It rounds each to a whole number of ten-thousandths, and
 * checks that this gives the same Float32 back. It stops at the first four with one that fails, and returns how many
 * values it did.
 */
function recoverQuickly(from: usize, to: usize, count: i32): i32 {
  const grid = f32x4.splat(<f32>double(GRID));
  const most = f32x4.splat(<f32>double(SINGLES_LIMIT));
  const least = f32x4.neg(most);
  const high = setting(GRID_HIGH);
  const low = setting(GRID_LOW);
  let done = 0;
  for (; done < count; done += 4, from += 16, to += 32) {
    const x = v128.load(from);
    const units = f32x4.pmin(f32x4.pmax(f32x4.nearest(f32x4.mul(x, grid)), least), most);
    const comesBack = f32x4.eq(f32x4.div(units, grid), x);
    if (i32x4.bitmask(comesBack) !== i32x4.bitmask(f32x4.eq(x, x))) break;
    v128.store(to, split(f64x2.promote_low_f32x4(units), high, low));
    v128.store(to, split(f64x2.promote_low_f32x4(v128.shuffle<f64>(units, units, 1, 1)), high, low), 16);
  }
  return done;
}
