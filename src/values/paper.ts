// Exact arithmetic on quantities, which is what makes 20.3 − 20.1 come out as 0.2.
import { applyPlan, nearestInteger } from '../kernel/arithmetic.js';
import { direction } from '../scales/limits.js';
import { evaluate, type Line, lineBetween } from '../scales/line.js';
import { planFor } from '../scales/pair.js';
import { abs, add, decimal, divide, gcd, multiply, type Ratio, subtract, toNumber } from '../scales/ratio.js';
import type { Quantity, Scale } from '../scales/table.js';

// Converting a reading between built-in scales can give a fraction whose denominator has one of these factors.
const PARTS = [1, 9, 21, 33];

/**
 * The fraction that a double stands for: its decimal, or the ninths or the like that a conversion has left. So 98 °F in
 * °C still equals 98 °F. The fraction always rounds back to `value`.
 */
export function onPaper(value: number): Ratio {
  if (isMultiple(value, 1e4)) return [BigInt(Math.round(value * 1e4)), 10_000n];
  for (const parts of Math.abs(value) < 1e14 ? PARTS : []) {
    const ratio = divide(decimal(Number((value * parts).toPrecision(14))), [BigInt(parts), 1n]);
    if (toNumber(ratio) === value) return ratio;
  }
  return decimal(value);
}

/** Whether the value is under 100,000, and the double nearest to a multiple of 1/`denominator`. */
function isMultiple(value: number, denominator: number): boolean {
  return Math.abs(value) < 1e5 && nearestInteger(value * denominator) / denominator === value;
}

const lines = /* @__PURE__ */ new WeakMap<Scale, WeakMap<Scale, Line>>();

/** The quantity's exact value on another scale. */
export function exactlyIn({ value, scale }: Quantity, to: Scale, delta: boolean): Ratio {
  if (scale === to) return onPaper(value);
  const targets = lines.get(scale) ?? new WeakMap<Scale, Line>();
  if (!targets.has(to)) lines.set(scale, targets.set(to, lineBetween(scale, to, false)));
  const line = targets.get(to) as Line;
  return delta ? multiply(onPaper(value), line.slope) : evaluate(line, onPaper(value));
}

/**
 * Converts as `convert` does, which is exact for up to four decimals. Two other kinds of value go through exact
 * fractions: one whose digits show an earlier conversion, so that 36.666… °C comes back as exactly 98 °F, and one so
 * large that `convert` overflows.
 */
export function valueIn(quantity: Quantity, to: Scale, delta: boolean): number {
  const value = applyPlan(quantity.value, planFor(quantity.scale, to, delta));
  const isExact = Number.isFinite(value) && (isMultiple(quantity.value, 1e4) || !looksConverted(quantity.value));
  return isExact ? value : toNumber(exactlyIn(quantity, to, delta));
}

/** Whether the value is a short decimal over one of PARTS, as a conversion leaves: 36.666… is 330 / 9. */
function looksConverted(value: number): boolean {
  return PARTS.some((parts) => isMultiple(value, parts * 1e8));
}

/** a − b, in degrees of a. */
export function difference(a: Quantity, b: Quantity, delta: boolean): Ratio {
  return subtract(onPaper(a.value), exactlyIn(b, a.scale, delta));
}

/** The mean of one or more temperatures, on the scale `to`. */
export function meanIn(temperatures: readonly Quantity[], to: Scale): Ratio {
  const sum = temperatures.reduce<Ratio>(
    (total, each) => lowestTerms(add(total, exactlyIn(each, to, false))),
    [0n, 1n],
  );
  return divide(sum, [BigInt(temperatures.length), 1n]);
}

function lowestTerms([n, d]: Ratio): Ratio {
  const common = gcd(n, d);
  return [n / common, d / common];
}

/** −1 if a is colder than b, or less of a warming; 1 if hotter, or more; 0 if neither. */
export function order(a: Quantity, b: Quantity, delta = false): number {
  const plan = planFor(b.scale, a.scale, delta);
  const converted = applyPlan(b.value, plan);
  let gap = a.value - converted;
  // The doubles decide, unless they are so close that the conversion's rounding error could change the order. Fractions
  // decide then.
  const doubt = 1e-12 * (Math.abs(converted) + Math.abs(plan.offset)) + 1e-100;
  if (a.scale !== b.scale && !(Math.abs(gap) > doubt)) gap = Number(difference(a, b, delta)[0]);
  return Math.sign(gap) * direction(a.scale) + 0;
}

/** Whether a and b differ by at most the size of `tolerance`: by default, 1e-6 of the smaller degree. */
export function agree(a: Quantity, b: Quantity, delta: boolean, tolerance?: Quantity): boolean {
  const [gap, gapUnit] = difference(a, b, delta);
  const margins = tolerance ? [tolerance] : [a, b].map(({ scale }) => ({ value: 1e-6, scale }));
  return margins.every((margin) => {
    const [size, unit] = exactlyIn(margin, a.scale, true);
    return abs(gap) * unit <= abs(size) * gapUnit;
  });
}
