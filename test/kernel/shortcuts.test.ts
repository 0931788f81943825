// Each fast path in the kernels, on data aimed at where it must give way to the general one.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  allClose,
  closeEnough,
  compareArrays,
  convert,
  convertArray,
  converter,
  defineScale,
  pack,
  unpack,
} from '../../src/index.js';
import { CHUNK, expectSame, onEachBackend } from '../support/backends.js';
import { held, nearest, PAIRS, roundedTo, step, written } from '../support/oracle.js';
import { anyDouble, anySymbol, random } from '../support/samples.js';
import { runs, sweep } from '../support/sweeps.js';

const odd = defineScale({ name: 'odd', symbol: 'X', freezing: 1.2345, boiling: 987.6543 });

onEachBackend((backend) => {
  it('gives any Float32 the bits that its double gets', () => {
    const next = random(5);
    const values = new Float32Array(Uint32Array.from({ length: 4096 }, () => next() * 2 ** 32).buffer);
    values.set([0, -0, Infinity, 1e-45, 273.15, 32, 16_777_215]);
    for (const [from, to] of [...PAIRS, ['C', odd], [odd, 'F']]) {
      expectSame(convertArray(values, from, to, { backend }), values.map(converter(from, to)));
    }
  });

  it('gives any 16-bit code the bits that it gets in 32 bits', () => {
    const codes = Int16Array.from({ length: 4096 }, (_, i) => 16 * i - 32_767);
    for (const scaleFactor of [1, 0.01, 0.0025, 0.123456]) {
      const options = { scaleFactor, addOffset: 273.15, backend };
      expectSame(unpack(codes, 'K', 'F', options), unpack(Int32Array.from(codes), 'K', 'F', options));
    }
  });

  it('snaps a 16-bit code whose product with a long factor has over 51 bits', () => {
    const codes = Int16Array.from({ length: 64 }, (_, i) => 32_767 - 2 * i);
    const options = { scaleFactor: 2 ** 34 - 1 };
    const expected = Array.from(codes, (code) => unpack(Int16Array.of(code), 'C', 'C', options)[0]);
    expectSame(unpack(codes, 'C', 'C', { ...options, backend }), expected);
  });

  it('takes no code for a marker that only rounds to it as a Float32', () => {
    const options = { missing: [-9999.0001, 1e-50], digits: 1, backend };
    const codes = new Int16Array(16).fill(-9999).fill(0, 8);
    expectSame(convertArray(codes, 'C', 'F', options), new Float64Array(16).fill(-17_966.2).fill(32, 8));
  });

  it('keeps its margin from a deciding point on a scale with a huge offset', () => {
    const far = defineScale({ name: 'far', symbol: 'X', freezing: -3_720_535_200, boiling: -3_720_534_888.0536 });
    const [x, rounding] = [-3_720_534_881.954_590_3, { digits: 5, roundingMode: 'ceil' }];
    const expected = nearest(roundedTo(written(convert(x, far, 'De')), rounding));
    expect(expected).toBe(-2.932_71);
    expectSame(convertArray(Array(8).fill(x), far, 'De', { ...rounding, backend }), Array(8).fill(expected));
  });

  it('rounds to a power of two on a tie, an ulp from one, and where doubles run out of fractions', () => {
    const rounding = fc.record({
      step: fc.constantFrom(0.0625, 0.25, 0.5, 1, 2, 4, 1024),
      roundingMode: fc.constantFrom('halfExpand', 'halfEven', 'halfCeil'),
    });
    const nearPower = fc.tuple(fc.integer({ min: 0, max: 55 }), fc.integer({ min: -9, max: 9 }));
    const sign = fc.constantFrom(1, -1);
    const property = fc.property(
      rounding,
      nearPower,
      sign,
      fc.integer({ min: -6, max: 6 }),
      (options, at, by, ulps) => {
        const x = step(by * (2 ** at[0] + at[1] + 0.5) * options.step * 1.25, ulps);
        const y = convert(x, 'C', 'Re');
        const expected =
          Math.abs(y) < 2 ** 42 ? nearest(roundedTo(held(y), options)) + 0 : convert(x, 'C', 'Re', options);
        expectSame(convertArray(Array(8).fill(x), 'C', 'Re', { ...options, backend }), Array(8).fill(expected));
      },
    );
    fc.assert(property, { numRuns: runs(10_000) });
  });

  it('finds the decimal of every Float32 reading', () => {
    const stride = sweep(1, 211);
    const decimals = new Float64Array(Math.floor(20_479_998 / stride)).map((_, i) => (i * stride - 10_239_999) / 1e4);
    const out = new Float64Array(decimals.length);
    expectSame(convertArray(Float32Array.from(decimals), 'C', 'C', { digits: 8, out, backend }), decimals);
  });

  it('gives the bits of convert a few ulp from a reading, and past 31 bits', () => {
    const centres = [
      1e-4,
      0.25,
      20.1,
      -273.15,
      4772.1858,
      4772.1859,
      99_999.9999,
      2 ** 33,
      1e-200,
      1e-320,
      1e308,
      -Infinity,
    ];
    for (const [from, to] of PAIRS) {
      for (const centre of centres) {
        for (let by = -5; by <= 5; by++) {
          const values = new Float64Array(8).fill(step(centre, by));
          expectSame(convertArray(values, from, to, { backend }), values.map(converter(from, to)));
        }
      }
    }
  });

  it('rounds a double just short of a tie inward, and a tie outward, at any size', () => {
    const count = fc.oneof(fc.integer({ min: -999, max: 999 }), fc.integer({ min: -(2 ** 27), max: 2 ** 27 }));
    const property = fc.property(count, fc.nat(8), fc.integer({ min: -20, max: 20 }), (n, digits, by) => {
      const x = step((n + 0.5) / 10 ** digits / 1.8, by);
      const expected = nearest(roundedTo(written(convert(x, 'C', 'F', { delta: true })), { digits }));
      const results = convertArray(Float64Array.of(0, 0, 0, x, NaN, 0, 0, 0), 'C', 'F', {
        delta: true,
        digits,
        backend,
      });
      expectSame(results.subarray(2, 5), [0, expected, NaN]);
    });
    fc.assert(property, { numRuns: runs(5000) });
  });

  it('compares across scales as closeEnough does, at the edge of epsilon and at any size', () => {
    const epsilon = fc.constantFrom(0, 1e-300, 1e-15, 1e-12, 1e-6, 0.5, 1e200, Infinity);
    const share = fc.constantFrom(0, 0.9, 0.98, 0.99, 1 - 1e-9, 1, 1 + 1e-9, 1.01, -1, NaN);
    const value = fc.oneof(anyDouble, fc.constantFrom(1e6, 1e9, 1e12, 1e308, Infinity));
    const property = fc.property(
      value,
      anySymbol,
      anySymbol,
      epsilon,
      share,
      fc.nat(40),
      (x, from, to, epsilon, share, at) => {
        const options = { scales: [to, from], epsilon };
        const b = new Float64Array(41).fill(20);
        b[at] = x;
        // The rough formula itself is the likeliest value to be taken for near when it is not.
        for (const y of [convert(x, from, to) + share * epsilon, convert(x, from, to, { fast: true })]) {
          const a = b.map(converter(from, to)).fill(y, at, at + 1);
          const close = closeEnough(y, x, options);
          expect(allClose(a, b, { ...options, backend })).toBe(close);
          expect(compareArrays(a, b, { ...options, backend })).toEqual(
            compareArrays(a, b, { ...options, backend: 'js' }),
          );
        }
      },
    );
    fc.assert(property, { numRuns: runs(3000) });
  });

  it.each([
    [Int8Array, 0],
    [Int16Array, -1],
    [Uint16Array, 40_000],
    [Uint32Array, 3e9],
  ])('packs into %o around a marker that lies among the codes', (Type, missing) => {
    const values = Float64Array.from({ length: CHUNK + 11 }, (_, i) => [missing - 1, NaN, missing + 1][i % 3]);
    const run = () => pack(values, 'C', 'C', { missing, out: new Type(values.length), backend });
    expectSame(
      run(),
      values.map((x) => (Number.isNaN(x) ? missing : x)),
    );
    values[CHUNK + 4] = missing + 0.25;
    expect(run).toThrow(`values[${CHUNK + 4}] is ${missing + 0.25}, which packs to the marker`);
  });
});
