import { checkNumber, wrongType, wrongValue } from '../checks.js';
import { type ArrayType, isInteger } from '../kernel/elements.js';
import type { Gaps } from '../kernel/kernel.js';
import { MAX_MARKERS } from '../kernel/layout.js';

export interface MissingOption {
  /** The stored value or values that mark a gap, such as −9999. Matched in the array's own type. */
  missing?: number | readonly number[] | undefined;
}

/** Checks the `missing` option, and returns it as a list. */
export function markerList(missing: unknown = []): number[] {
  if (typeof missing === 'number') return [missing];
  if (!Array.isArray(missing)) wrongType('missing', missing, 'a number or an array of numbers');
  if (missing.length > MAX_MARKERS) wrongValue('missing.length', missing.length, `at most ${MAX_MARKERS}`);
  return Array.from(missing, (marker, i) => checkNumber(`missing[${i}]`, marker));
}

/** The gaps that `missing` marks in an array of `type`. */
export function gapsOf(missing: unknown, type: ArrayType, fill = NaN): Gaps {
  const list = markerList(missing);
  const markers = list.map((marker) => asStored(marker, type)).filter((marker) => !Number.isNaN(marker));
  return { markers, ranged: list.includes(NaN), least: -Infinity, most: Infinity, fill };
}

/** `value` as a float array of `type` would hold it, or NaN if it overflows. Integers are not wrapped to fit. */
export function asStored(value: number, type: ArrayType): number {
  if (type === Float64Array || isInteger(type)) return value;
  const [stored] = new type(1).fill(value);
  return Number.isFinite(stored) === Number.isFinite(value) ? stored : NaN;
}
