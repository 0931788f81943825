import { checkNumber, checkOptions } from '../checks.js';
import { applyPlan, applyRounding } from '../kernel/arithmetic.js';
import { type ConvertOptions, planFor } from '../scales/pair.js';
import { COPY, type Plan } from '../scales/plan.js';
import { ROUNDING_OPTIONS, roundingOf } from '../scales/rounding.js';
import type { ScaleLike } from '../scales/table.js';

const OPTIONS = /* @__PURE__ */ ['delta', 'fast'].concat(ROUNDING_OPTIONS);

// A loop repeats its pair, and two comparisons cost less than even the quickest look-up.
const last: { from: ScaleLike; to: ScaleLike; plan: Plan } = { from: 'C', to: 'C', plan: COPY };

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
    last.to = to;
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
  if (rounding) return (value) => applyRounding(applyPlan(checkNumber('value', value), plan), rounding);
  return (value) => applyPlan(checkNumber('value', value), plan);
}

function planWith(from: ScaleLike, to: ScaleLike, options: ConvertOptions): Plan {
  checkOptions(options, OPTIONS);
  return planFor(from, to, options.delta, options.fast);
}
