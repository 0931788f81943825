// Finds the least and greatest value that is not a gap, without widening the values. The loop itself can skip one
// marker. With more markers or a valid range, gaps are first turned into NaN, for which 16-bit integers become Float32.
import { BATCH, BLANKED, FLOAT32, FLOAT64, INT16, MARKER_COUNT, MARKERS, RESULTS } from '../src/kernel/layout';
import { isRanged } from './gaps';
import { address, double, INFINITY, integer, setDouble, writeConstants } from './header';
import { bytesOf, inWholeVectors, unwidenedBatch } from './lanes';
import { blankGaps } from './stages/blank';
import { floatsOf } from './stages/floats';

const MIN = RESULTS;
const MAX = RESULTS + 8;
const MIN_FROM = RESULTS + 16;
const MAX_FROM = RESULTS + 24;

/**
 * Writes four results: the least and greatest value, or NaN if all are gaps, and where the first batch with each
 * starts.
 */
export function extremes(source: usize, type: i32, count: i32): void {
  writeConstants();
  setDouble(MIN, NaN);
  setDouble(MAX, NaN);
  const needsBlanking = isRanged() || integer(MARKER_COUNT) > 1;
  const batch = needsBlanking ? BATCH : unwidenedBatch(type);
  for (let start = 0; start < count; start += batch) {
    const length = min(count - start, batch);
    let from = source + start * bytesOf(type);
    let lanes = type;
    if (needsBlanking) {
      const padded = inWholeVectors(length);
      from = floatsOf(from, type, address(BLANKED), padded);
      lanes = type === FLOAT64 ? FLOAT64 : FLOAT32;
      from =
        type === FLOAT64
          ? blankGaps<f64>(from, address(BLANKED), padded)
          : blankGaps<f32>(from, address(BLANKED), padded);
    }
    from = paddedWithFirst(from, length * bytesOf(lanes));
    if (lanes === FLOAT64) scan<f64>(from, length, start, 0);
    else if (lanes === FLOAT32) scan<f32>(from, length, start, 0);
    else scan<u16>(from, length, start, lanes === INT16 ? 32768 : 0);
  }
}

/**
 * The loop takes 64 bytes at a time. A batch that ends sooner is copied, and filled up with repeats of its first bytes.
 */
function paddedWithFirst(from: usize, bytes: i32): usize {
  if (bytes % 64 === 0) return from;
  const to = address(BLANKED);
  memory.copy(to, from, bytes);
  for (let i = 0; (bytes + i) % 64; i += 2) store<u16>(to + bytes + i, load<u16>(to + i));
  return to;
}

/** Int16 values are scanned as Uint16, with a `bias` of 32,768 added, which keeps their order. */
function scan<T>(from: usize, count: i32, start: i32, bias: i32): void {
  const stored = double(MARKERS) + bias;
  // A marker that a `T` cannot hold exactly equals no value.
  const hasMarker = <f64>(<T>stored) === stored;
  const marker = v128.splat<T>(<T>stored);
  const biases = i16x8.splat(<i16>bias);
  // Two running minima and two maxima, so that fewer comparisons wait for the result of the one before.
  let least0 = isFloat<T>() ? v128.splat<T>(<T>double(INFINITY)) : i8x16.splat(-1);
  let most0 = isFloat<T>() ? v128.neg<T>(least0) : i8x16.splat(0);
  let least1 = least0;
  let most1 = most0;
  for (const end = from + count * sizeof<T>(); from < end; from += 64) {
    const x0 = biased<T>(v128.load(from, 0), biases);
    const x1 = biased<T>(v128.load(from, 16), biases);
    const x2 = biased<T>(v128.load(from, 32), biases);
    const x3 = biased<T>(v128.load(from, 48), biases);
    if (!hasMarker) {
      least0 = lesser<T>(lesser<T>(least0, x0), x1);
      least1 = lesser<T>(lesser<T>(least1, x2), x3);
      most0 = greater<T>(greater<T>(most0, x0), x1);
      most1 = greater<T>(greater<T>(most1, x2), x3);
      continue;
    }
    const gap0 = v128.eq<T>(x0, marker);
    const gap1 = v128.eq<T>(x1, marker);
    const gap2 = v128.eq<T>(x2, marker);
    const gap3 = v128.eq<T>(x3, marker);
    least0 = lesser<T>(lesser<T>(least0, v128.or(x0, gap0)), v128.or(x1, gap1));
    least1 = lesser<T>(lesser<T>(least1, v128.or(x2, gap2)), v128.or(x3, gap3));
    most0 = greater<T>(greater<T>(most0, neverGreatest<T>(x0, gap0)), neverGreatest<T>(x1, gap1));
    most1 = greater<T>(greater<T>(most1, neverGreatest<T>(x2, gap2)), neverGreatest<T>(x3, gap3));
  }

  let least = lesser<T>(least0, least1);
  let most = greater<T>(most0, most1);
  // Each step folds the upper half of the lanes onto the lower.
  least = lesser<T>(least, v128.shuffle<f64>(least, least, 1, 1));
  most = greater<T>(most, v128.shuffle<f64>(most, most, 1, 1));
  for (let bits = 32; bits >= 8 * <i32>sizeof<T>(); bits /= 2) {
    least = lesser<T>(least, i64x2.shr_u(least, bits));
    most = greater<T>(most, i64x2.shr_u(most, bits));
  }
  noteRecords(<f64>v128.extract_lane<T>(least, 0) - bias, <f64>v128.extract_lane<T>(most, 0) - bias, start);
}

function noteRecords(least: f64, most: f64, start: i32): void {
  const hasOnlyGaps = least > most;
  if (hasOnlyGaps) return;
  // The comparisons are negated so that they hold at the start, when MIN and MAX are NaN.
  if (!(least >= double(MIN))) {
    setDouble(MIN, least);
    setDouble(MIN_FROM, start);
  }
  if (!(most <= double(MAX))) {
    setDouble(MAX, most);
    setDouble(MAX_FROM, start);
  }
}

function biased<T>(x: v128, biases: v128): v128 {
  return isFloat<T>() ? x : v128.xor(x, biases);
}

/** Changes each gap so that it cannot be the maximum: a float to NaN, and an integer to 0. */
function neverGreatest<T>(x: v128, isGap: v128): v128 {
  return isFloat<T>() ? v128.or(x, isGap) : v128.andnot(x, isGap);
}

// `pmin` and `pmax` ignore a NaN in their second operand, so gaps do not count.

function lesser<T>(record: v128, x: v128): v128 {
  if (isFloat<T>()) return v128.pmin<T>(record, x);
  return v128.min<T>(record, x);
}

function greater<T>(record: v128, x: v128): v128 {
  if (isFloat<T>()) return v128.pmax<T>(record, x);
  return v128.max<T>(record, x);
}
