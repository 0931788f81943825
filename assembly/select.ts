// Finds the values that lie in the first of some intervals and in none of the others, without widening them. Each
// interval is one pass over a batch. Each value has a flag in SELECTED, which starts as 1 and which a pass may clear.
import { DOUBLES, FLOAT32, FLOAT64, MARKERS } from '../src/kernel/layout';
import { markersEnd } from './gaps';
import { address, double } from './header';
import { bytesOf, FLAGS_PER_VECTOR, lowWords, narrowMasks, unwidenedBatch } from './lanes';
import { atLeast } from './stages/blank';

/** A batch of 16-bit values has more flags than the buffer FLAGS holds. DOUBLES is free, as nothing is widened here. */
const SELECTED = DOUBLES;

/**
 * Returns how many values are selected. If `writesFlags`, it writes 1 for each of them to `flags`, and 0 for the
 * others. The intervals are in the header's list of markers, each as its least and its greatest value. For an array of
 * integers, both must be values of its type.
 */
export function select(source: usize, type: i32, flags: usize, count: i32, writesFlags: bool): i32 {
  const end = markersEnd();
  const batch = unwidenedBatch(type);
  let total = 0;
  for (let start = 0; start < count; start += batch) {
    const length = min(count - start, batch);
    const from = source + start * bytesOf(type);
    memory.fill(address(SELECTED), 1, length);
    // A pass's last vector may hold values past the end of the batch, which must not count.
    v128.store(address(SELECTED) + length, i8x16.splat(0));
    let picked = 0;
    for (let at = MARKERS; at < end; at += 16) {
      const least = double(at);
      const most = double(at + 8);
      const isFirst = i8x16.splat(at === MARKERS ? -1 : 0);
      if (type === FLOAT64) picked = pass<f64>(from, length, f64x2.splat(least), f64x2.splat(most), isFirst);
      else if (type === FLOAT32) {
        picked = pass<f32>(from, length, f32x4.splat(atLeast<f32>(least)), f32x4.splat(-atLeast<f32>(-most)), isFirst);
      } else {
        const shift = -32768 - <i32>least;
        picked = pass<i16>(from, length, i16x8.splat(<i16>shift), i16x8.splat(<i16>(<i32>most + shift)), isFirst);
      }
    }
    total += picked;
    if (writesFlags) memory.copy(flags + start, address(SELECTED), length);
  }
  return total;
}

/**
 * The first pass drops the values outside its interval, and each later one drops those inside its own. Returns how many
 * are left.
 */
function pass<T>(from: usize, count: i32, low: v128, high: v128, isFirst: v128): i32 {
  const end = address(SELECTED) + count;
  // A count for each byte lane. The longest batch adds at most 128 to it, so it cannot overflow.
  let counts = i8x16.splat(0);
  for (let to = address(SELECTED); to < end; to += FLAGS_PER_VECTOR, from += FLAGS_PER_VECTOR * sizeof<T>()) {
    const isOutside = inline.always(sixteenOutside<T>(from, low, high));
    const flags = v128.and(v128.xor(isOutside, isFirst), v128.load(to));
    v128.store(to, flags);
    counts = i8x16.add(counts, flags);
  }
  return sumOfBytes(counts);
}

function sumOfBytes(bytes: v128): i32 {
  const sums = i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(bytes));
  const halves = i64x2.extract_lane(sums, 0) + i64x2.extract_lane(sums, 1);
  return <i32>(halves + (halves >> 32));
}

/** For 16 values, a byte of ones for each that is outside the interval or is NaN. */
function sixteenOutside<T>(at: usize, low: v128, high: v128): v128 {
  if (sizeof<T>() === 2) {
    // Adding `low` wraps around so that the interval starts at −32,768. One comparison is then enough, for either sign.
    const front = i16x8.gt_s(i16x8.add(v128.load(at), low), high);
    return i8x16.narrow_i16x8_s(front, i16x8.gt_s(i16x8.add(v128.load(at, 16), low), high));
  }
  const quarter = 4 * sizeof<T>();
  return v128.not(
    narrowMasks(
      inline.always(fourInside<T>(at, low, high)),
      inline.always(fourInside<T>(at + quarter, low, high)),
      inline.always(fourInside<T>(at + 2 * quarter, low, high)),
      inline.always(fourInside<T>(at + 3 * quarter, low, high)),
    ),
  );
}

function fourInside<T>(at: usize, low: v128, high: v128): v128 {
  const first = isInside<T>(v128.load(at), low, high);
  return sizeof<T>() === 4 ? first : lowWords(first, isInside<T>(v128.load(at, 16), low, high));
}

function isInside<T>(x: v128, low: v128, high: v128): v128 {
  return v128.and(v128.ge<T>(x, low), v128.le<T>(x, high));
}
