// The general rounding stage, which is right for any value. It mirrors `roundByComparing` in src/kernel/arithmetic.ts.
import { DENOMINATOR, INVERSE, LIMIT, MODE, NUMERATOR } from '../../src/kernel/layout';
import { CEIL, FLOOR, HALF_EVEN, HALF_EXPAND } from '../../src/scales/method';
import { HALF, integer, ONE, SIGN_BIT, setting } from '../header';
import { storePair } from '../lanes';

export function round(from: usize, to: usize, width: i32, count: i32): void {
  const mode = integer(MODE);
  // Each value is mirrored so that the mode rounds upward: by its own sign if ties are symmetric, and always for CEIL.
  const ownSign = mode === HALF_EXPAND || mode === HALF_EVEN ? setting(SIGN_BIT) : i64x2.splat(0);
  const fixedSign = mode === CEIL ? setting(SIGN_BIT) : i64x2.splat(0);
  const early = f64x2.splat(mode === FLOOR || mode === CEIL ? 0.5 : 0);
  for (const end = from + 8 * count; from < end; from += 16, to += 2 * width) {
    const y = v128.load(from);
    const sign = v128.or(v128.and(y, ownSign), fixedSign);
    inline.always(storePair(to, width, rounded(y, sign, early, mode)));
  }
}

/** The deciding point lies `early` + ½ steps above the multiple below it. */
function rounded(y: v128, sign: v128, early: v128, mode: i32): v128 {
  const size = v128.xor(y, sign);
  const below = f64x2.floor(f64x2.sub(f64x2.mul(size, setting(INVERSE)), early));
  const deciding = f64x2.add(below, f64x2.add(early, setting(HALF)));
  const point = multiple(deciding);
  let count = f64x2.add(below, v128.and(f64x2.ge(size, point), setting(ONE)));
  if (mode === HALF_EVEN) count = v128.bitselect(f64x2.nearest(deciding), count, f64x2.eq(size, point));
  const rounded = f64x2.add(v128.xor(multiple(count), sign), f64x2.splat(0));
  return v128.bitselect(rounded, y, f64x2.lt(v128.andnot(y, setting(SIGN_BIT)), setting(LIMIT)));
}

function multiple(count: v128): v128 {
  return f64x2.div(f64x2.mul(count, setting(NUMERATOR)), setting(DENOMINATOR));
}
