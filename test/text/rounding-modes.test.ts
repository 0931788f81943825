import fc from 'fast-check';
import { expect, it } from 'vitest';
import { celsius, fahrenheit, TemperatureDelta } from '../../src/index.js';

const MODES = ['ceil', 'floor', 'expand', 'trunc', 'halfCeil', 'halfFloor', 'halfExpand', 'halfTrunc', 'halfEven'];

it('rounds down when asked to', () => {
  expect(celsius(37.96).toLocaleString('en', { digits: 1, roundingMode: 'floor' })).toBe('37.9°C');
});

it.each(MODES)('rounds as Intl does with %s', (roundingMode) => {
  const values = fc.oneof(
    fc.integer({ min: -40_000, max: 40_000 }).map((n) => n / 200),
    fc.double({ min: -1e6, max: 1e6, noNaN: true }),
  );
  const property = fc.property(values, fc.nat(6), (value, maximumFractionDigits) => {
    const options = { maximumFractionDigits, roundingMode };
    const text = TemperatureDelta.of(value, 'K').toLocaleString('en', { ...options, deltaMark: false });
    expect(text).toBe(`${value.toLocaleString('en', { ...options, signDisplay: 'negative' })} K`);
  });
  fc.assert(property);
});

it('never rounds to below absolute zero, and refuses a mode that Intl lacks', () => {
  expect(fahrenheit(-459.2).toLocaleString('en', { digits: 0, roundingMode: 'floor' })).toBe('-459°F');
  expect(() => celsius(1).toLocaleString('en', { roundingMode: 'down' })).toThrow(/roundingMode.*"halfEven"/);
});
