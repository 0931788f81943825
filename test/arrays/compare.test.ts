import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { allClose, closeEnough, compareArrays, isClose } from '../../src/index.js';
import { CHUNK, expectSame, LENGTHS, onEachBackend, PLACEMENTS, placed } from '../support/backends.js';
import { onPaper, PAIRS } from '../support/oracle.js';
import { weather } from '../support/samples.js';

/** The documented rule, word for word. */
function rule(a, b, { epsilon = 1e-6, relative = 0, equalNaN = false }) {
  if (a === b || (equalNaN && Number.isNaN(a) && Number.isNaN(b))) return true;
  if (!Number.isFinite(a) || !Number.isFinite(b)) return false;
  return Math.abs(a - b) < epsilon || Math.abs(a - b) <= relative * Math.max(Math.abs(a), Math.abs(b));
}

const readings = weather(3 * CHUNK);

onEachBackend((backend) => {
  it('follows the rule for any pairs', () => {
    const value = fc.oneof(
      fc.constantFrom(0, -0, 1, 1.5, 2, 1 + 1e-7, NaN, Infinity, -Infinity, 1e308, -1e308),
      fc.double(),
    );
    const tolerance = fc.record(
      {
        epsilon: fc.constantFrom(0, 0.5, 1e-6, Infinity),
        relative: fc.constantFrom(0, 0.25, 3),
        equalNaN: fc.boolean(),
      },
      { requiredKeys: [] },
    );
    const property = fc.property(
      fc.array(fc.tuple(value, value), { maxLength: 40, size: 'max' }),
      tolerance,
      (pairs, options) => {
        const [a, b] = [pairs.map(([x]) => x), pairs.map(([, y]) => y)];
        const flags = pairs.map(([x, y]) => +rule(x, y, options));
        const differences = pairs.map(([x, y]) => Math.abs(x - y));
        const maxDifference = Math.max(0, ...differences.filter((d) => d >= 0));
        expect(pairs.map(([x, y]) => +closeEnough(x, y, options))).toEqual(flags);
        expect([...isClose(a, b, { ...options, backend })]).toEqual(flags);
        expect(allClose(a, b, { ...options, backend })).toBe(!flags.includes(0));
        expect(compareArrays(a, b, { ...options, backend })).toEqual({
          mismatches: flags.filter((flag) => !flag).length,
          firstMismatch: flags.indexOf(0),
          maxDifference,
          maxDifferenceAt: differences.indexOf(maxDifference),
        });
      },
    );
    fc.assert(property, { numRuns: 600 });
  });

  describe.each(Object.entries(PLACEMENTS))('%s', (_, place) => {
    it('finds a miss at either end, and none past them, at every length', () => {
      for (const length of LENGTHS) {
        const [a] = placed(place(0), Float64Array, readings.subarray(0, length), 1);
        const [b] = placed(place(1), Float64Array, readings.subarray(0, length + 8));
        const right = b.subarray(0, length);
        expect(allClose(a, right, { backend })).toBe(true);
        expect(compareArrays(a, right, { backend }).maxDifference).toBe(0);
        for (const at of length ? [0, length - 1] : []) {
          right[at] = 1000;
          expect(allClose(a, right, { backend })).toBe(false);
          expect(compareArrays(a, right, { backend })).toEqual({
            mismatches: 1,
            firstMismatch: at,
            maxDifference: 1000 - a[at],
            maxDifferenceAt: at,
          });
          right[at] = a[at];
        }
      }
    });

    it('writes exactly its flags, against one number', () => {
      for (const length of LENGTHS) {
        const [a] = placed(place(0), Float64Array, readings.subarray(0, length));
        const [out, intact] = placed(place(1), Uint8Array, new Uint8Array(length).fill(9));
        expect(isClose(a, -15, { epsilon: 40, out, backend })).toBe(out);
        expectSame(
          out,
          Uint8Array.from(a, (x) => +(Math.abs(x + 15) < 40)),
        );
        expect(intact()).toBe(true);
      }
    });
  });

  it('reports the first miss and the first largest difference across windows', () => {
    const a = new Float32Array(3 * CHUNK);
    a[CHUNK + 1] = 1;
    a[CHUNK + 9] = a[2 * CHUNK + 5] = -4;
    expect(compareArrays(a, 0, { backend })).toEqual({
      mismatches: 3,
      firstMismatch: CHUNK + 1,
      maxDifference: 4,
      maxDifferenceAt: CHUNK + 9,
    });
  });

  it('lets the flags overlap an input', () => {
    const a = readings.slice();
    const out = new Uint8Array(a.buffer, 8 * CHUNK, a.length);
    expect(isClose(a, readings, { out, backend }).includes(0)).toBe(false);
  });

  it.each(PAIRS)('converts b exactly when a is in %s and b in %s', (scaleA, scaleB) => {
    const b = readings.subarray(0, 99);
    for (const delta of [false, true]) {
      const a = b.map((x) => onPaper(x, scaleB, scaleA, delta));
      const options = { scales: [scaleA, scaleB], delta, epsilon: 0 };
      expect(allClose(a, b, { ...options, backend })).toBe(true);
      expect(allClose([a[5], a[5]], b[5], { ...options, backend })).toBe(true);
      expect(closeEnough(a[5], b[5], options)).toBe(true);
    }
  });

  it('takes epsilon in degrees of a', () => {
    expect(allClose([0], [33], { scales: ['C', 'F'], epsilon: 0.6, backend })).toBe(true);
    expect(allClose([33], [0], { scales: ['F', 'C'], epsilon: 0.6, backend })).toBe(false);
  });

  it('minds the offset, and keeps infinity far from everything', () => {
    expect(allClose([0], [0], { scales: ['C', 'K'], backend })).toBe(false);
    expect(allClose([Infinity], [1], { relative: 0.1, backend })).toBe(false);
  });

  it.each([
    [[1, 2], {}, RangeError, 'b.length must be 1, the length of the input, got 2'],
    ['1', {}, TypeError, 'b must be'],
    [[1], { epsilon: -1 }, RangeError, 'epsilon must be 0 or more'],
    [[1], { relative: NaN }, RangeError, 'relative'],
    [[1], { epsilon: '1' }, TypeError, 'epsilon'],
    [[1], { equalNan: true }, TypeError, 'equalNan'],
    [[1], { scales: 'CF' }, TypeError, 'scales must be a pair'],
    [[1], { scales: ['C', 'Q'] }, RangeError, 'scales[1]'],
  ])('refuses %o with %o', (b, options, type, message) => {
    const out = Uint8Array.of(9);
    for (const call of [allClose, compareArrays, (a, b, rest) => isClose(a, b, { ...rest, out })]) {
      expect(() => call([1], b, { ...options, backend })).toThrow(type);
      expect(() => call([1], b, { ...options, backend })).toThrow(message);
    }
    expect(out[0]).toBe(9);
  });
});
