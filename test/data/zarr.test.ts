import { deflateSync } from 'node:zlib';
import { expect, it } from 'vitest';
import * as zarr from 'zarrita';
import { decodeZarr } from '../../examples/zarr.js';

/** Every cell of the array `t` in °C, last dimension fastest. */
async function cells(store, columns = 0) {
  const all = [];
  for await (const { start, shape, stride, values } of decodeZarr(store, 't', 'C')) {
    const [[top, left], [height, width], [down, across]] = [
      [0, 0, ...start].slice(-2),
      [1, 1, ...shape].slice(-2),
      [0, 0, ...stride].slice(-2),
    ];
    expect(values).toHaveLength(height * width);
    for (let i = 0; i < height; i++) {
      for (let j = 0; j < width; j++) all[(top + i) * columns + left + j] = values[i * down + j * across];
    }
  }
  return all;
}

/** A version 2 store, laid out by hand as the format's specification says. */
function version2(metadata, attributes, chunks) {
  const zarray = { zarr_format: 2, dtype: '<i2', order: 'C', compressor: { id: 'zlib' }, filters: null, ...metadata };
  return new Map([
    ['/t/.zarray', Buffer.from(JSON.stringify(zarray))],
    ['/t/.zattrs', Buffer.from(typeof attributes === 'string' ? attributes : JSON.stringify(attributes))],
    ...Object.entries(chunks).map(([key, data]) => [`/t/${key}`, deflateSync(data)]),
  ]);
}

async function version3(options, data) {
  const store = new Map();
  const array = await zarr.create(zarr.root(store).resolve('t'), { shape: [5], chunkShape: [2], ...options });
  if (data) await zarr.set(array, [zarr.slice(0, data.length)], { data, shape: [data.length], stride: [1] });
  return store;
}

const shorts = (...codes) => Int16Array.from(codes);
const celsius = { units: 'degC' };

it.each([
  ['C', [shorts(10, 20, 40, -99), shorts(30, 7, 60, 7)]],
  ['F', [shorts(10, 40, 20, -99), shorts(30, 60, 7, 7)]],
])('trims edge chunks, and leaves unwritten ones as gaps, in order %s', async (order, [first, second]) => {
  const metadata = { shape: [3, 3], chunks: [2, 2], fill_value: -99, order };
  const store = version2(metadata, { ...celsius, scale_factor: 0.1 }, { '0.0': first, 0.1: second });
  expect(await cells(store, 3)).toEqual([1, 2, 3, 4, NaN, 6, NaN, NaN, NaN]);
});

it('tells an unwritten chunk from one of zeros where there is no fill value', async () => {
  const store = version2({ shape: [4], chunks: [2], fill_value: null }, celsius, { 0: shorts(0, 0) });
  expect(await cells(store)).toEqual([0, 0, NaN, NaN]);
});

it('takes a fill value of 0 for a gap only from xarray', async () => {
  const store = (attributes) => version2({ shape: [2], chunks: [2], fill_value: 0 }, attributes, { 0: shorts(0, 5) });
  expect(await cells(store(celsius))).toEqual([0, 5]);
  expect(await cells(store({ ...celsius, _ARRAY_DIMENSIONS: ['x'] }))).toEqual([NaN, 5]);
});

it('sees that a range was written as floats', async () => {
  const attributes = (range) => `{"units": "degC", "scale_factor": 0.1, "valid_range": [\n  ${range}\n]}`;
  const store = (range) =>
    version2({ shape: [2], chunks: [2], fill_value: -1 }, attributes(range), { 0: shorts(5, 200) });
  expect(await cells(store('10.0, 50.0'))).toEqual([NaN, 20]);
  expect(await cells(store('0, 50'))).toEqual([0.5, NaN]);
});

it('reads a scalar, big-endian values, and a 64-bit fill that JSON rounds', async () => {
  expect(await cells(version2({ shape: [], chunks: [], fill_value: -1 }, celsius, { 0: shorts(5) }))).toEqual([5]);
  const metadata = { shape: [2], chunks: [2], dtype: '>i8', fill_value: -(2 ** 63) };
  const chunk = Buffer.from(BigInt64Array.of(5n, 2n - 2n ** 63n).buffer).swap64();
  expect(await cells(version2(metadata, celsius, { 0: chunk }))).toEqual([5, NaN]);
});

it.each([
  ['int8', Int8Array],
  ['uint8', Uint8Array],
  ['int16', Int16Array],
  ['uint16', Uint16Array],
  ['int32', Int32Array],
  ['uint32', Uint32Array],
  ['int64', BigInt64Array],
  ['uint64', BigUint64Array],
  ['float32', Float32Array],
  ['float64', Float64Array],
  ...(globalThis.Float16Array ? [['float16', globalThis.Float16Array]] : []),
])('reads %s in version 3', async (dtype, Type) => {
  const cast = /int64/.test(dtype) ? BigInt : Number;
  const options = { dtype, fillValue: cast(99), attributes: { units: 'degF', _FillValue: 7 } };
  expect(await cells(await version3(options, Type.from([50, 7, 32], cast)))).toEqual([10, NaN, 0, NaN, NaN]);
});

it("reads xarray's base64 _FillValue", async () => {
  const _FillValue = Buffer.from(Float64Array.of(-999.9).buffer).toString('base64');
  const options = { dtype: 'float32', fillValue: NaN, attributes: { ...celsius, _FillValue } };
  expect(await cells(await version3(options, Float32Array.of(-999.9, 5)))).toEqual([NaN, 5, NaN, NaN, NaN]);
});

it.each(['bool', 'string'])('refuses %s', async (dtype) => {
  await expect(cells(await version3({ dtype, attributes: celsius }))).rejects.toThrow('not numbers');
});

it('refuses a chunk that was cut short, whose missing cells zarrita reads as zeros', async () => {
  const store = version2({ shape: [4], chunks: [4], fill_value: null, compressor: null }, { units: 'degC' }, {});
  store.set('/t/0', new Uint8Array(shorts(20, 21).buffer));
  await expect(cells(store)).rejects.toThrow('the chunk [0] holds 2 values, not 4');
});
