import { FILL, LEAST, MARKER_COUNT, MARKERS, MOST, RANGED } from '../src/kernel/layout';
import { double, integer, setting } from './header';

/** The field after the last marker. */
export function markersEnd(): i32 {
  return MARKERS + 8 * integer(MARKER_COUNT);
}

export function hasGaps(): bool {
  return isRanged() || integer(MARKER_COUNT) > 0;
}

/** Whether gaps are written as something other than NaN. */
export function hasFill(): bool {
  return hasGaps() && !F64.isNaN(double(FILL));
}

export function isRanged(): bool {
  return integer(RANGED) !== 0;
}

/** The lanes that are NaN or out of range. */
export function outside(x: v128): v128 {
  return v128.not(v128.and(f64x2.ge(x, setting(LEAST)), f64x2.le(x, setting(MOST))));
}

/** `mask`, and the lanes that equal `marker`. */
export function orEqual(mask: v128, x: v128, marker: v128): v128 {
  return v128.or(mask, f64x2.eq(x, marker));
}
