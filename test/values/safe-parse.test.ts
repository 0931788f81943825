import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  defineScale,
  formatScale,
  formatTemperature,
  parseTemperature,
  SCALES,
  safeParseTemperature,
  Temperature,
} from '../../src/index.js';
import { REFUSED_TEXTS } from '../support/refused-texts.js';
import { runs } from '../support/sweeps.js';

const mK = defineScale({ name: 'millikelvin', symbol: 'mK', freezing: 273_150, boiling: 373_150 });
const MK = defineScale({ name: 'megakelvin', symbol: 'MK', freezing: 273.15e-6, boiling: 373.15e-6 });

it('gives the temperature, or with delta the difference', () => {
  const { success, data } = safeParseTemperature('21,5', { scale: 'C' });
  expect([success, String(data)]).toEqual([true, '21.5 °C']);
  expect(String(safeParseTemperature('Δ2 K', { delta: true }).data)).toBe('Δ2 K');
});

it.each([
  ...REFUSED_TEXTS,
  ['20 mk', 'ambiguous-scale'],
  ...[20, null, undefined, {}, Object.create(null), Symbol.iterator].map((value) => [value, 'not-a-number']),
])('names what is wrong in case %#', (text, code) => {
  const result = safeParseTemperature(text, { scales: [mK, MK] });
  expect(result).toEqual({ success: false, code, message: expect.any(String) });
});

it.each(['20 C', 'warm', '1'.repeat(300), null])('throws for a bad option, whatever the text: case %#', (text) => {
  expect(() => safeParseTemperature(text, { scael: 'C' })).toThrow(TypeError);
  expect(() => safeParseTemperature(text, { scale: 'X' })).toThrow(RangeError);
  expect(() => safeParseTemperature(text, { locale: 'not a tag' })).toThrow(RangeError);
});

it('never throws for a text, and succeeds exactly when parseTemperature does, with the same value', () => {
  const pieces = fc.constantFrom(...'-−+Δ.,e°CFK٣٫ ', '1', '20', '234', '999', 'degrees', 'Grad', 'mK', ' to ', '摂氏');
  const texts = fc.oneof(
    fc.array(pieces, { maxLength: 7 }).map((all) => all.join('')),
    fc.string({ unit: 'binary' }),
    fc.string({ minLength: 250, maxLength: 260 }),
  );
  const options = fc.record(
    {
      scale: fc.constantFrom('C', 'De', mK),
      locale: fc.constantFrom('en', 'de', 'ar-EG', 'ja'),
      delta: fc.boolean(),
      scales: fc.constant([mK, MK]),
    },
    { requiredKeys: [] },
  );
  let successes = 0;
  const property = fc.property(texts, options, (text, given) => {
    const result = safeParseTemperature(text, given);
    if (result.success) expect(result.data).toStrictEqual(parseTemperature(text, given));
    else expect(() => parseTemperature(text, given)).toThrow(new RangeError(result.message));
    successes += Number(result.success);
  });
  fc.assert(property, { numRuns: runs(10_000) });
  expect(successes).toBeGreaterThan(0);
});

it('knows the custom scale that it is told to assume', () => {
  expect(parseTemperature('5 mK', { scale: mK }).scale).toBe(mK);
});

it('lists the built-in scales, and writes each as the default style does', () => {
  expect(SCALES.map(formatScale)).toEqual(['°C', '°F', 'K', '°R', '°Re', '°Ro', '°De', '°N']);
  expect([SCALES, ...SCALES].every(Object.isFrozen)).toBe(true);
  for (const scale of [...SCALES, mK, 'celsius'])
    expect(formatTemperature(Temperature.of(5, scale))).toBe(`5 ${formatScale(scale)}`);
  expect(() => formatScale('degF')).toThrow('parseScale');
});

it('points to parseScale for a stored scale in another spelling', () => {
  expect(() => Temperature.from({ value: 68, scale: 'FAHRENHEIT' })).toThrow(/"FAHRENHEIT".*parseScale/);
});
