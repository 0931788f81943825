import { lineBetween } from './line.js';
import { toNumber } from './ratio.js';
import { resolveScale } from './scale.js';
import type { Scale } from './table.js';

const zeros = /* @__PURE__ */ new WeakMap<Scale, number>();

/** The double nearest to absolute zero on this scale. It counts as a valid temperature. */
export function absoluteZero(scale: Scale): number {
  if (!zeros.has(scale)) zeros.set(scale, toNumber(lineBetween(resolveScale('scale', 'K'), scale, false).offset));
  return zeros.get(scale) as number;
}

/** 1 if hotter is a larger number, and −1 if it is a smaller one, as on Delisle's scale. */
export function direction(scale: Scale): number {
  return scale.boiling > scale.freezing ? 1 : -1;
}

export function isBelowAbsoluteZero(value: number, scale: Scale): boolean {
  // Every typed value is checked, and most are warmer than −100 °C. Testing for that is quicker than looking up
  // absolute zero.
  const isWarm = (value - scale.freezing) / (scale.boiling - scale.freezing) > -1;
  return !isWarm && (value - absoluteZero(scale)) * direction(scale) < 0;
}

/** The value, or absolute zero if it is below that. Use it only where a rounding error can be the cause. */
export function notBelowAbsoluteZero(value: number, scale: Scale): number {
  return isBelowAbsoluteZero(value, scale) ? absoluteZero(scale) : value;
}
