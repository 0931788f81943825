// Numbers as Intl writes them in English, without Intl.
import { HALF_EXPAND } from '../scales/method.js';
import { decimal, multiply, toInteger } from '../scales/ratio.js';
import { powerOfTen } from '../scales/rounding.js';

/** The part of Intl's number options that we use. */
export interface NumberOptions {
  readonly minimumFractionDigits: number;
  readonly maximumFractionDigits: number;
  readonly useGrouping: boolean | 'auto' | 'min2';
  readonly signDisplay?: 'auto' | 'always';
  readonly numberingSystem?: 'latn' | undefined;
}

export function writeEnglish(value: number, options: NumberOptions): string {
  const { minimumFractionDigits, maximumFractionDigits, useGrouping, signDisplay } = options;
  const digits = String(inLastPlaces(Math.abs(value), maximumFractionDigits)).padStart(maximumFractionDigits + 1, '0');
  const point = digits.length - maximumFractionDigits;
  let end = digits.length;
  while (end > point + minimumFractionDigits && digits[end - 1] === '0') end--;
  const whole = digits.slice(0, point);
  const fraction = digits.slice(point, end);
  const isGrouped = useGrouping && whole.length > (useGrouping === 'min2' ? 4 : 3);
  const plus = signDisplay === 'always' ? '+' : '';
  const sign = value < 0 ? '-' : plus;
  return sign + (isGrouped ? whole.replace(/\B(?=(\d{3})+$)/g, ',') : whole) + (fraction && `.${fraction}`);
}

/** The value to this many decimals, with ties away from zero. It is never minus zero. */
export function roundedTo(value: number, places: number): number {
  const count = inLastPlaces(Math.abs(value), places);
  const size = typeof count === 'number' ? count / powerOfTen(places) : Number(`${count}e-${places}`);
  return Math.sign(value) * size + 0;
}

/**
 * Rounds a non-negative number, and returns it in units of its last decimal place: 1.005 to two places is 101. As Intl
 * does, this rounds the decimal that the number prints as, where `toFixed` would give 1.00.
 */
function inLastPlaces(size: number, places: number): number | bigint {
  const power = powerOfTen(places);
  const below = Math.floor(size * power);
  // Up to 15 digits, the double nearest to a tie prints as that tie. So comparing with that double decides as the
  // decimals would.
  if (below < 1e14) return below + Number(size >= (below + 0.5) / power);
  return toInteger(multiply(decimal(size), [BigInt(power), 1n]), HALF_EXPAND);
}
