// countWhere, flagWhere and extremes answer as if the array had first been converted to doubles.
import { expect, it } from 'vitest';
import { convertArray, countWhere, extremes, flagWhere, unpack } from '../../src/index.js';
import { BATCH } from '../../src/kernel/layout.js';
import { expectSame, onEachBackend } from '../support/backends.js';
import {
  exactly,
  MODES,
  nearest,
  plus,
  roundedTo,
  SYMBOLS,
  standsFor,
  step,
  times,
  written,
} from '../support/oracle.js';
import { random } from '../support/samples.js';
import { sampleOf } from '../support/sweeps.js';

const SCALES = [...SYMBOLS, { name: 'leiden', symbol: 'L', freezing: 253, boiling: 353 }];
const ALL_PAIRS = SCALES.flatMap((from) => SCALES.map((to) => [from.symbol ?? from, to.symbol ?? to, from, to]));
const INTEGERS = [
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  BigInt64Array,
];
const TYPES = [Float64Array, Float32Array, Array, ...INTEGERS];
const PACKINGS = [{ scaleFactor: 0.01 }, { scaleFactor: -0.5, addOffset: 273.15 }, { addOffset: -40 }];
const SIZES = [{ digits: 0 }, { digits: 1 }, { digits: 4 }, { step: 0.5 }, { step: 7 }];
const ODD = [0, -0, Infinity, -Infinity, 5e-324, -1e-300, 1e-17, 1e20, -3e38, Number.MAX_VALUE, -Number.MAX_VALUE];

function choices(seed) {
  const next = random(seed);
  return { next, oneOf: (items) => items[Math.floor(next() * items.length)] };
}

/** Values that lie close together, so that many round alike, and a few from the ends of a 16-bit type. */
function readingsOf(Type, isWhole, { next, oneOf }) {
  const [centre, unit] = isWhole ? [oneOf([0, 100, 29_315]), 1] : [oneOf([0, 200_000, 2_731_500]), oneOf([1, 500])];
  const numbers = Array.from({ length: oneOf([5, 37, 37, BATCH + 21]) }, () => {
    const units = centre + unit * Math.round((next() - 0.5) * 60);
    return isWhole ? (next() < 0.05 ? oneOf([-32_768, 32_767, 65_535]) : units) : units / 1e4;
  });
  return Type === BigInt64Array ? Type.from(numbers, BigInt) : Type.from(numbers);
}

function randomOptions(values, packing, { next, oneOf }) {
  const some = () => Number(oneOf(values));
  const finite = (x) => (Number.isFinite(x) ? x : 0);
  const gaps = oneOf([
    {},
    { missing: some() },
    { missing: [some(), some(), 0.5, -9999] },
    { validRange: [finite(some()), finite(some())].sort((a, b) => a - b), missing: some() },
    { validRange: [-1e300, 1e300] },
  ]);
  const rounding = next() < 0.5 ? {} : { ...oneOf(SIZES), roundingMode: oneOf(MODES) };
  return { ...packing, ...gaps, ...rounding, delta: next() < 0.2 };
}

/** Limits on a result, an ulp from one, between two, and beyond what any array holds. */
function randomLimits(results, { next, oneOf }) {
  const result = () => oneOf(results) || 0;
  const limit = () =>
    oneOf([result(), result(), step(result() || 1, oneOf([1, -1])), result() / 2 + result() / 2, oneOf(ODD)]) || 0;
  const [low, high] = [limit(), limit()].sort((a, b) => a - b);
  const [lower, upper] = [{ [oneOf(['above', 'atLeast'])]: low }, { [oneOf(['below', 'atMost'])]: high }];
  return { ...oneOf([lower, upper, { ...lower, ...upper }]), outside: next() < 0.3 };
}

function isPicked(y, { above, atLeast, below, atMost, outside }) {
  const fails = y <= above || y < atLeast || y >= below || y > atMost;
  return !Number.isNaN(y) && fails === outside;
}

/** `ranks` are in the order of the results before any rounding. */
function expectAnswers(values, from, to, options, { results, ranks }, choose) {
  for (let i = 0; i < 4; i++) {
    const all = { ...options, ...randomLimits(results, choose) };
    const context = `${values.constructor.name} ${JSON.stringify(all)}`;
    const expected = Array.from(results, (y) => Number(isPicked(y, all)));
    expectSame(flagWhere(values, from, to, all), expected, context);
    expect(countWhere(values, from, to, all), context).toBe(expected.filter(Boolean).length);
  }
  const kept = ranks.map((rank, i) => (Number.isNaN(results[i]) ? NaN : rank));
  const [minAt, maxAt] = [Math.min, Math.max].map((pick) =>
    kept.indexOf(pick(...kept.filter((x) => !Number.isNaN(x)))),
  );
  const { min, max, ...indices } = extremes(values, from, to, options);
  expect(indices, JSON.stringify(options)).toEqual({ minAt, maxAt });
  expectSame(
    [min + 0, max + 0],
    [minAt, maxAt].map((index) => (results[index] ?? NaN) + 0),
  );
}

/** By exact fractions. */
function onPaper(values, from, to, options) {
  const { scaleFactor = 1, addOffset = 0, missing = [], validRange: [least, most] = [], delta } = options;
  const exact = Array.from(values, (x) => {
    const stored = values instanceof Float32Array ? standsFor(x) : written(x);
    return exactly(plus(times(stored, written(scaleFactor)), written(addOffset)), from, to, delta);
  });
  const isGap = (x) => [missing].flat().includes(x) || x < least || x > most;
  const results = exact.map((y, i) =>
    isGap(Number(values[i])) ? NaN : nearest(options.roundingMode ? roundedTo(y, options) : y),
  );
  return { results, ranks: exact.map(nearest) };
}

onEachBackend((backend) => {
  it.each(sampleOf(ALL_PAIRS, 12))('answers as on paper from %s to %s, for every type', (name, other, from, to) => {
    const choose = choices(1 + ALL_PAIRS.findIndex(([a, b]) => a === name && b === other));
    for (const Type of [...TYPES, Float64Array, Float32Array, Int16Array, Uint16Array]) {
      const isWhole = INTEGERS.includes(Type) || (Type === Array && choose.next() < 0.5);
      let values = readingsOf(Type, isWhole, choose);
      const packing = isWhole && choose.next() < 0.7 ? choose.oneOf(PACKINGS) : undefined;
      // Unless it is packed, a negative number that wrapped to 4 billion is no reading.
      if (Type === Uint32Array) values = values.map((x) => x % 99_991);
      const options = { ...randomOptions(values, packing, choose), backend };
      expectAnswers(values, from, to, options, onPaper(values, from, to, options), choose);
    }
  });

  // For these the contract names no single result, so they are held to the conversion's own.
  it.each(sampleOf(ALL_PAIRS, 12))(
    'answers as convertArray and unpack do from %s to %s, for other numbers',
    (name, other, from, to) => {
      const choose = choices(100 + ALL_PAIRS.findIndex(([a, b]) => a === name && b === other));
      const { next, oneOf } = choose;
      const centre = (next() - 0.5) * 600;
      const doubles = Float64Array.from({ length: 99 }, () =>
        next() < 0.2 ? oneOf([...ODD, NaN]) : step(centre, Math.floor(next() * 40)),
      );
      const singles = Float32Array.from(doubles, (x) => (Math.abs(x) < 1024 ? 2000 + next() / 100 : x));
      const codes = Uint32Array.from(doubles, () => oneOf([0, 2 ** 32 - 1, next() * 2 ** 32]));
      const direction = (from === 'De') === (to === 'De') ? 1 : -1;
      for (const values of [doubles, doubles, singles, codes]) {
        const packing = values === codes ? { scaleFactor: 1.2345678901234e-7 } : undefined;
        const options = { ...randomOptions(values, packing, choose), backend };
        const results = (packing ? unpack : convertArray)(values, from, to, { ...options, out: new Float64Array(99) });
        expectAnswers(values, from, to, options, { results, ranks: Array.from(values, (x) => direction * x) }, choose);
      }
    },
  );
});
