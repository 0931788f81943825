import { describe, expect, it } from 'vitest';
import { convertArray, countWhere, extremes, flagWhere, summarize, unpack } from '../../src/index.js';
import { CHUNK, expectSame, LENGTHS, onEachBackend, PLACEMENTS, placed } from '../support/backends.js';
import { weather } from '../support/samples.js';

const NOTHING = { min: NaN, minAt: -1, max: NaN, maxAt: -1 };

onEachBackend((backend) => {
  const flags = (values, from, to, options) => [...flagWhere(values, from, to, { ...options, backend })];

  it('raises no alarm for a pixel that is exactly on the limit', () => {
    const frame = Uint16Array.of(33334, 33335, 33336);
    expect(flags(frame, 'K', 'C', { scaleFactor: 0.01, above: 60.2 })).toEqual([0, 0, 1]);
    expect(flags(frame, 'K', 'C', { scaleFactor: 0.01, atLeast: 60.2 })).toEqual([0, 1, 1]);
  });

  it('takes a Float32 for its decimal, with or without digits', () => {
    expect(flags(Float32Array.of(273.15, 273.1499), 'K', 'C', { below: 0 })).toEqual([0, 1]);
    const day = Float32Array.of(18, 21.3);
    expect(extremes(day, 'C', 'K', { backend }).max).toBe(294.45);
    expect(extremes(day, 'C', 'K', { digits: 1, backend }).max).toBe(294.5);
    expect(summarize(day, 'C').max).toBeLessThan(21.3);
  });

  it('counts a whole 90 °F that was stored in tenths of °C only with digits', () => {
    const options = { scaleFactor: 0.1, missing: -9999, atLeast: 90 };
    const days = Int16Array.of(317, 322, 328, -9999);
    expect(flags(days, 'C', 'F', options)).toEqual([0, 0, 1, 0]);
    expect(flags(days, 'C', 'F', { ...options, digits: 0 })).toEqual([0, 1, 1, 0]);
  });

  it('never picks a gap, and picks an infinity as any number', () => {
    const values = [1, 5, 9, null, -9999, 200, Infinity, -Infinity];
    const options = { atLeast: 2, atMost: 8, missing: -9999 };
    expect(flags(values, 'C', 'C', options)).toEqual([0, 1, 0, 0, 0, 0, 0, 0]);
    expect(flags(values, 'C', 'C', { ...options, outside: true })).toEqual([1, 0, 1, 0, 0, 1, 1, 1]);
    expect(flags(values, 'C', 'C', { ...options, outside: true, validRange: [-1e4, 99] })).toEqual([
      1, 0, 1, 0, 0, 0, 0, 0,
    ]);
  });

  it("acts on the number on Delisle's scale, and finds the first index before any rounding", () => {
    expect(flags([0, 100], 'C', 'De', { above: 75 })).toEqual([1, 0]);
    expect(extremes([20.1, 20.2, 0, 20.2, 0], 'C', 'De', { digits: 0, backend })).toEqual({
      min: 120,
      minAt: 1,
      max: 150,
      maxAt: 2,
    });
  });

  it.each([[[]], [[NaN, null]], [Int16Array.of(7, 7)], [Float32Array.of(7, NaN)]])('finds nothing in %o', (values) => {
    expect(extremes(values, 'C', 'F', { missing: 7, backend })).toEqual(NOTHING);
    expect(countWhere(values, 'C', 'F', { missing: 7, atLeast: -Infinity, backend })).toBe(0);
  });

  it('takes the most markers, and a bigint too large for a double as one', () => {
    const missing = Array.from({ length: 256 }, (_, i) => i + 0.1);
    const values = [...missing, ...missing.map(Math.fround), 7, 300];
    expect(countWhere(values, 'C', 'C', { missing, above: 299, outside: true, backend })).toBe(1);
    expect(extremes(values, 'C', 'C', { missing, backend })).toEqual({ min: 7, minAt: 512, max: 300, maxAt: 513 });
    const huge = 2n ** 63n - 1n;
    expect(extremes(BigInt64Array.of(huge, 5n), 'C', 'F', { missing: huge, backend }).max).toBe(41);
  });

  describe.each(Object.entries(PLACEMENTS))('%s', (_, place) => {
    const whole = weather(Math.max(...LENGTHS)).map((x) => Math.round(x) + 100);

    it.each([Float64Array, Float32Array, Int16Array, Uint16Array])('reads and writes exactly its own %o', (Type) => {
      for (const length of LENGTHS) {
        // The neighbours are 77, which would pass.
        const [values] = placed(place(0), Type, whole.subarray(0, length));
        const [out, intact] = placed(place(1), Uint8Array, new Uint8Array(length).fill(9));
        const options = { below: 100, missing: 50, backend };
        const expected = Uint8Array.from(values, (x) => +(x < 100 && x !== 50));
        expect(flagWhere(values, 'C', 'C', { ...options, out })).toBe(out);
        expectSame(out, expected);
        expect(intact()).toBe(true);
        expect(countWhere(values, 'C', 'C', options)).toBe(expected.filter(Boolean).length);

        if (length < 2) continue;
        values.fill(200).fill(100, 0, 1).fill(300, -1);
        for (const missing of [undefined, [1, 2]]) {
          expect(extremes(values, 'C', 'C', { missing, backend })).toEqual({
            min: 100,
            minAt: 0,
            max: 300,
            maxAt: length - 1,
          });
        }
      }
    });

    it.each([0, 8, 8 * CHUNK])('lets the flags overlap the input from byte %i', (offset) => {
      const [values] = placed(place(0), Float64Array, whole.subarray(0, 2 * CHUNK - 1));
      const expected = Uint8Array.from(values, (x) => +(x < 100 && x !== 50));
      const out = new Uint8Array(values.buffer, values.byteOffset + offset, values.length);
      expectSame(flagWhere(values, 'C', 'C', { below: 100, missing: 50, out, backend }), expected);
    });
  });

  it.each([2047, 2048, 2049, 4113])('picks all of %i 16-bit values, which have the longest batches', (length) => {
    const values = new Uint16Array(length).fill(30);
    const options = { above: 20, missing: 50, backend };
    expect(countWhere(values, 'C', 'C', options)).toBe(length);
    expectSame(flagWhere(values, 'C', 'C', options), new Uint8Array(length).fill(1));
  });

  it('reports the first of equal extremes across batches and windows', () => {
    const values = new Int16Array(3 * CHUNK);
    values[CHUNK + 700] = values[CHUNK + 1300] = values[2 * CHUNK] = 5;
    expect(extremes(values, 'C', 'C', { backend })).toEqual({ min: 0, minAt: 0, max: 5, maxAt: CHUNK + 700 });
  });
});

function errorOf(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
}

it.each([
  [undefined, new TypeError('pass a limit: above, atLeast, below or atMost')],
  [{ outside: true }, new TypeError('pass a limit: above, atLeast, below or atMost')],
  [{ above: 1, atLeast: 1 }, new TypeError('pass above or atLeast, not both')],
  [{ below: 1, atMost: 1 }, new TypeError('pass below or atMost, not both')],
  [{ above: '1' }, new TypeError('above must be a number, got "1"')],
  [{ atMost: null }, new TypeError('atMost must be a number, got null')],
  [{ below: NaN }, new RangeError('below must be a number other than NaN, got NaN')],
  [{ above: 1, outside: 1 }, new TypeError('outside must be true or false, got 1')],
  [
    { above: 8, below: 2 },
    {
      name: 'RangeError',
      message: expect.stringMatching(/^above is 8.*below, 2.*atLeast: 2, atMost: 8 and outside: true$/),
    },
  ],
  [
    { atLeast: 8, atMost: 2 },
    { name: 'RangeError', message: expect.stringContaining('pass above: 2, below: 8 and outside: true') },
  ],
  [
    { above: 1, fast: true },
    { name: 'TypeError', message: expect.stringContaining('got "fast"') },
  ],
])('refuses the limits %o', (options, { name, message }) => {
  for (const call of [countWhere, flagWhere])
    expect(errorOf(() => call([1], 'C', 'F', options))).toMatchObject({ name, message });
});

it.each([
  [convertArray, [1, '2'], 'C', {}],
  [convertArray, 5, 'C', {}],
  [convertArray, [1, 2], 'Q', {}],
  [convertArray, [1, 2], 'C', { missing: 'NA' }],
  [convertArray, [1, 2], 'C', { validRange: [2, 1] }],
  [convertArray, [1, 2], 'C', { roundingMode: 'floor' }],
  [convertArray, [1, 2], 'C', { backend: 'gpu' }],
  [unpack, [1, 2.5], 'C', { scaleFactor: 0.1 }],
  [unpack, Float32Array.of(1, 2), 'C', { addOffset: 1 }],
  [unpack, [1, 2], 'C', { scaleFactor: 0 }],
])('gives the error of %o, and writes nothing (%#)', (model, values, from, options) => {
  const expected = errorOf(() => model(values, from, 'F', options));
  const out = Uint8Array.of(9, 9);
  expect(expected).toBeInstanceOf(Error);
  expect(errorOf(() => extremes(values, from, 'F', options))).toEqual(expected);
  expect(errorOf(() => countWhere(values, from, 'F', { ...options, above: 0 }))).toEqual(expected);
  expect(errorOf(() => flagWhere(values, from, 'F', { ...options, above: 0, out }))).toEqual(expected);
  expect([...out]).toEqual([9, 9]);
});

it('refuses an out of another type or length', () => {
  expect(() => flagWhere([1], 'C', 'F', { above: 0, out: new Int8Array(1) })).toThrow('out must be of type Uint8Array');
  expect(() => flagWhere([1], 'C', 'F', { above: 0, out: new Uint8Array(2) })).toThrow(RangeError);
});
