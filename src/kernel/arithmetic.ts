// The kernels' arithmetic on one value. assembly/ does the same operations in the same order.
import { AFFINE, SPLIT } from '../scales/method.js';
import type { Plan } from '../scales/plan.js';
import type { Gaps, Tolerance } from './kernel.js';

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

export function applyPlan(x: number, plan: Plan): number {
  if (plan.method === AFFINE) return x * plan.factor + plan.offset;
  const m = snap(x * plan.factor) + plan.offset;
  return plan.method === SPLIT ? m * plan.high + m * plan.low : m / plan.high;
}

/** Clears the last two bits. */
function snap(y: number): number {
  bits.setFloat64(0, y, true);
  const lowWord = bits.getInt32(0, true);
  // Reading a double just after changing half of it stalls the processor, so ordinary magnitudes subtract
  // the bits instead. Taking a little over 2^-53 of y from it moves it by exactly one ulp.
  const ulp = y - (y - y * 1.1102230246251568e-16);
  if (Math.abs(ulp) > 1e-295) return y - (lowWord & 3) * ulp;
  bits.setInt32(0, lowWord & -4, true);
  return bits.getFloat64(0, true);
}

export function isClosePair(a: number, b: number, tolerance: Tolerance): boolean {
  const difference = Math.abs(a - b);
  if (difference < tolerance.epsilon || a === b) return true;
  const larger = Math.max(Math.abs(a), Math.abs(b));
  if (larger < Infinity) return difference <= tolerance.relative * larger;
  return tolerance.equalNaN && Number.isNaN(a) && Number.isNaN(b);
}

export function isGap(x: number, gaps: Gaps): boolean {
  const { markers } = gaps;
  for (let i = 0; i < markers.length; i++) if (x === markers[i]) return true;
  return gaps.ranged && !(x >= gaps.least && x <= gaps.most);
}
