import { FILL, LEAST, MARKER_COUNT, MARKERS, MOST, RANGED } from '../src/kernel/layout';
import { double, integer, setting } from './header';

/** The header offset at which the list of markers ends. */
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

/** A mask of the lanes that are NaN, or outside `validRange`. */
export function outside(x: v128): v128 {
  return v128.not(v128.and(f64x2.ge(x, setting(LEAST)), f64x2.le(x, setting(MOST))));
}

/** Adds to `mask` the lanes of `x` that equal `marker`. */
export function orEqual(mask: v128, x: v128, marker: v128): v128 {
  return v128.or(mask, f64x2.eq(x, marker));
}
