// The steps of a Plan. src/kernel/arithmetic.ts does the same operations in the same order.
import { FACTOR, HIGH, LOW, OFFSET } from '../src/kernel/layout';
import { AFFINE, SPLIT } from '../src/scales/method';
import { SNAP_MASK, setting } from './header';

export function affine(x: v128, factor: v128, offset: v128): v128 {
  return f64x2.add(f64x2.mul(x, factor), offset);
}

/** `mask` clears the last two bits of the product. */
export function numerator(x: v128, factor: v128, offset: v128, mask: v128): v128 {
  return f64x2.add(v128.and(f64x2.mul(x, factor), mask), offset);
}

export function split(m: v128, high: v128, low: v128): v128 {
  return f64x2.add(f64x2.mul(m, high), f64x2.mul(m, low));
}

/** The whole plan on one pair, for loops in which converting is the smaller part. */
export function applyPlan(x: v128, method: i32): v128 {
  if (method === AFFINE) return affine(x, setting(FACTOR), setting(OFFSET));
  const m = numerator(x, setting(FACTOR), setting(OFFSET), setting(SNAP_MASK));
  return method === SPLIT ? split(m, setting(HIGH), setting(LOW)) : f64x2.div(m, setting(HIGH));
}
