// The set-up of round-quickly.ts: once for each call, it works out that stage's settings from the plan and the rounding.
// It touches no values. docs/proofs.md has the argument.
//
// From °C to °F, a result is (x · 450,000 + 8,000,000) / 250,000. So with `digits: 1` a step of 0.1 is a stride of 25,000
// in the numerator. 37.25 has the numerator 24,762,500, or 990.5 strides. The guess is 991, which leaves a rest of
// −12,500. That is within half a stride, so the result is 991 · 25,000 / 250,000 = 99.1.
import { DENOMINATOR, FACTOR, GUESS, HIGH, LOW, METHOD, MODE, NUMERATOR, OFFSET, UNIT } from '../../src/kernel/layout';
import { AFFINE, CEIL, DIVIDE, FLOOR, HALF_CEIL, HALF_EVEN, HALF_EXPAND, SPLIT } from '../../src/scales/method';
import { double, integer, setDouble } from '../header';

// A result is its numerator, x · SCALED_FACTOR + SCALED_OFFSET, over DIVISOR.
export const SCALED_FACTOR = GUESS;
export const SCALED_OFFSET = GUESS + 8;
export const DIVISOR = GUESS + 16;

// The guess counts each step as one tick, the spacing of the largest doubles. SHIFT lies just above the least double,
// so adding it rounds to whole ticks, and overflows if there are too many below zero.
export const TO_TICKS = GUESS + 24;
export const FROM_TICKS = GUESS + 32;
export const SHIFT = GUESS + 40;
// Every mode but halfExpand adds these two instead.
export const LEAN = GUESS + 48;
export const LEANING_SHIFT = GUESS + 56;

// A guess is right if it leaves a rest within these, of a numerator that is at most LARGEST.
export const LEAST_REST = GUESS + 64;
export const MOST_REST = GUESS + 72;
export const LARGEST = GUESS + 80;

/** 2^25. Within so many steps, a guess is off by less than 2^NEAR_TIE of a step. */
const MOST_STEPS: f64 = 33554432;
/** With fewer, everyday results would count as huge. */
const FEWEST_STEPS: f64 = 1024;

// The error bounds, as powers of two. u is 2^-53, the relative error of one rounding.
/** 64u. A numerator that was scaled is off by at most 26u of itself and 22u of the offset. */
const SCALING_ERROR = -47;
/** 16u. A guess of halfExpand moves outward by this, of which its own roundings take back at most 2u. */
const OUTWARD_NUDGE = -49;
/** Of a step. In the other modes, a value this near a deciding point is guessed as the point is. */
const NEAR_TIE = -24;
/** A product of half strides is exact while its whole factors stay under this. */
const EXACT_BITS = 51;

export function setUpQuickRounding(): void {
  const planned = plannedDivisor();
  const exact = exactSteps(planned);
  const isExact = exact >= FEWEST_STEPS;
  // The second divisor suits any step, but leaves the numerator a little off. So it needs a margin.
  const divisor = isExact ? planned : double(DENOMINATOR) * twoTo(-27);
  const steps = isExact ? exact : MOST_STEPS;
  const stride = (divisor / double(DENOMINATOR)) * double(NUMERATOR);
  const offset = double(OFFSET) * (divisor / planned);
  setDouble(SCALED_FACTOR, double(FACTOR) * (divisor / planned));
  setDouble(SCALED_OFFSET, offset);
  setDouble(DIVISOR, divisor);
  setGuess(stride, steps);
  setCheck(stride, steps, isExact ? 0 : (steps * stride + abs(offset)) * twoTo(SCALING_ERROR));
}

/** D of the plan. */
function plannedDivisor(): f64 {
  if (integer(METHOD) === AFFINE) return 1;
  if (integer(METHOD) === DIVIDE) return double(HIGH);
  return nearest(double(UNIT) / (double(HIGH) + double(LOW))) / double(UNIT);
}

/** An even count of steps, within which the plan takes each deciding point's numerator to the double nearest to it. */
function exactSteps(divisor: f64): f64 {
  const odd = oddPart(double(DENOMINATOR));
  const share = oddPart(divisor) / odd;
  const isStrideExact = share === floor(share) && share > 1;
  // The test of `exactPlan`, for a deciding point's denominator. No input is known to need it, but the proof does.
  const isQuotientRight = 5 * odd * double(LOW) * divisor < 1;
  if (!isStrideExact || !isQuotientRight) return 0;
  const oddHigh = integer(METHOD) === SPLIT ? oddPart(double(HIGH)) : 1;
  return min(MOST_STEPS, 2 * floor(twoTo(EXACT_BITS) / (share * oddPart(double(NUMERATOR)) * oddHigh)) - 2);
}

/** A guess takes a deciding point, and a hair beyond it, to the side on which that point belongs. */
function setGuess(stride: f64, steps: f64): void {
  const mode = integer(MODE);
  const tick = twoTo(971);
  const outward = mode === HALF_EXPAND ? 1 + twoTo(OUTWARD_NUDGE) : 1;
  const almostHalf = 0.5 - twoTo(NEAR_TIE);
  // Adding this rounds to 2^NEAR_TIE of a step, which makes a near tie a tie.
  const coarsener = mode === HALF_EVEN ? -1.5 * twoTo(52 + NEAR_TIE) : 0;
  let lean = coarsener;
  if (mode === FLOOR) lean = -almostHalf;
  else if (mode === CEIL) lean = almostHalf;
  else if (mode === HALF_CEIL) lean = twoTo(NEAR_TIE);
  const shift = steps - twoTo(53);
  setDouble(TO_TICKS, (outward / stride) * tick);
  setDouble(FROM_TICKS, stride / tick);
  setDouble(SHIFT, shift * tick);
  setDouble(LEAN, lean * tick);
  setDouble(LEANING_SHIFT, (shift - coarsener) * tick);
}

function setCheck(stride: f64, steps: f64, margin: f64): void {
  const least = integer(MODE) === FLOOR ? 0 : integer(MODE) === CEIL ? -stride : -stride / 2;
  setDouble(LEAST_REST, least + margin);
  setDouble(MOST_REST, least + stride - margin);
  setDouble(LARGEST, steps * stride);
}

/** A positive `x`, times the power of two that makes it an odd integer. */
function oddPart(x: f64): f64 {
  const leadingBit = (<i64>1) << 52;
  const significand = (reinterpret<i64>(x) & (leadingBit - 1)) | leadingBit;
  return <f64>(significand >> ctz(significand));
}

function twoTo(power: i64): f64 {
  return reinterpret<f64>((power + 1023) << 52);
}
