// A call may run later, and on other threads, so its scales and options are copied as plain data when it is made. An
// invalid one is left as it is, so that the array function throws its usual error.

import { COMPARE_OPTIONS } from '../arrays/compare.js';
import { CONVERT_OPTIONS } from '../arrays/convert-array.js';
import { PACKING_OPTIONS } from '../arrays/packing.js';
import { isBigIntArray, type NumericArray, typeOf } from '../kernel/elements.js';
import { resolveScale } from '../scales/scale.js';

const KNOWN = [...CONVERT_OPTIONS, ...PACKING_OPTIONS, ...COMPARE_OPTIONS];

export function isOptions(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !(Symbol.iterator in value);
}

/**
 * Copies a call's arguments. The first `arrays` of them are arrays, which are not copied; then come any scales, and the
 * options.
 */
export function snapshot(args: unknown[], arrays: number): unknown[] {
  return [...args.slice(0, arrays), ...args.slice(arrays, -1).map(copyScale), snapshotOptions(args.at(-1))];
}

function snapshotOptions(options: unknown = {}): unknown {
  if (!isOptions(options)) return options;
  const keys = new Set<string>();
  for (const key in options) keys.add(key);
  // `for…in` misses the getters of a class, so the known options are looked for by name.
  for (const key of KNOWN) if (key in options) keys.add(key);
  return Object.fromEntries(Array.from(keys, (key) => [key, copyOption(key, options[key])]));
}

function copyOption(key: string, value: unknown): unknown {
  if (Array.isArray(value)) return key === 'scales' ? Array.from(value, copyScale) : Array.from(value);
  const markers = key === 'missing' && (typeOf(value) || isBigIntArray(value)) && (value as NumericArray);
  return markers && markers.length > 0 ? Array.from(markers) : value;
}

function copyScale(scale: unknown): unknown {
  try {
    return typeof scale === 'string' ? scale : resolveScale('scale', scale);
  } catch {
    return scale;
  }
}
