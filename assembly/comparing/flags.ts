// The last stage of a comparison: from DISTANCES to a byte for each pair, which is 1 if the pair is close.
import { DISTANCES, EPSILON } from '../../src/kernel/layout';
import { address, setting } from '../header';
import { FLAGS_PER_VECTOR, lowWords, narrowMasks } from '../lanes';

/**
 * Writes `count` flags, rounded up to a whole vector, and returns the number of misses. A pair misses if its distance
 * is at least EPSILON, so a NaN does not.
 */
export function flagDistances(to: usize, count: i32): i32 {
  const epsilon = setting(EPSILON);
  const end = to + count;
  let misses = 0;
  for (let from = address(DISTANCES); to < end; to += FLAGS_PER_VECTOR, from += 8 * FLAGS_PER_VECTOR) {
    const missed = narrowMasks(
      lowWords(f64x2.ge(v128.load(from, 0), epsilon), f64x2.ge(v128.load(from, 16), epsilon)),
      lowWords(f64x2.ge(v128.load(from, 32), epsilon), f64x2.ge(v128.load(from, 48), epsilon)),
      lowWords(f64x2.ge(v128.load(from, 64), epsilon), f64x2.ge(v128.load(from, 80), epsilon)),
      lowWords(f64x2.ge(v128.load(from, 96), epsilon), f64x2.ge(v128.load(from, 112), epsilon)),
    );
    // A comparison gives −1 or 0 in each lane, so its absolute value is the flag.
    v128.store(to, i8x16.abs(v128.not(missed)));
    misses += popcnt(i8x16.bitmask(missed));
  }
  // The last vector may hold flags past the end of the batch, and their misses must not count.
  while (to > end) misses -= 1 - load<u8>(--to);
  return misses;
}
