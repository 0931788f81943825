import { CEIL, FLOOR, HALF_CEIL, HALF_EVEN } from './method.js';

/** An exact fraction. The denominator is positive; the terms need not be lowest. */
export type Ratio = readonly [numerator: bigint, denominator: bigint];

/** The decimal that a finite number prints as: 0.1 is 1/10. */
export function decimal(value: number): Ratio {
  const [mantissa, exponent = 0] = String(value).split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  const digits = BigInt(whole + fraction);
  const places = fraction.length - Number(exponent);
  return places < 0 ? [digits * 10n ** BigInt(-places), 1n] : [digits, 10n ** BigInt(places)];
}

/** The nearest double. */
export function toNumber([n, d]: Ratio): number {
  // Division and `Number` both round correctly. For large terms, 400 decimal places are more than the smallest double
  // needs.
  return abs(n) + d < 2n ** 53n ? Number(n) / Number(d) : Number(`${(n * 10n ** 400n) / d}e-400`);
}

/** The whole number that a fraction rounds to, in one of the modes of method.ts. */
export function toInteger([n, d]: Ratio, mode: number): bigint {
  const remainder = ((n % d) + d) % d;
  const below = (n - remainder) / d;
  if (!remainder || mode === FLOOR) return below;
  if (mode === CEIL) return below + 1n;
  if (2n * remainder !== d) return 2n * remainder < d ? below : below + 1n;
  const tieGoesUp = mode === HALF_EVEN ? below % 2n !== 0n : mode === HALF_CEIL || n > 0n;
  return tieGoesUp ? below + 1n : below;
}

export function add([a, b]: Ratio, [c, d]: Ratio): Ratio {
  return [a * d + c * b, b * d];
}

export function subtract([a, b]: Ratio, [c, d]: Ratio): Ratio {
  return [a * d - c * b, b * d];
}

export function multiply([a, b]: Ratio, [c, d]: Ratio): Ratio {
  return [a * c, b * d];
}

export function divide(left: Ratio, [c, d]: Ratio): Ratio {
  return multiply(left, c < 0n ? [-d, -c] : [d, c]);
}

export function abs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

export function gcd(a: bigint, b: bigint): bigint {
  return b ? gcd(b, a % b) : abs(a);
}
