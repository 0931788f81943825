// The stages for gaps. A gap becomes NaN, which the later stages carry along. A float with all bits set is a NaN, so
// ORing a value with a comparison's mask is enough. `T` is f32 or f64.
import { BLOCK, FILL, FLOAT64, LEAST, MARKERS, MOST } from '../../src/kernel/layout';
import { isRanged, markersEnd } from '../gaps';
import { double, setting } from '../header';
import { loadPair, storeBlock, storeVectors } from '../lanes';
import { floatsOf } from './floats';

/** Copies the values to `to` with NaN for each gap, and returns `to`. If none can be a gap, it returns `from`. */
export function blankGaps<T>(from: usize, to: usize, count: i32): usize {
  from = blankMarkers<T>(from, to, count, MARKERS, markersEnd());
  if (!isRanged()) return from;
  blankOutside<T>(from, to, count, v128.splat<T>(atLeast<T>(double(LEAST))), v128.splat<T>(-atLeast<T>(-double(MOST))));
  return to;
}

/**
 * Makes floats of the values, with NaN for each marker that the header lists from the offset `first` up to `end`.
 * Returns their address, which is `from` if nothing had to change, and otherwise `to`.
 */
export function floatsWithoutMarkers(from: usize, type: i32, to: usize, count: i32, first: i32, end: i32): usize {
  if (type === FLOAT64) return blankMarkers<f64>(from, to, count, first, end);
  return blankMarkers<f32>(floatsOf(from, type, to, count), to, count, first, end);
}

function blankMarkers<T>(from: usize, to: usize, count: i32, first: i32, end: i32): usize {
  for (let at = first; at < end; at += 8) {
    // A marker that a `T` cannot hold exactly equals no value.
    if (<f64>(<T>double(at)) !== double(at)) continue;
    blankMarker<T>(from, to, count, v128.splat<T>(<T>double(at)));
    from = to;
  }
  return from;
}

function blankMarker<T>(from: usize, to: usize, count: i32, marker: v128): void {
  for (const end = from + count * sizeof<T>(); from < end; from += 64, to += 64) {
    storeVectors(
      to,
      unlessEqual<T>(v128.load(from, 0), marker),
      unlessEqual<T>(v128.load(from, 16), marker),
      unlessEqual<T>(v128.load(from, 32), marker),
      unlessEqual<T>(v128.load(from, 48), marker),
    );
  }
}

function blankOutside<T>(from: usize, to: usize, count: i32, least: v128, most: v128): void {
  for (const end = from + count * sizeof<T>(); from < end; from += 64, to += 64) {
    storeVectors(
      to,
      ifWithin<T>(v128.load(from, 0), least, most),
      ifWithin<T>(v128.load(from, 16), least, most),
      ifWithin<T>(v128.load(from, 32), least, most),
      ifWithin<T>(v128.load(from, 48), least, most),
    );
  }
}

function unlessEqual<T>(x: v128, marker: v128): v128 {
  return v128.or(x, v128.eq<T>(x, marker));
}

function ifWithin<T>(x: v128, least: v128, most: v128): v128 {
  return v128.or(x, v128.or(v128.lt<T>(x, least), v128.gt<T>(x, most)));
}

/** The least `T` that is not below `limit`. */
export function atLeast<T>(limit: f64): T {
  const nearest = <f32>limit;
  if (sizeof<T>() === 8 || <f64>nearest >= limit) return <T>limit;
  return <T>reinterpret<f32>(reinterpret<i32>(nearest) + (nearest < 0 ? -1 : 1));
}

/**
 * Copies `results` to `to`, with FILL for each gap. A result is NaN if its source was a gap or was NaN itself. A source
 * that is NaN counts as a gap only if there is a valid range.
 */
export function fillGaps<T>(source: usize, results: usize, to: usize, width: i32, count: i32): void {
  const fill = setting(FILL);
  const anyNaN = i64x2.splat(isRanged() ? -1 : 0);
  for (const end = results + 8 * count; results < end; results += 8 * BLOCK) {
    const y0 = filled(loadPair<f64>(results, 0), loadPair<T>(source, 0), fill, anyNaN);
    const y1 = filled(loadPair<f64>(results, 1), loadPair<T>(source, 1), fill, anyNaN);
    const y2 = filled(loadPair<f64>(results, 2), loadPair<T>(source, 2), fill, anyNaN);
    const y3 = filled(loadPair<f64>(results, 3), loadPair<T>(source, 3), fill, anyNaN);
    inline.always(storeBlock(to, width, y0, y1, y2, y3));
    source += BLOCK * sizeof<T>();
    to += BLOCK * width;
  }
}

function filled(y: v128, x: v128, fill: v128, anyNaN: v128): v128 {
  return v128.bitselect(fill, y, v128.and(f64x2.ne(y, y), v128.or(f64x2.eq(x, x), anyNaN)));
}
