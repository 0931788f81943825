import { wrongType, wrongValue } from '../checks.js';
import { type ArrayType, type BigIntArray, isBigIntArray, type NumericArray, typeOf } from '../kernel/elements.js';

/** Any typed array of numbers, or a plain array, in which `null`, `undefined` and holes count as NaN. */
export type Values = NumericArray | readonly (number | null | undefined)[];

/** What the array functions read: `Values`, or the same with bigints. */
export type Input = Values | BigIntArray | readonly (number | bigint | null | undefined)[];

/**
 * Checks an input array, and returns its element type: Float64Array for a plain one, and for bigints.
 * A bigint that no double holds is refused, unless it is one of `markers`.
 */
export function checkValues(name: string, values: unknown, markers: readonly (number | bigint)[] = []): ArrayType {
  const type = typeOf(values);
  if (!type && !Array.isArray(values) && !isBigIntArray(values)) {
    notAnArray(name, values, 'a typed array of numbers or an array');
  }
  checkAttached(name, values as Input);
  if (type) return type;
  const list = values as readonly unknown[];
  let i = 0;
  // Skips over numbers four at a time, because the loop's own bounds checks cost more than the type tests.
  for (const last = list.length - 4; i < last; i += 4) {
    if (
      typeof list[i] !== 'number' ||
      typeof list[i + 1] !== 'number' ||
      typeof list[i + 2] !== 'number' ||
      typeof list[i + 3] !== 'number'
    )
      break;
  }
  for (; i < list.length; i++) {
    const value = list[i];
    if (typeof value !== 'number' && value !== null && value !== undefined) checkBigInt(name, i, value, markers);
  }
  return Float64Array;
}

function checkBigInt(name: string, index: number, value: unknown, markers: readonly (number | bigint)[]): void {
  if (typeof value !== 'bigint') wrongType(`${name}[${index}]`, value, 'a number, null or undefined');
  if (isUnsafeBigInt(value, markers)) wrongValue(`${name}[${index}]`, value, 'within ±2^53, or a marker');
}

/** Whether it is too large for a double to hold, and is no marker. */
export function isUnsafeBigInt(value: bigint, markers: readonly (number | bigint)[]): boolean {
  return (value > 2 ** 53 || value < -(2 ** 53)) && !markers.includes(value) && !markers.includes(Number(value));
}

/** A TemperatureArray is the likeliest thing to be passed in place of an array, so the error says what to do. */
export function notAnArray(name: string, value: unknown, expected: string): never {
  const inner = (value as { values?: unknown } | null | undefined)?.values;
  if (!Array.isArray(inner) && !ArrayBuffer.isView(inner)) wrongType(name, value, expected);
  throw new TypeError(`${name} must be ${expected}, got an object that holds one: pass its .values`);
}

/** An array whose buffer was transferred looks empty, and would pass for one. */
export function checkAttached(name: string, array: Input): void {
  try {
    if (!array.length) array.keys();
  } catch {
    throw new TypeError(`${name} is detached: its buffer was transferred, or has shrunk`);
  }
}

/** Checks that `out` is one of `types` and has `length` elements. */
export function checkOut(out: unknown, length: number, types: readonly ArrayType[]): void {
  if (!types.includes(typeOf(out) as ArrayType)) {
    wrongType('out', out, `of type ${types.map((type) => type.name).join(' or ')}`);
  }
  checkLength('out', out as NumericArray, length);
}

export function checkLength(name: string, array: Input, length: number): void {
  checkAttached(name, array);
  if (array.length !== length) wrongValue(`${name}.length`, array.length, `${length}, the length of the input`);
}

/** Returns `values`, or a copy of them if writing `out` from start to end would overwrite some before they are read. */
export function safeFrom(values: Input, out: NumericArray): Input {
  if (!ArrayBuffer.isView(values)) return values;
  if (out.byteOffset <= values.byteOffset && out.byteLength <= values.byteLength) return values;
  if (!overlap(values, out)) return values;
  if (isBigIntArray(values)) return Float64Array.from(values, Number);
  // Copied by the constructor, since `slice` on a Node Buffer returns a view.
  return new (typeOf(values) as unknown as new (source: NumericArray) => NumericArray)(values);
}

/** Whether the two arrays have a byte in common. */
export function overlap(values: NumericArray | BigIntArray, out: NumericArray): boolean {
  const first = Math.max(values.byteOffset, out.byteOffset);
  if (first >= values.byteOffset + values.byteLength || first >= out.byteOffset + out.byteLength) return false;
  const { buffer } = out;
  if (buffer instanceof ArrayBuffer) return buffer === values.buffer;
  // Two SharedArrayBuffer objects may hold the same bytes, after `postMessage` or a memory's `grow`. The only way to
  // tell is to flip a bit through one, and read it through the other.
  const read = new Uint8Array(values.buffer, first, 1);
  const written = new Uint8Array(buffer, first, 1);
  written[0] ^= 1;
  const flipped = read[0];
  written[0] ^= 1;
  return read[0] !== flipped;
}
