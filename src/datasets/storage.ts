// The type that a variable has in its file, which may not be the type of the array that a reader hands over.
import type { Input } from '../arrays/arguments.js';
import type { Marker } from '../arrays/gaps.js';
import { wrongType, wrongValue } from '../checks.js';
import type { ArrayType, BigIntArrayType } from '../kernel/elements.js';
import { type Attributes, readText } from './attributes.js';

export type StoredType = ArrayType | BigIntArrayType;

export interface Storage {
  /** What the file's bits mean: its type, with the sign that `_Unsigned` gives it. */
  readonly type: StoredType;
  readonly integer: boolean;
  /** The type's least and greatest value. */
  readonly least: number;
  readonly most: number;
  /**
   * Whether `_Unsigned` applies, so that a number written with the other sign must be wrapped into this type's range.
   */
  readonly wraps: boolean;
  /** What NetCDF leaves in a cell that was never written. None for bytes. */
  readonly defaultFill: Marker | undefined;
}

const DEFAULT_FILLS: Readonly<Record<string, Marker>> = {
  Int16Array: -32767,
  Uint16Array: 65535,
  Int32Array: -2147483647,
  Uint32Array: 4294967295,
  BigInt64Array: -9223372036854775806n,
  BigUint64Array: 18446744073709551614n,
  // This is the default as it prints, so that it matches values that came as JSON. Its Float32 rounding is matched too.
  Float32Array: 9.96921e36,
  Float64Array: 9.969209968386869e36,
};

/** This realm's constructor of that name. */
export function typeNamed(name: unknown): StoredType | undefined {
  const known = typeof name === 'string' && /^(?:Big)?(?:Int|Uint|Float)\d+(?:Clamped)?Array$/.test(name);
  return known ? (globalThis as unknown as Record<string, StoredType>)[name] : undefined;
}

export function checkStored(stored: unknown): StoredType {
  const type = typeof stored === 'function' ? typeNamed(stored.name) : undefined;
  return type ?? wrongType('stored', stored, "a typed array's constructor, such as Int16Array");
}

/** `declared` is undefined for a plain array of no stated type, which counts as doubles. */
export function readStorage(attributes: Attributes, declared: StoredType | undefined): Storage {
  const unsigned = readUnsigned(attributes);
  if (unsigned && !declared) needStored('_Unsigned');
  const { name, BYTES_PER_ELEMENT: width } = declared ?? Float64Array;
  const defaultFill = DEFAULT_FILLS[name];
  if (name[0] === 'F') {
    const type = declared ?? Float64Array;
    return { type, integer: false, least: -Infinity, most: Infinity, wraps: false, defaultFill };
  }
  const wasUnsigned = name.includes('Uint');
  const isUnsigned = unsigned ?? wasUnsigned;
  const type = typeNamed(`${width > 4 ? 'Big' : ''}${isUnsigned ? 'Uint' : 'Int'}${8 * width}Array`) as StoredType;
  const least = isUnsigned ? 0 : -(256 ** width) / 2;
  const wraps = unsigned === true || isUnsigned !== wasUnsigned;
  return { type, integer: true, least, most: least + 256 ** width - 1, wraps, defaultFill };
}

function readUnsigned(attributes: Attributes): boolean | undefined {
  if (typeof attributes._Unsigned === 'boolean') return attributes._Unsigned;
  const text = readText(attributes, '_Unsigned');
  if (!/^(?:true|false|)$/i.test(text)) wrongValue('_Unsigned', text, '"true" or "false"');
  return text ? text.toLowerCase() === 'true' : undefined;
}

export function needStored(name: string): never {
  throw new TypeError(`${name} depends on the file's type, which a plain array hides: pass stored, such as Int16Array`);
}

/** Wraps a number into the type's range as `_Unsigned` says: a signed short's −1 becomes 65535. */
export function wrapped<T extends Marker>(x: T, { type, least, most, wraps }: Storage): T {
  if (!wraps || (x >= least && x <= most)) return x;
  const codes = 256 ** type.BYTES_PER_ELEMENT;
  const shift = least ? (x > most && x < codes ? -codes : 0) : x < 0 && x >= -codes / 2 ? codes : 0;
  return (typeof x === 'bigint' ? x + BigInt(shift) : (x as number) + shift) as T;
}

/** Refuses a widened value that the file's integer type cannot have held, such as one that is already unpacked. */
export function checkFit(values: Input, storage: Storage): void {
  for (let i = 0; i < values.length; i++) {
    const x = wrapped(Number(values[i] ?? NaN), storage);
    if (x < storage.least || x > storage.most || x % 1) {
      wrongValue(`values[${i}]`, values[i], `a whole number from ${storage.least} to ${storage.most}, as stored says`);
    }
  }
}
