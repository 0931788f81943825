import { FILL, FLOAT64, MARKERS, METHOD } from '../src/kernel/layout';
import { applyPlan } from './arithmetic';
import { markersEnd, orEqual, outside } from './gaps';
import { loadPair, setting } from './lanes';

/**
 * Runs the plan on `count` floats and rounds to integers; NaN becomes FILL. Stops at the first value that
 * would be a gap, and returns its index, or −1. The target holds 16-bit integers, or FLOAT64 to narrow later.
 */
export function pack(source: usize, sourceType: i32, target: usize, targetType: i32, count: i32): i32 {
  const wide = targetType === FLOAT64;
  return sourceType === FLOAT64 ? packAll<f64>(source, target, wide, count) : packAll<f32>(source, target, wide, count);
}

function packAll<T>(source: usize, target: usize, wide: bool, count: i32): i32 {
  const method = load<i32>(METHOD);
  const lastMarker = markersEnd();
  const fill = setting(FILL);
  const canFill = f64x2.eq(fill, fill);
  // Adding 1.5 · 2^52 rounds to the nearest integer, ties to even, and leaves it in the lane's low bits.
  const shifter = f64x2.splat(6755399441055744);

  for (let i = 0; i < count; i += 2) {
    const x = loadPair<T>(source, i / 2);
    const filled = v128.and(f64x2.ne(x, x), canFill);
    const shifted = f64x2.add(v128.bitselect(fill, inline.always(applyPlan(x, method)), filled), shifter);
    const code = f64x2.sub(shifted, shifter);

    let gap = outside(code);
    for (let at = MARKERS; at < lastMarker; at += 8) gap = orEqual(gap, code, setting(at));
    const both = i + 1 < count;
    const misfits = i64x2.bitmask(v128.andnot(gap, filled)) & (both ? 3 : 1);
    if (misfits) return i + ctz(misfits);

    if (wide) {
      v128.store64_lane(target + 8 * i, code, 0);
      if (both) v128.store64_lane(target + 8 * i + 8, code, 1);
    } else {
      v128.store16_lane(target + 2 * i, shifted, 0);
      if (both) v128.store16_lane(target + 2 * i + 2, shifted, 4);
    }
  }
  return -1;
}
