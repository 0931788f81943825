// The Zarr side of the recipe: reads a version 3 array, and writes its twin in °C.
import { randomUUID } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import FileSystemStore from '@zarrita/storage/fs';
import * as zarr from 'zarrita';
import { attributesOf, type Numeric } from '../zarr.js';

/** The array, and its attributes as `decodeCF` takes them. */
export async function openSource(folder: string): Promise<[Numeric, Record<string, unknown>]> {
  const json = await readFile(join(folder, 'zarr.json'), 'utf8').catch((cause) => {
    throw new Error(`${folder} is not the folder of a Zarr version 3 array`, { cause });
  });
  const array = await zarr.open.v3(new FileSystemStore(folder), { kind: 'array' });
  if (!(array.is('number') || array.is('bigint')) || !array.shape.length) {
    throw new Error(`${folder} is not an array of numbers`);
  }
  return [array, attributesOf(array, json, false)];
}

/** An array like `source` in °C, whose files go to `files`. */
export function createTarget(source: Numeric, files: Map<string, Uint8Array>) {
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
