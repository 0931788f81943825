import { mapValues } from 'es-toolkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  celsius,
  convert,
  convertArray,
  defineRange,
  fahrenheit,
  kelvin,
  Temperature,
  TemperatureArray,
  TemperatureDelta,
} from '../../src/index.js';
import { exactly, MODES, minus, nearest, roundedTo, SYMBOLS, written } from '../support/oracle.js';
import { anyReading, anySymbol } from '../support/samples.js';
import { runs } from '../support/sweeps.js';
import { isPossible } from '../support/temperatures.js';

const many = { numRuns: runs(3000) };
const anySize = fc.oneof(
  fc.record({ digits: fc.integer({ min: 0, max: 8 }) }),
  fc.record({ step: fc.constantFrom(0.0001, 0.05, 0.1, 0.25, 0.3, 0.5, 1, 2, 5) }),
);
const anyRounding = fc
  .tuple(anySize, fc.constantFrom(...MODES))
  .map(([size, roundingMode]) => ({ ...size, roundingMode }));
// Quarters give many ties and exact multiples.
const anyValue = fc.oneof(
  anyReading,
  fc.integer({ min: -400, max: 2000 }).map((n) => n / 4),
);
const reading = fc.tuple(anyValue, anySymbol).filter((args) => isPossible(...args));

describe('what apps ask for', () => {
  it.each([
    [72, 'F', 'C', { step: 0.5 }, 22],
    [22.5, 'C', 'F', { digits: 0 }, 73],
    [68.4, 'F', 'C', { step: 0.1 }, 20.2],
    [90, 'F', 'C', { step: 0.5, roundingMode: 'floor' }, 32],
    [20.123456, 'C', 'F', { digits: 8 }, 68.2222208],
  ])('gives %d %s in %s with %j as %d, through every function', (value, from, to, options, expected) => {
    expect(convert(value, from, to, options)).toBe(expected);
    expect(Temperature.of(value, from).to(to).round(options)).toStrictEqual(Temperature.of(expected, to));
    expect(TemperatureArray.of([value], from).to(to, options).values[0]).toBe(expected);
  });

  it.each(MODES)('finds no frost in a Float32 of 273.15 K with %s', (roundingMode) => {
    const grid = TemperatureArray.of(Float32Array.of(273.15, 300.15), 'K');
    expect(grid.to('C', { digits: 2, roundingMode }).values).toEqual(Float32Array.of(0, 27));
  });

  it('widens a Float32 of 21.1 °C to 69.98 °F', () => {
    expect(convertArray(Float32Array.of(21.1), 'C', 'F', { digits: 2, out: new Float64Array(1) })[0]).toBe(69.98);
  });

  it('rounds while unpacking and packing', () => {
    expect(TemperatureArray.unpack(Int16Array.of(225), 'C', 'F', { scaleFactor: 0.1, digits: 0 }).values[0]).toBe(73);
    const setting = TemperatureArray.of([22.5], 'C');
    expect([setting.pack('F')[0], setting.pack('F', { roundingMode: 'halfExpand' })[0]]).toEqual([72, 73]);
  });
});

describe('round', () => {
  it('gives whole degrees unless told otherwise, and never minus zero', () => {
    expect([22.5, -22.5, -0.4].map((value) => celsius(value).round().value)).toEqual([23, -23, 0]);
    expect(celsius(22.9).round({ roundingMode: 'floor' })).toStrictEqual(celsius(22));
    expect(TemperatureDelta.of(-500.5, 'C').round()).toStrictEqual(TemperatureDelta.of(-501, 'C'));
  });

  it('rounds what is no reading as on paper', () => {
    expect(celsius(1.000005).round({ digits: 5 }).value).toBe(1.00001);
    expect(fahrenheit(98).to('C').round({ digits: 8 }).value).toBe(36.66666667);
    expect(celsius(20.123456).to('F').round({ digits: 7, roundingMode: 'floor' }).value).toBe(68.2222208);
    expect(fahrenheit(72).minus(celsius(21.5)).round({ step: 0.1, roundingMode: 'ceil' }).value).toBe(1.3);
  });

  it.each(SYMBOLS)('finds every whole °F again after a stay in %s', (scale) => {
    const whole = Array.from({ length: 600 }, (_, i) => i - 100);
    for (const roundingMode of ['floor', 'ceil']) {
      const back = whole.map((value) => fahrenheit(value).to(scale).to('F').round({ roundingMode }).value);
      expect(back).toEqual(whole);
    }
  });

  it('agrees with the oracle after two conversions, for temperatures and differences', () => {
    const property = fc.property(reading, anySymbol, anySymbol, anyRounding, ([value, from], via, to, options) => {
      // The second conversion is exact only if the first stays within the range of a reading.
      fc.pre([false, true].every((delta) => Math.abs(nearest(exactly(written(value), from, via, delta))) < 1e5));
      const [point, rise] = [false, true].map(
        (delta) => nearest(roundedTo(exactly(written(value), from, to, delta), options)) + 0,
      );
      expect(TemperatureDelta.of(value, from).to(via).to(to).round(options).value).toBe(rise);
      if (isPossible(point, to)) expect(Temperature.of(value, from).to(via).to(to).round(options).value).toBe(point);
    });
    fc.assert(property, many);
  });

  it.each([
    [fahrenheit(-459.67), {}, -459],
    [celsius(-273.15), { digits: 1 }, -273.1],
    [celsius(-273.15), { step: 0.05, roundingMode: 'floor' }, -273.15],
    [celsius(-271), { step: 5, roundingMode: 'floor' }, -270],
    [kelvin(0).to('De'), {}, 559],
    [kelvin(0.2), { roundingMode: 'floor' }, 0],
  ])('keeps %s with %j from going below absolute zero', (temperature, options, value) => {
    expect(temperature.round(options).value).toBe(value);
  });

  it.each([
    [1, TypeError],
    [{ digits: 1, step: 1 }, TypeError],
    [{ digits: null }, TypeError],
    [{ delta: true }, TypeError],
    [{ digits: 9 }, RangeError],
    [{ step: 0 }, RangeError],
    [{ roundingMode: 'up' }, RangeError],
  ])('refuses %j', (options, type) => {
    expect(() => celsius(1).round(options)).toThrow(type);
    expect(() => TemperatureDelta.of(1, 'C').round(options)).toThrow(type);
  });
});

describe('clamping to multiples', () => {
  const limits = defineRange('limits', celsius(10), celsius(32));

  it.each([
    [fahrenheit(95), { digits: 0 }, 89],
    [fahrenheit(89.55), { step: 1 }, 89],
    [fahrenheit(0), { step: 1 }, 50],
    [fahrenheit(72.3), { step: 0.5 }, 72.5],
    [fahrenheit(72.3), { step: 0.5, roundingMode: 'floor' }, 72],
    [fahrenheit(95), {}, 89.6],
    [Temperature.of(0, 'De'), { step: 5 }, 105],
  ])('brings %s with %j to %d', (temperature, options, value) => {
    expect(limits.clamp(temperature, options)).toStrictEqual(Temperature.of(value, temperature.scale));
  });

  it('gives the multiple that the oracle does, or refuses if there is none', () => {
    const property = fc.property(
      reading,
      fc.nat(40),
      reading,
      anyRounding,
      ([low, on], width, [value, scale], options) => {
        const ends = [low, Number((low + (on === 'De' ? -width : width) / 10).toFixed(4))];
        const range = defineRange('any', ...ends.map((end) => Temperature.of(end, on)));
        const [least, most] = ends
          .map((end) => exactly(written(end), on, scale))
          .sort((a, b) => Number(minus(a, b).top));
        const first = nearest(roundedTo(least, { ...options, roundingMode: 'ceil' }));
        const last = nearest(roundedTo(most, { ...options, roundingMode: 'floor' }));
        const clamp = () => range.clamp(Temperature.of(value, scale), options).value;
        if (first > last) expect(clamp).toThrow('holds no multiple');
        else expect(clamp()).toBe(Math.min(Math.max(nearest(roundedTo(written(value), options)), first), last) + 0);
      },
    );
    fc.assert(property, many);
  });

  it('names a range that holds no multiple', () => {
    expect(() => defineRange('narrow', celsius(20.1), celsius(20.4)).clamp(celsius(0), { step: 0.5 })).toThrow(
      new RangeError('the range "narrow", 20.1 °C to 20.4 °C, holds no multiple of 0.5 °C'),
    );
  });

  it('can still be handed to map or mapValues, and refuses other options', () => {
    expect([celsius(0), celsius(20.25)].map(limits.clamp)).toStrictEqual([celsius(10), celsius(20.25)]);
    expect(mapValues({ hall: celsius(0) }, limits.clamp)).toStrictEqual({ hall: celsius(10) });
    for (const options of [0.5, { steps: 1 }, { roundingMode: 'floor' }]) {
      expect(() => limits.clamp(celsius(20), options)).toThrow(TypeError);
    }
  });
});
