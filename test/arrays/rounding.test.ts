import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { celsius, convert, convertArray, converter, defineScale, pack, unpack } from '../../src/index.js';
import { expectSame, LENGTHS, onEachBackend, PLACEMENTS, placed } from '../support/backends.js';
import {
  exactly,
  MODES,
  nearest,
  nearestSingle,
  over,
  plus,
  roundedTo,
  SYMBOLS,
  step,
  times,
  toInteger,
  written,
} from '../support/oracle.js';
import { anyDouble, anyReading, anySymbol, random, weather } from '../support/samples.js';
import { sampleOf } from '../support/sweeps.js';

const SIZES = [
  ...[0, 1, 2, 4, 5, 8].map((digits) => ({ digits })),
  ...[0.5, 0.1, 0.0003, 2.5, 7].map((step) => ({ step })),
];
const anyRounding = fc
  .tuple(
    fc.oneof(
      fc.record({ digits: fc.nat(8) }),
      fc.record({ step: fc.integer({ min: 1, max: 100_000 }).map((n) => n / 1e4) }),
    ),
    fc.constantFrom(...MODES),
  )
  .map(([size, roundingMode]) => ({ ...size, roundingMode }));

const answer = (x, from, to, options) => roundedTo(exactly(written(x), from, to, options.delta), options);

/** Readings below `bound` that land on a tie or a multiple, or as near to one as a reading can, and their neighbours. */
function aimed(from, to, size, bound, seed) {
  const next = random(seed);
  const half = over(written(size.step ?? `1e-${size.digits}`), written(2));
  return [200, 200, 1.9 * bound, 1.9 * bound]
    .flatMap((span) => {
      const start = toInteger(over(exactly(written(Math.round((next() - 0.5) * span)), from, to), half));
      const sources = Array.from({ length: 70 }, (_, i) =>
        times(exactly(times({ top: start + BigInt(i), bottom: 1n }, half), to, from), written(1e4)),
      );
      const hits = sources.filter(({ top, bottom }) => top % bottom === 0n);
      return [...hits.slice(0, 4), ...sources.slice(0, 2)].map((units) => Number(toInteger(units)));
    })
    .flatMap((units) => [units - 1, units, units + 1].map((n) => n / 1e4))
    .filter((x) => Math.abs(x) < bound);
}

describe.each(SYMBOLS)('from %s', (from) => {
  it.each(SYMBOLS)('to %s, a reading rounds once on paper in every mode, on both backends', (to) => {
    for (const [i, size] of sampleOf([...SIZES.entries()], 4)) {
      const [readings, small] = [1e5, 1024].map((bound) => aimed(from, to, size, bound, i + 1));
      for (const roundingMode of MODES) {
        const options = { ...size, roundingMode };
        const context = JSON.stringify(options);
        const expected = readings.map((x) => nearest(answer(x, from, to, options)));
        const exact = small.map((x) => answer(x, from, to, options));
        expectSame(readings.map(converter(from, to, options)), expected, context);
        for (const backend of ['wasm', 'js']) {
          const run = (values, out) => convertArray(values, from, to, { ...options, backend, out });
          expectSame(run(Float64Array.from(readings)), expected, context);
          expectSame(run(Float32Array.from(small)), exact.map(nearestSingle), context);
          expectSame(run(Float32Array.from(small), new Float64Array(small.length)), exact.map(nearest), context);
        }
      }
    }
  });
});

it('rounds a tie as weather services do, with halfCeil', () => {
  const options = { digits: 0, roundingMode: 'halfCeil' };
  expect(convert(27.5, 'F', 'C', options)).toBe(-2);
  expect(celsius(-2.5).round(options).value).toBe(-2);
  expect(pack(-(2 ** 40) - 0.5, 'C', 'C', { roundingMode: 'halfCeil' })).toBe(-(2 ** 40));
  expectSame(convertArray([-2.5, -0.5, 0.5, 2.5, -2.5001], 'C', 'C', options), [-2, 0, 1, 3, -3]);
});

it('aims its readings at ties and multiples', () => {
  const rests = aimed('C', 'F', { digits: 0 }, 1e5, 1).map((x) => Math.abs(nearest(exactly(written(x), 'C', 'F')) % 1));
  expect(rests).toEqual(expect.arrayContaining([0, 0.5]));
});

onEachBackend((backend) => {
  describe.each(Object.entries(PLACEMENTS))('%s', (_, place) => {
    const values = weather(Math.max(...LENGTHS));
    it.each([Float64Array, Float32Array])('rounds %o at every length', (Type) => {
      // Hundredths of °C are 9n + 16000 five-hundredths of °F.
      const fiftieths = Array.from(values, (x) => 9 * Math.round(x * 100) + 16_000);
      const expected = Type.from(fiftieths, (n) => (Math.sign(n) * Math.floor((Math.abs(n) + 25) / 50)) / 10 + 0);
      for (const length of LENGTHS) {
        const [input] = placed(place(0), Type, values.subarray(0, length));
        const [out, intact] = placed(place(1), Type, new Type(length), 1);
        expectSame(convertArray(input, 'C', 'F', { digits: 1, out, backend }), expected.subarray(0, length));
        expect(intact()).toBe(true);
      }
    });
  });

  it('rounds differences, and on a custom scale', () => {
    const scale = fc.oneof(
      anySymbol,
      fc.constant(defineScale({ name: 'x', symbol: 'X', freezing: -12.5, boiling: 52.5 })),
    );
    const readings = fc.array(anyReading, { minLength: 20 });
    const property = fc.property(readings, scale, scale, anyRounding, fc.boolean(), (values, from, to, size, delta) => {
      const options = { ...size, delta };
      const expected = values.map((x) => nearest(answer(x, from, to, options)));
      expectSame(convertArray(values, from, to, { ...options, backend }), expected);
    });
    fc.assert(property);
  });

  it('rounds any other value as its converted result prints', () => {
    const near = fc.tuple(fc.integer({ min: -1e7, max: 1e7 }), fc.nat(9), fc.integer({ min: -3, max: 3 }));
    const value = fc.oneof(
      fc.double({ min: -1e5, max: 1e5, noNaN: true }),
      near.map(([n, places, by]) => step((n || 1) / 10 ** (places + 2), by)),
    );
    const property = fc.property(
      fc.array(value, { minLength: 20 }),
      anySymbol,
      anySymbol,
      anyRounding,
      (values, from, to, options) => {
        for (const target of [from, to]) {
          const expected = values.map((x) => nearest(roundedTo(written(convert(x, from, target)), options)));
          expectSame(convertArray(values, from, target, { ...options, backend }), expected);
        }
      },
    );
    fc.assert(property);
  });

  it('is monotone and has the bits of convert, up to where values pass through', () => {
    const edge = fc.tuple(fc.integer({ min: 20, max: 54 }), fc.constantFrom(1, -1));
    const property = fc.property(anyDouble, edge, anyRounding, (x, [power, sign], options) => {
      const size = options.step ?? 10 ** -options.digits;
      const centres = [x || 1, sign * 2 ** power, sign * 2 ** power * size, sign * 2 ** 52 * size];
      const values = Float64Array.from(
        centres.flatMap((centre) => Array.from({ length: 21 }, (_, i) => step(centre, i - 10))),
      )
        .filter((each) => !Number.isNaN(each))
        .sort();
      const results = convertArray(values, 'C', 'C', { ...options, backend });
      expectSame(results, values.map(converter('C', 'C', options)));
      expectSame(results, results.toSorted());
    });
    fc.assert(property, { numRuns: 1000 });
  });

  it.each(MODES)('passes gaps, infinities and huge values through, and never gives minus zero (%s)', (roundingMode) => {
    const through = [NaN, Infinity, -Infinity, 2 ** 52 + 1, -(2 ** 53) - 2, 1e300, -Number.MAX_VALUE];
    for (const size of SIZES) {
      const options = { ...size, roundingMode, backend, missing: -9999, missingAs: -99.123456789 };
      expectSame(convertArray([...through, -9999, -0], 'C', 'C', options), [...through, -99.123456789, 0]);
    }
    const [small] = convertArray([-0.01], 'C', 'C', { digits: 0, roundingMode, backend });
    expect(small).toBe(roundingMode === 'floor' ? -1 : 0);
  });

  it('takes only a tie up with halfCeil, and neither of its neighbours', () => {
    const doubling = defineScale({ name: 'x', symbol: 'X', freezing: 0.4, boiling: 200.4 });
    const ties = [0.5, -0.5, 1.5, -2.5, 2 ** 30 + 0.5, -(2 ** 49) - 0.5, -(2 ** 50) - 0.5];
    const centres = ties.map((tie) => nearest(exactly(written(tie), doubling, 'C')));
    const values = centres.flatMap((x) => Array.from({ length: 64 }, (_, i) => step(x, i - 32)));
    const results = values.map(converter('C', doubling));
    expect(results).toContain(0.49999999999999994);
    expectSame(
      convertArray(values, 'C', doubling, { digits: 0, roundingMode: 'halfCeil', backend }),
      results.map((y) => Math.round(y) + 0),
    );
  });

  it('rounds the last doubles that have a fraction', () => {
    expectSame(convertArray([2 ** 52 - 0.5, 2 ** 51 + 1, 0.49999999999999994], 'C', 'C', { digits: 0, backend }), [
      2 ** 52,
      2 ** 51 + 1,
      0,
    ]);
  });

  it('takes a Float32 for a reading only if it is the nearest to one, and below 1,024', () => {
    const values = Float32Array.of(1023.1, 1024.1, 20.10001, -999.9);
    const out = new Float64Array(4);
    convertArray(values, 'C', 'C', { digits: 8, out, missing: -999.9, backend });
    expectSame(out, [1023.1, 1024.09997559, 20.10000992, NaN]);
  });

  it('rounds what it unpacks', () => {
    const raws = fc.array(fc.integer({ min: -32768, max: 32767 }), { minLength: 20 });
    const property = fc.property(raws, anySymbol, anyRounding, (raw, to, options) => {
      const kelvin = raw.map((n) => plus(times(written(n), written(0.005)), written(273.15)));
      const expected = kelvin.map((x) => nearest(roundedTo(exactly(x, 'K', to), options)));
      expectSame(
        unpack(Int16Array.from(raw), 'K', to, { scaleFactor: 0.005, addOffset: 273.15, ...options, backend }),
        expected,
      );
    });
    fc.assert(property);
  });

  it.each(MODES)('packs with %s, from doubles and Float32', (roundingMode) => {
    const values = Array.from({ length: 4001 }, (_, i) => (i - 2000) / 40);
    const codes = values.map((x) => Number(toInteger(over(exactly(written(x), 'C', 'F'), written(0.1)), roundingMode)));
    for (const Type of [Float64Array, Float32Array]) {
      const options = { scaleFactor: 0.1, roundingMode, missing: -9999, backend };
      expectSame(pack(Type.from([...values, NaN]), 'C', 'F', options), [...codes, -9999]);
    }
  });

  it('refuses to pack what the mode takes out of range', () => {
    expect(() => pack([0, 32767.1], 'C', 'C', { roundingMode: 'ceil', backend })).toThrow('values[1] is 32767.1');
  });
});

it.each([
  [{ digits: 1, step: 1 }, TypeError, 'digits must be left out with step'],
  [{ digits: 1, fast: true }, TypeError, 'fast must be left out'],
  [{ step: 1, fast: true }, TypeError, 'fast must be left out'],
  [{ roundingMode: 'floor' }, TypeError, 'given with digits or step'],
  [{ digits: '1' }, TypeError, 'digits'],
  [{ step: null }, TypeError, 'step'],
  [{ digits: 1, roundingMode: 1 }, TypeError, 'roundingMode'],
  [{ digits: 1, roundingMode: 'trunc' }, RangeError, 'one of halfExpand, halfEven, floor, ceil'],
  ...[-1, 9, 0.5, NaN].map((digits) => [{ digits }, RangeError, 'digits must be a whole number from 0 to 8']),
  ...[0, -1, 1 / 3, 0.00001, 1e5, NaN, Infinity].map((step) => [{ step }, RangeError, 'step must be']),
])('refuses %o', (options, type, message) => {
  const calls = [
    () => convert(1, 'C', 'F', options),
    () => converter('C', 'F', options),
    () => convertArray([], 'C', 'F', options),
  ];
  for (const call of calls) {
    expect(call).toThrow(type);
    expect(call).toThrow(message);
  }
});
