// What the recipe in examples/archive/ converts and refuses.
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import FileSystemStore from '@zarrita/storage/fs';
import { expect, it } from 'vitest';
import * as zarr from 'zarrita';
import { ROOT } from '../support/processes.js';
import { firstDifference } from '../support/samples.js';
import {
  convert,
  coordinator,
  drafts,
  EXPECTED,
  filesOf,
  PACKED,
  pathOf,
  printed,
  redis,
  reportOf,
  script,
  stall,
  start,
  valuesOf,
  writeSource,
} from './archive-rig.js';

it('gives the output of one process when one of two workers is killed in the middle of a job', async () => {
  await writeSource('source');
  const only = script('worker');
  const alone = await convert('source', 'alone');
  await only.kill();

  const kept = EXPECTED.filter((x) => !Number.isNaN(x));
  expect(firstDifference(await valuesOf('alone'), EXPECTED)).toBeUndefined();
  expect(alone.summary).toEqual({
    count: kept.length,
    missing: EXPECTED.length - kept.length,
    invalid: 0,
    min: Math.min(...kept),
    max: Math.max(...kept),
    mean: expect.closeTo(kept.reduce((a, b) => a + b) / kept.length, 10),
  });

  const stalled = stall('source', 'c/0/1');
  const doomed = script('worker');
  const converting = convert('source', 'killed');
  await stalled;
  const survivor = script('worker');
  await printed(survivor, 'chunk 3,2');
  expect(existsSync(pathOf('killed'))).toBe(false);
  await doomed.kill();

  expect((await converting).summary).toEqual(alone.summary);
  expect(doomed.stdout).toBe('chunk 0,0\n');
  await printed(survivor, 'chunk 0,1');
  expect(Object.keys(filesOf('alone'))).toHaveLength(13);
  expect(filesOf('killed')).toEqual(filesOf('alone'));
  expect([drafts(), redis.jobs()]).toEqual([[], []]);
});

it('reads a valid range of floats as unpacked', async () => {
  await writeSource('ranged', { ...PACKED, valid_range: 'RANGE' });
  const path = pathOf('ranged/zarr.json');
  writeFileSync(path, readFileSync(path, 'utf8').replace('"RANGE"', '[150.0, 300.0]'));
  script('worker');
  await convert('ranged', 'ranged-out');
  const expected = EXPECTED.map((x) => (x > 26.85 ? NaN : x));
  expect(firstDifference(await valuesOf('ranged-out'), expected)).toBeUndefined();
});

it('keeps Float32, and reads the _FillValue that xarray writes in base64', async () => {
  const _FillValue = Buffer.from(Float64Array.of(-999).buffer).toString('base64');
  const array = await zarr.create(zarr.root(new FileSystemStore(pathOf('floats'))), {
    ...{ shape: [3], chunkShape: [2], dtype: 'float32', fillValue: NaN },
    attributes: { units: 'degF', _FillValue },
  });
  await zarr.set(array, null, { data: Float32Array.of(212, -999, 41), shape: [3], stride: [1] });
  script('worker');
  await convert('floats', 'floats-out');
  expect(await valuesOf('floats-out')).toEqual(Float32Array.of(100, NaN, 5));
});

it('names a chunk that cannot be read, and leaves no array that could be opened', async () => {
  await writeSource('broken');
  writeFileSync(pathOf('broken/c/1/1'), 'cut short!');
  script('worker');
  await expect(convert('broken', 'broken-out')).rejects.toThrow(
    'chunk 1,1 failed: the chunk [1,1] holds 5 values, not 400',
  );
  expect(existsSync(pathOf('broken-out'))).toBe(false);
});

it('refuses other quantities, and a target that exists, before any job', async () => {
  await writeSource('latitude', { units: 'degrees_N' });
  await writeSource('same');
  await expect(convert('latitude', 'none')).rejects.toThrow('degrees_N');
  await expect(convert('same', 'same')).rejects.toThrow('EEXIST');
  await expect(convert('absent', 'none')).rejects.toThrow('not the folder of a Zarr version 3 array');
  expect(existsSync(pathOf('none'))).toBe(false);
});

it('converts its own sample, and reports the cost of a chunk', async () => {
  await script('sample', pathOf('sample'), '2').status;
  script('worker');
  const report = await convert('sample', 'sample-out');
  expect(report).toMatchObject({ chunks: 2, valuesPerChunk: 2 ** 20, summary: { count: 2 ** 21, min: -45 } });
  expect(Object.keys(report.msPerChunk)).toEqual(['read', 'convert', 'write', 'elapsed']);
});

it('runs through symbolic links, to its scripts and to its folders', async () => {
  await writeSource('source');
  mkdirSync(pathOf('disk'));
  symlinkSync(pathOf('disk'), pathOf('to-disk'));
  symlinkSync(pathOf('source'), pathOf('to-source'));
  const linked = (name, ...args) => {
    symlinkSync(join(ROOT, `examples/archive/${name}.ts`), pathOf(`${name}.ts`));
    return start(process.execPath, ['--import', 'tsx', pathOf(`${name}.ts`), ...args]);
  };
  linked('worker');
  expect(await reportOf(linked('convert', pathOf('to-source'), pathOf('to-disk/out')))).toMatchObject({ chunks: 12 });
  expect(firstDifference(await valuesOf('disk/out'), EXPECTED)).toBeUndefined();
});

const BYTES = { name: 'bytes', configuration: { endian: 'little' } };
const bytesOf = (array) => Buffer.from(array.buffer);

/** An array of one file. Its metadata has a bare NaN, as Python writes one. */
function writeByHand(name, bytes, fields) {
  const metadata = {
    ...{ zarr_format: 3, node_type: 'array', shape: [4], data_type: 'float32', fill_value: 'NaN', codecs: [BYTES] },
    chunk_grid: { name: 'regular', configuration: { chunk_shape: fields.shape ?? [4] } },
    chunk_key_encoding: { name: 'default' },
    attributes: { units: 'K' },
    ...fields,
  };
  mkdirSync(pathOf(name, 'c'), { recursive: true });
  writeFileSync(pathOf(name, 'zarr.json'), JSON.stringify(metadata).replace('"BARE"', 'NaN'));
  writeFileSync(pathOf(name, 'c/0'), bytes);
}

it('converts more chunks than it keeps jobs in Redis', async () => {
  const chunk_grid = { name: 'regular', configuration: { chunk_shape: [1] } };
  writeByHand('source', bytesOf(Float32Array.of(212)), { shape: [1100], chunk_grid, attributes: { units: 'degF' } });
  writeFileSync(pathOf('source/c/1099'), bytesOf(Float32Array.of(32)));
  script('worker');
  expect((await convert('source', 'out')).summary).toMatchObject({ count: 2, missing: 1098, mean: 50 });
  expect(Object.keys(filesOf('out'))).toHaveLength(1101);
  expect(redis.jobs()).toEqual([]);
});

it('says that values are below absolute zero, and converts them as differences with --delta', async () => {
  writeByHand('source', bytesOf(Float32Array.of(-2, -1, 1, 4)), {});
  script('worker');
  const plain = coordinator('source', 'plain');
  expect((await reportOf(plain)).summary.invalid).toBe(2);
  expect(plain.stderr).toMatch(/Below absolute zero.*: 2 of the values.*--delta/);

  const delta = coordinator('source', 'delta', '--delta');
  expect((await reportOf(delta)).summary).toEqual({ count: 4, missing: 0, invalid: 0, min: -2, max: 4, mean: 0.5 });
  expect(delta.stderr).not.toContain('--delta');
  expect(await valuesOf('delta')).toEqual(Float32Array.of(-2, -1, 1, 4));
  const { attributes } = JSON.parse(readFileSync(pathOf('delta/zarr.json'), 'utf8'));
  expect(attributes).toEqual({ units: 'degC', units_metadata: 'temperature: difference' });
});

it('asks for --delta where a description suggests it, and needs none where units_metadata says so', async () => {
  const bytes = bytesOf(Float32Array.of(-300, -1, 1, 4));
  writeByHand('vague', bytes, { attributes: { units: 'K', long_name: 'anomaly' } });
  writeByHand('clear', bytes, { attributes: { units: 'K', units_metadata: 'temperature: difference' } });
  script('worker');
  await expect(convert('vague', 'out')).rejects.toThrow('suggests differences: pass --delta');
  expect((await convert('clear', 'out')).summary).toMatchObject({ count: 4, invalid: 0, min: -300 });
});

it('reads a bare NaN and a fill value in hexadecimal', async () => {
  const fields = { fill_value: '0xc61c3c00', attributes: { units: 'degF', missing_value: 'BARE' } };
  writeByHand('source', bytesOf(Float32Array.of(32, -9999, NaN, 212)), fields);
  script('worker');
  await convert('source', 'out');
  expect(await valuesOf('out')).toEqual(Float32Array.of(0, NaN, NaN, 100));
});

it('names a chunk whose checksum is wrong', async () => {
  // From RFC 3720.
  const chunk = Uint8Array.of(...Array(32).keys(), 0x4e, 0x79, 0xdd, 0x46);
  const fields = { shape: [32], data_type: 'uint8', fill_value: 0, codecs: [BYTES, { name: 'crc32c' }] };
  writeByHand('whole', chunk, fields);
  writeByHand('flipped', chunk.with(5, 4), fields);
  script('worker');
  expect((await convert('whole', 'whole-out')).summary.count).toBe(32);
  await expect(convert('flipped', 'out')).rejects.toThrow(/chunk 0 failed: .*crc32c/);
});

it('names a chunk of a shard that is cut short', async () => {
  const configuration = { chunk_shape: [2], codecs: [BYTES], index_codecs: [BYTES], index_location: 'start' };
  const fields = { codecs: [{ name: 'sharding_indexed', configuration }], attributes: { units: 'degF' } };
  const shard = Buffer.concat([BigUint64Array.of(32n, 8n, 40n, 8n), Float32Array.of(32, 41, 50, 212)].map(bytesOf));
  writeByHand('whole', shard, fields);
  writeByHand('cut', shard.subarray(0, -4), fields);
  script('worker');
  await convert('whole', 'whole-out');
  expect(await valuesOf('whole-out')).toEqual(Float32Array.of(0, 5, 10, 100));
  await expect(convert('cut', 'out')).rejects.toThrow(/chunk 1 failed: .*cut short/);
});

const jsonIn = (...names) => JSON.parse(readFileSync(pathOf(...names), 'utf8'));
const DESCRIBED = { grid_mapping: 'crs', coordinates: 'height', cell_methods: 'time: mean', height_max: 2 };

it('writes a Float32 of 273.15 K as 0 °C, and keeps the attributes that are still true', async () => {
  const attributes = { ...DESCRIBED, units: 'K', actual_range: [273.15, 300], valid_min: 100, _FillValue: -1 };
  writeByHand('source', bytesOf(Float32Array.of(273.15, 280, 300, -1)), { attributes, dimension_names: ['time'] });
  script('worker');
  expect((await convert('source', 'out')).summary).toMatchObject({ min: 0, max: 26.85 });
  expect(await valuesOf('out')).toEqual(Float32Array.of(0, 6.85, 26.85, NaN));
  const { attributes: written, dimension_names } = jsonIn('out/zarr.json');
  expect([written, dimension_names]).toEqual([{ ...DESCRIBED, units: 'degC' }, ['time']]);
});

it('converts version 2 to version 2, on the scale that is asked for', async () => {
  const zarray = { zarr_format: 2, shape: [3, 2], chunks: [2, 2], dtype: '>i2', order: 'F', fill_value: null };
  mkdirSync(pathOf('source'));
  writeFileSync(pathOf('source/.zarray'), JSON.stringify({ ...zarray, compressor: { id: 'zlib' }, filters: null }));
  const attributes = { ...DESCRIBED, _ARRAY_DIMENSIONS: ['y', 'x'] };
  writeFileSync(pathOf('source/.zattrs'), JSON.stringify({ ...attributes, scale_factor: 0.1 }));
  // The second chunk was never written.
  writeFileSync(pathOf('source/0.0'), deflateSync(bytesOf(Int16Array.of(0, 200, 100, 370)).swap16()));
  script('worker');
  await expect(convert('source', 'out', '--to', 'F')).rejects.toThrow(/^the values have no units: pass --from\n$/);
  await expect(convert('source', 'out', '--to', 'De')).rejects.toThrow('--to must be one of C, F, K, R');
  await convert('source', 'out', '--to', 'F', '--from', 'degC');

  expect(jsonIn('out/.zarray')).toMatchObject({ zarr_format: 2, dtype: '<f8', order: 'C', compressor: null });
  expect(jsonIn('out/.zattrs')).toEqual({ ...attributes, units: 'degF' });
  expect(readFileSync(pathOf('out/0.0'))).toEqual(bytesOf(Float64Array.of(32, 50, 68, 98.6)));
  expect([...(await valuesOf('out'))].slice(4)).toEqual([32, 32]);
});

it('names the host and the process of a worker that cannot write, which logs the cause', async () => {
  await writeSource('source');
  const command = [process.execPath, '--import', 'tsx', 'examples/archive/worker.ts'];
  const worker = start('sh', ['-c', 'echo $$; ulimit -f 1; exec "$@"', 'sh', ...command], { TSX_DISABLE_CACHE: '1' });
  const { message } = await convert('source', 'out').catch((error) => error);
  expect(message).toContain(`(on ${hostname()}, in process ${Number.parseInt(worker.stdout, 10)})`);
  expect(worker.stderr).toMatch(/chunk \d,\d failed: EFBIG/);
});

it('reads absent chunks as zeros and counts them, and drops only the attributes that are now false', async () => {
  mkdirSync(pathOf('sparse'));
  const metadata = { zarr_format: 2, shape: [4], chunks: [2], dtype: '<i2', order: 'C', fill_value: null };
  writeFileSync(pathOf('sparse/.zarray'), JSON.stringify(metadata));
  const stale = '"actual_range": [0, 7], "max": "7", "STATISTICS_MINIMUM": "0", "GRIB_UNIT": "[C]"';
  const odd = '"limit": NaN, "far": -Infinity, "id": 9007199254740993';
  writeFileSync(pathOf('sparse/.zattrs'), `{"units": "degC", "range": "short-range forecast", ${stale}, ${odd}}`);
  writeFileSync(pathOf('sparse/1'), Int16Array.of(5, 7));
  script('worker');
  expect(await convert('sparse', 'sparse-out', '--to', 'F')).toMatchObject({ absent: 1 });
  expect(await valuesOf('sparse-out')).toEqual(Float64Array.of(32, 32, 41, 44.6));
  expect(JSON.parse(readFileSync(pathOf('sparse-out/.zattrs'), 'utf8'))).toEqual({
    ...{ units: 'degF', range: 'short-range forecast', _ARRAY_DIMENSIONS: ['dim_0'] },
    // As its README says.
    ...{ limit: 'NaN', far: '-Infinity', id: 2 ** 53 },
  });
});
