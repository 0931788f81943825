import { BLOCK, FLOAT64, RESULTS } from '../src/kernel/layout';
import { address } from './header';
import { loadPair } from './lanes';

/** Leaves in RESULTS the minimum and maximum of `count` floats, leaving out NaN. Returns whether it sought and found a NaN. */
export function extent(source: usize, sourceType: i32, count: i32, seeksNaN: bool): bool {
  return sourceType === FLOAT64 ? extentOf<f64>(source, count, seeksNaN) : extentOf<f32>(source, count, seeksNaN);
}

function extentOf<T>(source: usize, count: i32, seeksNaN: bool): bool {
  // Two of each, so that fewer comparisons wait for the one before.
  let least0 = f64x2.splat(Infinity);
  let most0 = f64x2.splat(-Infinity);
  let least1 = least0;
  let most1 = most0;
  let absent = i64x2.splat(0);
  for (; count >= BLOCK; count -= BLOCK, source += BLOCK * sizeof<T>()) {
    const x0 = loadPair<T>(source, 0);
    const x1 = loadPair<T>(source, 1);
    const x2 = loadPair<T>(source, 2);
    const x3 = loadPair<T>(source, 3);
    least0 = f64x2.pmin(f64x2.pmin(least0, x0), x1);
    least1 = f64x2.pmin(f64x2.pmin(least1, x2), x3);
    most0 = f64x2.pmax(f64x2.pmax(most0, x0), x1);
    most1 = f64x2.pmax(f64x2.pmax(most1, x2), x3);
    if (seeksNaN)
      absent = v128.or(absent, v128.or(v128.or(isAbsent(x0), isAbsent(x1)), v128.or(isAbsent(x2), isAbsent(x3))));
  }
  for (; count; count--, source += sizeof<T>()) {
    const x = f64x2.splat(<f64>load<T>(source));
    least0 = f64x2.pmin(least0, x);
    most0 = f64x2.pmax(most0, x);
    if (seeksNaN) absent = v128.or(absent, isAbsent(x));
  }
  least0 = f64x2.pmin(least0, least1);
  most0 = f64x2.pmax(most0, most1);
  store<f64>(address(RESULTS), min(f64x2.extract_lane(least0, 0), f64x2.extract_lane(least0, 1)));
  store<f64>(address(RESULTS + 8), max(f64x2.extract_lane(most0, 0), f64x2.extract_lane(most0, 1)));
  return v128.any_true(absent);
}

function isAbsent(x: v128): v128 {
  return f64x2.ne(x, x);
}
