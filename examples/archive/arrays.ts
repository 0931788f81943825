// The Zarr side of the recipe: reads a version 3 array, and writes its twin in °C.
import { randomUUID } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import FileSystemStore from '@zarrita/storage/fs';
import * as zarr from 'zarrita';

export type Source = zarr.Array<zarr.NumberDataType | zarr.BigintDataType>;

/** The array, and its attributes as `decodeCF` takes them. */
export async function openSource(folder: string): Promise<[Source, Record<string, unknown>]> {
  const json = await readFile(join(folder, 'zarr.json'), 'utf8').catch((cause) => {
    throw new Error(`${folder} is not the folder of a Zarr version 3 array`, { cause });
  });
  const array = await zarr.open.v3(new FileSystemStore(folder), { kind: 'array' });
  if (!(array.is('number') || array.is('bigint')) || !array.shape.length) {
    throw new Error(`${folder} is not an array of numbers`);
  }

  const attributes = { ...array.attrs };
  // JSON.parse reads 150.0 as 150, but limits that are floats apply to unpacked values.
  for (const key of ['valid_range', 'valid_min', 'valid_max']) {
    const isFloat = new RegExp(`"${key}"[\\s:[]*-?\\d+\\.`).test(json);
    if (isFloat) attributes[key] = Float64Array.from([attributes[key]].flat(), Number);
  }
  // xarray writes a float's _FillValue in base64.
  const { _FillValue: marker, missing_value: others = [] } = attributes;
  if (typeof marker === 'string' && marker.endsWith('=')) {
    attributes._FillValue = Buffer.from(marker, 'base64').readDoubleLE();
  }
  // A chunk that was never written holds Zarr's own fill value. 0 is only its default, and may be a temperature.
  if (array.fillValue) attributes.missing_value = [others, array.fillValue].flat();
  return [array, attributes];
}

export function regionOf(array: Source, index: number[]): zarr.Slice[] {
  return array.chunks.map((size, axis) => zarr.slice(index[axis] * size, (index[axis] + 1) * size));
}

/** One chunk, without the padding that those at the edges have. */
export async function readChunk(array: Source, index: number[]) {
  const chunk = await array.getChunk(index);
  // zarrita would read the rest of a file that was cut short as zeros.
  const expected = product(array.chunks);
  if (chunk.data.length !== expected) throw new Error(`it holds ${chunk.data.length} values, not ${expected}`);
  const padded = array.chunks.some((size, axis) => (index[axis] + 1) * size > array.shape[axis]);
  return padded ? zarr.get(array, regionOf(array, index)) : chunk;
}

/** An array like `source` in °C, whose files go to `files`. */
export function createTarget(source: Source, files: Map<string, Uint8Array>) {
  const { long_name, standard_name, units_metadata } = source.attrs;
  return zarr.create(zarr.root(files), {
    shape: source.shape,
    chunkShape: source.chunks,
    dtype: source.dtype === 'float32' ? 'float32' : 'float64',
    fillValue: NaN,
    codecs: [{ name: 'bytes', configuration: { endian: 'little' } }],
    attributes: { long_name, standard_name, units_metadata, units: 'degC' },
    ...(source.dimensionNames && { dimensionNames: source.dimensionNames }),
  });
}

/** Each file appears whole or not at all, even if its writer is killed, or two write it at once. */
export async function save(folder: string, files: Map<string, Uint8Array>): Promise<void> {
  for (const [key, bytes] of files) {
    const path = join(folder, key);
    const draft = `${path}.${randomUUID()}.tmp`;
    await mkdir(dirname(path), { recursive: true });
    await writeFile(draft, bytes);
    await rename(draft, path);
  }
}

export function product(sizes: number[]): number {
  return sizes.reduce((a, b) => a * b, 1);
}
