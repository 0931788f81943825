// The fast path for the commonest calls: converts, and handles up to two markers, in a single loop. As separate stages,
// so little work would take a fifth longer.
import { BLOCK, FACTOR, FILL, HIGH, LOW, MARKER_COUNT, MARKERS, METHOD, OFFSET } from '../../src/kernel/layout';
import { AFFINE, SPLIT } from '../../src/scales/method';
import { affine, numerator, split } from '../arithmetic';
import { hasFill, isRanged, orEqual } from '../gaps';
import { address, integer, SNAP_MASK, setting } from '../header';
import { loadPair, storeBlock } from '../lanes';
import { convertPlainDoubles } from './plain-doubles';

/**
 * Returns how many values it converted, which is 0 if the call needs the stages. It takes only common calls with no
 * rounding, no valid range and at most two markers.
 */
export function convertInOnePass<T>(from: usize, to: usize, width: i32, count: i32): i32 {
  const markers = integer(MARKER_COUNT);
  if (width !== usualWidth<T>() || isRanged() || markers > 2) return 0;
  if (integer(METHOD) === AFFINE) return isFloat<T>() && !markers ? fast<T>(from, to, count) : 0;
  if (integer(METHOD) !== SPLIT || !(isDouble<T>() || hasShortFactor())) return 0;
  if (hasFill()) return isFloat<T>() ? filling<T>(from, to, count) : 0;
  if (markers === 2) return isDouble<T>() ? twoMarkers(from, to, count) : 0;
  if (markers === 1 || !isFloat<T>()) return oneMarker<T>(from, to, count);
  return isDouble<T>() ? convertPlainDoubles(from, to, count) : plainSingles(from, to, count);
}

// Each of these wrappers gets a copy of the loop that is compiled for its constants, and so has no branch. If they were
// one function, the optimiser would merge the copies.

function fast<T>(from: usize, to: usize, count: i32): i32 {
  return inline.always(loop<T>(from, to, count, AFFINE, 0, false));
}

function plainSingles(from: usize, to: usize, count: i32): i32 {
  return inline.always(loop<f32>(from, to, count, SPLIT, 0, false));
}

function oneMarker<T>(from: usize, to: usize, count: i32): i32 {
  return inline.always(loop<T>(from, to, count, SPLIT, 1, false));
}

function twoMarkers(from: usize, to: usize, count: i32): i32 {
  return inline.always(loop<f64>(from, to, count, SPLIT, 2, false));
}

function filling<T>(from: usize, to: usize, count: i32): i32 {
  return inline.always(loop<T>(from, to, count, SPLIT, 2, true));
}

function loop<T>(from: usize, to: usize, count: i32, method: i32, markers: i32, fills: bool): i32 {
  const mask = setting(SNAP_MASK);
  const factor = isDouble<T>() || method === AFFINE ? setting(FACTOR) : v128.and(setting(FACTOR), mask);
  const offset = setting(OFFSET);
  const high = setting(HIGH);
  const low = setting(LOW);
  const first = setting(MARKERS);
  const second = setting(MARKERS + 8);
  const fill = setting(FILL);
  const width = usualWidth<T>();
  for (const end = from + count * sizeof<T>(); from < end; from += BLOCK * sizeof<T>(), to += BLOCK * width) {
    const x0 = loadPair<T>(from, 0);
    const x1 = loadPair<T>(from, 1);
    const x2 = loadPair<T>(from, 2);
    const x3 = loadPair<T>(from, 3);
    const y0 = inline.always(converted<T>(x0, method, factor, offset, mask, high, low));
    const y1 = inline.always(converted<T>(x1, method, factor, offset, mask, high, low));
    const y2 = inline.always(converted<T>(x2, method, factor, offset, mask, high, low));
    const y3 = inline.always(converted<T>(x3, method, factor, offset, mask, high, low));
    const result0 = inline.always(unlessMarker(y0, x0, markers, first, second, fills, fill));
    const result1 = inline.always(unlessMarker(y1, x1, markers, first, second, fills, fill));
    const result2 = inline.always(unlessMarker(y2, x2, markers, first, second, fills, fill));
    const result3 = inline.always(unlessMarker(y3, x3, markers, first, second, fills, fill));
    inline.always(storeBlock(to, width, result0, result1, result2, result3));
  }
  return count;
}

function converted<T>(x: v128, method: i32, factor: v128, offset: v128, mask: v128, high: v128, low: v128): v128 {
  if (method === AFFINE) return affine(x, factor, offset);
  return split(isDouble<T>() ? numerator(x, factor, offset, mask) : affine(x, factor, offset), high, low);
}

function unlessMarker(y: v128, x: v128, markers: i32, first: v128, second: v128, fills: bool, fill: v128): v128 {
  if (markers === 0) return y;
  const isGap = markers === 1 ? f64x2.eq(x, first) : orEqual(f64x2.eq(x, first), x, second);
  // Without a fill value, a gap need only become NaN. ORing it with the mask does that in one instruction, where a
  // select takes three.
  return fills ? v128.bitselect(fill, y, isGap) : v128.or(y, isGap);
}

/**
 * A Float32 has 24 significant bits. If a factor's last 26 bits are zero, their product has at most 51, so its last two
 * are zero.
 */
const UNUSED_BITS_OF_FACTOR = 26;

/**
 * Whether a Float32 or a 16-bit integer times the factor is exact. The product then needs no clearing of its last two
 * bits.
 */
function hasShortFactor(): bool {
  return ctz(load<i64>(address(FACTOR)) & -4) >= UNUSED_BITS_OF_FACTOR;
}

function isDouble<T>(): bool {
  return sizeof<T>() === 8;
}

function usualWidth<T>(): i32 {
  return sizeof<T>() === 4 ? 4 : 8;
}
