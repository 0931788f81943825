// Works out the settings of round-quickly.ts from a plan and a rounding. docs/proofs.md has the argument.
import { DENOMINATOR, FACTOR, HIGH, LOW, METHOD, MODE, NUMERATOR, OFFSET, STEPS, UNIT } from '../../src/kernel/layout';
import { AFFINE, CEIL, DIVIDE, FLOOR, HALF_EVEN, HALF_EXPAND, SPLIT } from '../../src/scales/method';
import { double, integer, setDouble } from '../header';

// A result is its numerator, x · SCALED_FACTOR + SCALED_OFFSET, over DIVISOR.
export const SCALED_FACTOR = STEPS;
export const SCALED_OFFSET = STEPS + 8;
export const DIVISOR = STEPS + 16;

// The guess counts each step as one tick, the spacing of the largest doubles. SHIFT lies just above the least double,
// so adding it rounds to whole ticks, and overflows if there are too many below zero.
export const TO_TICKS = STEPS + 24;
export const FROM_TICKS = STEPS + 32;
export const SHIFT = STEPS + 40;
// Every mode but halfExpand adds these two instead.
export const LEAN = STEPS + 48;
export const LEANING_SHIFT = STEPS + 56;

// A guess is right if it leaves a rest within these, of a numerator that is at most LARGEST.
export const LEAST_REST = STEPS + 64;
export const MOST_REST = STEPS + 72;
export const LARGEST = STEPS + 80;

/** 2^25. */
const MOST_STEPS: f64 = 33554432;
/** With fewer, everyday results would count as huge. */
const FEWEST_STEPS: f64 = 1024;

export function prepareSteps(): void {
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
  setCheck(stride, steps, isExact ? 0 : (steps * stride + abs(offset)) * twoTo(-47));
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
  const isQuotientRight = 5 * odd * double(LOW) * divisor < 1;
  if (!isStrideExact || !isQuotientRight) return 0;
  const oddHigh = integer(METHOD) === SPLIT ? oddPart(double(HIGH)) : 1;
  return min(MOST_STEPS, 2 * floor(twoTo(51) / (share * oddPart(double(NUMERATOR)) * oddHigh)) - 2);
}

/** A guess takes a deciding point, and a hair beyond it, to the side on which that point belongs. */
function setGuess(stride: f64, steps: f64): void {
  const mode = integer(MODE);
  const tick = twoTo(971);
  const outward = mode === HALF_EXPAND ? 1 + twoTo(-49) : 1;
  const almostHalf = 0.5 - twoTo(-24);
  // Adding this rounds to 2^-24 of a step, which makes a near tie a tie.
  const coarsener = mode === HALF_EVEN ? -1.5 * twoTo(28) : 0;
  const lean = mode === FLOOR ? -almostHalf : mode === CEIL ? almostHalf : coarsener;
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
