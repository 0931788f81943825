// The stages for `equalNaN` and `relative`, which change DISTANCES in place. Each side is floats of 4 or 8 bytes.
import { DISTANCES, EQUAL_NAN, RELATIVE } from '../../src/kernel/layout';
import { address, INFINITY, setting } from '../header';
import { loadFloats } from '../lanes';
import { convertedToDoubles } from './distances';

/**
 * Replaces each distance that is NaN. It becomes Infinity if a gap makes the pair miss, and 0 for two equal infinities
 * or, with EQUAL_NAN, for two gaps.
 */
export function judgeGaps(a: usize, aWidth: i32, b: usize, bWidth: i32, count: i32): void {
  const infinity = setting(INFINITY);
  const equalNaN = f64x2.ne(setting(EQUAL_NAN), f64x2.splat(0));
  let at = address(DISTANCES);
  for (const end = at + 8 * count; at < end; at += 16, a += 2 * aWidth, b += 2 * bWidth) {
    const x = loadFloats(a, aWidth);
    const y = loadFloats(b, bWidth);
    const isGapInA = f64x2.ne(x, x);
    const isGapInB = f64x2.ne(y, y);
    const misses = v128.andnot(v128.or(isGapInA, isGapInB), v128.and(v128.and(isGapInA, isGapInB), equalNaN));
    // `pmax` ignores a NaN in its second operand, so that gives the first: Infinity or 0.
    v128.store(at, f64x2.pmax(v128.and(misses, infinity), v128.load(at)));
  }
}

/** Sets the distance to 0 for each finite pair that differs by at most RELATIVE times its larger magnitude. */
export function applyRelative(a: usize, aWidth: i32, b: usize, bWidth: i32, count: i32, converts: bool): void {
  const infinity = setting(INFINITY);
  const relative = setting(RELATIVE);
  let converted = converts || bWidth === 4 ? convertedToDoubles(b, bWidth, count) : b;
  let at = address(DISTANCES);
  for (const end = at + 8 * count; at < end; at += 16, a += 2 * aWidth, converted += 16) {
    const x = f64x2.abs(loadFloats(a, aWidth));
    const y = f64x2.abs(v128.load(converted));
    const distance = v128.load(at);
    const areFinite = v128.and(f64x2.lt(x, infinity), f64x2.lt(y, infinity));
    const isClose = v128.and(areFinite, f64x2.le(distance, f64x2.mul(relative, f64x2.pmax(x, y))));
    v128.store(at, v128.andnot(distance, isClose));
  }
}
