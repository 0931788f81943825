// The kernels' arithmetic on one value. assembly/ uses other operations, and the tests hold it to the same results.
import { AFFINE, CEIL, FLOOR, HALF_EVEN, HALF_EXPAND, SPLIT } from '../scales/method.js';
import type { Plan } from '../scales/plan.js';
import type { Rounding } from '../scales/rounding.js';
import type { Gaps, Tolerance } from './kernel.js';

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
/**
 * 1 + 2^-49. Multiplying by it outweighs the rounding error of a guess, so that a tie is always guessed away from zero.
 */
const OUTWARD = 1.0000000000000018;
/** A little over 2^-53. Taking this share of a double from it moves it by exactly one ulp. */
const ONE_ULP = 1.1102230246251568e-16;

export function applyPlan(x: number, plan: Plan): number {
  if (plan.method === AFFINE) return x * plan.factor + plan.offset;
  const m = snap(x * plan.factor) + plan.offset;
  return plan.method === SPLIT ? m * plan.high + m * plan.low : m / plan.high;
}

/** The slope of a plan's line, to within a few ulp. */
export function slopeOf(plan: Plan): number {
  return plan.factor * reciprocalOf(plan);
}

/** What a plan gives for 0, to within a few ulp. */
export function interceptOf(plan: Plan): number {
  return plan.offset * reciprocalOf(plan);
}

function reciprocalOf({ method, high, low }: Plan): number {
  return method === AFFINE ? 1 : method === SPLIT ? high + low : 1 / high;
}

/** The next double above `x`. Under a magnitude of 1e-290, it may be `x` itself. */
export function justAbove(x: number): number {
  return x + (Math.abs(x) * ONE_ULP || Number.MIN_VALUE);
}

/** Clears the last two bits of a double. That makes x · plan.factor exact, if x has up to four decimals. */
function snap(y: number): number {
  bits.setFloat64(0, y, true);
  const lowWord = bits.getInt32(0, true);
  // Reading a double just after writing half of it stalls the processor, so the two bits are subtracted instead. That
  // works unless y is not finite, or so small that its ulp is subnormal.
  const ulp = y - (y - y * ONE_ULP);
  if (Math.abs(ulp) > 1e-295) return y - (lowWord & 3) * ulp;
  bits.setInt32(0, lowWord & -4, true);
  return bits.getFloat64(0, true);
}

/** Rounds `y` as the decimal that it stands for. */
export function applyRounding(y: number, rounding: Rounding): number {
  const { mode, numerator, denominator, inverse } = rounding;
  // A fast path for halfExpand. Under 1e9 steps the guess is right or one too far from zero, so one comparison with the
  // tie checks it.
  const guess = nearestInteger(y * inverse * OUTWARD);
  const steps = Math.abs(guess);
  const isRight = mode === HALF_EXPAND && steps < 1e9 && Math.abs(y) >= ((steps - 0.5) * numerator) / denominator;
  return isRight ? (guess * numerator) / denominator : roundByComparing(y, rounding);
}

/**
 * Rounds any `y`, by comparing it with the double nearest to the deciding point: the tie, or for floor and ceil the
 * multiple.
 */
export function roundByComparing(y: number, { mode, numerator, denominator, inverse, limit }: Rounding): number {
  if (!(Math.abs(y) < limit)) return y;
  // The sign is flipped where needed, so that in every mode a value on the deciding point rounds upward.
  const isSymmetric = mode === HALF_EXPAND || mode === HALF_EVEN;
  const sign = mode === CEIL || (isSymmetric && y < 0) ? -1 : 1;
  const size = y * sign;
  const early = mode === FLOOR || mode === CEIL ? 0.5 : 0;
  const below = Math.floor(size * inverse - early);
  const point = ((below + (early + 0.5)) * numerator) / denominator;
  const up = mode === HALF_EVEN && size === point ? below % 2 : +(size >= point);
  return (((below + up) * numerator) / denominator) * sign + 0;
}

/** The decimal of up to 4 places that a Float32 below 1,024 is the nearest to, or else the Float32 itself. */
export function asReading(x: number): number {
  const reading = Math.floor(x * 1e4 + 0.5) / 1e4;
  return Math.fround(reading) === x && Math.abs(x) < 1024 ? reading : x;
}

/**
 * Rounds to the nearest integer, ties to even. The doubles near 1.5 · 2^52 are whole, so adding that does the rounding.
 */
export function nearestInteger(y: number): number {
  return y + 6755399441055744 - 6755399441055744;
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
