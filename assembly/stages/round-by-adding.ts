// The stage that converts, and rounds to the nearest whole degree, half, quarter or the like. Such a step needs no
// division: added to a number whose last bit is worth one step, a result is rounded by the sum itself.
import { BLOCK, DENOMINATOR, FACTOR, HIGH, LIMIT, LOW, METHOD, MODE, NUMERATOR, OFFSET } from '../../src/kernel/layout';
import { CEIL, FLOOR, HALF_CEIL, HALF_EXPAND, SPLIT } from '../../src/scales/method';
import { numerator, split } from '../arithmetic';
import { double, HALF, integer, ONE, SHIFTER, SNAP_MASK, setting } from '../header';
import { anyAbove, loadPair, storeBlock } from '../lanes';

export function canRoundByAdding(): bool {
  const isPowerOfTwo = popcnt(<i64>(double(NUMERATOR) * double(DENOMINATOR))) === 1;
  const isToNearest = integer(MODE) !== FLOOR && integer(MODE) !== CEIL;
  return isPowerOfTwo && isToNearest && integer(METHOD) === SPLIT;
}

/** Safe up to 2^50 steps. It stops before a block with a larger result, and returns how many it did. */
export function roundByAdding<T>(from: usize, to: usize, width: i32, count: i32): i32 {
  if (integer(MODE) !== HALF_CEIL) return inline.always(loop<T>(from, to, width, count, false));
  return roundTiesUp<T>(from, to, width, count);
}

/** In a function of its own, so that the optimiser keeps a copy of the loop with no branch. */
function roundTiesUp<T>(from: usize, to: usize, width: i32, count: i32): i32 {
  return inline.always(loop<T>(from, to, width, count, true));
}

function loop<T>(from: usize, to: usize, width: i32, count: i32, tiesGoUp: bool): i32 {
  const factor = setting(FACTOR);
  const offset = setting(OFFSET);
  const mask = setting(SNAP_MASK);
  const step = f64x2.splat(double(NUMERATOR) / double(DENOMINATOR));
  // halfCeil counts in steps. Dividing by a power of two changes no other bit.
  const unit = tiesGoUp ? step : setting(ONE);
  const high = f64x2.div(setting(HIGH), unit);
  const low = f64x2.div(setting(LOW), unit);
  const half = setting(HALF);
  // All bits but the last.
  const cap = i64x2.add(mask, i64x2.splat(2));
  const shifter = f64x2.splat((double(SHIFTER) * double(NUMERATOR)) / double(DENOMINATOR));
  const largest = f64x2.div(f64x2.splat(double(LIMIT) / 4), unit);
  // A sum takes a tie to even. A tie's last bit is 0, so setting that bit takes it outward, and no other value across it.
  const lastBit = i64x2.splat(integer(MODE) === HALF_EXPAND ? 1 : 0);
  let done = 0;
  for (; done < count; done += BLOCK, from += BLOCK * sizeof<T>(), to += BLOCK * width) {
    const y0 = split(numerator(loadPair<T>(from, 0), factor, offset, mask), high, low);
    const y1 = split(numerator(loadPair<T>(from, 1), factor, offset, mask), high, low);
    const y2 = split(numerator(loadPair<T>(from, 2), factor, offset, mask), high, low);
    const y3 = split(numerator(loadPair<T>(from, 3), factor, offset, mask), high, low);
    const isHuge = inline.always(anyAbove(largest, f64x2.abs(y0), f64x2.abs(y1), f64x2.abs(y2), f64x2.abs(y3)));
    if (i64x2.bitmask(isHuge)) break;

    const result0 = tiesGoUp ? roundedWithTiesUp(y0, cap, half, step) : rounded(y0, lastBit, shifter);
    const result1 = tiesGoUp ? roundedWithTiesUp(y1, cap, half, step) : rounded(y1, lastBit, shifter);
    const result2 = tiesGoUp ? roundedWithTiesUp(y2, cap, half, step) : rounded(y2, lastBit, shifter);
    const result3 = tiesGoUp ? roundedWithTiesUp(y3, cap, half, step) : rounded(y3, lastBit, shifter);
    inline.always(storeBlock(to, width, result0, result1, result2, result3));
  }
  return done;
}

function rounded(y: v128, lastBit: v128, shifter: v128): v128 {
  return f64x2.sub(f64x2.add(v128.or(y, lastBit), shifter), shifter);
}

/**
 * floor(steps + ½). That sum is rounded up to a whole number for just one double, the last below ½, whose low word is
 * all ones. `cap` takes 1 from such a word, which moves no value onto or across a tie.
 */
function roundedWithTiesUp(steps: v128, cap: v128, half: v128, step: v128): v128 {
  return f64x2.mul(f64x2.floor(f64x2.add(i32x4.min_u(steps, cap), half)), step);
}
