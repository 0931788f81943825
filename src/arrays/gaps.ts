import { checkNumber, wrongType, wrongValue } from '../checks.js';
import {
  type ArrayType,
  type BigIntArray,
  isBigIntArray,
  isInteger,
  type NumericArray,
  typeOf,
} from '../kernel/elements.js';
import type { Gaps } from '../kernel/kernel.js';
import { checkAttached } from './arguments.js';

export type Marker = number | bigint;

export interface MissingOption {
  /** The stored value or values that mark a gap, such as −9999. Matched in the array's own type. */
  missing?: Marker | readonly Marker[] | NumericArray | BigIntArray | null | undefined;
}

export interface GapOptions extends MissingOption {
  /** The least and greatest valid stored value. Any other is a gap. */
  validRange?: readonly [low: number, high: number] | undefined;
}

export const MAX_MARKERS = 256;
const NONE: readonly Marker[] = [];

/** Checks the `missing` option, and returns it as a list. */
export function markerList(missing: unknown): readonly Marker[] {
  if (missing === undefined || missing === null) return NONE;
  if (typeof missing === 'number' || typeof missing === 'bigint') return [missing];
  if (!Array.isArray(missing) && !typeOf(missing) && !isBigIntArray(missing)) {
    wrongType('missing', missing, 'a number or an array of numbers');
  }
  const list = missing as readonly Marker[];
  checkAttached('missing', list);
  if (list.length > MAX_MARKERS) wrongValue('missing.length', list.length, `at most ${MAX_MARKERS}`);
  return Array.from(list, (marker, i) => (typeof marker === 'bigint' ? marker : checkNumber(`missing[${i}]`, marker)));
}

/**
 * The type in which markers of missing data, such as −9999, are matched. Bigints are read as doubles, so their `type`
 * is Float64Array, for which a marker also matches its Float32 rounding. Calling them integers makes the match exact.
 */
export function markerType(values: unknown, type: ArrayType): ArrayType {
  return isBigIntArray(values) ? Int32Array : type;
}

/** The gaps that `listed` markers and a `validRange` option make in an array of `type`. */
export function gapsOf(listed: readonly Marker[], validRange: unknown, type: ArrayType, fill = NaN): Gaps {
  const markers: number[] = [];
  for (const marker of listed) {
    const stored = asStored(Number(marker), type);
    if (!Number.isNaN(stored)) markers.push(stored);
    // File readers often widen Float32 data to doubles, but leave the marker as it was written. So its Float32 rounding
    // is a marker too.
    const widened = Math.fround(stored);
    if (type === Float64Array && widened && widened !== stored && Number.isFinite(widened)) markers.push(widened);
  }
  const [least, most] = validRange === undefined ? [-Infinity, Infinity] : limitsOf(validRange, type);
  return { markers, ranged: validRange !== undefined || listed.includes(NaN), least, most, fill };
}

function limitsOf(range: unknown, type: ArrayType): number[] {
  if (!Array.isArray(range) || range.length !== 2) wrongType('validRange', range, 'a pair [low, high]');
  const [least, most] = [0, 1].map((i) => checkNumber(`validRange[${i}]`, range[i]));
  if (!(least <= most)) throw new RangeError(`validRange must be [low, high] with low ≤ high, got [${least}, ${most}]`);
  return [limitAsStored(least, type), limitAsStored(most, type)];
}

/** A limit, rounded as an array of `type` would store it, so that an element written as that limit is within it. */
export function limitAsStored(limit: number, type: ArrayType): number {
  const stored = asStored(limit, type);
  return Number.isNaN(stored) ? limit : stored;
}

/** `value` as a float array of `type` would hold it, or NaN if it overflows. Integers are not wrapped to fit. */
export function asStored(value: number, type: ArrayType): number {
  if (type === Float64Array || isInteger(type)) return value;
  const [stored] = new type(1).fill(value);
  return Number.isFinite(stored) === Number.isFinite(value) ? stored : NaN;
}
