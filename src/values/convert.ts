import { checkNumber, checkOptions } from '../checks.js';
import { applyPlan, applyRounding, nearestInteger } from '../kernel/arithmetic.js';
import { CEIL, FLOOR } from '../scales/method.js';
import { type ConvertOptions, planFor } from '../scales/pair.js';
import { COPY, type Plan } from '../scales/plan.js';
import { ROUNDING_OPTIONS, type Rounding, roundingOf } from '../scales/rounding.js';
import type { ScaleLike } from '../scales/table.js';

const OPTIONS = /* @__PURE__ */ ['delta', 'fast'].concat(ROUNDING_OPTIONS);
/** For results of up to this many steps, the fast and the exact plan differ by far less than a thousandth of a step. */
const MOST_STEPS = 1e9;

// The last pair of scales and its plan. A loop repeats its pair, and two comparisons cost less than any look-up.
const last: { from: unknown; to: unknown; plan: Plan } = { from: 'C', to: 'C', plan: COPY };

/**
 * Converts one value, to the answer you would get on paper. It does arithmetic only: −500 K converts.
 *
 * @example
 * convert(300, 'K', 'C'); // 26.85
 * convert(10, 'C', 'F', { delta: true }); // 18
 * convert(72, 'F', 'C', { step: 0.5 }); // 22
 * @throws TypeError if `value` is not a number, or an option is unknown. RangeError for an unknown scale.
 */
export function convert(value: number, from: ScaleLike, to: ScaleLike, options?: ConvertOptions): number {
  checkNumber('value', value);
  if (options !== undefined) {
    const result = applyPlan(value, planWith(from, to, options));
    const rounding = roundingOf(options);
    return rounding ? applyRounding(result, rounding) : result;
  }
  if (from !== last.from || to !== last.to) {
    last.plan = planFor(from, to);
    last.from = from;
    // A scale that is a plain object may change, so the pair must not match next time. NaN equals nothing.
    last.to = isFixed(from) && isFixed(to) ? to : NaN;
  }
  return applyPlan(value, last.plan);
}

/**
 * `convert` with the scales fixed. The function takes one argument, so it is safe to hand to `.map`.
 *
 * @example
 * [273.15, 300].map(converter('K', 'C')); // [0, 26.85]
 */
export function converter(from: ScaleLike, to: ScaleLike, options: ConvertOptions = {}): (value: number) => number {
  const plan = planWith(from, to, options);
  const rounding = roundingOf(options);
  if (rounding) return roundingConverter(plan, planFor(from, to, options.delta, true), rounding);
  return (value) => applyPlan(checkNumber('value', value), plan);
}

/**
 * A converter that rounds. It tries the `fast` plan, which takes half the time, and uses the exact one only near a tie.
 */
function roundingConverter(exact: Plan, fast: Plan, rounding: Rounding): (value: number) => number {
  const { mode, numerator, denominator, inverse } = rounding;
  const exactly = (value: number): number => applyRounding(applyPlan(checkNumber('value', value), exact), rounding);
  const factor = fast.factor * inverse;
  const offset = fast.offset * inverse;
  if (mode === FLOOR || mode === CEIL || Math.abs(offset) > MOST_STEPS) return exactly;
  return (value) => {
    const steps = checkNumber('value', value) * factor + offset;
    const nearest = nearestInteger(steps);
    const isClearOfTie = Math.abs(steps - nearest) < 0.499 && Math.abs(steps) < MOST_STEPS;
    return isClearOfTie ? (nearest * numerator) / denominator : exactly(value);
  };
}

function isFixed(scale: ScaleLike): boolean {
  return typeof scale === 'string' || Object.isFrozen(scale);
}

function planWith(from: ScaleLike, to: ScaleLike, options: ConvertOptions): Plan {
  checkOptions(options, OPTIONS);
  return planFor(from, to, options.delta, options.fast);
}
