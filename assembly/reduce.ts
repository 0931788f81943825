import { BLOCK, FLOAT32, FLOAT64, INT16, MARKERS, RESULTS } from '../src/kernel/layout';
import { isRanged, markersEnd, orEqual, outside } from './gaps';
import { address, setting } from './header';
import { loadPair } from './lanes';

/** Leaves in RESULTS the count, minimum, maximum and sum of the values that are neither gaps nor NaN. */
export function reduce(source: usize, sourceType: i32, count: i32): void {
  if (sourceType === FLOAT64) reduceAll<f64>(source, count);
  else if (sourceType === FLOAT32) reduceAll<f32>(source, count);
  else if (sourceType === INT16) reduceAll<i16>(source, count);
  else reduceAll<u16>(source, count);
}

function reduceAll<T>(source: usize, count: i32): void {
  const lastMarker = markersEnd();
  const ranged = isRanged();
  let kept = i64x2.splat(0);
  let least = f64x2.splat(Infinity);
  let most = f64x2.splat(-Infinity);
  let sum = f64x2.splat(0);
  let lost = f64x2.splat(0);

  for (let left = count; left > 0; left -= BLOCK, source += BLOCK * sizeof<T>()) {
    // A gap is ORed with a mask of ones, which makes it NaN. `pmin` and `pmax` then ignore it.
    let x0 = loadPair<T>(source, 0);
    let x1 = loadPair<T>(source, 1);
    let x2 = loadPair<T>(source, 2);
    let x3 = loadPair<T>(source, 3);
    for (let at = MARKERS; at < lastMarker; at += 8) {
      const marker = setting(at);
      x0 = orEqual(x0, x0, marker);
      x1 = orEqual(x1, x1, marker);
      x2 = orEqual(x2, x2, marker);
      x3 = orEqual(x3, x3, marker);
    }
    if (ranged) {
      x0 = v128.or(x0, outside(x0));
      x1 = v128.or(x1, outside(x1));
      x2 = v128.or(x2, outside(x2));
      x3 = v128.or(x3, outside(x3));
    }
    if (left < BLOCK) {
      const end = i32x4.splat(left - 1);
      x0 = v128.or(x0, i32x4.gt_s(i32x4(0, 0, 1, 1), end));
      x1 = v128.or(x1, i32x4.gt_s(i32x4(2, 2, 3, 3), end));
      x2 = v128.or(x2, i32x4.gt_s(i32x4(4, 4, 5, 5), end));
      x3 = v128.or(x3, i32x4.gt_s(i32x4(6, 6, 7, 7), end));
    }

    least = f64x2.pmin(f64x2.pmin(f64x2.pmin(f64x2.pmin(least, x0), x1), x2), x3);
    most = f64x2.pmax(f64x2.pmax(f64x2.pmax(f64x2.pmax(most, x0), x1), x2), x3);

    const keep0 = f64x2.eq(x0, x0);
    const keep1 = f64x2.eq(x1, x1);
    const keep2 = f64x2.eq(x2, x2);
    const keep3 = f64x2.eq(x3, x3);
    kept = i64x2.sub(kept, i64x2.add(i64x2.add(keep0, keep1), i64x2.add(keep2, keep3)));

    // A compensated (Kahan) sum. The JS kernel adds in this same order, so the two agree to the bit.
    const front = f64x2.add(v128.and(x0, keep0), v128.and(x1, keep1));
    const back = f64x2.add(v128.and(x2, keep2), v128.and(x3, keep3));
    const block = f64x2.add(front, back);
    const next = f64x2.add(sum, block);
    lost = f64x2.add(lost, f64x2.sub(block, f64x2.sub(next, sum)));
    sum = next;
  }

  sum = f64x2.add(sum, lost);
  store<f64>(address(RESULTS), <f64>(i64x2.extract_lane(kept, 0) + i64x2.extract_lane(kept, 1)));
  store<f64>(address(RESULTS + 8), min(f64x2.extract_lane(least, 0), f64x2.extract_lane(least, 1)));
  store<f64>(address(RESULTS + 16), max(f64x2.extract_lane(most, 0), f64x2.extract_lane(most, 1)));
  store<f64>(address(RESULTS + 24), f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1));
}
