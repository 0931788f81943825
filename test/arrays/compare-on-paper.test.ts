// Every mix of types, markers, scales and tolerances, at the limit and to each side of it, against exact fractions.
import { expect, it } from 'vitest';
import { allClose, compareArrays, isClose } from '../../src/index.js';
import { BATCH } from '../../src/kernel/layout.js';
import { expectSame, onEachBackend, PLACEMENTS, placed } from '../support/backends.js';
import {
  exactly,
  held,
  magnitude,
  minus,
  nearest,
  order,
  plus,
  SYMBOLS,
  standsFor,
  times,
  toInteger,
  written,
} from '../support/oracle.js';
import { random } from '../support/samples.js';
import { sweep } from '../support/sweeps.js';

const TYPES = [Float64Array, Float32Array, Int16Array, Uint16Array, Int32Array, Array];
const SCALES = [...SYMBOLS, { name: 'leiden', symbol: 'L', freezing: 253, boiling: 353 }];
const TOLERANCES = [
  ...[0, 0.0001, 0.1, 0.3, 2].map((within) => ({ within })),
  { epsilon: 0.3 },
  { within: 0.1, relative: 0.001 },
];
const GAPS = [
  {},
  { equalNaN: true },
  { missing: 999 },
  { missing: [999, -999.9], equalNaN: true },
  { missing: [999, -999.9], skipGaps: true },
  { skipGaps: true },
];

const isWhole = (Type) => Type.name.includes('nt');
const inUnits = (count) => nearest({ top: count, bottom: 10_000n });
const holds = (Type, x) => !isWhole(Type) || Type.of(x)[0] === x;

function randomCase([A, B], next) {
  const oneOf = (items) => items[Math.floor(next() * items.length)];
  const scales = next() < 0.6 ? [oneOf('CFK'), oneOf('CFK')] : [oneOf(SCALES), oneOf(SCALES)];
  const options = { scales, delta: next() < 0.2, ...oneOf(TOLERANCES), ...oneOf(GAPS) };
  const limit = BigInt(Math.round((options.within ?? options.epsilon) * 1e4));
  const gapShare = oneOf([0, 0.02, 0.3]);
  const orGap = (Type, x) => (next() < gapShare ? oneOf([NaN, 999, -999.9].filter((gap) => holds(Type, gap))) : x);

  // The side that can hold decimals is placed at the limit from the other.
  const [given, aimed] = isWhole(A) ? [0, 1] : [1, 0];
  const pairs = Array.from({ length: oneOf([7, 40, 70, BATCH + 19]) }, () => {
    const grain = isWhole([A, B][given]) ? 10_000 : oneOf([1, 900, 1000]);
    const start = BigInt(grain * Math.round((next() * 4e6) / grain));
    const moved = given === 0 ? start + oneOf([limit, -limit]) : start;
    const other = exactly({ top: moved, bottom: 10_000n }, scales[given], scales[aimed], options.delta);
    const apart = given === 1 ? oneOf([limit, -limit]) : 0n;
    const pair = [];
    pair[given] = inUnits(start);
    pair[aimed] = inUnits(toInteger(times(other, written(1e4))) + apart + oneOf([-1n, 0n, 0n, 1n, 5000n]));
    return [orGap(A, pair[0]), orGap(B, pair[1])];
  });
  return { a: A.from(pairs, ([x]) => x), b: B.from(pairs, ([, y]) => y), options };
}

/** 1 or 0. Undefined where the contract is silent: a pair that is no two readings, within rounding of its limit. */
function verdictOn([x, y], types, { scales, delta, within, epsilon, relative = 0, missing = [], skipGaps, equalNaN }) {
  const isMarker = (value, Type) => [missing].flat().some((m) => holds(Type, m) && Type.of(m)[0] === value);
  const gaps = [x, y].filter((value, i) => Number.isNaN(value) || isMarker(value, types[i])).length;
  if (gaps) return Number(!!skipGaps || (gaps === 2 && !!equalNaN));

  function read(ofSingle) {
    const [p, q] = [x, y].map((value, i) => (types[i] === Float32Array ? ofSingle(value) : written(value)));
    const converted = exactly(q, scales[1], scales[0], delta);
    const larger = order(magnitude(p), magnitude(converted)) > 0 ? p : converted;
    return { distance: magnitude(minus(p, converted)), larger: magnitude(larger) };
  }
  const [asHeld, onPaper] = [read(held), read(standsFor)];
  const limit = within === undefined ? written(epsilon) : plus(written(within), written(1e-9));
  const excesses = [
    minus(asHeld.distance, limit),
    ...(within === undefined ? [] : [minus(onPaper.distance, limit)]),
    ...(relative ? [minus(asHeld.distance, times(written(relative), asHeld.larger))] : []),
  ];
  const least = Math.min(...excesses.map(nearest));
  return Math.abs(least) < 1e-11 ? undefined : Number(least < 0);
}

onEachBackend((backend) => {
  it.each(TYPES.flatMap((A) => TYPES.map((B) => [A.name, B.name, [A, B]])))('judges %s against %s', (_, __, types) => {
    const next = random(1 + TYPES.indexOf(types[0]) * 10 + TYPES.indexOf(types[1]));
    const seen = new Set();
    for (let run = 0; run < sweep(80, 6); run++) {
      const { options, ...all } = randomCase(types, next);
      const verdicts = Array.from(all.a, (x, i) => verdictOn([x, all.b[i]], types, options));
      const expected = verdicts.filter((verdict) => verdict !== undefined);
      const place = Object.values(PLACEMENTS)[run % 3];
      const keeping = (isKept) =>
        [all.a, all.b].map((side, slot) => {
          const kept = side.filter((_, i) => isKept(verdicts[i]));
          return Array.isArray(kept) ? kept : placed(place(slot), types[slot], kept)[0];
        });

      const context = JSON.stringify(options);
      const [a, b] = keeping((verdict) => verdict !== undefined);
      expectSame(isClose(a, b, { ...options, backend }), expected, context);
      expect(allClose(a, b, { ...options, backend }), context).toBe(!expected.includes(0));
      expect(compareArrays(a, b, { ...options, backend }), context).toMatchObject({
        mismatches: expected.filter((verdict) => !verdict).length,
        firstMismatch: expected.indexOf(0),
      });
      expect(allClose(...keeping((verdict) => verdict === 1), { ...options, backend }), context).toBe(true);
      for (const verdict of expected) seen.add(verdict);
    }
    expect([...seen].sort()).toEqual([0, 1]);
  });
});
