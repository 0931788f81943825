import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { decodeGeoTIFF } from '../../examples/geotiff.js';
import { geotiff } from '../support/datasets.js';
import { scratchFolder } from '../support/processes.js';

const folder = scratchFolder();
const GDAL = JSON.parse(readFileSync(geotiff('gdal.json'), 'utf8'));
const SCALES = { K: 'K', kelvin: 'K', '°C': 'C', degC: 'C', degF: 'F' };
const COLUMNS = 18;

/** Every cell of a band, a row after another, with null for a gap. */
async function cells(path, to = 'K', options = {}) {
  const all = [];
  for await (const { start, shape, values } of decodeGeoTIFF(path, to, options)) {
    expect(values).toHaveLength(shape[0] * shape[1]);
    values.forEach((value, i) => {
      all[(start[0] + Math.floor(i / shape[1])) * COLUMNS + start[1] + (i % shape[1])] = Number.isNaN(value)
        ? null
        : value;
    });
  }
  return all;
}

it.each(Object.keys(GDAL))('has the cells that GDAL reads from %s', async (key) => {
  const [name, band] = key.split(' ');
  const { units, values } = GDAL[key];
  expect(await cells(geotiff(name), SCALES[units], { band: Number(band) })).toEqual(values);
});

it('yields a tile at a time, cut to the image, and converts it', async () => {
  const tiles = [];
  for await (const tile of decodeGeoTIFF(geotiff('tiled.tif'), 'C')) tiles.push(tile);
  expect(tiles.map(({ start, shape }) => [...start, ...shape])).toEqual([
    [0, 0, 16, 16],
    [0, 16, 16, 2],
    [16, 0, 1, 16],
    [16, 16, 1, 2],
  ]);
  // 14001 × 0.02 K
  expect([...tiles[0].values.subarray(0, 2)]).toEqual([NaN, 6.87]);
});

it('takes from the caller what the file does not state', async () => {
  await expect(cells(geotiff('bare.tif'))).rejects.toThrow('the band states no units');
  const attributes = { units: 'K', scale_factor: 0.02, missing_value: 0 };
  expect(await cells(geotiff('bare.tif'), 'K', { attributes })).toEqual(GDAL['tiled.tif 1'].values);
});

it('lets the caller overrule the file, but not with undefined', async () => {
  const attributes = { scale_factor: 0.01, units: undefined };
  expect((await cells(geotiff('tiled.tif'), 'K', { attributes }))[1]).toBe(140.01);
});

it('asks about a scale_factor in the metadata that is not the scale of the band', async () => {
  await expect(cells(geotiff('leftover.tif'))).rejects.toThrow('scale_factor=0.02: pass attributes.scale_factor');
  const attributes = { scale_factor: 0.02 };
  expect(await cells(geotiff('leftover.tif'), 'K', { attributes })).toEqual(GDAL['tiled.tif 1'].values);
});

it('asks about a band that is described as a difference', async () => {
  await expect(cells(geotiff('anomaly.tif'), 'F')).rejects.toThrow('suggests differences');
  expect((await cells(geotiff('anomaly.tif'), 'F', { delta: true, digits: 1 }))[0]).toBe(Math.fround(-3.6));
});

it.each([0, 2, 1.5, NaN])('refuses band %d of one', async (band) => {
  await expect(cells(geotiff('tiled.tif'), 'K', { band })).rejects.toThrow('band must be from 1 to 1');
});

it.each([
  ['lerc.tif', 'LERC compression'],
  ['half.tif', 'values of 16 bits'],
  ['twelve-bits.tif', 'values of 12 bits'],
  ['big-endian-predictor.tif', 'a predictor on big-endian values'],
])('refuses %s, which geotiff.js may read wrongly', async (name, flaw) => {
  await expect(cells(geotiff(name))).rejects.toThrow(flaw);
});

it('refuses a file whose scale or mask is in another file, but not one whose statistics are', async () => {
  const path = join(folder, 'sidecars.tif');
  copyFileSync(geotiff('tiled.tif'), path);
  const sidecar = (xml) => `<PAMDataset><PAMRasterBand band="1">${xml}</PAMRasterBand></PAMDataset>`;
  writeFileSync(`${path}.aux.xml`, sidecar('<Metadata><MDI key="STATISTICS_MEAN">1</MDI></Metadata>'));
  expect(await cells(path)).toEqual(GDAL['tiled.tif 1'].values);
  writeFileSync(`${path}.msk`, '');
  await expect(cells(path)).rejects.toThrow('.msk');
  writeFileSync(`${path}.aux.xml`, sidecar('<Scale>0.5</Scale>'));
  await expect(cells(path)).rejects.toThrow('.aux.xml');
});

it.each(['big-endian.tif', 'edited.tif', 'masked.tif', 'tiled.tif'])(
  'gives the right cells or an error for %s, wherever it is cut',
  async (name) => {
    const bytes = readFileSync(geotiff(name));
    const { units, values } = GDAL[`${name} 1`];
    const path = join(folder, 'cut.tif');
    const wrong = [];
    for (let length = 0; length < bytes.length; length += 7) {
      writeFileSync(path, bytes.subarray(0, length));
      // With the units given, their loss cannot stand in for a check of the rest.
      const result = await cells(path, SCALES[units], { attributes: { units } }).catch(() => values);
      if (String(result) !== String(values)) wrong.push(length);
    }
    expect(wrong).toEqual([]);
  },
);

it('names the tile that is cut short', async () => {
  const path = join(folder, 'short.tif');
  writeFileSync(path, readFileSync(geotiff('big-endian.tif')).subarray(0, -10));
  await expect(cells(path)).rejects.toThrow('the tile at row 8, column 0 cannot be read: the file is cut short');
});

it("takes the caller's marker in place of the file's", async () => {
  const path = geotiff('marker-zero.tif');
  expect((await cells(path, 'C', { attributes: { missing_value: -9999 } })).slice(0, 3)).toEqual([0, null, 2]);
});

it.each(['grib-kelvin.tif', 'grib-celsius.tif'])('finds the units of %s, which came from GRIB2', async (name) => {
  expect((await cells(geotiff(name), 'K', { digits: 3 })).slice(0, 2)).toEqual([280, 281]);
});

it('refuses kelvins that GDAL has labelled °C, unless it is given the units', async () => {
  const path = join(folder, 'relabelled.tif');
  writeFileSync(
    path,
    readFileSync(geotiff('grib-kelvin.tif'), 'latin1').replace('Temperature', 'Water temp.').replaceAll('[K]', '[C]'),
    'latin1',
  );
  await expect(cells(path)).rejects.toThrow('GRIB_NORMALIZE_UNITS');
  expect((await cells(path, 'C', { attributes: { units: 'K' }, digits: 2 })).slice(0, 2)).toEqual([6.85, 7.85]);
});
