import { expect, it } from 'vitest';
import { closeEnough, convert, converter } from '../../src/index.js';

it.each([
  [300, 'K', 'C', 26.85],
  [37, 'C', 'F', 98.6],
  [-459.67, 'F', 'K', 0],
  [3, 'C', 'F', 37.4],
  [32, 'F', 'C', 0],
  [22.5, 'C', 'F', 72.5],
  [60.08, 'F', 'C', 15.6],
  [80, 'reaumur', 'celsius', 100],
  [-500, 'kelvin', 'C', -773.15],
  [1e305, 'C', 'K', expect.closeTo(1e305, -291)],
])('converts %d %s to %s', (value, from, to, expected) => {
  expect(convert(value, from, to)).toEqual(expected);
});

it('gives a difference no offset', () => {
  expect(convert(1, 'C', 'F', { delta: true })).toBe(1.8);
  expect(convert(1, 'C', 'F')).toBe(33.8);
});

it('is one multiply and one add when fast', () => {
  expect(convert(300, 'K', 'C', { fast: true })).toBe(300 - 273.15);
  expect(convert(37, 'C', 'F', { fast: true })).toBe(37 * 1.8 + 32);
});

it('makes a converter that ignores the index from map', () => {
  expect([273.15, 300, 0].map(converter('K', 'C'))).toEqual([0, 26.85, -273.15]);
  expect(() => converter('K', 'C')('300')).toThrow(TypeError);
  expect(() => converter('K', 'Q')).toThrow(RangeError);
});

it.each([
  [['20', 'C', 'K'], TypeError, 'value must be a number, got "20"'],
  [[null, 'C', 'K'], TypeError, 'got null'],
  [[20n, 'C', 'K'], TypeError, 'got 20n'],
  [[Object.create(null), 'C', 'K'], TypeError, 'got [Object]'],
  [[20, 'c', 'K'], RangeError, /from must be one of C, F, K, R, Re, Ro, De, N.*got "c"/],
  [[20, 'C', 'constructor'], RangeError, 'to must be'],
  [[20], TypeError, 'from must be'],
  [[20, 'C'], TypeError, 'to must be'],
  [
    [20, 'C', 'K', { Delta: true }],
    TypeError,
    'an option must be one of delta, fast, digits, step, roundingMode, got "Delta"',
  ],
  [[20, 'C', 'K', true], TypeError, 'options must be an object'],
])('refuses %o', (args, type, message) => {
  expect(() => convert(...args)).toThrow(type);
  expect(() => convert(...args)).toThrow(message);
});

it('compares strictly with epsilon, and inclusively with relative', () => {
  expect(closeEnough(1, 1.5, { epsilon: 0.5 })).toBe(false);
  expect(closeEnough(1, 2, { relative: 0.5 })).toBe(true);
  expect(closeEnough(Infinity, 1, { relative: 0.1 })).toBe(false);
});

it('compares bigints exactly, and only with bigints', () => {
  expect(closeEnough(2n ** 70n, 2n ** 70n)).toBe(true);
  expect(closeEnough(2n ** 70n, 2n ** 70n + 1n, { epsilon: 5 })).toBe(false);
  expect(() => closeEnough(1n, 1)).toThrow(TypeError);
  expect(() => closeEnough(1, 1n)).toThrow(TypeError);
  expect(() => closeEnough(1n, 1n, { scales: ['C', 'F'] })).toThrow(TypeError);
});
