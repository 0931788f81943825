import { checkNumber, wrongType, wrongValue } from '../checks.js';
import { type ArrayType, type NumericArray, typeOf } from '../kernel/elements.js';
import { allocateOwned } from '../kernel/memory.js';

/**
 * A zeroed array that the kernel reaches without a copy, as it does every subarray of it. The garbage
 * collector frees it. Its `buffer` is larger than the array, and cannot be transferred.
 * Where that would not help or cannot be had, the result is an ordinary array, which works the same.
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
  return allocateOwned(length, type) ?? new type(length);
}

export function checkAllocation(length: number, type: new (length: number) => NumericArray): asserts type is ArrayType {
  if (!Number.isSafeInteger(checkNumber('length', length)) || length < 0) {
    wrongValue('length', length, 'a whole number from 0 up');
  }
  if (!(typeof type === 'function' && 'BYTES_PER_ELEMENT' in type && typeOf(new type(0)))) {
    wrongType('type', type, 'a typed array constructor such as Float32Array');
  }
}
