// What every array function makes of arrays and markers as readers hand them over.
import { describe, expect, it } from 'vitest';
import { allClose, compareArrays, convertArray, isClose, pack, summarize, unpack } from '../../src/index.js';
import { CHUNK, expectSame, onEachBackend } from '../support/backends.js';
import { onPaper } from '../support/oracle.js';

function detached(Type) {
  const array = new Type(4);
  structuredClone(array.buffer, { transfer: [array.buffer] });
  return array;
}

onEachBackend((backend) => {
  const run = (values, options) => [...convertArray(values, 'F', 'C', { ...options, backend })];

  describe('markers', () => {
    it.each([Array, Float64Array])('match their Float32 rounding in a widened %o', (Type) => {
      const values = Type.from({ length: 41 }, (_, i) => [Math.fround(1e20), 1e20, 32][i % 3]);
      expect(run(values, { missing: 1e20 })).toEqual(Array.from(values, (x) => (x === 32 ? 0 : NaN)));
      expect(summarize(values, 'F', { missing: 1e20, backend })).toMatchObject({ count: 13, missing: 28, max: 32 });
    });

    it('do not match the zero or infinity that they would round to', () => {
      expect(run([0, Infinity], { missing: [1e-300, 1e300], delta: true })).toEqual([0, Infinity]);
    });

    it('may be 256 that each have a rounding of their own', () => {
      const missing = Array.from({ length: 256 }, (_, i) => 1000.1 + i);
      expect(run([Math.fround(missing[255]), missing[255], 32], { missing })).toEqual([NaN, NaN, 0]);
    });

    it('may be a typed array, or null for none', () => {
      expect(run([-99, 32], { missing: Int16Array.of(7, -99) })).toEqual([NaN, 0]);
      expect(run([-99, 32], { missing: BigInt64Array.of(-99n) })).toEqual([NaN, 0]);
      expect(run([-40], { missing: null })).toEqual([-40]);
      expect(pack([NaN], 'C', 'C', { missing: Int16Array.of(-99), backend })).toEqual(Int16Array.of(-99));
    });
  });

  describe('validRange', () => {
    it('makes gaps of the rest, and keeps a Float32 that stands for a limit', () => {
      const values = Float32Array.of(180.1, 180, 340.1, 340.2, NaN);
      const options = { validRange: [180.1, 340.1], backend };
      expectSame(convertArray(values, 'K', 'K', options), Float32Array.of(180.1, NaN, 340.1, NaN, NaN));
      expect(convertArray(values, 'K', 'K', { ...options, missingAs: -1 })[1]).toBe(-1);
      expect(summarize(values, 'K', options)).toMatchObject({ count: 2, missing: 3, invalid: 0 });
    });

    it('leaves a value that is in range but impossible invalid', () => {
      const summary = summarize([-500, 5, -1, 7], 'K', { validRange: [-10, 10], backend });
      expect(summary).toEqual({ count: 2, missing: 1, invalid: 1, firstInvalid: 2, min: 5, max: 7, mean: 6 });
    });
  });

  it('summarizes differences, which may be negative but not infinite', () => {
    const summary = summarize([-0.5, 0.3, -Infinity], 'K', { delta: true, backend });
    expect(summary).toMatchObject({ count: 2, invalid: 1, firstInvalid: 2, min: -0.5, max: 0.3, mean: -0.1 });
  });

  describe('bigints', () => {
    it.each([[[70n]], [BigInt64Array.of(70n)], [BigUint64Array.of(70n)]])('are values, in %o', (values) => {
      expect(run(values)).toEqual([onPaper(70, 'F', 'C')]);
      expect(summarize(values, 'F', { backend }).mean).toBe(70);
      expect(allClose(values, [70], { backend }) && allClose([70], values, { backend })).toBe(true);
      expect(pack(values, 'F', 'F', { backend })).toEqual(Int16Array.of(70));
    });

    it('may be the one value that an array is compared with', () => {
      expect(allClose(BigInt64Array.of(70n), 70n, { backend })).toBe(true);
      expect(isClose([70, 71], 70n, { backend })).toEqual(Uint8Array.of(1, 0));
      expect(compareArrays([70, 73], 70n, { backend }).maxDifference).toBe(3);
      expect(() => allClose([2 ** 53], 2n ** 53n + 1n, { backend })).toThrow('b must be within ±2^53');
    });

    it('unpack', () => {
      const raw = BigInt64Array.of(217n, -(2n ** 63n) + 2n);
      expectSame(unpack(raw, 'C', 'F', { scaleFactor: 0.1, missing: raw[1], backend }), [71.06, NaN]);
    });

    it("unpack where they are only a marker's Float32 rounding", () => {
      const raw = BigInt64Array.of(99_999_999n, 100_000_000n);
      expectSame(unpack(raw, 'C', 'C', { scaleFactor: 1e-6, missing: 99_999_999, backend }), [NaN, 100]);
    });

    it('past 2^53 are refused, unless they are the marker', () => {
      const fill = -9223372036854775806n;
      const values = BigInt64Array.of(fill, 32n);
      expect(run(values, { missing: fill })).toEqual([NaN, 0]);
      expect(run(values, { missing: Number(fill) })).toEqual([NaN, 0]);
      expect(() => run(values, { missing: fill + 1n })).toThrow(RangeError);
      expect(() => summarize(values, 'F', { backend })).toThrow('values[0] must be within ±2^53');
    });

    it("do not match a marker's Float32 rounding", () => {
      const [values, missing] = [BigInt64Array.of(100_000_000n, 99_999_999n), 99_999_999];
      expectSame(convertArray(values, 'K', 'K', { missing, backend }), [1e8, NaN]);
      expect(summarize(values, 'K', { missing, backend })).toMatchObject({ count: 1, missing: 1 });
    });

    it('can be overwritten by the result', () => {
      const memory = new ArrayBuffer(8 * (2 * CHUNK + 1));
      const values = new BigInt64Array(memory, 0, 2 * CHUNK).fill(50n);
      expect(new Set(run(values, { out: new Float64Array(memory, 8) }))).toEqual(new Set([10]));
    });
  });

  it.each([
    () => allClose(detached(Float64Array), 5, { backend }),
    () => isClose([], detached(Float32Array), { backend }),
    () => compareArrays(detached(BigInt64Array), [], { backend }),
    () => run(detached(Float64Array)),
    () => run([], { out: detached(Float64Array) }),
    () => run([1], { missing: detached(Float64Array) }),
    () => summarize(detached(Float32Array), 'C', { backend }),
    () => unpack(detached(Int16Array), 'C', 'C', { backend }),
    () => pack([], 'C', 'C', { out: detached(Int16Array), backend }),
  ])('refuses a detached array (%#)', (call) => {
    expect(call).toThrow(TypeError);
    expect(call).toThrow('is detached');
  });

  it.runIf(globalThis.Float16Array)('reads a Float16Array as the numbers that it holds, but writes none', () => {
    const halves = new Float16Array(300).fill(20.5).fill(20.1, 299);
    expectSame(convertArray(halves, 'C', 'F', { backend }).subarray(298), [68.9, onPaper(20.093_75, 'C', 'F')]);
    expect(() => convertArray(halves, 'C', 'F', { out: halves, backend })).toThrow('Float64Array or Float32Array');
  });

  it('is not upset by a getter that converts another array', () => {
    const values = Array(500).fill(50);
    Object.defineProperty(values, 300, { get: () => convertArray(Array(400).fill(100), 'C', 'F', { backend })[399] });
    const expected = Array.from({ length: 500 }, (_, i) => (i === 300 ? 100 : 10));
    expect(run(values)).toEqual(expected);
    expect(allClose(expected, values, { scales: ['C', 'F'], backend })).toBe(true);
  });
});
