// Finds how far two arrays on different scales stay well within the limit, as assembly/comparing/near.ts does.
import { COPY } from '../scales/plan.js';
import { interceptOf, slopeOf } from './arithmetic.js';
import type { NumericArray } from './elements.js';
import type { Tolerance } from './kernel.js';

/**
 * 2^40. The approximation is within 2^-47 · (|product| + |offset|) of the exact conversion. While that sum is under
 * this many epsilons, the error is under a 128th of epsilon.
 */
const MAX_PRODUCT_IN_EPSILONS = 1099511627776;
/** 63/64. A pair within this share of epsilon by the approximation is within epsilon exactly. */
const SAFE_SHARE = 0.984375;

/**
 * Approximates the conversion by b · slope + offset. Stops at the first four pairs with a product or a difference so
 * large that the approximation could change the answer, and returns how many came before them.
 */
export function nearRun(a: NumericArray, b: NumericArray, { plan, epsilon }: Tolerance): number {
  // If both arrays are on one scale, there is no conversion to approximate, and this would gain nothing.
  if (plan === COPY) return 0;
  const slope = slopeOf(plan);
  const offset = interceptOf(plan);
  const limit = epsilon * SAFE_SHARE;
  const largest = Math.min(epsilon, 1e100) * MAX_PRODUCT_IN_EPSILONS - Math.abs(offset);
  const whole = largest > 1e-100 ? a.length & -4 : 0;
  for (let i = 0; i < whole; i += 4) {
    const p0 = b[i] * slope;
    const p1 = b[i + 1] * slope;
    const p2 = b[i + 2] * slope;
    const p3 = b[i + 3] * slope;
    const isNear =
      Math.abs(p0 + offset - a[i]) < limit &&
      Math.abs(p1 + offset - a[i + 1]) < limit &&
      Math.abs(p2 + offset - a[i + 2]) < limit &&
      Math.abs(p3 + offset - a[i + 3]) < limit;
    const isSmall = Math.abs(p0) + Math.abs(p1) + Math.abs(p2) + Math.abs(p3) < largest;
    if (!(isNear && isSmall)) return i;
  }
  return whole;
}
