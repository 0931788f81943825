import { expect, it } from 'vitest';
import { decodeCF } from '../../src/index.js';

const run = (attributes, values: ArrayLike<number> = Int16Array.of(300)) => [
  ...decodeCF(values, { units: 'K', ...attributes }, 'C'),
];

it.each([
  ['ScaleFactor', 0.02, 'scale_factor'],
  ['scaleFactor', Float32Array.of(0.02), 'scale_factor'],
  ['SCALE FACTOR', '0.02', 'scale_factor'],
  ['scale_facotr', 0.02, 'scale_factor'],
  ['scale_facter', 0.02, 'scale_factor'],
  ['scaling_factor', [0.02], 'scale_factor'],
  ['Scale', 0.02, 'scale_factor'],
  ['add_ofset', 273.15, 'add_offset'],
  ['Offset', -100, 'add_offset'],
  ['_Fillvalue', -9999, '_FillValue'],
  ['fill_value', -9999n, '_FillValue'],
  ['missing_values', [-1, -2], 'missing_value'],
  ['ValidRange', '7500, 65535', 'valid_range'],
  ['valid_minimum', 0, 'valid_min'],
  ['VALIDMAX', 350, 'valid_max'],
  ['Unsigned', 'true', '_Unsigned'],
  ['unit_metadata', 'temperature: difference', 'units_metadata'],
])('refuses %s of %o, and names it', (key, value, name) => {
  const out = Float64Array.of(7);
  const decode = () => decodeCF(Int16Array.of(14000), { units: 'K', [key]: value }, 'C', { out });
  expect(decode).toThrow(TypeError);
  expect(decode).toThrow(`the attribute "${key}" looks like ${name}, which is absent`);
  expect(out[0]).toBe(7);
});

it.each([
  [{ ScaleFactor: 0.02, valid_range: [0, 400] }, 'scale_factor'],
  [{ ValidRange: [0, 10], valid_min: 0 }, 'valid_range'],
  [{ ValidRange: [0, 10], valid_max: 400 }, 'valid_range'],
])('is not satisfied by another attribute in %o', (attributes, name) => {
  expect(() => run(attributes)).toThrow(`looks like ${name}`);
});

it('names the attribute that holds the units', () => {
  expect(() => run({ units: undefined, Units: 'K' })).toThrow('"Units" looks like units');
});

it('lets the caller rename the attribute, or leave it out', () => {
  const attributes = { ScaleFactor: 0.02 };
  expect(run({ ...attributes, scale_factor: attributes.ScaleFactor }, Int16Array.of(14000))).toEqual([6.85]);
  expect(run({ ...attributes, ScaleFactor: undefined })).toEqual([26.85]);
});

it('sees an attribute that is added between two chunks', () => {
  const attributes = {};
  expect(run(attributes)).toEqual([26.85]);
  expect(() => run(Object.assign(attributes, { ScaleFactor: 0.02 }))).toThrow('ScaleFactor');
});

it.each([
  { ScaleFactor: Float64Array.of(1), Offset: 0, Units: 'K' },
  { MissingValue: -999, _FillValue: -999 },
  { FillValue: -999, missing_value: [-99, -999] },
  { FillValue: -32767 },
  { fill_value: NaN, ScaleFactor: 'N/A', scale: 'ITS-90', offset: { x: 1 } },
  { ValidRange: [0, 10], valid_min: 0, valid_max: 400 },
  { ValidMin: 400, valid_range: [0, 400] },
  { Unsigned: 'false' },
  { scale_factor_err: 0.5, add_offset_err: 0.5, actual_range: [1, 2], time_offset: 3, valid_time: 6 },
])('passes over %o, which changes nothing', (attributes) => {
  expect(run(attributes)).toEqual([26.85]);
});

it('passes over a calibration that is recorded beside floats, and a marker that is repeated as a double', () => {
  expect(run({ scale: 1.002, offset: 0.3 }, Float64Array.of(300))).toEqual([26.85]);
  expect(run({ _FillValue: Float32Array.of(-999.9), MissingValue: -999.9 }, Float32Array.of(-999.9))).toEqual([NaN]);
});
