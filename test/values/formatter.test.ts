import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formatTemperature, formatter, Temperature, TemperatureDelta } from '../../src/index.js';
import { runs } from '../support/sweeps.js';

it('writes a number, or a string that is one, and ignores further arguments', () => {
  const label = formatter('F', { maxDigits: 1, locale: 'de' });
  expect([70.66, '70.66', ' 1e2 ', -0.01].map(label)).toEqual(['70,7 °F', '70,7 °F', '100 °F', '0 °F']);
});

it('has no limit at absolute zero', () => {
  expect([-500, -460, -459.67].map(formatter('F', { digits: 0 }))).toEqual(['-500 °F', '-460 °F', '-460 °F']);
  expect(formatter('K')(-0.5)).toBe('-0.5 K');
});

it('takes anything else for a gap', () => {
  const others = [
    null,
    undefined,
    NaN,
    Infinity,
    '',
    ' ',
    '-',
    '0x10',
    '20 °C',
    'Infinity',
    true,
    1n,
    [1],
    Symbol(),
    Object.create(null),
  ];
  expect(new Set(others.map(formatter('C')))).toEqual(new Set(['–']));
  expect(formatter('C', { gap: '' })(null)).toBe('');
});

it('writes what formatTemperature does', () => {
  const options = fc.record(
    {
      digits: fc.nat(20),
      locale: fc.constantFrom('en', 'de', 'ar', 'ja'),
      style: fc.constantFrom('short', 'compact', 'long', 'native', 'degree'),
      sign: fc.constantFrom('auto', 'always'),
      deltaMark: fc.boolean(),
    },
    { requiredKeys: [] },
  );
  const value = fc.double({ min: -250, max: Number.MAX_VALUE, noNaN: true });
  const property = fc.property(value, fc.constantFrom('C', 'F'), fc.boolean(), options, (x, scale, delta, given) => {
    const typed = (delta ? TemperatureDelta : Temperature).of(x, scale);
    expect(formatter(scale, { ...given, delta })(x)).toBe(formatTemperature(typed, given));
  });
  fc.assert(property, { numRuns: runs(2000) });
});

it.each([
  [['Q'], RangeError],
  [['C', { digits: 21 }], RangeError],
  [['C', { locale: 'not a tag' }], RangeError],
  [['C', { gap: null }], TypeError],
  [['C', { delta: 1 }], TypeError],
  [['C', { to: 'F' }], TypeError],
])('refuses %o at once', (args, Type) => {
  expect(() => formatter(...args)).toThrow(Type);
});
