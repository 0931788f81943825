// A Zarr array, version 2 or 3, through zarrita, a chunk at a time. Usage: tsx examples/zarr.ts FOLDER ARRAY [--delta]
import FileSystemStore from '@zarrita/storage/fs';
import { type DecodeCFOptions, decodeCF, type ScaleLike, summarize } from 'thermocast';
import * as zarr from 'zarrita';

export type Numeric = zarr.Array<zarr.NumberDataType | zarr.BigintDataType>;

/** Yields each chunk, decoded. The cell at `start` + [i, j] is `values[i * stride[0] + j * stride[1]]`. */
export async function* decodeZarr(
  store: zarr.Readable,
  name: string,
  to: ScaleLike,
  options?: Omit<DecodeCFOptions, 'out' | 'stored'>,
) {
  const location = zarr.root(store).resolve(name);
  const array = await zarr.open(location, { kind: 'array' });
  if (!array.is('number') && !array.is('bigint')) throw new Error(`${name} holds ${array.dtype}, not numbers`);
  const read = async (file: string) => store.get(location.resolve(file).path);
  const text = async (file: string) => new TextDecoder().decode(await read(file));
  const version2 = await text('.zarray');
  const attributes = attributesOf(array, await text(version2 ? '.zattrs' : 'zarr.json'), version2 !== '');
  const separator = version2 && (JSON.parse(version2).dimension_separator ?? '.');

  for (const index of chunkIndices(array.shape.map((size, axis) => Math.ceil(size / array.chunks[axis])))) {
    const start = index.map((i, axis) => i * array.chunks[axis]);
    const { data, shape, stride } = await readChunk(array, index);
    const values = decodeCF(data, attributes, to, options);
    // Version 2 may have no fill value, and zarrita then makes up zeros for a chunk that was never written.
    const mayBeAbsent = version2 && array.fillValue === null && !data.some(Boolean);
    if (mayBeAbsent && !(await read(index.join(separator) || '0'))) values.fill(NaN);
    yield { start, shape, stride, values };
  }
}

export function regionOf(array: Numeric, index: number[]): zarr.Slice[] {
  return array.chunks.map((size, axis) => zarr.slice(index[axis] * size, (index[axis] + 1) * size));
}

/** One chunk, without the padding that those at the edges have. */
export async function readChunk(array: Numeric, index: number[]) {
  const chunk = await array.getChunk(index);
  // zarrita would read the rest of a file that was cut short as zeros.
  const [length, expected] = [chunk.data.length, array.chunks.reduce((a, b) => a * b, 1)];
  if (length !== expected) throw new Error(`the chunk [${index}] holds ${length} values, not ${expected}`);
  const padded = array.chunks.some((size, axis) => (index[axis] + 1) * size > array.shape[axis]);
  return padded ? zarr.get(array, regionOf(array, index)) : chunk;
}

/** The array's attributes, with what JSON and Zarr's own fill value hide. */
export function attributesOf(array: Numeric, json: string, version2: boolean): Record<string, unknown> {
  const attributes = { ...array.attrs };
  // Only the text tells 150.0 from 150, and a valid range of floats is in unpacked units.
  for (const [, key] of json.matchAll(/"(valid_(?:range|min|max))"\s*:[\s[]*-?\d+\./g)) {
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

function* chunkIndices([count, ...others]: number[]): Generator<number[]> {
  if (count === undefined) return yield [];
  for (let i = 0; i < count; i++) for (const rest of chunkIndices(others)) yield [i, ...rest];
}

if (process.argv[1] === import.meta.filename) {
  const [folder, name] = process.argv.slice(2);
  const delta = process.argv.includes('--delta') || undefined;
  // Unrounded, a Float32 of 273.15 K would be a frost of −0.000006 °C.
  for await (const { start, values } of decodeZarr(new FileSystemStore(folder), name, 'C', { delta, digits: 4 })) {
    console.log(JSON.stringify({ start, ...summarize(values, 'C', { delta }) }));
  }
}
