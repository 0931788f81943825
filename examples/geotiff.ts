// A band of a GeoTIFF, through geotiff.js, a tile at a time. Usage: tsx examples/geotiff.ts FILE [BAND]
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { GeoTIFF, type GeoTIFFImage } from 'geotiff';
import { type DecodeCFOptions, decodeCF, type ScaleLike } from 'thermocast';

// TIFF's codes for a sample format, a kind of image, extra samples and a compression.
const FLOAT = 3;
const MASK = 4;
const ALPHAS = [1, 2];
const LERC = 34887;

export interface GeoTIFFOptions extends Omit<DecodeCFOptions, 'out' | 'stored'> {
  /** Counted from 1, as in GDAL. */
  band?: number | undefined;
  /** What the file does not state, or states wrongly: `units`, `scale_factor`, `add_offset` or `missing_value`. */
  attributes?: Record<string, unknown> | undefined;
}

/** Yields each tile or strip, decoded, a row after another. `start` is [row, column] and `shape` is [rows, columns]. */
export async function* decodeGeoTIFF(path: string, to: ScaleLike, options: GeoTIFFOptions = {}) {
  const { band = 1, attributes: given = {}, ...settings } = options;
  const handle = await open(path);
  try {
    const { size: fileSize } = await handle.stat();
    const file = await GeoTIFF.fromSource(sourceOf(handle, fileSize));
    const image = await file.getImage();
    const bands = image.getSamplesPerPixel();
    if (!Number.isInteger(band) || band < 1 || band > bands)
      throw new Error(`band must be from 1 to ${bands}, got ${band}`);
    const sample = band - 1;
    await checkReadable(path, image, sample);
    const attributes = await attributesOf(image, sample, given);
    const mask = await maskOf(file, image);
    // GDAL does convert the plain air temperature.
    const mayBeKelvins = attributes.units === '[C]' && !given.units && attributes.long_name !== 'Temperature [C]';

    for (const window of windowsOf(image)) {
      const [left, top, right, bottom] = window;
      const { data, absent } = await readTile(image, sample, window, fileSize);
      if (mayBeKelvins) refuseKelvins(decodeCF(data, attributes, 'C', settings));
      const values = decodeCF(data, attributes, to, settings);
      // GDAL may leave out a tile that is all no-data, or all 0 if there is no such value.
      if (absent && image.fileDirectory.hasTag('GDAL_NODATA')) values.fill(NaN);
      if (mask) {
        const { data: shown } = await readTile(mask.image, mask.sample, window, fileSize);
        for (let i = 0; i < values.length; i++) if (!shown[i]) values[i] = NaN;
      }
      yield { start: [top, left], shape: [bottom - top, right - left], values };
    }
  } catch (cause) {
    const readPastEnd = cause instanceof RangeError && /outside the bounds/.test(cause.message);
    throw readPastEnd ? new Error(`${path} is cut short, or is no TIFF`, { cause }) : cause;
  } finally {
    await handle.close();
  }
}

/** In °C no weather is hotter than this, and in kelvins little is colder. */
const HOTTEST = 150;

/** By default GDAL labels all of GRIB's kelvins [C], but converts only some: not those of water, soil or ice. */
function refuseKelvins(celsius: Float32Array | Float64Array): void {
  const hot = celsius.find((value) => value > HOTTEST);
  if (hot === undefined) return;
  const problem = `the band is labelled [C] but holds ${hot}, so GDAL may have left it in kelvins`;
  throw new Error(
    `${problem}. Translate it with --config GRIB_NORMALIZE_UNITS NO, or pass attributes.units, or --from`,
  );
}

type Source = Parameters<typeof GeoTIFF.fromSource>[0];

/** Gives only the bytes that there are. geotiff.js's own `fromFile` makes up the rest of a short file with zeros. */
function sourceOf(handle: FileHandle, fileSize: number): Source {
  const fetchSlice: Source['fetchSlice'] = async ({ offset, length }) => {
    const bytes = new Uint8Array(Math.max(0, Math.min(length, fileSize - offset)));
    await handle.read(bytes, 0, bytes.length, offset);
    return { data: bytes.buffer, offset, length };
  };
  const fetch: Source['fetch'] = (slices) => Promise.all(slices.map(async (slice) => (await fetchSlice(slice)).data));
  return { fetch, fetchSlice, fileSize, close: async () => {} };
}

type Window = [left: number, top: number, right: number, bottom: number];

function* windowsOf(image: GeoTIFFImage): Generator<Window> {
  const [width, height, across, down] = [
    image.getWidth(),
    image.getHeight(),
    image.getTileWidth(),
    image.getTileHeight(),
  ];
  if (!across || !down) throw new Error('the file has no image');
  for (let top = 0; top < height; top += down) {
    for (let left = 0; left < width; left += across) {
      yield [left, top, Math.min(left + across, width), Math.min(top + down, height)];
    }
  }
}

async function readTile(image: GeoTIFFImage, sample: number, window: Window, fileSize: number) {
  const [left, top] = window;
  const columns = Math.ceil(image.getWidth() / image.getTileWidth());
  const rows = Math.ceil(image.getHeight() / image.getTileHeight());
  const plane = image.planarConfiguration === 2 ? sample : 0;
  const index =
    (plane * rows + Math.floor(top / image.getTileHeight())) * columns + Math.floor(left / image.getTileWidth());
  const kind = image.isTiled ? 'Tile' : 'Strip';
  const offset = Number(await image.fileDirectory.loadValueIndexed(`${kind}Offsets`, index));
  const length = Number(await image.fileDirectory.loadValueIndexed(`${kind}ByteCounts`, index));
  try {
    if (offset + length > fileSize) throw new Error('the file is cut short');
    const [data] = await image.readRasters({ window, samples: [sample] });
    if (!data) throw new Error('the reader gave no values');
    return { data, absent: length === 0 };
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : cause;
    throw new Error(`the tile at row ${top}, column ${left} cannot be read: ${reason}`, { cause });
  }
}

/** A marker this large was often written with fewer digits than the cells have, so all beyond this is a gap. */
const HUGE = 1e30;

/** GDAL's metadata under CF's names, and then the caller's. */
async function attributesOf(image: GeoTIFFImage, sample: number, given: Record<string, unknown>) {
  const { roles, items } = await metadataOf(image, sample);
  const stated = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
  const noData = 'missing_value' in stated ? undefined : await image.fileDirectory.loadValue('GDAL_NODATA');
  // NaN if there is none, or else NetCDF's default fill would be a gap.
  const marker = noData?.replace(/^-nan/i, 'NaN').replace(/inf\b/i, 'Infinity').replace(',', '.') ?? 'NaN';
  const isHuge = Math.abs(Number.parseFloat(String(stated.missing_value ?? marker))) > HUGE;
  const { long_name = items.GRIB_COMMENT, standard_name, cell_methods, units_metadata } = items;
  const attributes = {
    ...{ long_name, standard_name, cell_methods, units_metadata, description: roles.description },
    units: roles.unittype ?? items.units ?? items.GRIB_UNIT,
    scale_factor: roles.scale,
    add_offset: roles.offset,
    _FillValue: marker,
    valid_range: isHuge && image.getSampleFormat(sample) === FLOAT ? [-HUGE, HUGE] : undefined,
    ...stated,
  };
  if (!attributes.units) throw new Error('the band states no units: pass attributes.units, or --from');
  // A file made from NetCDF or HDF may keep such an item, whether or not its values are still packed.
  const leftover = Object.keys(items).find((key) => /^scale_?factor$/i.test(key) && Number(items[key]) !== 1);
  if (leftover && attributes.scale_factor === undefined && image.getSampleFormat(sample) !== FLOAT) {
    const problem = `the band has no scale, but the metadata has ${leftover}=${items[leftover]}`;
    throw new Error(`${problem}: pass attributes.scale_factor, or --scale-factor`);
  }
  return attributes;
}

type Items = Record<string, string | undefined>;

/**
 * The items that have a role, such as the band's scale, by that role; and the others by name, the band's over the
 * file's. geotiff.js goes by names alone, and so takes any item called SCALE for the scale.
 */
async function metadataOf(image: GeoTIFFImage, sample: number) {
  const xml = (await image.fileDirectory.loadValue('GDAL_METADATA')) ?? '';
  const [roles, ofBand, ofFile]: [Items, Items, Items] = [{}, {}, {}];
  for (const [, tag = '', text] of xml.matchAll(/<Item\s([^>]*)(?<!\/)>([^<]*)/g)) {
    const field = (name: string) => new RegExp(`\\b${name}=["']([^"']*)`).exec(tag)?.[1];
    const [name = '', role, band] = ['name', 'role', 'sample'].map(field);
    if (band === undefined ? field('domain') : Number(band) !== sample) continue;
    if (band === undefined) ofFile[name] = text;
    else if (role) roles[role.toLowerCase()] = text;
    else if (!field('domain')) ofBand[name] = text;
  }
  return { roles, items: { ...ofFile, ...ofBand } };
}

/** GDAL can also mark gaps with a 0 in a mask, which is a further image, or in a last band of alpha. */
async function maskOf(file: GeoTIFF, image: GeoTIFFImage) {
  for (let i = 1; i < (await file.getImageCount()); i++) {
    const other = await file.getImage(i);
    if ((await other.fileDirectory.loadValue('NewSubfileType')) === MASK) return { image: other, sample: 0 };
  }
  const last = [...((await image.fileDirectory.loadValue('ExtraSamples')) ?? [])].at(-1);
  return last && ALPHAS.includes(last) ? { image, sample: image.getSamplesPerPixel() - 1 } : undefined;
}

/** Refuses what geotiff.js would read wrongly, with no error. */
async function checkReadable(path: string, image: GeoTIFFImage, sample: number): Promise<void> {
  const sidecar = existsSync(`${path}.aux.xml`) ? readFileSync(`${path}.aux.xml`, 'utf8') : '';
  const bits = image.getBitsPerSample(sample);
  const predictor = (await image.fileDirectory.loadValue('Predictor')) ?? 1;
  const flaws = {
    'metadata in an .aux.xml file': /<(?:Scale|Offset|NoDataValue|UnitType)\b/.test(sidecar),
    'a mask in a .msk file': existsSync(`${path}.msk`),
    [`values of ${bits} bits`]: !(image.getSampleFormat(sample) === FLOAT ? [32, 64] : [8, 16, 32]).includes(bits),
    'LERC compression': image.fileDirectory.getValue('Compression') === LERC,
    'a predictor on big-endian values': !image.littleEndian && bits > 8 && predictor > 1,
  };
  const [flaw] = Object.entries(flaws).find(([, found]) => found) ?? [];
  const remedy = 'gdal_translate -ot Float64 --config GDAL_TIFF_INTERNAL_MASK YES';
  if (flaw) throw new Error(`${path} has ${flaw}, which this recipe cannot read: rewrite it with ${remedy}`);
}

// Run, and not imported. Only then is command.ts needed beside this file.
const script = ['', '.ts'].map((extension) => process.argv[1] + extension).find(existsSync);
if (script && realpathSync(script) === realpathSync(new URL(import.meta.url))) {
  const { run } = await import(new URL('command.ts', import.meta.url).href);
  const readPieces = (path: string, band: string | undefined, options: GeoTIFFOptions) =>
    decodeGeoTIFF(path, 'C', { ...options, band: Number(band ?? 1) });
  await run({ usage: 'geotiff.ts FILE [BAND]', readPieces, isImage: true });
}
