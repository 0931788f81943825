// The arithmetic of a Plan, on two doubles at a time. docs/proofs.md derives it, under "The method".
// src/kernel/arithmetic.ts must give the same bits.
import { FACTOR, HIGH, LOW, OFFSET } from '../src/kernel/layout';
import { AFFINE, SPLIT } from '../src/scales/method';
import { SNAP_MASK, setting } from './header';

export function affine(x: v128, factor: v128, offset: v128): v128 {
  return f64x2.add(f64x2.mul(x, factor), offset);
}

/**
 * x · factor + offset. `mask` clears the product's last two bits, which makes it exact if x has up to four decimals.
 */
export function numerator(x: v128, factor: v128, offset: v128, mask: v128): v128 {
  return f64x2.add(v128.and(f64x2.mul(x, factor), mask), offset);
}

export function split(m: v128, high: v128, low: v128): v128 {
  return f64x2.add(f64x2.mul(m, high), f64x2.mul(m, low));
}

/** Converts two values, by the method and constants of a Plan (src/scales/plan.ts). */
export function applyPlanWith(
  x: v128,
  method: i32,
  factor: v128,
  offset: v128,
  mask: v128,
  high: v128,
  low: v128,
): v128 {
  if (method === AFFINE) return affine(x, factor, offset);
  const m = numerator(x, factor, offset, mask);
  return method === SPLIT ? split(m, high, low) : f64x2.div(m, high);
}

/**
 * Converts two values, and loads the constants from the header each time. It is for loops that have no registers to
 * spare.
 */
export function applyPlan(x: v128, method: i32): v128 {
  return inline.always(
    applyPlanWith(x, method, setting(FACTOR), setting(OFFSET), setting(SNAP_MASK), setting(HIGH), setting(LOW)),
  );
}
