import { expect, it } from 'vitest';
import { allClose, allocate, backend, convertArray } from '../../src/index.js';
import { ownerOf } from '../../src/kernel/memory.js';

it('reports WebAssembly', () => {
  expect(backend()).toEqual({ name: 'wasm' });
});

it.each([0, 1, 100_001])('gives %i zeros of the type asked for', (length) => {
  for (const Type of [undefined, Float32Array, Int16Array]) {
    const array = allocate(length, Type);
    expect(array).toBeInstanceOf(Type ?? Float64Array);
    expect(array.length).toBe(length);
    expect(array.some((x) => x !== 0)).toBe(false);
  }
});

it('gives a large array, and its subarrays, a kernel of their own', () => {
  const [first, second] = [allocate(1e5), allocate(1e5)];
  expect(ownerOf(first)).toBeDefined();
  expect(ownerOf(first.subarray(3, 9))).toBe(ownerOf(first));
  expect(ownerOf(second)).not.toBe(ownerOf(first));
  expect(ownerOf(allocate(10))).toBeUndefined();
});

it('converts up to the last value when the array ends at a page boundary', () => {
  const start = allocate(1e5).byteOffset;
  for (let spare = 0; spare <= 9; spare++) {
    const array = allocate((32 * 65536 - start) / 8 - spare).subarray(-3);
    expect([...convertArray(array, 'C', 'F', { out: array, backend: 'wasm' })]).toEqual([32, 32, 32]);
  }
});

it.each([-1, 0, 1])('covers an allocation that ends %i from the longest kernel call', (by) => {
  const length = ownerOf(allocate(1e5)).longest + by;
  const memory = allocate(2 * length + 1);
  const [values, out] = [memory.subarray(0, length).fill(37), memory.subarray(length, -1)];
  convertArray(values, 'C', 'F', { out });
  expect([out.every((x) => x === 98.6), memory.at(-1)]).toEqual([true, 0]);
  expect(allClose(values, out, { scales: ['C', 'F'] })).toBe(true);
  out[length - 1]++;
  expect(allClose(values, out, { scales: ['C', 'F'] })).toBe(false);
});

it.each([
  [[-1], RangeError],
  [[1.5], RangeError],
  [[NaN], RangeError],
  [['8'], TypeError],
  [[8, Array], TypeError],
  [[8, BigInt64Array], TypeError],
  [[8, 'f32'], TypeError],
])('refuses %o', (args, type) => {
  expect(() => allocate(...args)).toThrow(type);
});
