// The stage that converts and rounds at once. It guesses the rounded result from the plan's numerator, and checks the
// guess by its remainder. The bits are those of `runPlan` and then `round`. round-quickly-setup.ts has an example, and
// works out the constants.
import { BLOCK, MODE } from '../../src/kernel/layout';
import { HALF_EXPAND } from '../../src/scales/method';
import { numerator } from '../arithmetic';
import { integer, SNAP_MASK, setting } from '../header';
import { anyAbove, loadPair, storeBlock } from '../lanes';
import * as setup from './round-quickly-setup';

/**
 * Checks each guess before it is stored. It stops before a block with a huge value, or with one very near a deciding
 * point, and returns how many values it did.
 */
export function roundQuickly<T>(from: usize, to: usize, width: i32, count: i32): i32 {
  if (integer(MODE) === HALF_EXPAND) return inline.always(loop<T>(from, to, width, count, false));
  return roundWithBias<T>(from, to, width, count);
}

function roundWithBias<T>(from: usize, to: usize, width: i32, count: i32): i32 {
  return inline.always(loop<T>(from, to, width, count, true));
}

function loop<T>(from: usize, to: usize, width: i32, count: i32, isBiased: bool): i32 {
  const factor = setting(setup.SCALED_FACTOR);
  const offset = setting(setup.SCALED_OFFSET);
  const mask = setting(SNAP_MASK);
  const scaleUp = setting(setup.SCALE_UP);
  const shift = setting(setup.SHIFT);
  const scaleDown = setting(setup.SCALE_DOWN);
  let done = 0;
  for (; done < count; done += BLOCK, from += BLOCK * sizeof<T>(), to += BLOCK * width) {
    const m0 = numerator(loadPair<T>(from, 0), factor, offset, mask);
    const m1 = numerator(loadPair<T>(from, 1), factor, offset, mask);
    const m2 = numerator(loadPair<T>(from, 2), factor, offset, mask);
    const m3 = numerator(loadPair<T>(from, 3), factor, offset, mask);
    const guess0 = inline.always(guess(m0, scaleUp, shift, scaleDown, isBiased));
    const guess1 = inline.always(guess(m1, scaleUp, shift, scaleDown, isBiased));
    const guess2 = inline.always(guess(m2, scaleUp, shift, scaleDown, isBiased));
    const guess3 = inline.always(guess(m3, scaleUp, shift, scaleDown, isBiased));

    const miss0 = inline.always(miss(m0, guess0, isBiased));
    const miss1 = inline.always(miss(m1, guess1, isBiased));
    const miss2 = inline.always(miss(m2, guess2, isBiased));
    const miss3 = inline.always(miss(m3, guess3, isBiased));
    const isWrong = inline.always(
      anyAbove(isBiased ? f64x2.splat(0) : setting(setup.MOST_REMAINDER), miss0, miss1, miss2, miss3),
    );
    const isHuge = inline.always(anyAbove(setting(setup.LARGEST), m0, m1, m2, m3));
    if (i64x2.bitmask(v128.or(isWrong, isHuge))) break;

    const divisor = setting(setup.DIVISOR);
    const y0 = f64x2.div(guess0, divisor);
    const y1 = f64x2.div(guess1, divisor);
    const y2 = f64x2.div(guess2, divisor);
    const y3 = f64x2.div(guess3, divisor);
    inline.always(storeBlock(to, width, y0, y1, y2, y3));
  }
  return done;
}

/**
 * The numerator `m`, rounded to about the nearest whole stride. It is never −0, and is −Infinity for a huge negative
 * `m`.
 */
function guess(m: v128, scaleUp: v128, shift: v128, scaleDown: v128, isBiased: bool): v128 {
  const scaled = f64x2.mul(m, scaleUp);
  const shifted = isBiased
    ? f64x2.add(f64x2.add(scaled, setting(setup.BIAS)), setting(setup.BIASED_SHIFT))
    : f64x2.add(scaled, shift);
  return f64x2.mul(f64x2.sub(shifted, shift), scaleDown);
}

/**
 * For halfExpand, the absolute remainder, m − guess. For the other modes, how far the remainder lies outside its
 * limits.
 */
function miss(m: v128, guess: v128, isBiased: bool): v128 {
  const remainder = f64x2.sub(m, guess);
  if (!isBiased) return f64x2.abs(remainder);
  return f64x2.pmax(
    f64x2.sub(remainder, setting(setup.MOST_REMAINDER)),
    f64x2.sub(setting(setup.LEAST_REMAINDER), remainder),
  );
}
