import fc from 'fast-check';
import { defineScale, Temperature, TemperatureDelta } from '../../src/index.js';
import { onPaper, SYMBOLS } from './oracle.js';
import { anyReading } from './samples.js';

export const CUSTOM = [
  defineScale({ name: 'leiden', symbol: 'L', freezing: 253, boiling: 353 }),
  defineScale({ name: 'millikelvin', symbol: 'mK', freezing: 273_150, boiling: 373_150 }),
  defineScale({ name: 'megakelvin', symbol: 'MK', freezing: 0.00027315, boiling: 0.00037315 }),
  defineScale({ name: 'odd and reversed', symbol: '°ø²', freezing: Math.PI, boiling: -Math.E }),
];

export const anyScale = fc.constantFrom(...SYMBOLS, ...CUSTOM);

/** Whether the oracle finds this value no colder than absolute zero. */
export function isPossible(value, scale) {
  const zero = onPaper(0, 'K', scale);
  return Number.isFinite(value) && (onPaper(1, 'K', scale) > zero ? value >= zero : value <= zero);
}

const anyValue = fc.oneof(anyReading, fc.double({ min: -1e100, max: 1e100, noNaN: true }));

export const anyTemperature = fc.oneof(
  fc
    .tuple(anyValue, anyScale)
    .filter((args) => isPossible(...args))
    .map((args) => Temperature.of(...args)),
  // Near ties across scales, and near absolute zero.
  fc
    .tuple(fc.constantFrom(0, 1e-14, 273.15, 300, 300 + 1e-13, 310.15), anyScale, anyScale)
    .map(([value, via, scale]) => Temperature.of(value, 'K').to(via).to(scale)),
);

export const anyDelta = fc.tuple(anyValue, anyScale).map((args) => TemperatureDelta.of(...args));
