import fc from 'fast-check';
import { expect, it } from 'vitest';
import { celsius, defineRange, fahrenheit, kelvin, Temperature, TemperatureDelta } from '../../src/index.js';
import { anyTemperature } from '../support/temperatures.js';

const living = defineRange('living', celsius(30), celsius(45));

it('returns what is inside, and names what is outside', () => {
  const body = fahrenheit(98.6);
  expect(living.check(body)).toBe(body);
  expect(() => living.check(kelvin(0))).toThrow(new RangeError('0 K is outside the range "living", 30 °C to 45 °C'));
  expect([86, 113, 85.9999, 113.0001].map(fahrenheit).map(living.has)).toEqual([true, true, false, false]);
});

it('lets a limit pass its own check after conversion', () => {
  expect(defineRange('cool', celsius(0), celsius(15.6)).has(fahrenheit(60.08))).toBe(true);
  const range = defineRange('fever', fahrenheit(100), fahrenheit(106));
  expect([range.has(range.low.to('C')), range.has(range.high.to('N'))]).toEqual([true, true]);
});

it("clamps to a limit on the temperature's own scale", () => {
  expect(living.clamp(fahrenheit(0))).toStrictEqual(fahrenheit(86));
  expect(living.clamp(Temperature.of(0, 'De'))).toStrictEqual(Temperature.of(82.5, 'De'));
});

it('always clamps to inside', () => {
  const property = fc.property(anyTemperature, anyTemperature, (low, temperature) => {
    const range = defineRange('any', low, kelvin(2 * low.to('K').value + 1));
    const clamped = range.clamp(temperature);
    return range.has(clamped) && clamped.scale === temperature.scale;
  });
  fc.assert(property, { numRuns: 2000 });
});

it('refuses reversed limits, and differences', () => {
  expect(() => defineRange('x', celsius(1), fahrenheit(1))).toThrow(RangeError);
  expect(() => living.has(TemperatureDelta.of(35, 'C'))).toThrow(TypeError);
});
