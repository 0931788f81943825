import { checkNumber, wrongType, wrongValue } from '../checks.js';
import { type ArrayType, type Fresh, type NumericArray, typeOf } from '../kernel/elements.js';
import { allocateBuffer, ownerOf } from '../kernel/memory.js';
import { PAGE } from '../kernel/windows.js';

/**
 * A zeroed array that the kernel reaches without a copy, as it does every subarray of it. The garbage collector frees
 * it. It starts at byte 0 of its `buffer`, which is longer than the array and cannot be transferred. Where that would
 * not help or cannot be had, the result is an ordinary array. For an input and an output, use `allocatePair`.
 *
 * @example
 * const grid = allocate(1e7);
 * convertArray(grid, 'K', 'C', { out: grid });
 * @throws RangeError if `length` is not a whole number from 0 up.
 */
export function allocate(length: number): Float64Array;
/** A zeroed array of this type, such as Float32Array, that WebAssembly reaches without a copy. */
export function allocate<T extends NumericArray>(length: number, type: new (length: number) => T): T;
export function allocate(length: number, type: new (length: number) => NumericArray = Float64Array): NumericArray {
  checkAllocation(length, type);
  const buffer = allocateBuffer(length * type.BYTES_PER_ELEMENT);
  return buffer ? new type(buffer, 0, length) : new type(length);
}

/**
 * Two zeroed arrays in one memory, so that a call on both copies neither. That is the fastest way to convert from one
 * array into another, or to compare two. They are Float64Arrays unless a type is given, and one type serves for both.
 * They share one `buffer`, and only the first starts at its byte 0. Like `allocate`, it may give ordinary arrays.
 *
 * @example
 * const [celsius, fahrenheit] = allocatePair(1e6);
 * convertArray(celsius, 'C', 'F', { out: fahrenheit });
 * const [raw, frame] = allocatePair(640 * 512, Uint16Array, Float32Array);
 * @throws RangeError if `length` is not a whole number from 0 up.
 */
export function allocatePair<First extends NumericArray = Float64Array, Second extends NumericArray = First>(
  length: number,
  firstType?: new (length: number) => First,
  secondType?: new (length: number) => Second,
): [Fresh<First>, Fresh<Second>];
export function allocatePair(
  length: number,
  firstType: new (length: number) => NumericArray = Float64Array,
  secondType: new (length: number) => NumericArray = firstType,
): [NumericArray, NumericArray] {
  checkAllocation(length, firstType);
  checkAllocation(length, secondType);
  // The two start a whole number of pages apart. Some processors stall if an output's offset in its page is just past
  // the input's.
  const secondStart = Math.ceil((length * firstType.BYTES_PER_ELEMENT) / PAGE) * PAGE;
  const bytes = secondStart + length * secondType.BYTES_PER_ELEMENT;
  // A pair too small for WebAssembly shares one buffer too, so that code which misuses `buffer` also fails in a small
  // test.
  const buffer = allocateBuffer(bytes) ?? new ArrayBuffer(bytes);
  return [new firstType(buffer, 0, length), new secondType(buffer, secondStart, length)];
}

/**
 * Whether all of these lie in one WebAssembly memory, so that a call on them needs no copy to reach them. It is false
 * for no arguments and for anything else, and never throws.
 *
 * @example
 * isAllocated(...allocatePair(1e6)); // true
 * isAllocated(allocate(1e6), allocate(1e6)); // false: each has a memory of its own
 * isAllocated(allocate(10)); // false: so short an array is an ordinary one
 */
export function isAllocated(...arrays: unknown[]): boolean {
  const owner = ownerOf(arrays[0]);
  return !!owner && arrays.every((array) => ownerOf(array) === owner);
}

export function checkAllocation(length: number, type: new (length: number) => NumericArray): asserts type is ArrayType {
  if (!Number.isSafeInteger(checkNumber('length', length)) || length < 0) {
    wrongValue('length', length, 'a whole number from 0 up');
  }
  if (!(typeof type === 'function' && 'BYTES_PER_ELEMENT' in type && typeOf(new type(0)))) {
    wrongType('type', type, 'a typed array constructor such as Float32Array');
  }
}
