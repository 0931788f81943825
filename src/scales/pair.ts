import { checkFlag } from '../checks.js';
import { lineBetween } from './line.js';
import { exactPlan, fastPlan, type Plan } from './plan.js';
import { resolveScale } from './scale.js';
import type { Scale } from './table.js';

export interface ConvertOptions {
  /** The values are differences, so no offset applies: a rise of 10 °C is 18 °F. */
  delta?: boolean | undefined;
  /** One multiply and one add: within 8 ulp, but not exact on paper. */
  fast?: boolean | undefined;
}

/** The plans of one pair, indexed by delta + 2 · fast. */
type Plans = Plan[];

const pairs = /* @__PURE__ */ new WeakMap<Scale, WeakMap<Scale, Plans>>();

// Callers tend to repeat a pair, and two comparisons cost far less than the look-up.
let lastFrom: unknown;
let lastTo: unknown;
let lastPlans: Plans | undefined;

/** Checks two scale arguments and two flags, and returns their plan. */
export function planFor(from: unknown, to: unknown, delta?: unknown, fast?: unknown): Plan {
  const plans = from === lastFrom && to === lastTo && lastPlans ? lastPlans : plansOf(from, to);
  const variant = (checkFlag('delta', delta) ? 1 : 0) + (checkFlag('fast', fast) ? 2 : 0);
  plans[variant] ??= build(from, to, !!delta, !!fast);
  return plans[variant];
}

function plansOf(from: unknown, to: unknown): Plans {
  const source = resolveScale('from', from);
  const target = resolveScale('to', to);
  const targets = pairs.get(source) ?? new WeakMap<Scale, Plans>();
  if (!targets.has(target)) pairs.set(source, targets.set(target, []));
  lastFrom = from;
  lastTo = to;
  lastPlans = targets.get(target) as Plans;
  return lastPlans;
}

function build(from: unknown, to: unknown, delta: boolean, fast: boolean): Plan {
  const line = lineBetween(resolveScale('from', from), resolveScale('to', to), delta);
  return fast ? fastPlan(line) : exactPlan(line);
}
