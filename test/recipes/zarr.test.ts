import { deflateSync } from 'node:zlib';
import FileSystemStore from '@zarrita/storage/fs';
import { describe, expect, it } from 'vitest';
import * as zarr from 'zarrita';
import { decodeZarr } from '../../examples/zarr.js';
import { scratchFolder } from '../support/processes.js';

const folder = scratchFolder();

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

it('reads an absent chunk as zeros where there is no fill value, as xarray does, and says which', async () => {
  const store = version2({ shape: [6], chunks: [2], fill_value: null }, celsius, { 1: shorts(5, 7), 2: shorts(0, 0) });
  expect(await cells(store)).toEqual([0, 0, 5, 7, 0, 0]);
  const absent = [];
  for await (const { isAbsent } of decodeZarr(store, 't', 'C')) absent.push(isAbsent);
  expect(absent).toEqual([true, false, false]);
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

it("reads Python's bare NaN and Infinity, and leaves those words alone in a text", async () => {
  const attributes = `{"_FillValue": NaN, "valid_range": [-Infinity, 50.0], "note": "a \\"NaN\\" \\\\", "units": "degC", "scale_factor": 0.1}`;
  const store = version2({ shape: [2], chunks: [2], fill_value: -1 }, attributes, { 0: shorts(200, 600) });
  expect(await cells(store)).toEqual([20, NaN]);
});

it('reads a bare NaN as a fill value too', async () => {
  const store = version2({ shape: [2], chunks: [1], dtype: '<f4', fill_value: 'NaN' }, celsius, {
    0: Float32Array.of(5),
  });
  store.set('/t/.zarray', Buffer.from(String(store.get('/t/.zarray')).replace('"NaN"', 'NaN')));
  expect(await cells(store)).toEqual([5, NaN]);
});

it('names metadata that is no JSON', async () => {
  const store = version2({ shape: [2], chunks: [2], fill_value: -1 }, '{"units": "degC"', {});
  await expect(cells(store)).rejects.toThrow('/t/.zattrs cannot be read');
});

/** Version 3 metadata of four values in °C, laid out by hand as the format's specification says. */
function metadata3(fields) {
  return Buffer.from(
    JSON.stringify({
      zarr_format: 3,
      node_type: 'array',
      shape: [4],
      data_type: 'float32',
      chunk_grid: { name: 'regular', configuration: { chunk_shape: [4] } },
      chunk_key_encoding: { name: 'default' },
      fill_value: 'NaN',
      codecs: [BYTES],
      attributes: celsius,
      ...fields,
    }),
  );
}

const BYTES = { name: 'bytes', configuration: { endian: 'little' } };
const CRC = { name: 'crc32c' };
const bytesOf = (array) => Buffer.from(array.buffer);

it.each([
  ['0x7fc00000', Float32Array.of(1, 2, 3, NaN)],
  ['0xc61c3c00', Float32Array.of(1, 2, 3, -9999)],
  ['0xff800000', Float32Array.of(1, 2, 3, -Infinity)],
  ['0xc0c3878000000000', Float64Array.of(1, 2, 3, -9999)],
])('reads the fill value %s as its bits', async (fill_value, data) => {
  const metadata = metadata3({ fill_value, shape: [5], data_type: `float${8 * data.BYTES_PER_ELEMENT}` });
  const store = new Map(Object.entries({ '/t/zarr.json': metadata, '/t/c/0': bytesOf(data) }));
  expect(await cells(store)).toEqual([1, 2, 3, NaN, NaN]);
});

/** A bit at a time, with no table. */
function withChecksum(bytes) {
  let crc = 0xffffffffn;
  for (const byte of bytes) {
    crc ^= BigInt(byte);
    for (let bit = 0; bit < 8; bit++) crc = (crc >> 1n) ^ ((crc & 1n) * 0x82f63b78n);
  }
  return Buffer.concat([bytes, bytesOf(Uint32Array.of(Number(crc ^ 0xffffffffn)))]);
}

it('accepts the checksum that RFC 3720 gives for the bytes 0 to 31, and refuses any flipped bit', async () => {
  const data = Array.from({ length: 32 }, (_, i) => i);
  const chunk_grid = { name: 'regular', configuration: { chunk_shape: [32] } };
  const metadata = metadata3({ shape: [32], chunk_grid, data_type: 'uint8', fill_value: 0, codecs: [BYTES, CRC] });
  const store = (chunk) => new Map(Object.entries({ '/t/zarr.json': metadata, '/t/c/0': chunk }));
  const chunk = Uint8Array.of(...data, 0x4e, 0x79, 0xdd, 0x46);
  expect(await cells(store(chunk))).toEqual(data);
  for (const damaged of [...Array.from(chunk, (byte, i) => chunk.with(i, byte ^ (1 << (i % 8)))), chunk.slice(0, 3)]) {
    await expect(cells(store(damaged))).rejects.toThrow('the chunk [0] cannot be read: its crc32c checksum is wrong');
  }
});

describe.each(['start', 'end'])('a shard with its index at the %s', (index_location) => {
  const configuration = { chunk_shape: [20], codecs: [BYTES], index_codecs: [BYTES, CRC], index_location };
  const chunk_grid = { name: 'regular', configuration: { chunk_shape: [40] } };
  const sharding = { name: 'sharding_indexed', configuration };
  const metadata = metadata3({ shape: [41], chunk_grid, codecs: [sharding] });
  const data = Float32Array.from({ length: 40 }, (_, i) => i + 1);
  const first = index_location === 'start' ? 36n : 0n;
  const index = withChecksum(bytesOf(BigUint64Array.of(first, 80n, first + 80n, 80n)));
  const shard = Buffer.concat(first ? [index, bytesOf(data)] : [bytesOf(data), index]);

  async function onDisk(bytes, json = metadata) {
    const store = new FileSystemStore(folder);
    await Promise.all([store.set('/t/zarr.json', json), store.set('/t/c/0', bytes)]);
    return store;
  }

  /** As a web server answers: with the part of a range that exists. */
  const served = (bytes) => ({
    get: (key) => (key === '/t/zarr.json' ? metadata : undefined),
    getRange: async (key, { offset, length, suffixLength }) =>
      key === '/t/c/0'
        ? Uint8Array.from(suffixLength ? bytes.subarray(-suffixLength) : bytes.subarray(offset, offset + length))
        : undefined,
  });

  it.each([onDisk, served])('is read %o, with gaps for a shard that was never written', async (store) => {
    expect(await cells(await store(shard))).toEqual([...data, NaN]);
  });

  it.each([onDisk, served])('is refused %o when it is cut short', async (store) => {
    for (const cut of [1, 80, 170, shard.length]) {
      const reading = cells(await store(shard.subarray(0, -cut)));
      await expect(reading).rejects.toThrow(/^the chunk \[[01]\] cannot be read: .*(cut short|checksum)/);
    }
  });

  it('is refused when a bit of its index is flipped', async () => {
    const at = first ? 0 : 160;
    await expect(cells(await onDisk(shard.with(at, shard[at] ^ 4)))).rejects.toThrow('checksum');
  });

  it('is refused beside another codec, which zarrita would pass over', async () => {
    const json = metadata3({ shape: [40], chunk_grid, codecs: [sharding, CRC] });
    await expect(cells(await onDisk(withChecksum(shard), json))).rejects.toThrow('other codecs around its shards');
  });
});
