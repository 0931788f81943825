// The first stage of a comparison: writes |a − b| to DISTANCES, with `b` converted to the scale of `a`.
import { BLOCK, DISTANCES, DOUBLES, FACTOR, HIGH, LOW, METHOD, OFFSET } from '../../src/kernel/layout';
import { SPLIT } from '../../src/scales/method';
import { numerator, split } from '../arithmetic';
import { address, integer, SIGN_BIT, SNAP_MASK, setting } from '../header';
import { loadPair, storeVectors } from '../lanes';
import { runPlan } from '../stages/plan';

/**
 * The two sides are floats of 4 or 8 bytes. Returns two lanes: the largest distance that is not NaN, or −1; and the sum
 * of the distances, which is NaN if any is.
 */
export function measureDistances(a: usize, aWidth: i32, b: usize, bWidth: i32, count: i32, converts: bool): v128 {
  if (converts && integer(METHOD) === SPLIT) {
    if (aWidth === 8) return bWidth === 8 ? acrossScales<f64, f64>(a, b, count) : acrossScales<f64, f32>(a, b, count);
    return bWidth === 8 ? acrossScales<f32, f64>(a, b, count) : acrossScales<f32, f32>(a, b, count);
  }
  // Plans other than SPLIT are rare, so `b` is converted in a pass of its own, which saves more copies of the loop.
  if (converts) {
    b = convertedToDoubles(b, bWidth, count);
    bWidth = 8;
  }
  if (aWidth === 8) return bWidth === 8 ? onOneScale<f64, f64>(a, b, count) : onOneScale<f32, f64>(b, a, count);
  return bWidth === 8 ? onOneScale<f32, f64>(a, b, count) : onOneScale<f32, f32>(a, b, count);
}

/** Converts the values into the scratch buffer DOUBLES, and returns its address. */
export function convertedToDoubles(from: usize, width: i32, count: i32): usize {
  if (width === 8) runPlan<f64>(from, address(DOUBLES), 8, count);
  else runPlan<f32>(from, address(DOUBLES), 8, count);
  return address(DOUBLES);
}

function acrossScales<A, B>(a: usize, b: usize, count: i32): v128 {
  return inline.always(loop<A, B>(a, b, count, true));
}

function onOneScale<A, B>(a: usize, b: usize, count: i32): v128 {
  return inline.always(loop<A, B>(a, b, count, false));
}

function loop<A, B>(a: usize, b: usize, count: i32, converts: bool): v128 {
  const factor = setting(FACTOR);
  const offset = setting(OFFSET);
  const mask = setting(SNAP_MASK);
  const high = setting(HIGH);
  const low = setting(LOW);
  // A mask that clears the sign. With `f64x2.abs`, V8 would load its own mask again for each vector.
  const unsigned = v128.not(setting(SIGN_BIT));
  let largest = f64x2.splat(-1);
  let sum = f64x2.splat(0);
  let to = address(DISTANCES);
  for (const end = to + 8 * count; to < end; to += 8 * BLOCK, a += BLOCK * sizeof<A>(), b += BLOCK * sizeof<B>()) {
    let b0 = loadPair<B>(b, 0);
    let b1 = loadPair<B>(b, 1);
    let b2 = loadPair<B>(b, 2);
    let b3 = loadPair<B>(b, 3);
    if (converts) {
      b0 = split(numerator(b0, factor, offset, mask), high, low);
      b1 = split(numerator(b1, factor, offset, mask), high, low);
      b2 = split(numerator(b2, factor, offset, mask), high, low);
      b3 = split(numerator(b3, factor, offset, mask), high, low);
    }
    const d0 = v128.and(f64x2.sub(loadPair<A>(a, 0), b0), unsigned);
    const d1 = v128.and(f64x2.sub(loadPair<A>(a, 1), b1), unsigned);
    const d2 = v128.and(f64x2.sub(loadPair<A>(a, 2), b2), unsigned);
    const d3 = v128.and(f64x2.sub(loadPair<A>(a, 3), b3), unsigned);
    storeVectors(to, d0, d1, d2, d3);
    // `pmax` ignores a NaN in its second operand, so gaps do not count.
    largest = f64x2.pmax(f64x2.pmax(f64x2.pmax(f64x2.pmax(largest, d0), d1), d2), d3);
    sum = f64x2.add(sum, f64x2.add(f64x2.add(d0, d1), f64x2.add(d2, d3)));
  }
  return f64x2(
    max(f64x2.extract_lane(largest, 0), f64x2.extract_lane(largest, 1)),
    f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1),
  );
}
