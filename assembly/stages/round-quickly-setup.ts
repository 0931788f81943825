// Works out the constants of round-quickly.ts, once for each call. docs/proofs.md has the argument, under "Rounding the
// numerator". A deciding point is a value at which the rounded result changes: a tie, or for floor and ceil a multiple.
//
// From °C to °F, a result is (x · 450,000 + 8,000,000) / 250,000. So with `digits: 1`, one step of 0.1 in the result is
// a stride of 25,000 in the numerator. 37.25 has the numerator 24,762,500, or 990.5 strides. The guess is 991, which
// leaves a remainder of −12,500. That is within half a stride, so the result is 991 · 25,000 / 250,000 = 99.1.
import { DENOMINATOR, FACTOR, GUESS, HIGH, LOW, METHOD, MODE, NUMERATOR, OFFSET, UNIT } from '../../src/kernel/layout';
import { AFFINE, CEIL, DIVIDE, FLOOR, HALF_CEIL, HALF_EVEN, HALF_EXPAND, SPLIT } from '../../src/scales/method';
import { double, integer, setDouble } from '../header';

// A result is its numerator, x · SCALED_FACTOR + SCALED_OFFSET, over DIVISOR.
export const SCALED_FACTOR = GUESS;
export const SCALED_OFFSET = GUESS + 8;
export const DIVISOR = GUESS + 16;

// To make a guess, SCALE_UP turns one stride into 2^971, the spacing of the largest doubles, and SCALE_DOWN undoes
// that. SHIFT lies just above the most negative double. So adding it rounds to whole strides, and overflows to
// −Infinity for a very negative value, which then fails the check.
export const SCALE_UP = GUESS + 24;
export const SCALE_DOWN = GUESS + 32;
export const SHIFT = GUESS + 40;
// Every mode but halfExpand adds BIAS and then BIASED_SHIFT in place of SHIFT, to move the guess to the mode's side.
export const BIAS = GUESS + 48;
export const BIASED_SHIFT = GUESS + 56;

// A guess is right if its remainder lies from LEAST_REMAINDER to MOST_REMAINDER, and the numerator is at most LARGEST.
export const LEAST_REMAINDER = GUESS + 64;
export const MOST_REMAINDER = GUESS + 72;
export const LARGEST = GUESS + 80;

/** 2^25. For a result of up to this many steps, the error of a guess is under 2^NEAR_TIE of a step. */
const MOST_STEPS: f64 = 33554432;
/**
 * If the plan's own divisor is exact for fewer steps than this, everyday results would fail the check, so another is
 * used.
 */
const FEWEST_STEPS: f64 = 1024;

// The error bounds, as powers of two. u is 2^-53, the relative error of one rounding.
/** 64u. Scaling to another divisor puts an error in the numerator: at most 26u of itself, and 22u of the offset. */
const SCALING_ERROR = -47;
/**
 * 16u. For halfExpand a guess is moved away from zero by this share, so that a tie is guessed outward despite 2u of
 * error.
 */
const OUTWARD_NUDGE = -49;
/**
 * In every mode but halfExpand, a value within this share of a step from a point where the rounded result changes gets
 * the same guess as that point.
 */
const NEAR_TIE = -24;
/** A whole number of half strides is exact while the product of its odd factors stays under this power of two. */
const EXACT_BITS = 51;

export function setUpQuickRounding(): void {
  const planned = plannedDivisor();
  const exact = exactSteps(planned);
  const isExact = exact >= FEWEST_STEPS;
  // If the plan's divisor will not do, one is made from the step. That suits any step, but scaling to it puts a small
  // error in the numerator, so the check gets a margin.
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

/**
 * The divisor D of this call's conversion, written as (x · A + B) / D. The SPLIT method stores only 1 / D, as
 * HIGH + LOW, so D is recovered by rounding: D · UNIT is an integer.
 */
function plannedDivisor(): f64 {
  if (integer(METHOD) === AFFINE) return 1;
  if (integer(METHOD) === DIVIDE) return double(HIGH);
  return nearest(double(UNIT) / (double(HIGH) + double(LOW))) / double(UNIT);
}

/**
 * Up to how many steps the plan converts every deciding point with correct rounding. It is even, and 0 if there is no
 * such range.
 */
function exactSteps(divisor: f64): f64 {
  const odd = oddPart(double(DENOMINATOR));
  const share = oddPart(divisor) / odd;
  const isStrideExact = share === floor(share) && share > 1;
  // The condition of `exactPlan` for a correctly rounded quotient, applied to a deciding point. No input is known to
  // fail it, but the proof needs it.
  const isQuotientRight = 5 * odd * double(LOW) * divisor < 1;
  if (!isStrideExact || !isQuotientRight) return 0;
  const oddHigh = integer(METHOD) === SPLIT ? oddPart(double(HIGH)) : 1;
  return min(MOST_STEPS, 2 * floor(twoTo(EXACT_BITS) / (share * oddPart(double(NUMERATOR)) * oddHigh)) - 2);
}

/**
 * Sets the constants of the guess, so that a value on or very near a deciding point is guessed as the mode rounds that
 * point.
 */
function setGuess(stride: f64, steps: f64): void {
  const mode = integer(MODE);
  const largestUlp = twoTo(971);
  const outward = mode === HALF_EXPAND ? 1 + twoTo(OUTWARD_NUDGE) : 1;
  const almostHalf = 0.5 - twoTo(NEAR_TIE);
  // For halfEven, adding this first rounds to a multiple of 2^NEAR_TIE steps, which turns a near tie into a tie.
  const coarsener = mode === HALF_EVEN ? -1.5 * twoTo(52 + NEAR_TIE) : 0;
  let bias = coarsener;
  if (mode === FLOOR) bias = -almostHalf;
  else if (mode === CEIL) bias = almostHalf;
  else if (mode === HALF_CEIL) bias = twoTo(NEAR_TIE);
  const shift = steps - twoTo(53);
  setDouble(SCALE_UP, (outward / stride) * largestUlp);
  setDouble(SCALE_DOWN, stride / largestUlp);
  setDouble(SHIFT, shift * largestUlp);
  setDouble(BIAS, bias * largestUlp);
  setDouble(BIASED_SHIFT, (shift - coarsener) * largestUlp);
}

function setCheck(stride: f64, steps: f64, margin: f64): void {
  const least = integer(MODE) === FLOOR ? 0 : integer(MODE) === CEIL ? -stride : -stride / 2;
  setDouble(LEAST_REMAINDER, least + margin);
  setDouble(MOST_REMAINDER, least + stride - margin);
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
