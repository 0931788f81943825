// The Zarr side of the recipe: reads an array, and describes its twin on another scale, in the same version of Zarr.
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import FileSystemStore from '@zarrita/storage/fs';
import { openZarr } from '../zarr.js';
import type { Wanted } from './queue.js';

export type Source = Awaited<ReturnType<typeof openSource>>;

/** The scales that CF has a unit for. */
export const UNITS: Record<string, string> = { C: 'degC', F: 'degF', K: 'K', R: 'degR' };

/** Attributes that tell how the source is stored, or hold numbers on its scale. All others are kept. */
const OUTDATED = [
  /^(scale_factor|add_offset|_FillValue|missing_value|_Unsigned|_ARRAY_DIMENSIONS|precision|least_significant_digit)$/,
  /^GRIB_(units?|missingValue)$|^STATISTICS_(MINIMUM|MAXIMUM|MEAN|MEDIAN|STDDEV)$/i,
];
/** These do too, unless they hold words, as in "short-range forecast". */
const LIMITS = /^((unpacked_)?valid_|actual_|data_|v|colorBar)?(range|min|max|minimum|maximum)$/i;

function isOutdated([name, value]: [string, unknown]): boolean {
  const holdsNumbers = /^\W*(\d|NaN|Inf)/.test(String(value));
  return OUTDATED.some((pattern) => pattern.test(name)) || (LIMITS.test(name) && holdsNumbers);
}

export async function openSource(folder: string) {
  const fingerprint = await fingerprintOf(folder);
  const source = await openZarr(new FileSystemStore(folder), '/');
  if (!source.array.shape.length) throw new Error(`${folder} holds one number, not an array of them`);
  return { ...source, fingerprint };
}

/** A hash of the array's metadata. */
export async function fingerprintOf(folder: string): Promise<string> {
  const read = (name: string) => readFile(join(folder, name), 'utf8').catch(() => '');
  const [version3, version2, attributes] = await Promise.all(['zarr.json', '.zarray', '.zattrs'].map(read));
  if (!version2 && !/"node_type"\s*:\s*"array"/.test(version3))
    throw new Error(`${folder} is not the folder of a Zarr version 3 array, nor of a version 2 one`);
  return createHash('sha256')
    .update(version3 + version2 + attributes)
    .digest('hex')
    .slice(0, 16);
}

/** The target's files of metadata, by key. It is uncompressed, with NaN for a gap. */
export function targetMetadata({ array, isVersion2 }: Source, { to, delta }: Wanted): Map<string, Uint8Array> {
  const { shape, chunks, attrs } = array;
  const kept = Object.entries(attrs).filter((attribute) => !isOutdated(attribute));
  const kind = delta === undefined ? {} : { units_metadata: `temperature: ${delta ? 'difference' : 'on_scale'}` };
  const attributes = { ...Object.fromEntries(kept), ...kind, units: UNITS[to] };
  // xarray opens no array whose dimensions lack names.
  const stated = array.dimensionNames ?? (attrs._ARRAY_DIMENSIONS as string[] | undefined);
  const names = shape.map((_, axis) => stated?.[axis] ?? `dim_${axis}`);
  const bytes = array.dtype === 'float32' ? 4 : 8;

  const version2 = {
    '/.zarray': {
      ...{ zarr_format: 2, shape, chunks, dtype: `<f${bytes}`, fill_value: 'NaN' },
      ...{ order: 'C', compressor: null, filters: null },
    },
    '/.zattrs': { ...attributes, _ARRAY_DIMENSIONS: names },
  };
  const version3 = {
    '/zarr.json': {
      ...{ zarr_format: 3, node_type: 'array', shape, data_type: `float${8 * bytes}`, fill_value: 'NaN' },
      chunk_grid: { name: 'regular', configuration: { chunk_shape: chunks } },
      chunk_key_encoding: { name: 'default', configuration: { separator: '/' } },
      codecs: [{ name: 'bytes', configuration: { endian: 'little' } }],
      dimension_names: names,
      attributes,
    },
  };
  const files = Object.entries(isVersion2 ? version2 : version3);
  return new Map(files.map(([key, json]) => [key, new TextEncoder().encode(JSON.stringify(json, null, 2))]));
}
