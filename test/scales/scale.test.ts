import { expect, it } from 'vitest';
import { convert, defineScale } from '../../src/index.js';

const leiden = { name: 'leiden', symbol: 'L', freezing: 253, boiling: 353 };

it('returns a frozen copy, and registers nothing', () => {
  const scale = defineScale(leiden);
  expect(scale).toEqual(leiden);
  expect([Object.isFrozen(scale), Object.isFrozen(leiden)]).toEqual([true, false]);
  expect(convert(20.1, 'C', scale)).toBe(273.1);
  expect(() => convert(1, 'C', 'L')).toThrow(RangeError);
});

it('keeps apart two scales with one symbol', () => {
  const scales = [defineScale(leiden), defineScale({ ...leiden, freezing: 0, boiling: 50 })];
  expect(scales.map((scale) => convert(10, 'C', scale))).toEqual([263, 5]);
});

it('takes a scale that has been through postMessage', () => {
  expect(convert(253, structuredClone(defineScale(leiden)), 'F')).toBe(32);
});

it('points from a spelling that it does not take to parseScale', () => {
  expect(() => convert(21.5, '°C', '°F')).toThrow(/parseScale.*"°C"/);
});

it.each([
  [{ boiling: 253 }, RangeError, 'boiling'],
  [{ freezing: NaN }, RangeError, 'freezing'],
  [{ boiling: Infinity }, RangeError, 'boiling'],
  [{ freezing: '0' }, TypeError, 'freezing must be a number'],
  [{ symbol: '' }, RangeError, 'symbol'],
  [{ symbol: 'C' }, RangeError, 'no built-in scale'],
  [{ symbol: '°C' }, RangeError, 'no built-in scale'],
  [{ symbol: 'kelvin' }, RangeError, 'no built-in scale'],
  [{ name: undefined }, TypeError, 'name must be a string'],
])('refuses %o', (change, type, message) => {
  for (const call of [defineScale, (scale) => convert(1, scale, 'C')]) {
    expect(() => call({ ...leiden, ...change })).toThrow(type);
    expect(() => call({ ...leiden, ...change })).toThrow(message);
  }
});
