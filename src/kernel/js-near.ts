// Finds how far two arrays stay near each other across scales, by the rule of `roughRun` in assembly/near.ts.
import { AFFINE, SPLIT } from '../scales/method.js';
import type { NumericArray } from './elements.js';
import type { Tolerance } from './kernel.js';

/**
 * How many values at the start are sure to differ by less than epsilon, by one multiply and one add. Safe for magnitudes
 * that add up to under 2^40 epsilons: there the formula's error fits in the last 64th of epsilon.
 */
export function nearRun(a: NumericArray, b: NumericArray, { plan, epsilon }: Tolerance): number {
  const reciprocal = plan.method === AFFINE ? 1 : plan.method === SPLIT ? plan.high + plan.low : 1 / plan.high;
  const slope = plan.factor * reciprocal;
  const offset = plan.offset * reciprocal;
  const limit = epsilon * (63 / 64);
  const largest = Math.min(epsilon, 1e100) * 2 ** 40 - Math.abs(offset);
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
