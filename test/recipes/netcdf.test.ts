import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { File } from 'h5wasm/node';
import { describe, expect, it } from 'vitest';
import { readNetCDF } from '../../examples/netcdf.js';
import { readNetCDF4 } from '../../examples/netcdf4.js';
import { decodeCF, summarize } from '../../src/index.js';
import { onEachBackend } from '../support/backends.js';
import { dataset } from '../support/datasets.js';
import { scratchFolder } from '../support/processes.js';
import { withRealFile } from '../support/real-data.js';

const folder = scratchFolder();

function read(path, name) {
  const bytes = readFileSync(path);
  return bytes.toString('latin1', 0, 3) === 'CDF' ? readNetCDF(bytes, name) : readNetCDF4(path, name);
}

onEachBackend((backend) => {
  function decode(path, name, to = 'C', options = {}) {
    const { values, attributes } = read(path, name);
    return decodeCF(values, attributes, to, { ...options, backend });
  }

  it.each([
    ['odd-length.nc', [20, 21, 22]],
    ['odd-records.nc', [20, 21, 22, 23, 24, 25]],
    ['lone-record-variable.nc', [20, 21, 22, 23, 24, 25]],
    ['whole-float-range.nc', [20, 25]],
  ])('reads %s', (file, expected) => {
    expect([...decode(dataset(file), 't')]).toEqual(expected);
  });

  it('reads netcdf4-float.nc', () => {
    expect([...decode(dataset('netcdf4-float.nc'), 't', 'C', { digits: 2 })]).toEqual([27, NaN, 0]);
  });

  describe.each(Object.entries(JSON.parse(readFileSync(dataset('python.json'), 'utf8'))))('%s', (file, variables) => {
    it.each(Object.entries(variables))('has the cells of %s that Python reads', (name, cells) => {
      // Python unpacks in Float32 where the factor or the variable is one.
      const tolerance = /_marked|f4_ranged/.test(name) ? 2 ** -22 : 2 ** -50;
      const near = (cell) => expect.toSatisfy((x) => Math.abs(x - cell) <= tolerance * Math.abs(cell));
      const out = new Float64Array(cells.length);
      decode(dataset(file), name, name === 'scalar' ? 'C' : 'K', { out });
      expect([...out]).toEqual(cells.map((cell) => (cell === null ? NaN : near(cell))));
    });
  });

  withRealFile('oisst-19811231.nc', 'gives its known answers', (path) => {
    const counts = { count: 11_752, missing: 16_200 - 11_752, invalid: 0 };
    expect(summarize(decode(path, 'sst'), 'C')).toMatchObject({ ...counts, min: -1.8, max: 32.97 });
    const anomalies = summarize(decode(path, 'anom', 'K', { delta: true }), 'K', { delta: true });
    expect(anomalies).toMatchObject({ ...counts, min: -10.16, max: 2.99, mean: expect.closeTo(-0.18558, 5) });
    for (const name of ['anom', 'err']) expect(() => decode(path, name, 'F')).toThrow('suggests differences');
    for (const name of ['ice', 'lat']) expect(() => decode(path, name)).toThrow(/^units/);
  });

  withRealFile('mur-sst-socal.nc', 'gives its known answers', (path) => {
    expect(summarize(decode(path, 'analysed_sst'), 'C')).toMatchObject({
      count: 163_326 - 55_069,
      missing: 55_069,
      min: 14.184,
      max: 18.171,
      mean: expect.closeTo(16.47691, 5),
    });
  });
});

it.each(['python-classic.nc', 'python-netcdf4.nc'])('gives the shapes in %s', (file) => {
  const shapes = ['i1_marked', 'i2_ranged', 'scalar'].map((name) => read(dataset(file), name).shape);
  expect(shapes).toEqual([[3, 5], [3, 5], []]);
});

it.each([
  ['python-classic.nc', 'letters'],
  ['python-classic.nc', 'absent'],
  ['python-netcdf4.nc', 'letters'],
  ['python-netcdf4.nc', 'sky'],
  ['python-netcdf4.nc', 'cloud'],
])('refuses what is no array of numbers: %s, %s', (file, name) => {
  expect(() => read(dataset(file), name)).toThrow(name);
});

it('refuses a NetCDF-3 file that is cut short', () => {
  const bytes = readFileSync(dataset('lone-record-variable.nc'));
  expect(() => readNetCDF(bytes.subarray(0, -4), 't')).toThrow('the file ends before t does');
});

it('refuses an HDF5 chunk that cannot be read', () => {
  const path = join(folder, 'damaged.h5');
  const file = new File(path, 'w');
  const data = Int16Array.from({ length: 4000 }, (_, i) => i * i);
  file.create_dataset({ name: 't', data, chunks: [4000], compression: 'gzip' });
  file.close();
  const bytes = readFileSync(path);
  writeFileSync(path, bytes.fill(0, bytes.length - 500, bytes.length - 400));
  expect(() => readNetCDF4(path, 't')).toThrow(/inflate|filter/);
});

it('keeps the type of a scalar HDF5 attribute, which tells the units of a limit', () => {
  const path = join(folder, 'scalars.h5');
  const file = new File(path, 'w');
  const variable = file.create_dataset({ name: 't', data: Int16Array.of(2000, 9000) });
  variable.create_attribute('units', 'degC');
  variable.create_attribute('scale_factor', 0.01, [], '<f');
  variable.create_attribute('valid_max', 60, [], '<f');
  file.close();
  const { values, attributes } = readNetCDF4(path, 't');
  expect([...decodeCF(values, attributes, 'C')]).toEqual([20, NaN]);
});

function celsiusIn(file, name) {
  const { values, shape, attributes } = readNetCDF4(dataset(file), name);
  return { shape, values: Array.from(decodeCF(values, attributes, 'C'), (x) => (Number.isNaN(x) ? null : x)) };
}

describe.each(['fill-earliest.h5', 'fill-latest.h5'])('in %s', (file) => {
  it.each(['short', 'byte', 'long', 'big_endian', 'timed', 'other_attribute'])(
    "takes the %s dataset's own fill value for a gap",
    (name) => {
      expect(celsiusIn(file, name).values).toEqual([20, null]);
    },
  );

  it.each(['zero', 'unset'])('takes no fill value of 0 for a gap: %s', (name) => {
    expect(celsiusIn(file, name).values).toEqual([20, 0]);
  });
});

it('finds a fill value in a later block of the header', () => {
  expect(celsiusIn('fill-moved.h5', 't').values).toEqual([20, null]);
});

it.each(Object.entries(JSON.parse(readFileSync(dataset('records.json'), 'utf8'))))(
  'gives %s the whole length of its unlimited dimensions, as Python does',
  (name, expected) => {
    expect(celsiusIn('records.nc', name)).toEqual(expected);
  },
);

it("leaves NetCDF's default fill to decodeCF, for which a byte of 255 is a value", () => {
  const { attributes } = readNetCDF4(dataset('records.nc'), 'full_bytes');
  expect([...decodeCF(Uint8Array.of(255), attributes, 'C')]).toEqual([255]);
});
