// applyRounding and asReading of src/kernel/arithmetic.ts, on a pair.
import { DENOMINATOR, INVERSE, LIMIT, NUMERATOR } from '../src/kernel/layout';
import { CEIL, FLOOR, HALF_EVEN } from '../src/scales/method';
import { GRID, HALF, ONE, SIGN_BIT, SINGLES_LIMIT, setting } from './header';

export function round(y: v128, mode: i32): v128 {
  const nearest = mode < FLOOR;
  const sign = nearest ? v128.and(y, setting(SIGN_BIT)) : mode === CEIL ? setting(SIGN_BIT) : i64x2.splat(0);
  const size = v128.xor(y, sign);
  const steps = f64x2.mul(size, setting(INVERSE));
  const below = f64x2.floor(nearest ? steps : f64x2.sub(steps, setting(HALF)));
  const deciding = f64x2.add(below, setting(nearest ? HALF : ONE));
  const point = multiple(deciding);
  let count = f64x2.add(below, v128.and(f64x2.ge(size, point), setting(ONE)));
  if (mode === HALF_EVEN) count = v128.bitselect(f64x2.nearest(deciding), count, f64x2.eq(size, point));
  const rounded = f64x2.add(v128.xor(multiple(count), sign), f64x2.splat(0));
  return v128.bitselect(rounded, y, f64x2.lt(magnitude(y), setting(LIMIT)));
}

function multiple(count: v128): v128 {
  return f64x2.div(f64x2.mul(count, setting(NUMERATOR)), setting(DENOMINATOR));
}

function magnitude(x: v128): v128 {
  return v128.andnot(x, setting(SIGN_BIT));
}

export function asReading(x: v128): v128 {
  const reading = f64x2.div(f64x2.floor(f64x2.add(f64x2.mul(x, setting(GRID)), setting(HALF))), setting(GRID));
  const stored = f64x2.promote_low_f32x4(f32x4.demote_f64x2_zero(reading));
  return v128.bitselect(reading, x, v128.and(f64x2.eq(stored, x), f64x2.lt(magnitude(x), setting(SINGLES_LIMIT))));
}
