import fc from 'fast-check';
import { SYMBOLS } from './oracle.js';

/** A seeded stream of numbers in [0, 1). */
export function random(seed) {
  let state = seed;
  const next = () => {
    state = (state * 48271) % 2147483647;
    return (state - 1) / 2147483646;
  };
  return () => (Math.floor(next() * 2 ** 26) + next()) / 2 ** 26;
}

/** Two-decimal weather readings, different in every lane. */
export function weather(length, seed = 1) {
  const next = random(seed);
  return Float64Array.from({ length }, () => (Math.round(next() * 15000) - 9000) / 100);
}

export const anySymbol = fc.constantFrom(...SYMBOLS);

export const anyReading = fc
  .oneof(fc.integer({ min: -999_999_999, max: 999_999_999 }), fc.integer({ min: -5_000_000, max: 5_000_000 }))
  .map((n) => n / 1e4);

export const anyDouble = fc.oneof(
  fc.double({ min: -1e290, max: 1e290, noNaN: true }),
  fc.integer().map((seed) => (random((Math.abs(seed) % 2147483645) + 1)() - 0.5) * 2000),
);

/** The first place where two arrays differ, counting all NaNs as one and −0 as not 0; undefined if none. */
export function firstDifference(actual, expected) {
  if (actual.length !== expected.length) return { length: actual.length, expected: expected.length };
  for (let i = 0; i < actual.length; i++) {
    if (!Object.is(actual[i], expected[i])) return { index: i, actual: actual[i], expected: expected[i] };
  }
}
