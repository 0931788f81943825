// The stage that converts, and rounds to a step that is a power of two: a whole degree, a half, a quarter. That needs
// no division. Adding a number so large that its last bit is worth one step makes the processor do the rounding.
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

/** Stops before the first block with a result of over 2^50 steps, and returns how many values it did. */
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
  // For halfCeil, results are computed in steps and not degrees. Dividing by a power of two loses no precision.
  const unit = tiesGoUp ? step : setting(ONE);
  const high = f64x2.div(setting(HIGH), unit);
  const low = f64x2.div(setting(LOW), unit);
  const half = setting(HALF);
  // All bits but the last are set. See `roundedWithTiesUp`.
  const cap = i64x2.add(mask, i64x2.splat(2));
  const shifter = f64x2.splat((double(SHIFTER) * double(NUMERATOR)) / double(DENOMINATOR));
  const largest = f64x2.div(f64x2.splat(double(LIMIT) / 4), unit);
  // The addition rounds a tie to even. For halfExpand, setting the last bit first moves a tie away from zero. It moves
  // no other value across a tie, since a tie's last bit is 0.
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
 * floor(steps + ½) · step. The sum would wrongly round up to 1 for the last double below ½, whose lower 32 bits are all
 * set. Taking the minimum with `cap` lowers such a value by one ulp, which moves no value onto or across a tie.
 */
function roundedWithTiesUp(steps: v128, cap: v128, half: v128, step: v128): v128 {
  return f64x2.mul(f64x2.floor(f64x2.add(i32x4.min_u(steps, cap), half)), step);
}
