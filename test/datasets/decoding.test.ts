// The kernel's quickest loops test one marker and no range, so a decoding must ask for no more than it needs.
import { expect, it } from 'vitest';
import { decodingFor } from '../../src/datasets/decoding.js';
import { planFor } from '../../src/scales/pair.js';
import { resolveScale } from '../../src/scales/scale.js';

const decoding = (type, attributes) =>
  decodingFor({ units: 'K', ...attributes }, { type, declared: type, to: resolveScale('to', 'C'), delta: undefined });

it.each([
  [Int16Array, { _FillValue: -999, missing_value: [-999, -9.96921e36] }, [-999], false],
  [Int16Array, { _FillValue: -32768, valid_min: -32767, valid_max: 32767 }, [-32768], false],
  [Int16Array, { _FillValue: -32768, valid_range: [-300, 4500] }, [], true],
  [Float32Array, { _FillValue: Float32Array.of(1e20), missing_value: 1e20 }, [Math.fround(1e20)], false],
  [Float64Array, {}, [15 * 2 ** 119], false],
])('tests %o with %o no more than it must', (type, attributes, markers, ranged) => {
  expect(decoding(type, attributes).gaps).toMatchObject({ markers, ranged });
});

it('runs floats whose fill is NaN as convertArray does', () => {
  const { plan, gaps } = decoding(Float32Array, { _FillValue: NaN, scale_factor: 1, add_offset: 0 });
  expect(plan).toBe(planFor('K', 'C'));
  expect(gaps).toBeUndefined();
});

it('is worked out once for the chunks of a variable', () => {
  const attributes = () => ({ scale_factor: Float32Array.of(0.01), _FillValue: NaN });
  expect(decoding(Int16Array, attributes())).toBe(decoding(Int16Array, attributes()));
});
