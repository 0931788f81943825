import { expect, it } from 'vitest';
import { checkResults } from '../../src/benchmark/check.js';
import { inputFor, USUAL_JOB } from '../../src/benchmark/job.js';
import { CONTENDER_NAMES, CONTENDERS, rowsOf } from '../../src/benchmark/rows.js';
import { inTurns, ROUNDS } from '../../src/benchmark/timing.js';
import * as library from '../../src/index.js';
import { onPaper } from '../support/oracle.js';

const JOBS = Array.from({ length: 16 }, (_, mix) => ({
  from: library.SCALES[mix % 8],
  to: library.SCALES[(mix + 1 + (mix % 7)) % 8],
  delta: !!(mix & 1),
  digits: mix & 2 ? mix % 9 : undefined,
  missing: mix & 4 ? -999.9 : undefined,
  type: mix & 8 ? Float32Array : Float64Array,
}));

it.each(JOBS)('has every contender do the job (%#)', (job) => {
  const values = inputFor(job, 2000);
  const [allocated, ordinary, fallback] = CONTENDER_NAMES.map((name) =>
    checkResults(job, values, CONTENDERS[name].prepare(library, job, values)()),
  );
  // Near zero, a Float32 that is not rounded may be an ulp off.
  expect(fallback).toBeGreaterThanOrEqual(job.type === Float32Array && job.digits === undefined ? 0.999 : 1);
  expect([allocated, ordinary]).toEqual([fallback, fallback]);
});

it('counts as exact what the oracle does', () => {
  const values = inputFor(USUAL_JOB, 3000);
  const right = values.filter((x) => x * 1.8 + 32 === onPaper(x, 'C', 'F'));
  const results = CONTENDERS.loop.prepare(library, USUAL_JOB, values)();
  expect(checkResults(USUAL_JOB, values, results)).toBe(right.length / 3000);
});

it.each([0, NaN, 68.01])('refuses an output with %d for 68', (wrong) => {
  const [values, results] = [20, 68].map((x) => new Float64Array(20_000).fill(x));
  expect(() => checkResults(USUAL_JOB, values, results.fill(wrong, -1))).toThrow(`20 became ${wrong} at index 19999`);
});

it('gives turns, and takes the gain from the medians', async () => {
  let order = '';
  const sample = (name, speed) => async () => {
    order += name;
    return order.length < 5 ? 1 : speed;
  };
  const [fast, slow] = await inTurns([sample('a', 2e9), sample('b', 5e8)]);
  expect(order).toBe('ab'.repeat(ROUNDS));
  const [row] = rowsOf([
    { contender: 'allocated', speeds: fast, exact: 1 },
    { contender: 'fallback', speeds: slow, exact: 1 },
  ]);
  expect(row).toEqual({ contender: 'allocated', nsPerValue: 0.5, gain: 4, exact: 1 });
});
