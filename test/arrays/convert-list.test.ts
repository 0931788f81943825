import fc from 'fast-check';
import { expect, it } from 'vitest';
import { convertArray, convertList } from '../../src/index.js';
import { CHUNK, onEachBackend } from '../support/backends.js';
import { onPaper } from '../support/oracle.js';
import { anyDouble, anyReading, anySymbol, weather } from '../support/samples.js';

onEachBackend((backend) => {
  it('gives the answers on paper, with null for each gap, past the end of a window', () => {
    const list = Array.from(weather(CHUNK + 9), (value, i) => (i % 7 === 3 ? null : value));
    const expected = list.map((value) => (value === null ? null : onPaper(value, 'C', 'F')));
    expect(convertList(list, 'C', 'F', { backend })).toStrictEqual(expected);
  });
});

it('gives the bits of convertArray for a plain list, which it converts by itself', () => {
  const anyNumber = fc.oneof(anyReading, anyDouble, fc.constantFrom(-0, Infinity));
  const listWith = (...gaps) => fc.array(fc.oneof(anyNumber, fc.constantFrom(...gaps)));
  const anyList = fc.oneof(listWith(0), listWith(undefined, NaN), listWith(null, undefined, NaN));
  const anyOptions = fc.record({ delta: fc.boolean(), fast: fc.boolean() });
  const agrees = (list, from, to, options) => {
    const results = convertArray(list, from, to, { ...options, backend: 'wasm' });
    expect(convertList(list, from, to, options)).toStrictEqual(
      Array.from(results, (x) => (Number.isNaN(x) ? null : x)),
    );
  };
  fc.assert(fc.property(anyList, anySymbol, anySymbol, anyOptions, agrees));
});

it.each([[[20, 21.5]], [[20, null]]])('leaves %j as it was, and returns a plain array for a subclass', (values) => {
  class Series extends Array {}
  const series = Series.from(values);
  expect(convertList(series, 'C', 'F').constructor).toBe(Array);
  expect([...series]).toEqual(values);
});

it.each([
  [[21.5, null], {}, [70.7, null]],
  [Object.assign(new Array(4), [undefined, NaN, 0n]), {}, [null, null, 32, null]],
  [[], {}, []],
  [[-9999, 20], { missing: -9999 }, [null, 68]],
  [[Infinity], {}, [Infinity]],
  [Int16Array.of(-9999, 20, 99), { missing: -9999, validRange: [-50, 50] }, [null, 68, null]],
  [Float32Array.of(21.5), {}, [70.7]],
  [Float32Array.of(21.5, 21.3, 1e20), { digits: 1, missing: 1e20 }, [70.7, 70.3, null]],
  [[20, 99], { validRange: [-50, 50] }, [68, null]],
  [[20.1], { step: 0.5 }, [68]],
  [[2.04], { delta: true, digits: 1 }, [3.7]],
])('converts %o with %j', (values, options, expected) => {
  expect(convertList(values, 'C', 'F', options)).toStrictEqual(expected);
});

it.each([
  [[[1_700_000_000, 21.5]], {}, 'values[0] must be a number, null or undefined, got [Array]'],
  [['21.5'], {}, 'values[0]'],
  [[1], { out: new Float64Array(1) }, 'got "out"'],
  [[1], { missingAs: 0 }, 'got "missingAs"'],
])('refuses %j with %j', (values, options, message) => {
  expect(() => convertList(values, 'C', 'F', options)).toThrow(TypeError);
  expect(() => convertList(values, 'C', 'F', options)).toThrow(message);
});
