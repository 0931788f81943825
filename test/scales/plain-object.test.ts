import { expect, it } from 'vitest';
import * as t from '../../src/index.js';

// On a scale that freezes at 0, 50 is half of the way to 100, and a quarter of the way to 200.
it.each([
  ['convert', (scale) => t.convert(50, scale, 'C')],
  ['convert, to it', (scale) => 2500 / t.convert(50, 'C', scale)],
  ['convert, with options', (scale) => t.convert(50, scale, 'C', { digits: 1 })],
  ['convertArray', (scale) => t.convertArray([50], scale, 'C')[0]],
  ['unpack', (scale) => t.unpack(50, scale, 'C')],
  ['decodeCF', (scale) => 2500 / t.decodeCF([50], { units: 'degC' }, scale)[0]],
  ['a typed value', (scale) => t.Temperature.of(50, scale).to('C').value],
])('%s follows a plain object that is changed', (_, inCelsius) => {
  const scale = { name: 'mine', symbol: 'M', freezing: 0, boiling: 100 };
  expect([inCelsius(scale), inCelsius(scale)]).toEqual([50, 50]);
  scale.boiling = 200;
  expect(inCelsius(scale)).toBe(25);
  scale.boiling = 0;
  expect(() => inCelsius(scale)).toThrow(RangeError);
});
