/** Any typed array of numbers. */
export type NumericArray = FloatArray | IntegerArray;
export type FloatArray = Float64Array | Float32Array;
export type IntegerArray =
  Int8Array | Uint8Array | Uint8ClampedArray | Int16Array | Uint16Array | Int32Array | Uint32Array;
export type BigIntArray = BigIntArrayType['prototype'];
export type BigIntArrayType = Global<'BigInt64Array'> | Global<'BigUint64Array'>;

/**
 * The type of a global, or `never` if the user's TypeScript `lib` lacks it. Naming it directly would not compile there.
 */
type Global<Name extends string> = typeof globalThis extends Record<Name, infer Value> ? Value : never;

/**
 * The type of a newly made array, which is on a plain ArrayBuffer. Writing `T<ArrayBuffer>` would need TypeScript 5.7.
 */
export type Fresh<T extends NumericArray> = ReturnType<T['slice']>;

export interface ArrayType<T extends NumericArray = NumericArray> {
  new (length: number): T;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): T;
  readonly BYTES_PER_ELEMENT: number;
  readonly name: string;
}

/**
 * This realm's constructor for a typed array of numbers, and undefined for anything else.
 * It goes by the tag, because `instanceof` fails across realms.
 */
export function typeOf(value: unknown): ArrayType | undefined {
  if (!ArrayBuffer.isView(value)) return undefined;
  if (value instanceof Float64Array) return Float64Array;
  if (value instanceof Float32Array) return Float32Array;
  const tag = (value as NumericArray)[Symbol.toStringTag] as string;
  return tag === 'DataView' || tag[0] === 'B' ? undefined : (globalThis as unknown as Record<string, ArrayType>)[tag];
}

export function isBigIntArray(value: unknown): value is BigIntArray {
  return ArrayBuffer.isView(value) && (value as BigIntArray)[Symbol.toStringTag][0] === 'B';
}

export function isInteger(type: ArrayType): boolean {
  return type.name[0] !== 'F';
}

/** The least and greatest value of an integer type. */
export function rangeOf(type: ArrayType): [number, number] {
  const codes = 256 ** type.BYTES_PER_ELEMENT;
  return type.name[0] === 'U' ? [0, codes - 1] : [-codes / 2, codes / 2 - 1];
}
