// A Zarr array, version 2 or 3, through zarrita, a chunk at a time. Usage: tsx examples/zarr.ts FOLDER ARRAY
import { existsSync, realpathSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import FileSystemStore from '@zarrita/storage/fs';
import { type DecodeCFOptions, decodeCF, type ScaleLike, type Values } from 'thermocast';
import * as zarr from 'zarrita';

export type Numeric = zarr.Array<zarr.NumberDataType | zarr.BigintDataType>;

export interface ZarrOptions extends Omit<DecodeCFOptions, 'out' | 'stored'> {
  /** What the array does not state, or states wrongly, such as `units`. */
  attributes?: Record<string, unknown> | undefined;
}

/** Yields each chunk, decoded. The cell at `start` + [i, j] is `values[i * stride[0] + j * stride[1]]`. */
export async function* decodeZarr(store: zarr.Readable, name: string, to: ScaleLike, options?: ZarrOptions) {
  const source = await openZarr(store, name);
  for (const index of indicesOf(source.array)) yield (await source.readChunk(index)).decode(to, options);
}

/** The array, its attributes as `decodeCF` takes them, and a way to read any one chunk. */
export async function openZarr(store: zarr.Readable, name: string) {
  const location = zarr.root(store).resolve(name);
  const array = await zarr.open(zarr.root(guarded(store)).resolve(name), { kind: 'array' });
  if (!array.is('number') && !array.is('bigint')) throw new Error(`${name} holds ${array.dtype}, not numbers`);
  const numeric: Numeric = array;
  const read = async (file: string) => store.get(location.resolve(file).path);
  const text = async (file: string) => new TextDecoder().decode(await read(file));
  const version2 = await text('.zarray');
  const attributes = attributesOf(array, await text(version2 ? '.zattrs' : 'zarr.json'), version2 !== '');
  const separator = version2 && (JSON.parse(plainJSON('.zarray', version2)).dimension_separator ?? '.');

  async function storedChunk(index: number[]) {
    const start = index.map((i, axis) => i * sideOf(numeric, axis));
    const { data, shape, stride } = await readChunk(numeric, index);
    // With no fill value, as version 2 allows, Python leaves out a chunk of zeros. But the file may also have been lost.
    const mayBeAbsent = version2 !== '' && array.fillValue === null && !data.some(Boolean);
    const isAbsent = mayBeAbsent && !(await read(index.join(separator) || '0'));
    function decode(to: ScaleLike, { attributes: given, ...options }: ZarrOptions = {}) {
      // `decodeCF` reads a Float16Array too, though its types do not say so.
      const values = decodeCF(data as Values, { ...attributes, ...given }, to, options);
      return { start, shape, stride, values, isAbsent };
    }
    return { decode };
  }
  return { array: numeric, attributes, isVersion2: version2 !== '', readChunk: storedChunk };
}

/** A chunk's length along an axis. */
const sideOf = (array: Numeric, axis: number): number => array.chunks[axis] as number;

export function regionOf(array: Numeric, index: number[]): zarr.Slice[] {
  return index.map((i, axis) => zarr.slice(i * sideOf(array, axis), (i + 1) * sideOf(array, axis)));
}

/** One chunk, without the padding that those at the edges have. */
export async function readChunk(array: Numeric, index: number[]) {
  const chunk = await array.getChunk(index).catch((cause) => {
    throw new Error(`the chunk [${index}] cannot be read: ${(cause.cause ?? cause).message}`, { cause });
  });
  // zarrita would read the rest of a file that was cut short as zeros.
  const [length, expected] = [chunk.data.length, array.chunks.reduce((a, b) => a * b, 1)];
  if (length !== expected) throw new Error(`the chunk [${index}] holds ${length} values, not ${expected}`);
  const padded = index.some((i, axis) => (i + 1) * sideOf(array, axis) > (array.shape[axis] as number));
  return padded ? zarr.get(array, regionOf(array, index)) : chunk;
}

/** The array's attributes, with what JSON and Zarr's own fill value hide. */
export function attributesOf(array: Numeric, json: string, version2: boolean): Record<string, unknown> {
  const attributes = { ...array.attrs };
  // Only the text tells 150.0 from 150, and a valid range of floats is in unpacked units.
  for (const [, key = ''] of json.matchAll(/"(valid_(?:range|min|max))"\s*:\s*(?:\[[^\]"]*|-?\d*)\d[.e]/g)) {
    attributes[key] = Float64Array.from([attributes[key]].flat(), Number);
  }
  // In version 3, xarray writes a float's _FillValue as the base64 of a double.
  if (typeof attributes._FillValue === 'string' && attributes._FillValue.endsWith('=')) {
    const bytes = Uint8Array.from(atob(attributes._FillValue), (byte) => byte.charCodeAt(0));
    attributes._FillValue = new DataView(bytes.buffer).getFloat64(0, true);
  }
  // A fill value of 0 is only Zarr's default, except in version 2 from xarray, which keeps _FillValue there.
  const fill = typeof array.fillValue === 'bigint' ? Number(array.fillValue) : array.fillValue;
  if (fill !== null && (fill !== 0 || (version2 && '_ARRAY_DIMENSIONS' in attributes))) {
    attributes._FillValue ??= fill;
    attributes.missing_value = [attributes.missing_value ?? [], fill].flat();
  }
  return attributes;
}

/** The store as zarrita needs it: with metadata that it can parse, and with no read past the end of a shard. */
export function guarded(store: zarr.Readable): zarr.AsyncReadable {
  const get: zarr.AsyncReadable['get'] = async (key, options) => {
    const bytes = await store.get(key, options);
    const isMetadata = /\/(?:\.zarray|\.zattrs|zarr\.json)$/.test(key);
    return bytes && isMetadata ? new TextEncoder().encode(plainJSON(key, new TextDecoder().decode(bytes))) : bytes;
  };
  const getRange: zarr.AsyncReadable['getRange'] = async (key, range, options) => {
    const [offset, length] = 'offset' in range ? [range.offset, range.length] : [0, range.suffixLength];
    // Other stores return the bytes that there are. This one makes up the rest with zeros.
    const file = store instanceof FileSystemStore && (await stat(join(store.root, key)).catch(() => undefined));
    const fits = !file || offset + length <= file.size;
    const bytes = fits ? await store.getRange?.(key, range, options) : undefined;
    if (!fits || (bytes && bytes.length < length)) throw new Error(`the shard ${key} is cut short`);
    return bytes;
  };
  return store.getRange ? { get, getRange } : { get };
}

/** Python writes NaN and Infinity bare, which JSON forbids, and version 3 may give a fill value as its bits. */
function plainJSON(key: string, text: string): string {
  const quoted = text.replace(/("[^"\\]*(?:\\.[^"\\]*)*")|NaN|-?Infinity/g, (word, string) => string ?? `"${word}"`);
  try {
    const metadata = JSON.parse(quoted);
    const codecs: { name: string }[] = metadata.codecs ?? [];
    if (metadata.node_type === 'array' && codecs.length > 1 && codecs.some(({ name }) => name === 'sharding_indexed')) {
      throw new Error('zarrita would pass over the other codecs around its shards');
    }
    if (/^float/.test(metadata.data_type) && /^0x/.test(metadata.fill_value)) {
      metadata.fill_value = floatOfBits(metadata.fill_value);
    }
    return JSON.stringify(metadata, (_, x) => (typeof x === 'number' && !Number.isFinite(x) ? String(x) : x));
  } catch (cause) {
    throw new Error(`${key} cannot be read: ${(cause as Error).message}`, { cause });
  }
}

function floatOfBits(hex: string): number {
  const bytes = Uint8Array.from(Buffer.from(hex.slice(2), 'hex')).reverse();
  const Type = Reflect.get(globalThis, `Float${8 * bytes.length}Array`);
  if (!Type) throw new Error(`the fill value ${hex} is no float that this runtime has`);
  return new Type(bytes.buffer)[0];
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0x82f63b78 : 0);
  return crc;
});

function withoutChecksum(bytes: Uint8Array): Uint8Array {
  const data = new Uint8Array(bytes.buffer, bytes.byteOffset, Math.max(bytes.length - 4, 0));
  let crc = -1;
  for (const byte of data) crc = (CRC_TABLE[(crc ^ byte) & 255] as number) ^ (crc >>> 8);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < 4 || view.getInt32(data.length, true) !== ~crc) throw new Error('its crc32c checksum is wrong');
  return data;
}

// zarrita's own codec drops the checksum unread.
zarr.registry.set('crc32c', async () => ({
  fromConfig: () => ({
    kind: 'bytes_to_bytes',
    computeEncodedSize: (size: number) => size + 4,
    decode: withoutChecksum,
    encode: () => Promise.reject(new Error('zarrita cannot write crc32c')),
  }),
}));

/** How many chunks there are along each axis. */
export const gridOf = (array: Numeric): number[] =>
  array.shape.map((size, axis) => Math.ceil(size / sideOf(array, axis)));

/** Each chunk's place in that grid. */
export function* indicesOf(array: Numeric, [count, ...others] = gridOf(array)): Generator<number[]> {
  if (count === undefined) return yield [];
  for (let i = 0; i < count; i++) for (const rest of indicesOf(array, others)) yield [i, ...rest];
}

// Run, and not imported. Only then is command.ts needed beside this file.
const script = ['', '.ts'].map((extension) => process.argv[1] + extension).find(existsSync);
if (script && realpathSync(script) === realpathSync(new URL(import.meta.url))) {
  const { run } = await import(new URL('command.ts', import.meta.url).href);
  const readPieces = (folder: string, name: string, options: ZarrOptions) =>
    decodeZarr(new FileSystemStore(folder), name, 'C', options);
  await run({ usage: 'zarr.ts FOLDER ARRAY', readPieces });
}
