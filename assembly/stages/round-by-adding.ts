// The stage that converts, and rounds to the nearest whole degree, half, quarter or the like. Such a step needs no
// division: added to a number whose last bit is worth one step, a result is rounded by the sum itself.
import { BLOCK, DENOMINATOR, FACTOR, HIGH, LIMIT, LOW, METHOD, MODE, NUMERATOR, OFFSET } from '../../src/kernel/layout';
import { FLOOR, HALF_EXPAND, SPLIT } from '../../src/scales/method';
import { numerator, split } from '../arithmetic';
import { double, integer, SHIFTER, SNAP_MASK, setting } from '../header';
import { anyAbove, loadPair, storeBlock } from '../lanes';

export function canRoundByAdding(): bool {
  const isPowerOfTwo = popcnt(<i64>(double(NUMERATOR) * double(DENOMINATOR))) === 1;
  return isPowerOfTwo && integer(MODE) < FLOOR && integer(METHOD) === SPLIT;
}

/** Safe below 2^51 steps. It stops before a block with a result anywhere near that, and returns how many it did. */
export function roundByAdding<T>(from: usize, to: usize, width: i32, count: i32): i32 {
  const factor = setting(FACTOR);
  const offset = setting(OFFSET);
  const mask = setting(SNAP_MASK);
  const high = setting(HIGH);
  const low = setting(LOW);
  const shifter = f64x2.splat((double(SHIFTER) * double(NUMERATOR)) / double(DENOMINATOR));
  const largest = f64x2.splat(double(LIMIT) / 4);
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

    const result0 = rounded(y0, lastBit, shifter);
    const result1 = rounded(y1, lastBit, shifter);
    const result2 = rounded(y2, lastBit, shifter);
    const result3 = rounded(y3, lastBit, shifter);
    inline.always(storeBlock(to, width, result0, result1, result2, result3));
  }
  return done;
}

function rounded(y: v128, lastBit: v128, shifter: v128): v128 {
  return f64x2.sub(f64x2.add(v128.or(y, lastBit), shifter), shifter);
}
