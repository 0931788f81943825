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
  if (scaling && inFloats && !typeKnown) needStored(label);
  // CF asks for the stored type. NCEP's files give floats instead, in unpacked units.
  const unpacked = scaling && inFloats && storage.integer;
  const [low, high] = unpacked ? limits : limits.map((limit) => asStored(limit, storage));
  if (low > high) throw new RangeError(`${label} must run from low to high, got ${low} and ${high}`);
  return unpacked ? codesWithin(asWritten(low), asWritten(high), scaling) : [low, high];
}

function asStored(limit: number, storage: Storage): number {
  return storage.integer ? wrapped(limit, storage) : limitAsStored(limit, storage.type as ArrayType);
}

/** `valid_range` goes before `valid_min` and `valid_max`. A limit that is absent or NaN excludes nothing. */
function readLimits(attributes: Attributes): { names: Name[]; limits: number[] } {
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
