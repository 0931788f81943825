import { expect, it, vi } from 'vitest';
import { allClose, allocate, allocatePair, backend, convertArray, isAllocated, unpack } from '../../src/index.js';
import { ownerOf } from '../../src/kernel/memory.js';
import { WORKSPACE_BYTES } from '../../src/kernel/wasm.js';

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

it.each([0, 1, 4095, 100_001])('gives a pair of %i zeros each, which do not overlap', (length) => {
  for (const types of [[], [Float32Array], [Uint8Array, Float64Array], [undefined, Int16Array]]) {
    const [first, second] = allocatePair(length, ...types);
    expect(first).toBeInstanceOf(types[0] ?? Float64Array);
    expect(second).toBeInstanceOf(types.at(-1) ?? Float64Array);
    expect([first.length, second.length, first.byteOffset]).toEqual([length, length, 0]);
    expect(first.some(Boolean)).toBe(false);
    first.fill(-1);
    expect(second.some(Boolean)).toBe(false);
  }
});

it('lays a short pair out like a long one, so that a mistake with the buffer shows in both', () => {
  for (const [first, second] of [allocatePair(3), allocatePair(1e5)]) expect(second.buffer).toBe(first.buffer);
});

it('copies neither array of a pair', () => {
  const [raw, frame] = allocatePair(1e5, Uint16Array, Float32Array);
  const windows = vi.spyOn(ownerOf(raw), 'window');
  unpack(raw.fill(30_000), 'K', 'C', { scaleFactor: 0.01, out: frame });
  expect(frame.every((x) => x === Math.fround(26.85))).toBe(true);
  expect(windows).not.toHaveBeenCalled();
  convertArray(new Float32Array(1e5), 'K', 'C', { out: frame });
  expect(windows).toHaveBeenCalled();
});

it('says whether arrays lie in one allocation', () => {
  const [first, second] = allocatePair(1e5);
  const single = allocate(1e5, Uint16Array);
  expect(isAllocated(single)).toBe(true);
  expect(isAllocated(first, second, first.subarray(3, 9), new Uint8Array(second.buffer, 8, 16))).toBe(true);
  expect(isAllocated(first, single)).toBe(false);
  expect(isAllocated(new Uint8Array(single.buffer, 0, single.byteLength + 1))).toBe(false);
  expect(isAllocated()).toBe(false);

  const detached = new DataView(new ArrayBuffer(8));
  structuredClone(detached.buffer, { transfer: [detached.buffer] });
  const others = [allocate(10), ...allocatePair(10), first.slice(), first.buffer, [1], 1, null, undefined, detached];
  for (const other of others) expect([isAllocated(other), isAllocated(first, other)]).toEqual([false, false]);
});

it('converts up to the last value when the array ends where the header starts', () => {
  for (let spare = 0; spare <= 9; spare++) {
    const array = allocate((32 * 65536 - WORKSPACE_BYTES) / 8 - spare).subarray(-3);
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
])('refuses %o', ([length, Type], ErrorType) => {
  const message = Type ? 'type must be a typed array constructor' : 'length must be a';
  const calls = [
    () => allocate(length, Type),
    () => allocatePair(length, Type),
    () => allocatePair(length, Float32Array, Type),
  ];
  for (const call of calls) {
    expect(call).toThrow(ErrorType);
    expect(call).toThrow(message);
  }
});
