// The stage that compares Float32 values by the decimals that they stand for, so that `within` holds on paper. Only a
// pair whose distance lies from EPSILON to DECIMAL_BOUND can change its verdict. Such candidates are few, so their
// indices are listed first, in CANDIDATES.
import { CANDIDATES, DECIMAL_BOUND, DISTANCES, EPSILON, METHOD } from '../../src/kernel/layout';
import { applyPlan } from '../arithmetic';
import { address, integer, setDouble } from '../header';
import { distance, FLAGS_PER_VECTOR, highWords, narrowMasks } from '../lanes';
import { asReading } from '../stages/floats';

/** How many distances are searched at a time: one for each bit of a mask. */
const GROUP = 64;

/** Replaces each candidate's distance by that of its decimals, if that is less. A width is 4 or 8 bytes. */
export function applyDecimals(a: usize, aWidth: i32, b: usize, bWidth: i32, count: i32): void {
  const end = listCandidates(count);
  const method = integer(METHOD);
  for (let at = CANDIDATES; at < end; at += 8) {
    const first = integer(at);
    const second = integer(min(at + 4, end - 4));
    const converted = inline.always(applyPlan(inline.always(decimalsAt(b, bWidth, first, second)), method));
    const distances = distance(inline.always(decimalsAt(a, aWidth, first, second)), converted);
    const lowered = f64x2.pmin(doublesAt(address(DISTANCES), first, second), distances);
    setDouble(DISTANCES + 8 * first, f64x2.extract_lane(lowered, 0));
    setDouble(DISTANCES + 8 * second, f64x2.extract_lane(lowered, 1));
  }
}

/**
 * Writes the candidates' indices to CANDIDATES, as 32-bit integers. Returns the header offset at which the list ends.
 */
function listCandidates(count: i32): i32 {
  // Positive doubles sort as their upper 32 bits do, and four of those fit one vector.
  const below = i32x4.splat(integer(EPSILON + 4) - 1);
  const above = i32x4.splat(integer(DECIMAL_BOUND + 4) + 1);
  let end = CANDIDATES;
  for (let start = 0; start < count; start += GROUP) {
    let bits: u64 = 0;
    for (let k = 0; k < GROUP; k += FLAGS_PER_VECTOR) {
      const at = address(DISTANCES + 8 * (start + k));
      const masks = narrowMasks(
        isBetween(highWords(v128.load(at, 0), v128.load(at, 16)), below, above),
        isBetween(highWords(v128.load(at, 32), v128.load(at, 48)), below, above),
        isBetween(highWords(v128.load(at, 64), v128.load(at, 80)), below, above),
        isBetween(highWords(v128.load(at, 96), v128.load(at, 112)), below, above),
      );
      bits |= (<u64>i8x16.bitmask(masks)) << k;
    }
    if (count - start < GROUP) bits &= ((<u64>1) << (count - start)) - 1;
    for (; bits; bits &= bits - 1, end += 4) store<i32>(address(end), start + <i32>ctz(bits));
  }
  return end;
}

function isBetween(words: v128, below: v128, above: v128): v128 {
  return v128.and(i32x4.gt_s(words, below), i32x4.lt_s(words, above));
}

/** The values at two indices. A Float32 gives the decimal that it stands for, and a double itself. */
function decimalsAt(floats: usize, width: i32, first: i32, second: i32): v128 {
  if (width === 8) return doublesAt(floats, first, second);
  const singles = v128.load32_lane(floats + 4 * second, v128.load32_zero(floats + 4 * first), 1);
  return inline.always(asReading(f64x2.promote_low_f32x4(singles)));
}

function doublesAt(doubles: usize, first: i32, second: i32): v128 {
  return v128.load64_lane(doubles + 8 * second, v128.load64_zero(doubles + 8 * first), 1);
}
