// From limits on the results to intervals of stored values, which the kernels test without converting anything.
// Conversion and rounding keep order, so the values that pass a limit are all those on one side of a threshold.
import { interceptOf, slopeOf } from '../kernel/arithmetic.js';
import { isInteger, rangeOf } from '../kernel/elements.js';
import { CEIL, FLOOR } from '../scales/method.js';
import type { Rounding } from '../scales/rounding.js';
import { directionOf, resultOf } from './as-converted.js';
import type { Limit } from './limits.js';
import type { Stored } from './stored.js';

/** Both ends are included. It is empty unless `least <= most`, so also if either is NaN. */
interface Interval {
  readonly least: number;
  readonly most: number;
}

const EVERYTHING: Interval = { least: -Infinity, most: Infinity };

/** The `bounds` for `countInChunk` and `flagInChunk`, or none if no value can be picked. */
export function boundsOf(
  stored: Stored,
  lower: Limit | undefined,
  upper: Limit | undefined,
  outside: boolean,
): number[] {
  const valid = validInterval(stored);
  const passing = intersection(
    intersection(valid, passingInterval(stored, lower, 1)),
    passingInterval(stored, upper, -1),
  );
  const picked = outside ? valid : passing;
  if (isEmpty(picked)) return [];
  const bounds = [picked.least, picked.most];
  if (outside && !isEmpty(passing)) bounds.push(passing.least, passing.most);
  for (const marker of stored.gaps?.markers ?? []) {
    const canBeStored = !isInteger(stored.type) || Number.isInteger(marker);
    if (canBeStored && isPicked(marker, bounds)) bounds.push(marker, marker);
  }
  return bounds;
}

function isPicked(value: number, bounds: readonly number[]): boolean {
  for (let i = 2; i < bounds.length; i += 2) if (value >= bounds[i] && value <= bounds[i + 1]) return false;
  return value >= bounds[0] && value <= bounds[1];
}

const isEmpty = ({ least, most }: Interval): boolean => !(least <= most);

function intersection(a: Interval, b: Interval): Interval {
  return { least: Math.max(a.least, b.least), most: Math.min(a.most, b.most) };
}

/** What the array's type can hold, and `validRange` allows. */
function validInterval({ type, gaps }: Stored): Interval {
  const allowed = gaps ?? EVERYTHING;
  if (!isInteger(type)) return allowed;
  const [least, most] = rangeOf(type);
  return intersection({ least, most }, { least: Math.ceil(allowed.least), most: Math.floor(allowed.most) });
}

/** The stored values whose results pass one limit. `side` is 1 for a lower limit, and −1 for an upper one. */
function passingInterval(stored: Stored, limit: Limit | undefined, side: number): Interval {
  if (!limit) return EVERYTHING;
  const { value, isIncluded } = limit;
  // With x = sign · stored value, the values that pass are always those from some x upward.
  const sign = side * directionOf(stored);
  function passes(x: number): boolean {
    const result = resultOf(sign * x, stored);
    return side * result > side * value || (isIncluded && result === value);
  }
  const [slope, intercept] = [slopeOf(stored.plan), interceptOf(stored.plan)];
  const target = stored.rounding ? decidingPoint(limit, side, stored.rounding) : value;
  const error = ((Math.abs(target) + Math.abs(intercept)) / Math.abs(slope)) * Number.EPSILON;
  let threshold = firstPassing(passes, (sign * (target - intercept)) / slope, error || Number.MIN_VALUE);
  if (stored.singles) threshold = Math.fround(threshold);
  else if (isInteger(stored.type)) threshold = Math.ceil(threshold);
  return sign > 0 ? { least: threshold, most: Infinity } : { least: -Infinity, most: -threshold };
}

/** Estimates the unrounded result from which the rounded one passes the limit. It is only the search's first guess. */
function decidingPoint({ value, isIncluded }: Limit, side: number, { mode, inverse }: Rounding): number {
  const steps = side * value * inverse;
  const firstMultiple = isIncluded ? Math.ceil(steps - 1e-6) : Math.floor(steps + 1e-6) + 1;
  const [towardsPassing, towardsFailing] = side > 0 ? [CEIL, FLOOR] : [FLOOR, CEIL];
  const reach = mode === towardsPassing ? 1 : mode === towardsFailing ? 0 : 0.5;
  return (side * (firstMultiple - reach)) / inverse;
}

/**
 * The least double that passes, or NaN if none does. It tries `guess`, moves away from that in growing steps until it
 * has crossed the threshold, and then bisects. A poor guess costs only time.
 */
function firstPassing(passes: (x: number) => boolean, guess: number, step: number): number {
  if (passes(-Infinity)) return -Infinity;
  if (!passes(Infinity)) return NaN;
  let failing = -Infinity;
  let passing = Infinity;
  for (let x = Number.isFinite(guess) ? guess : 0; ; step *= 16) {
    if (!(x > failing && x < passing)) x = midpoint(failing, passing);
    if (x === failing || x === passing) return passing;
    if (passes(x)) {
      passing = x;
      x -= step;
    } else {
      failing = x;
      x += step;
    }
  }
}

/** Halfway between two numbers. If one of them is infinite, it is the largest finite double of that sign. */
function midpoint(low: number, high: number): number {
  return Math.min(Math.max(low / 2 + high / 2, -Number.MAX_VALUE), Number.MAX_VALUE);
}
