// The fast path for two arrays of doubles that agree: finds how far they stay within a limit, and does nothing else.
import { BLOCK, INTERCEPT, SLOPE } from '../../src/kernel/layout';
import { double, setting } from '../header';
import { distance, highWords, loadPair } from '../lanes';

/**
 * How many pairs from the start are sure to differ by less than `limit`. It counts whole blocks, so it may exceed
 * `count`.
 */
export function nearRun(a: usize, b: usize, count: i32, limit: f64, converts: bool): i32 {
  return converts ? runAcrossScales(a, b, count, limit) : runOnOneScale(a, b, count, f64x2.splat(limit));
}

function runOnOneScale(a: usize, b: usize, count: i32, limit: v128): i32 {
  let i = 0;
  for (; i < count; i += BLOCK, a += 8 * BLOCK, b += 8 * BLOCK) {
    const front = v128.and(isNear(a, b, 0, limit), isNear(a, b, 1, limit));
    const back = v128.and(isNear(a, b, 2, limit), isNear(a, b, 3, limit));
    if (i64x2.bitmask(v128.and(front, back)) !== 3) break;
  }
  return i;
}

function isNear(a: usize, b: usize, pair: i32, limit: v128): v128 {
  return f64x2.lt(distance(loadPair<f64>(a, pair), loadPair<f64>(b, pair)), limit);
}

/**
 * 2^40. The approximation is within 2^-47 · (|product| + |offset|) of the exact conversion. While that sum is under
 * this many times the limit, the error is under a 128th of the limit.
 */
const MAX_PRODUCT_IN_LIMITS: f64 = 1099511627776;
/** 63/64. A pair within this share of the limit by the approximation is within the limit exactly. */
const SAFE_SHARE: f64 = 0.984375;

/**
 * Approximates the conversion by b · SLOPE + INTERCEPT. Stops at the first block with a product or a difference so
 * large that the approximation could change the answer. docs/proofs.md has the argument, under "Shortcuts".
 */
function runAcrossScales(a: usize, b: usize, count: i32, limit: f64): i32 {
  const slope = setting(SLOPE);
  const offset = setting(INTERCEPT);
  const largest = min(limit, 1e100) * MAX_PRODUCT_IN_LIMITS - abs(double(INTERCEPT));
  if (!(largest > 1e-100)) return 0;
  // Magnitudes sort as their upper 32 bits do, with NaN last, and four of those fit one vector.
  const productLimit = i32x4.splat(<i32>(reinterpret<i64>(largest) >> 32));
  const differenceLimit = i32x4.splat(<i32>(reinterpret<i64>(limit * SAFE_SHARE) >> 32));
  const unsigned = i32x4.shr_u(i32x4.eq(productLimit, productLimit), 1);

  let i = 0;
  for (; i < count; i += BLOCK, a += 8 * BLOCK, b += 8 * BLOCK) {
    const p0 = f64x2.mul(loadPair<f64>(b, 0), slope);
    const p1 = f64x2.mul(loadPair<f64>(b, 1), slope);
    const p2 = f64x2.mul(loadPair<f64>(b, 2), slope);
    const p3 = f64x2.mul(loadPair<f64>(b, 3), slope);
    const d0 = f64x2.sub(f64x2.add(p0, offset), loadPair<f64>(a, 0));
    const d1 = f64x2.sub(f64x2.add(p1, offset), loadPair<f64>(a, 1));
    const d2 = f64x2.sub(f64x2.add(p2, offset), loadPair<f64>(a, 2));
    const d3 = f64x2.sub(f64x2.add(p3, offset), loadPair<f64>(a, 3));
    const small = i32x4.lt_s(inline.always(highest(p0, p1, p2, p3, unsigned)), productLimit);
    const near = i32x4.lt_s(inline.always(highest(d0, d1, d2, d3, unsigned)), differenceLimit);
    if (i32x4.bitmask(v128.and(small, near)) !== 15) break;
  }
  return i;
}

function highest(x0: v128, x1: v128, x2: v128, x3: v128, unsigned: v128): v128 {
  return i32x4.max_s(v128.and(highWords(x0, x1), unsigned), v128.and(highWords(x2, x3), unsigned));
}
