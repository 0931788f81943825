// Finds how far two arrays stay near each other across scales, by the rule of `roughRun` in assembly/near.ts.
import { AFFINE, SPLIT } from '../scales/method.js';
import { COPY } from '../scales/plan.js';
import type { NumericArray } from './elements.js';
import type { Tolerance } from './kernel.js';

/** 2^40. The formula is within 2^-47 · (|product| + |offset|) of the plan, so under this many epsilons it errs by 1/128. */
const LARGEST_IN_EPSILONS = 1099511627776;
/** 63/64, which leaves room for that error. */
const SURE_SHARE = 0.984375;

/** How many values at the start are sure to differ by less than epsilon. Safe while they keep within those two. */
export function nearRun(a: NumericArray, b: NumericArray, { plan, epsilon }: Tolerance): number {
  // On one scale there is no conversion to spare.
  if (plan === COPY) return 0;
  const reciprocal = plan.method === AFFINE ? 1 : plan.method === SPLIT ? plan.high + plan.low : 1 / plan.high;
  const slope = plan.factor * reciprocal;
  const offset = plan.offset * reciprocal;
  const limit = epsilon * SURE_SHARE;
  const largest = Math.min(epsilon, 1e100) * LARGEST_IN_EPSILONS - Math.abs(offset);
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
