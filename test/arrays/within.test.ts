import { expect, it } from 'vitest';
import {
  allClose,
  celsius,
  closeEnough,
  compareArrays,
  isClose,
  Temperature,
  TemperatureArray,
  TemperatureDelta,
} from '../../src/index.js';
import { expectSame, onEachBackend } from '../support/backends.js';
import { exactly, minus, nearest, SYMBOLS, toInteger, written } from '../support/oracle.js';
import { random } from '../support/samples.js';
import { sweep } from '../support/sweeps.js';

const ALL_PAIRS = SYMBOLS.flatMap((first) => SYMBOLS.map((second) => [first, second]));
const inUnits = (count) => ({ top: count, bottom: 10_000n });

/** Readings whose `a` lies at the limit from `b`, as nearly as four decimals can, and a ten-thousandth to each side. */
function pairsAtLimit([ofA, ofB], within, delta, next) {
  const limit = BigInt(Math.round(within * 1e4));
  const pairs = Array.from({ length: sweep(100, 8) }, (_, i) => {
    // A multiple of 3 · 3 · 7 · 11 · 5 · 4 often converts to a reading, which puts a pair exactly on the limit.
    const grain = i % 2 ? 1 : 13_860;
    const b = inUnits(BigInt(grain * Math.round(((next() - 0.5) * (i % 4 < 2 ? 2e6 : 1.9e9)) / grain)));
    const converted = exactly(b, ofB, ofA, delta);
    const centre = toInteger({ ...converted, top: converted.top * 10_000n });
    return [-1n, 0n, 1n].flatMap((by) =>
      [centre - limit + by, centre + limit + by].map((a) => {
        const { top, bottom } = minus(inUnits(a), converted);
        return { a: nearest(inUnits(a)), b: nearest(b), excess: (top < 0n ? -top : top) * 10_000n - limit * bottom };
      }),
    );
  });
  return pairs.flat().filter(({ a }) => Math.abs(a) < 1e5);
}

onEachBackend((backend) => {
  it('includes the limit, and nothing beyond it, between any two scales', () => {
    const next = random(35);
    let ties = 0;
    for (const scales of ALL_PAIRS) {
      for (const [within, delta] of [[0], [0.0001], [0.1], [0.3, true], [2.5], [40_000.0007]]) {
        const pairs = pairsAtLimit(scales, within, delta, next);
        const [a, b] = [pairs.map(({ a }) => a), pairs.map(({ b }) => b)];
        const close = pairs.map(({ excess }) => Number(excess <= 0n));
        const options = { scales, within, delta };
        const context = JSON.stringify(options);
        expectSame(isClose(a, b, { ...options, backend }), close, context);
        expectSame(
          a.map((x, i) => Number(closeEnough(x, b[i], options))),
          close,
          context,
        );
        expect(compareArrays(a, b, { ...options, backend }).firstMismatch).toBe(close.indexOf(0));
        const [nearA, nearB] = [a, b].map((side) => side.filter((_, i) => close[i]));
        expect(allClose(nearA, nearB, { ...options, backend })).toBe(true);
        ties += pairs.filter(({ excess }) => excess === 0n).length;
      }
    }
    expect(ties).toBeGreaterThan(1000);
  });
});

it.each(ALL_PAIRS)('agrees with Temperature#equals between %s and %s', (...scales) => {
  const zero = (scale) => nearest(exactly(written(0), 'K', scale));
  const isPossible = (x, scale) => (scale === 'De' ? x < zero(scale) : x > zero(scale));
  const pairs = pairsAtLimit(scales, 0.3, false, random(7));
  const possible = pairs.filter(({ a, b }) => isPossible(a, scales[0]) && isPossible(b, scales[1]));
  const limit = TemperatureDelta.of(0.3, scales[0]);
  expect(possible.length).toBeGreaterThan(0);
  expect(possible.map(({ a, b }) => closeEnough(a, b, { scales, within: 0.3 }))).toEqual(
    possible.map(({ a, b }) => Temperature.of(a, scales[0]).equals(Temperature.of(b, scales[1]), limit)),
  );
});

it('takes every pair that is 0.1 apart, which epsilon does not', () => {
  const close = (options) => [closeEnough(20.1, 20.2, options), closeEnough(20.2, 20.3, options)];
  expect(close({ epsilon: 0.1 })).toEqual([true, false]);
  expect(close({ within: 0.1 })).toEqual([true, true]);
  expect(TemperatureArray.of([20.1, 20.3], 'C').allClose(celsius(20.2), { within: 0.1 })).toBe(true);
});

it('includes a huge limit, and applies to bigints', () => {
  expect(closeEnough(0, 1e12, { within: 1e12 })).toBe(true);
  expect(closeEnough(0, Infinity, { within: Infinity })).toBe(false);
  expect([2n, 3n, -2n].map((b) => closeEnough(0n, b, { within: 2.5 }))).toEqual([true, false, true]);
});

it.each([
  [{ within: -0.1 }, RangeError, 'within must be 0 or more, got -0.1'],
  [{ within: NaN }, RangeError, 'within must be 0 or more, got NaN'],
  [{ within: '1' }, TypeError, 'within must be a number, got "1"'],
  [{ within: 1, epsilon: 1 }, TypeError, 'pass epsilon or within, not both'],
])('refuses %o', (options, Type, message) => {
  expect(() => closeEnough(1, 1, options)).toThrow(new Type(message));
  expect(() => allClose([], [], options)).toThrow(new Type(message));
});
