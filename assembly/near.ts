// Finds how far two arrays stay near each other. That is the common case, and its loops hold nothing else.
import { BLOCK, FACTOR, HIGH, LOW, OFFSET } from '../src/kernel/layout';
import { AFFINE, SPLIT } from '../src/scales/method';
import { applyPlan } from './arithmetic';
import { double } from './header';
import { highWords, loadPair } from './lanes';

/** In place of a method: `b` is on the scale of `a` already. */
export const AS_IT_IS = -1;

/** How many values, in whole blocks, are sure to differ by less than `limit`. It may pass `count`. */
export function nearRun(a: usize, b: usize, count: i32, limit: f64, method: i32): i32 {
  if (method === AS_IT_IS) return inline.always(exactRun(a, b, count, limit, AS_IT_IS));
  const rough = roughRun(a, b, count, limit, method);
  return rough || method !== SPLIT ? rough : inline.always(exactRun(a, b, count, limit, SPLIT));
}

function exactRun(a: usize, b: usize, count: i32, limit: f64, method: i32): i32 {
  const limits = f64x2.splat(limit);
  let i = 0;
  for (; i < count; i += BLOCK, a += 8 * BLOCK, b += 8 * BLOCK) {
    const d0 = inline.always(exactDistance(a, b, 0, method));
    const d1 = inline.always(exactDistance(a, b, 1, method));
    const d2 = inline.always(exactDistance(a, b, 2, method));
    const d3 = inline.always(exactDistance(a, b, 3, method));
    if (!allBelow(d0, d1, d2, d3, limits)) break;
  }
  return i;
}

function exactDistance(a: usize, b: usize, pair: i32, method: i32): v128 {
  const x = loadPair<f64>(b, pair);
  return distance(loadPair<f64>(a, pair), method === AS_IT_IS ? x : inline.always(applyPlan(x, method)));
}

/** 2^40. The formula is within 2^-47 · (|product| + |offset|) of the plan, so under this many limits it errs by 1/128. */
const LARGEST_IN_LIMITS: f64 = 1099511627776;
/** 63/64, which leaves room for that error. */
const SURE_SHARE: f64 = 0.984375;

/** One multiply and one add in place of the plan. Safe while the values and the differences keep within those two. */
function roughRun(a: usize, b: usize, count: i32, limit: f64, method: i32): i32 {
  const reciprocal = method === AFFINE ? 1 : method === SPLIT ? double(HIGH) + double(LOW) : 1 / double(HIGH);
  const slope = f64x2.splat(double(FACTOR) * reciprocal);
  const offset = f64x2.splat(double(OFFSET) * reciprocal);
  const largest = min(limit, 1e100) * LARGEST_IN_LIMITS - abs(double(OFFSET) * reciprocal);
  if (!(largest > 1e-100)) return 0;
  // The high word of a magnitude orders as the magnitude does, with NaN on top, and four fit one vector.
  const productLimit = i32x4.splat(<i32>(reinterpret<i64>(largest) >> 32));
  const differenceLimit = i32x4.splat(<i32>(reinterpret<i64>(limit * SURE_SHARE) >> 32));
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

export function allBelow(d0: v128, d1: v128, d2: v128, d3: v128, limit: v128): bool {
  const front = v128.and(f64x2.lt(d0, limit), f64x2.lt(d1, limit));
  const back = v128.and(f64x2.lt(d2, limit), f64x2.lt(d3, limit));
  return i64x2.bitmask(v128.and(front, back)) === 3;
}

export function distance(a: v128, b: v128): v128 {
  return f64x2.abs(f64x2.sub(a, b));
}
