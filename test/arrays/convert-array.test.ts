import { describe, expect, it } from 'vitest';
import { allocate, convertArray } from '../../src/index.js';
import { CHUNK, expectSame, LENGTHS, onEachBackend, PLACEMENTS, placed } from '../support/backends.js';
import { onPaper } from '../support/oracle.js';
import { weather } from '../support/samples.js';

const readings = weather(3 * CHUNK);
const fahrenheit = readings.map((x) => onPaper(x, 'C', 'F'));

onEachBackend((backend) => {
  describe.each(Object.entries(PLACEMENTS))('%s', (_, place) => {
    it.each([Float64Array, Float32Array])('fills exactly its %o at every length', (Out) => {
      for (const length of LENGTHS) {
        const [values, valuesIntact] = placed(place(0), Float64Array, readings.subarray(0, length), 1);
        const [out, outIntact] = placed(place(1), Out, new Out(length));
        expect(convertArray(values, 'C', 'F', { out, backend })).toBe(out);
        expectSame(out, new Out(fahrenheit.subarray(0, length)), `length ${length}`);
        expectSame(values, readings.subarray(0, length));
        expect([valuesIntact(), outIntact()]).toEqual([true, true]);
      }
    });
  });

  describe.each([(n) => new Float64Array(n), allocate])('when out overlaps the input (%#)', (make) => {
    const length = CHUNK + 21;
    const arena = make(4 * CHUNK);

    it.each([0, 1, -1, 2, -2, 7, -7, 9, -9, CHUNK, -CHUNK])('shifted by %i', (shift) => {
      const values = arena.subarray(CHUNK, CHUNK + length);
      values.set(readings.subarray(0, length));
      const out = arena.subarray(CHUNK + shift, CHUNK + shift + length);
      expectSame(convertArray(values, 'C', 'F', { out, backend }), fahrenheit.subarray(0, length));
    });

    it.each([0, 8, -8, 800, -800])('at another width, shifted by %i bytes', (shift) => {
      const whole = readings.subarray(0, length).map((x) => Math.round(x) + 0);
      const expected = whole.map((x) => onPaper(x, 'C', 'F'));
      for (const [In, Out] of [
        [Float32Array, Float64Array],
        [Float64Array, Float32Array],
        [Int8Array, Float32Array],
      ]) {
        const values = new In(arena.buffer, arena.byteOffset + 1600, length);
        values.set(whole);
        const out = new Out(arena.buffer, arena.byteOffset + 1600 + shift, length);
        expectSame(convertArray(values, 'C', 'F', { out, backend }), new Out(expected));
      }
    });
  });

  it.each([
    [Int8Array, [-128, 127, 5]],
    [Uint8Array, [0, 255, 5]],
    [Uint8ClampedArray, [0, 255, 5]],
    [Int16Array, [-32768, 32767, 5]],
    [Uint16Array, [0, 65535, 5]],
    [Int32Array, [-99999, 99999, 5]],
    [Uint32Array, [0, 99999, 5]],
    [Array, [1.5, 2, 5]],
  ])('gives a Float64Array for %o', (Type, values) => {
    const result = convertArray(Type.from(values), 'C', 'K', { backend });
    expect(result).toBeInstanceOf(Float64Array);
    expectSame(
      result,
      values.map((x) => onPaper(x, 'C', 'K')),
    );
  });

  it('gives a Float32Array for a Float32Array, unless out says otherwise', () => {
    expect(convertArray(Float32Array.of(37), 'C', 'F', { backend })).toEqual(Float32Array.of(98.6));
    const out = new Float64Array(1);
    expect(convertArray(Float32Array.of(37), 'C', 'F', { backend, out })).toEqual(Float64Array.of(98.6));
  });

  it('takes a subclass with a constructor of its own', () => {
    class Grid extends Float64Array {
      constructor(width, height) {
        super(width * height);
      }
    }
    const grid = new Grid(200, 200).fill(10);
    expectSame(convertArray(grid, 'C', 'F', { out: grid, backend }), new Float64Array(40_000).fill(50));
  });

  it('turns null, undefined and holes into NaN, never 0', () => {
    const values = [null, undefined, 0];
    values[4] = 3;
    expectSame(convertArray(values, 'C', 'F', { backend }), [NaN, NaN, 32, NaN, 37.4]);
  });

  it('returns an ordinary array that later calls leave intact', () => {
    const first = convertArray(allocate(CHUNK).fill(22.5), 'C', 'F', { backend });
    convertArray(new Float64Array(2 ** 21), 'C', 'K', { backend });
    expect(first.buffer.byteLength).toBe(8 * CHUNK);
    expectSame(first, new Float64Array(CHUNK).fill(72.5));
  });

  it.each([
    [[1, '2', 3], {}, TypeError, 'values[1] must be a number, null or undefined, got "2"'],
    [[1, 2, 2n ** 53n + 1n], {}, RangeError, 'values[2] must be within ±2^53'],
    ['123', {}, TypeError, 'values must be a typed array of numbers or an array, got "123"'],
    [BigInt64Array.of(0n, -(2n ** 53n) - 1n, 0n), {}, RangeError, 'values[1]'],
    [new DataView(new ArrayBuffer(3)), {}, TypeError, 'got [DataView]'],
    [{ length: 3 }, {}, TypeError, 'values'],
    [[1, 2], {}, RangeError, 'out.length must be 2, the length of the input, got 3'],
    [[1, 2, 3], { detla: true }, TypeError, /one of out, delta.*got "detla"/],
    [[1, 2, 3], { delta: 'false' }, TypeError, 'delta must be true or false'],
    [[1, 2, 3], { fast: 1 }, TypeError, 'fast must be true or false'],
    [[1, 2, 3], { backend: 'gpu' }, RangeError, 'backend must be "js" or "wasm", got "gpu"'],
    [[1, 2, 3], { backend: true }, TypeError, 'backend'],
    [[1, 2, 3], { out: new Int16Array(3) }, TypeError, 'out must be of type Float64Array or Float32Array'],
    [[1, 2, 3], { out: null }, TypeError, 'out'],
  ])('refuses %o with %o, and writes nothing', (values, options, type, message) => {
    const out = Float64Array.of(7, 7, 7);
    const call = () => convertArray(values, 'C', 'F', { out, backend, ...options });
    expect(call).toThrow(type);
    expect(call).toThrow(message);
    expect([...out]).toEqual([7, 7, 7]);
  });

  it('writes nothing when the bad element comes after the first window', () => {
    const out = new Float64Array(readings.length + 1);
    expect(() => convertArray([...readings, 'x'], 'C', 'F', { out, backend })).toThrow(`values[${readings.length}]`);
    expect(out.every((x) => x === 0)).toBe(true);
  });
});

it('refuses an output array given in place of the options', () => {
  expect(() => convertArray([], 'C', 'F', new Float64Array(0))).toThrow(
    'options must be an object, got [Float64Array]',
  );
});
