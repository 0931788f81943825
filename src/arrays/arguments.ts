import { tagOf, wrongType, wrongValue } from '../checks.js';
import { type ArrayType, type NumericArray, typeOf } from '../kernel/elements.js';

/** Any typed array of numbers, or a plain array, in which `null`, `undefined` and holes count as NaN. */
export type Values = NumericArray | readonly (number | null | undefined)[];

/** Checks an input array, and returns its element type: Float64Array for a plain one. */
export function checkValues(name: string, values: unknown): ArrayType {
  const type = typeOf(values);
  if (type) return type;
  if (!Array.isArray(values)) wrongType(name, values, 'a typed array of numbers or an array');
  for (let i = 0; i < values.length; i++) {
    const value: unknown = values[i];
    if (typeof value !== 'number' && value !== null && value !== undefined) {
      wrongType(`${name}[${i}]`, value, 'a number, null or undefined');
    }
  }
  return Float64Array;
}

/** Checks that `out` is one of `types` and has `length` elements. */
export function checkOut(out: unknown, length: number, types: readonly ArrayType[]): void {
  if (!types.includes(typeOf(out) as ArrayType)) {
    wrongType('out', out, `of type ${types.map((type) => type.name).join(' or ')}`);
  }
  checkLength('out', out as NumericArray, length);
}

export function checkLength(name: string, array: Values, length: number): void {
  if (array.length !== length) wrongValue(`${name}.length`, array.length, `${length}, the length of the input`);
}

/** `values`, or a copy if writing `out` from start to end would overwrite some before they are read. */
export function safeFrom<T extends Values>(values: T, out: NumericArray): T {
  if (!ArrayBuffer.isView(values)) return values;
  const ahead = out.byteOffset - values.byteOffset;
  if (ahead <= 0 && out.BYTES_PER_ELEMENT <= values.BYTES_PER_ELEMENT) return values;
  if (ahead >= values.byteLength || -ahead >= out.byteLength || !mayAlias(values.buffer, out.buffer)) return values;
  // Not slice(): a Node Buffer's returns a view.
  const copy = new (typeOf(values) as ArrayType)(values.length);
  copy.set(values);
  return copy as T;
}

/** Each message that carries a SharedArrayBuffer makes a new object for the same memory. */
function mayAlias(a: ArrayBufferLike, b: ArrayBufferLike): boolean {
  return a === b || (a.byteLength === b.byteLength && [a, b].every((buffer) => tagOf(buffer) === 'SharedArrayBuffer'));
}
