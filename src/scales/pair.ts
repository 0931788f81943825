import { checkFlag } from '../checks.js';
import { lineBetween } from './line.js';
import { exactPlan, fastPlan, type Plan } from './plan.js';
import type { RoundingOptions } from './rounding.js';
import { resolveScale } from './scale.js';
import type { Scale } from './table.js';

/** The options of `convert` and `converter`. The functions for arrays and lists take them too. */
export interface ConvertOptions extends RoundingOptions {
  /** The values are differences, so no offset applies: a rise of 10 °C is 18 °F. */
  delta?: boolean | undefined;
  /** One multiply and one add: within 8 ulp, but not exact on paper. */
  fast?: boolean | undefined;
}

/** The plans of one pair, indexed by delta + 2 · fast. */
type Plans = Plan[];

const byScale = /* @__PURE__ */ new WeakMap<Scale, WeakMap<Scale, Plans>>();
// A second cache, for scales given as strings. Engines optimise property reads, so it is quicker than the WeakMaps.
const byName = /* @__PURE__ */ table<Record<string, Plans>>();
// The last pair that was looked up, for scales given as objects. Typed values pass those, and a loop repeats its pair.
const last: { from?: unknown; to?: unknown; plans: Plans } = { plans: [] };

/** Checks two scale arguments and two flags, and returns their plan. */
export function planFor(from: unknown, to: unknown, delta?: unknown, fast?: unknown): Plan {
  const variant = (checkFlag('delta', delta) ? 1 : 0) + (checkFlag('fast', fast) ? 2 : 0);
  return keptPlans(from, to)?.[variant] ?? lookUp(from, to, variant);
}

function keptPlans(from: unknown, to: unknown): Plans | undefined {
  if (typeof from === 'string' && typeof to === 'string') return byName[from]?.[to];
  return from === last.from && to === last.to ? last.plans : undefined;
}

function lookUp(from: unknown, to: unknown, variant: number): Plan {
  const source = resolveScale('from', from);
  const target = resolveScale('to', to);
  let plans = byScale.get(source)?.get(target);
  if (!plans) {
    plans = [];
    byScale.set(source, (byScale.get(source) ?? new WeakMap()).set(target, plans));
  }
  if (typeof from === 'string' && typeof to === 'string') {
    byName[from] ??= table();
    byName[from][to] = plans;
  }
  // For an object, the frozen copy is remembered. The caller's own object may change, so it must not match next time.
  last.from = typeof from === 'string' ? from : source;
  last.to = typeof to === 'string' ? to : target;
  last.plans = plans;
  plans[variant] ??= (variant > 1 ? fastPlan : exactPlan)(lineBetween(source, target, variant % 2 === 1));
  return plans[variant];
}

/** An object with no inherited keys. `Object.create(null)` would be a slow dictionary in V8. */
function table<T>(): Record<string, T> {
  return Object.setPrototypeOf({}, null);
}
