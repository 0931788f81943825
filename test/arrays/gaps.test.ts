import { describe, expect, it } from 'vitest';
import { convertArray } from '../../src/index.js';
import { CHUNK, expectSame, LENGTHS, onEachBackend, PLACEMENTS, placed } from '../support/backends.js';
import { onPaper } from '../support/oracle.js';
import { weather } from '../support/samples.js';

const values = weather(3 * CHUNK).map((x, i) => (i % 7 === 3 ? -9999 : i % 11 === 5 ? 999.9 : x));
const converted = values.map((x) => onPaper(x, 'F', 'C'));

onEachBackend((backend) => {
  describe.each(Object.entries(PLACEMENTS))('%s', (_, place) => {
    it.each([
      [-9999, undefined],
      [[-9999], -1],
      [[1e20, 999.9, -9999], undefined],
      [[], 5],
    ])('writes %o as %o at every length', (missing, missingAs) => {
      const expected = converted.map((y, i) => ([missing].flat().includes(values[i]) ? (missingAs ?? NaN) : y));
      for (const length of LENGTHS) {
        const [input] = placed(place(0), Float64Array, values.subarray(0, length));
        const [out, intact] = placed(place(1), Float64Array, new Float64Array(length), 1);
        expectSame(convertArray(input, 'F', 'C', { missing, missingAs, out, backend }), expected.subarray(0, length));
        expect(intact()).toBe(true);
      }
    });
  });

  const run = (input, options, to = 'F') => [...convertArray(input, 'C', to, { ...options, backend })];

  it('matches the stored value, not the converted one', () => {
    expect(run([32, 0], { missing: 32 })).toEqual([NaN, 32]);
    expect(run([32, 0], { missing: 32, fast: true })).toEqual([NaN, 32]);
    expect(run([32, 0], { missing: 32 }, 'C')).toEqual([NaN, 0]);
    const inPlace = Float64Array.of(32, 0);
    expect(run(inPlace, { missing: 32, out: inPlace })).toEqual([NaN, 32]);
  });

  it("matches in the array's own type", () => {
    expect(run(Float32Array.of(-999.9, 0, Infinity), { missing: [-999.9, 1e300] })).toEqual([NaN, 32, Infinity]);
    // −9999 would wrap to 241, and 5.5 be cut to 5.
    expect(run(Uint8Array.of(241, 5), { missing: [-9999, 5.5] })).toEqual([465.8, 41]);
  });

  it('leaves NaN alone unless it is a marker', () => {
    expect(run([NaN, -99, Infinity], { missing: -99, missingAs: 7 })).toEqual([NaN, 7, Infinity]);
    expect(run([NaN, null, 0, Infinity], { missing: NaN, missingAs: 7 })).toEqual([7, 7, 32, Infinity]);
  });

  it('takes 256 markers, and no more', () => {
    const missing = Array.from({ length: 256 }, (_, i) => 1000 + i);
    expect(run([1255, 0], { missing })).toEqual([NaN, 32]);
    expect(() => run([0], { missing: [...missing, 0] })).toThrow('at most 256');
  });

  it.each([{ missing: '-9999' }, { missing: [null] }, { missingAs: null }])('refuses %o', (options) => {
    expect(() => run([0], options)).toThrow(TypeError);
  });
});
