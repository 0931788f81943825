// The stage that converts and rounds at once. It guesses how many steps a plan's numerator holds, and checks the guess
// by what is left over. The bits are those of `runPlan` and then `round`. round-quickly-setup.ts works out its settings.
import { BLOCK, MODE } from '../../src/kernel/layout';
import { HALF_EXPAND } from '../../src/scales/method';
import { numerator } from '../arithmetic';
import { integer, SNAP_MASK, setting } from '../header';
import { anyAbove, loadPair, storeBlock } from '../lanes';
import * as setup from './round-quickly-setup';

/**
 * Safe for any input, since each guess is checked before it is stored. It stops before a block with a huge value, or one
 * a hair from a deciding point, and returns how many values it did.
 */
export function roundQuickly<T>(from: usize, to: usize, width: i32, count: i32): i32 {
  if (integer(MODE) === HALF_EXPAND) return inline.always(loop<T>(from, to, width, count, false));
  return roundLeaning<T>(from, to, width, count);
}

function roundLeaning<T>(from: usize, to: usize, width: i32, count: i32): i32 {
  return inline.always(loop<T>(from, to, width, count, true));
}

function loop<T>(from: usize, to: usize, width: i32, count: i32, leans: bool): i32 {
  const factor = setting(setup.SCALED_FACTOR);
  const offset = setting(setup.SCALED_OFFSET);
  const mask = setting(SNAP_MASK);
  const toTicks = setting(setup.TO_TICKS);
  const shift = setting(setup.SHIFT);
  const fromTicks = setting(setup.FROM_TICKS);
  let done = 0;
  for (; done < count; done += BLOCK, from += BLOCK * sizeof<T>(), to += BLOCK * width) {
    const m0 = numerator(loadPair<T>(from, 0), factor, offset, mask);
    const m1 = numerator(loadPair<T>(from, 1), factor, offset, mask);
    const m2 = numerator(loadPair<T>(from, 2), factor, offset, mask);
    const m3 = numerator(loadPair<T>(from, 3), factor, offset, mask);
    const guess0 = inline.always(guess(m0, toTicks, shift, fromTicks, leans));
    const guess1 = inline.always(guess(m1, toTicks, shift, fromTicks, leans));
    const guess2 = inline.always(guess(m2, toTicks, shift, fromTicks, leans));
    const guess3 = inline.always(guess(m3, toTicks, shift, fromTicks, leans));

    const miss0 = inline.always(miss(m0, guess0, leans));
    const miss1 = inline.always(miss(m1, guess1, leans));
    const miss2 = inline.always(miss(m2, guess2, leans));
    const miss3 = inline.always(miss(m3, guess3, leans));
    const isWrong = inline.always(
      anyAbove(leans ? f64x2.splat(0) : setting(setup.MOST_REST), miss0, miss1, miss2, miss3),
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

/** The numerator of a whole number of steps near `m`. It is never −0, and is −Infinity for a huge negative `m`. */
function guess(m: v128, toTicks: v128, shift: v128, fromTicks: v128, leans: bool): v128 {
  const ticks = f64x2.mul(m, toTicks);
  const shifted = leans
    ? f64x2.add(f64x2.add(ticks, setting(setup.LEAN)), setting(setup.LEANING_SHIFT))
    : f64x2.add(ticks, shift);
  return f64x2.mul(f64x2.sub(shifted, shift), fromTicks);
}

/** The size of the rest, or in a mode that leans, how far the rest lies beyond its limits. */
function miss(m: v128, guess: v128, leans: bool): v128 {
  const rest = f64x2.sub(m, guess);
  if (!leans) return f64x2.abs(rest);
  return f64x2.pmax(f64x2.sub(rest, setting(setup.MOST_REST)), f64x2.sub(setting(setup.LEAST_REST), rest));
}
