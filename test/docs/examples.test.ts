import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import FileSystemStore from '@zarrita/storage/fs';
import { File, ready } from 'h5wasm/node';
import { beforeAll, describe, expect, it } from 'vitest';
import * as zarr from 'zarrita';
import { dataset, geotiff } from '../support/datasets.js';
import { ROOT, run, scratchFolder } from '../support/processes.js';
import { withRealFile } from '../support/real-data.js';
import { stress, sweep } from '../support/sweeps.js';

const folder = scratchFolder();
const example = (name, ...args) => run(process.execPath, ['--import', 'tsx', `examples/${name}.ts`, ...args]);

it('equalities prints its line', () => {
  expect(example('equalities')).toBe('0C == 32F\n');
});

it('seattle converts real readings on WebAssembly', () => {
  const output = example('seattle');
  expect(output).toMatch(/3\.9 +│ 39\.02 /);
  expect(output).toContain("name: 'wasm'");
  expect(output).toContain('Nothing was copied');
  expect(output).toMatch(/Float32 copy in °C that has [\d,]+ gaps: 0 mismatches/);
});

/** A NetCDF-3 file with one variable, `t`, of four shorts, and float attributes as many real files have. */
function smallNetCDF(offset = 273.15) {
  const int = (...numbers) => Buffer.from(Int32Array.from(numbers).buffer).swap32();
  const float = (x) => Buffer.from(Float32Array.of(x).buffer).swap32();
  const shorts = (...numbers) => Buffer.from(Int16Array.from(numbers).buffer).swap16();
  const name = (word) => Buffer.concat([int(word.length), Buffer.from(word)], 4 + Math.ceil(word.length / 4) * 4);
  const header = Buffer.concat([
    ...[Buffer.from('CDF\x01'), int(0, 10, 1), name('x'), int(4, 0, 0, 11, 1), name('t'), int(1, 0, 12, 5)],
    ...[name('units'), int(2), name('degK')],
    ...[name('scale_factor'), int(5, 1), float(0.01)],
    ...[name('add_offset'), int(5, 1), float(offset)],
    ...[name('_FillValue'), int(3, 1), shorts(-99, 0)],
    ...[name('valid_range'), int(3, 2), shorts(-5000, 5000), int(3, 8)],
  ]);
  return Buffer.concat([header, int(header.length + 4), shorts(2170, -99, -30, 6000)]);
}

it('netcdf honours the CF attributes', () => {
  writeFileSync(join(folder, 'small.nc'), smallNetCDF());
  const summary = JSON.parse(example('netcdf', join(folder, 'small.nc'), 't'));
  expect(summary).toMatchObject({ count: 2, missing: 2, min: -0.3, max: 21.7, mean: 10.7 });
});

withRealFile('mur-sst-socal.nc', 'netcdf reads it', (path) => {
  expect(JSON.parse(example('netcdf', path, 'analysed_sst'))).toMatchObject({
    missing: 55_069,
    min: 14.184,
    max: 18.171,
  });
});

stress('netcdf4 reads a file that netcdf refuses', () => {
  const path = dataset('netcdf4-float.nc');
  expect(JSON.parse(example('netcdf4', path, 't'))).toMatchObject({ count: 2, missing: 1, min: 0, max: 27 });
  expect(() => example('netcdf', path, 't')).toThrow('Not a valid NetCDF v3');
});

it('zarr prints a line for each chunk', async () => {
  const location = zarr.root(new FileSystemStore(folder)).resolve('t');
  const array = await zarr.create(location, {
    dtype: 'int16',
    shape: [3],
    chunkShape: [2],
    attributes: { units: 'K' },
  });
  await zarr.set(array, null, 300);
  const lines = example('zarr', folder, 't').trim().split('\n');
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { start: [0], count: 2, mean: 26.85 },
    { start: [2], count: 1, mean: 26.85 },
  ]);
});

it('geotiff sums up all tiles, and takes what the file does not state', () => {
  const flags = ['--from', 'K', '--scale-factor', '0.02', '--missing', '0'];
  const kelvins = JSON.parse(readFileSync(geotiff('gdal.json'), 'utf8'))['tiled.tif 1'].values.filter(Boolean);
  const mean = expect.closeTo(kelvins.reduce((a, b) => a + b) / kelvins.length - 273.15, 9);
  const summary = JSON.parse(example('geotiff', geotiff('bare.tif'), ...flags));
  expect(summary).toEqual({ count: 272, missing: 34, invalid: 0, min: 6.87, max: 12.59, mean });
});

describe('a recipe', () => {
  const start = (script, ...args) =>
    spawnSync(process.execPath, ['--import', 'tsx', script, ...args], { cwd: ROOT, encoding: 'utf8' });

  /** Arguments for each recipe that name values below 0 K, with nothing to say that they are differences. */
  const negatives = {
    netcdf: [join(folder, 'negative.nc'), 't'],
    netcdf4: [join(folder, 'negative.h5'), 't'],
    zarr: [folder, 'negative'],
    geotiff: [geotiff('big-endian.tif'), '--from', 'K'],
  };

  beforeAll(async () => {
    writeFileSync(negatives.netcdf[0], smallNetCDF(0));
    await ready;
    const file = new File(negatives.netcdf4[0], 'w');
    file.create_dataset({ name: 't', data: Int16Array.of(-2) }).create_attribute('units', 'K');
    file.close();
    const location = zarr.root(new FileSystemStore(folder)).resolve('negative');
    const array = await zarr.create(location, {
      dtype: 'int16',
      shape: [1],
      chunkShape: [1],
      attributes: { units: 'K' },
    });
    await zarr.set(array, null, -2);
  });

  async function zarrOf(name, value, attributes) {
    const location = zarr.root(new FileSystemStore(folder)).resolve(name);
    await zarr.set(
      await zarr.create(location, { dtype: 'float32', shape: [1], chunkShape: [1], attributes }),
      null,
      value,
    );
    return ['examples/zarr.ts', folder, name];
  }

  stress('says in one sentence that there are no units or no file, and takes the units', async () => {
    const bare = await zarrOf('bare', 280, {});
    expect(start(...bare)).toMatchObject({ status: 1, stderr: 'the values have no units: pass --from\n' });
    expect(start('examples/geotiff.ts', geotiff('bare.tif')).stderr).toBe('the band states no units: pass --from\n');
    expect(start('examples/netcdf.ts', 'absent.nc', 't')).toMatchObject({
      status: 1,
      stderr: 'there is no absent.nc\n',
    });
    // The values are Float32.
    expect(JSON.parse(start(...bare, '--from', 'K').stdout)).toMatchObject({ min: 6.85, max: 6.85, mean: 6.85 });
  });

  stress('says that values under 100 K may be differences, unless a flag settles it', async () => {
    const skin = await zarrOf('skin', 0.2, { units: 'K', long_name: 'cool skin' });
    expect(start(...skin).stderr).toBe('All the values lie under 100 K. If they are differences, pass --delta.\n');
    expect(start(...skin, '--no-delta')).toMatchObject({ stderr: '', stdout: expect.stringContaining('-272.95') });
  });

  stress('says how many chunks of zeros were absent', () => {
    mkdirSync(join(folder, 'sparse'));
    const metadata = { zarr_format: 2, shape: [4], chunks: [2], dtype: '<i2', order: 'C', fill_value: null };
    writeFileSync(join(folder, 'sparse/.zarray'), JSON.stringify(metadata));
    writeFileSync(join(folder, 'sparse/1'), Int16Array.of(5, 7));
    const { stdout, stderr } = start('examples/zarr.ts', folder, 'sparse', '--from', 'degC');
    expect(JSON.parse(stdout.split('\n')[0])).toMatchObject({ count: 2, max: 0 });
    expect(stderr).toMatch(/^Absent, and read as stored zeros: 1 of the chunks/);
  });

  withRealFile('geotiff/grib-water-still-kelvin.tif', 'names the flag that GDAL needs', (path) => {
    expect(start('examples/geotiff.ts', path)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('GRIB_NORMALIZE_UNITS'),
    });
    expect(start('examples/geotiff.ts', path, '--from', 'K')).toMatchObject({ status: 0, stderr: '' });
  });

  stress("lets --missing overrule an image's marker", () => {
    const { stdout } = start('examples/geotiff.ts', geotiff('marker-zero.tif'), '--missing=-9999');
    expect(JSON.parse(stdout)).toMatchObject({ count: 305, missing: 1, min: 0 });
  });

  // tsx takes seconds to load h5wasm, so the sample leaves netcdf4 to test/recipes/.
  const linked = Object.entries(sweep(negatives, { zarr: negatives.zarr }));

  it.each(linked)('%s, through a link, says that values are below absolute zero', (name, args) => {
    const link = join(folder, `${name}-link.ts`);
    symlinkSync(join(ROOT, `examples/${name}.ts`), link);
    const { stdout, stderr } = start(link, ...args);
    const { invalid } = JSON.parse(stdout);
    expect(invalid).toBeGreaterThan(0);
    expect(stderr).toMatch(RegExp(`absolute zero.* ${invalid} of the values.*--delta`));
  });

  it('says nothing of them with --delta, and needs no extension', () => {
    const { stdout, stderr } = start('examples/netcdf', '--delta', ...negatives.netcdf);
    expect(JSON.parse(stdout)).toMatchObject({ invalid: 0, min: -0.3 });
    expect(stderr).not.toContain('--delta');
  });
});

it('arrow keeps nulls null, through a link to its folder', () => {
  symlinkSync(join(ROOT, 'examples'), join(folder, 'linked'));
  expect(run(process.execPath, ['--import', 'tsx', join(folder, 'linked/arrow.ts')])).toBe('[71.06,null,32,98.6]\n');
});

stress('stream converts 1 GiB in under 200 MiB', async () => {
  const reportPeak = "data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))";
  const child = spawn(process.execPath, ['--import', 'tsx', '--import', reportPeak, 'examples/stream.ts'], {
    cwd: ROOT,
  });
  const block = (values) => Buffer.from(Float64Array.from({ length: 2 ** 17 + 2 }, (_, i) => values[i % 2]).buffer);
  const [kelvin, celsius] = [block([300, 0]), block([26.85, -273.15])];

  async function* input() {
    for (let i = 0; i < 1024; i++) yield* [kelvin.subarray(0, 13), kelvin.subarray(13)];
  }
  async function checkOutput() {
    let seen = 0;
    for await (const piece of child.stdout) {
      if (!piece.equals(celsius.subarray(seen % 16, (seen % 16) + piece.length)))
        throw new Error(`wrong near byte ${seen}`);
      seen += piece.length;
    }
    return seen;
  }
  const [seen, peakKiB] = await Promise.all([checkOutput(), text(child.stderr), pipeline(input, child.stdin)]);
  expect(seen).toBe(1024 * kelvin.length);
  expect(Number(peakKiB) / 1024).toBeLessThan(200);
});
