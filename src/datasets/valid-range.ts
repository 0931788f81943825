import { limitAsStored } from '../arrays/gaps.js';
import { wrongValue } from '../checks.js';
import { type ArrayType, isInteger, typeOf } from '../kernel/elements.js';
import { decimal, divide, subtract } from '../scales/ratio.js';
import { type Attributes, asWritten, type Name, readNumber, readNumbers } from './attributes.js';
import type { Scaling } from './scaling.js';
import { needStored, type Storage, wrapped } from './storage.js';

export type Range = readonly [least: number, most: number];

/** The least and greatest valid stored value. `typeKnown` is false for a plain array of no stated type. */
export function readValidRange(
  attributes: Attributes,
  storage: Storage,
  scaling: Scaling | undefined,
  typeKnown: boolean,
): Range {
  const { names, limits } = readLimits(attributes);
  const label = names.join(' and ');
  const inFloats = limits.some((limit) => limit % 1) || names.some((name) => isFloatArray(attributes[name]));
  if (scaling && inFloats && limits[0] <= limits[1]) {
    if (!typeKnown) needStored(label);
    // CF wants the range in stored values. NCEP's files give it in floats, in unpacked units, so those are converted to
    // stored values.
    const codes = storage.integer && codesWithin(asWritten(limits[0]), asWritten(limits[1]), scaling);
    if (codes && !areCodes(limits, codes, storage, scaling)) return codes;
  }
  const [low, high] = limits.map((limit) => asStored(limit, storage));
  if (low <= high) return [low, high];
  if (looksUnsigned(low, high, storage)) {
    throw new RangeError(
      `${label} would run from ${low} to ${high}: set _Unsigned to "true" if the values have no sign`,
    );
  }
  // Writers leave a placeholder such as 1e20 to −1e20, and GDAL too disregards a range that runs backwards.
  return [-Infinity, Infinity];
}

/**
 * Whether limits that were written as floats are stored values after all. `codes` is the stored range that they would
 * mean as unpacked values.
 */
function areCodes(limits: Range, codes: Range, { least, most }: Storage, { scaleFactor }: Scaling): boolean {
  const outOfReach = codes[0] > most || codes[1] < least;
  const topOutOfReach = scaleFactor > 0 ? codes[1] > most : codes[0] < least;
  return !limits.some((limit) => limit % 1) && (outOfReach || (topOutOfReach && limits[1] === most));
}

/**
 * Whether a backwards range is an unsigned one in a signed type, as a byte's 0 to −1 is 0 to 255. One such as 9999 to
 * −9999 is only a placeholder.
 */
function looksUnsigned(low: number, high: number, { integer, least, most }: Storage): boolean {
  const fits = integer && Number.isInteger(low) && Number.isInteger(high) && low <= most && high >= least;
  const isPlaceholder = low > 1 && (low === -high || low === most);
  return fits && low >= 0 && high < 0 && !isPlaceholder;
}

function asStored(limit: number, storage: Storage): number {
  return storage.integer ? wrapped(limit, storage) : limitAsStored(limit, storage.type as ArrayType);
}

/** Reads `valid_range`, or without it `valid_min` and `valid_max`. A limit that is absent or NaN excludes nothing. */
function readLimits(attributes: Attributes): { names: Name[]; limits: Range } {
  const range = readNumbers(attributes, 'valid_range').map(Number);
  if (range.length && range.length !== 2) wrongValue('valid_range.length', range.length, '2');
  const names: Name[] = range.length ? ['valid_range'] : ['valid_min', 'valid_max'];
  const [low = NaN, high = NaN] = range.length ? range : names.map((name) => readNumber(attributes, name));
  return { names, limits: [Number.isNaN(low) ? -Infinity : low, Number.isNaN(high) ? Infinity : high] };
}

function isFloatArray(value: unknown): boolean {
  const type = typeOf(value);
  return type !== undefined && !isInteger(type) && (value as ArrayLike<number>).length > 0;
}

/** The integers that unpack to `low`, `high` or between, worked out exactly. */
function codesWithin(low: number, high: number, { scaleFactor, addOffset }: Scaling): Range {
  const nextCode = (limit: number, direction: bigint): number => {
    if (!Number.isFinite(limit)) return limit * scaleFactor;
    const [top, bottom] = divide(subtract(decimal(limit), decimal(addOffset)), decimal(scaleFactor));
    return Number(top / bottom + ((top % bottom) * direction > 0n ? direction : 0n));
  };
  return scaleFactor > 0 ? [nextCode(low, 1n), nextCode(high, -1n)] : [nextCode(high, 1n), nextCode(low, -1n)];
}
