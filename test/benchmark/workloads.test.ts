import { describe, expect, it } from 'vitest';
import { CONTENDER_NAMES, prepare, workloadOf } from '../../src/benchmark/contenders.js';
import { inputFor } from '../../src/benchmark/inputs.js';
import { JOB_NAMES, USUAL_JOBS } from '../../src/benchmark/job.js';
import { cellsOf } from '../../src/benchmark/table.js';
import { inTurns, ROUNDS } from '../../src/benchmark/timing.js';
import * as library from '../../src/index.js';
import { onPaper } from '../support/oracle.js';
import { sampleOf } from '../support/sweeps.js';

const STORAGES = [{ type: Float64Array }, { type: Float32Array }, { type: Int16Array, scaleFactor: -0.05 }];
const resultOf = (contender, workload) => prepare(contender, library, workload)();

describe.each(JOB_NAMES)('%s', (name) => {
  const jobs = Array.from({ length: 24 }, (_, mix) => ({
    name,
    from: library.SCALES[mix % 8],
    to: library.SCALES[(mix + 1 + (mix % 7)) % 8],
    delta: !!(mix & 1),
    digits: mix & 2 && name !== 'compare' ? mix % 9 : undefined,
    missing: mix & 4 ? (mix & 1 ? -9999 : 9999) : undefined,
    flags: mix % 3 === 0,
    ...STORAGES[(mix >> 3) % (name === 'compare' ? 2 : 3)],
  }));

  it.each(sampleOf(jobs, 6))('is done by every contender (%#)', (job) => {
    const workload = workloadOf(job, 2000);
    const [allocated, ordinary, fallback] = CONTENDER_NAMES.map((contender) =>
      workload.check(resultOf(contender, workload)),
    );
    // Near zero, a Float32 that is not rounded may be an ulp off.
    const mayBeOff = name === 'convert' && job.type === Float32Array && job.digits === undefined;
    expect(fallback).toBeGreaterThanOrEqual(mayBeOff ? 0.999 : 1);
    expect([allocated, ordinary]).toEqual([fallback, fallback]);
  });

  it('can be done on one value', () => {
    const workload = workloadOf(USUAL_JOBS[name], 1);
    expect(workload.check(resultOf('allocated', workload))).toBe(1);
  });
});

it('counts as exact what the oracle does', () => {
  const workload = workloadOf(USUAL_JOBS.convert, 3000);
  const right = workload.inputs[0].filter((x) => x * 1.8 + 32 === onPaper(x, 'C', 'F'));
  expect(workload.check(resultOf('loop', workload))).toBe(right.length / 3000);
});

it.each([
  ['convert', (results) => results.with(-1, NaN), 'became NaN at index 19999'],
  ['convert', (results) => results.with(-1, results.at(-1) + 0.01), 'at index 19999'],
  ['compare', (tally) => ({ ...tally, mismatches: 10_000 }), 'counted 10000'],
  ['count', (count) => count + 10, 'counted'],
  ['extremes', (found) => ({ ...found, maxAt: found.minAt }), 'found extremes at'],
  ['extremes', (found) => ({ ...found, max: 60 }), 'found the extremes'],
])('refuses a wrong result of %s (%#)', (name, spoil, message) => {
  const workload = workloadOf(USUAL_JOBS[name], 20_000);
  expect(() => workload.check(spoil(resultOf('fallback', workload)))).toThrow(message);
});

it('has sensors that miss the limit in 5% of their pairs, and lie on it in 11%', () => {
  const [probe, reference] = workloadOf(USUAL_JOBS.compare, 50_000).inputs;
  const tenthsApart = probe.map((x, i) => Math.abs(Math.round(10 * (x - (reference[i] - 32) / 1.8))));
  expect(tenthsApart.filter((tenths) => tenths > 3).length / 50_000).toBeCloseTo(0.05, 2);
  expect(tenthsApart.filter((tenths) => tenths === 3).length / 50_000).toBeCloseTo(0.11, 2);
});

it.each([1, 10, 100, 105, 1010, 1500, 327_680])('makes gaps of a tenth of %i values', (length) => {
  const values = inputFor({ ...USUAL_JOBS.convert, missing: -9999 }, length);
  expect(values.filter((x) => x === -9999).length).toBe(Math.round(length / 10));
});

it('gives turns, and is not misled by a machine that changes pace, or by a stray turn', async () => {
  let order = '';
  const sample = (name, time) => async () => {
    const pace = order.length < ROUNDS - 4 ? 3 : 1;
    order += name;
    return time * pace;
  };
  const [fast, slow] = await inTurns([sample('a', 0.5), sample('b', 2)]);
  expect(order).toBe('ab'.repeat(ROUNDS));
  expect(fast).toBeCloseTo(0.5);
  expect(slow).toBeCloseTo(2);
});

it('shows each gain for ordinary and allocated arrays', () => {
  const measured = [0.5, 1.25, 2.5, 1].map((nsPerValue, i) => ({
    contender: CONTENDER_NAMES[i],
    nsPerValue,
    exact: 1,
  }));
  const cells = (some) => cellsOf({ job: USUAL_JOBS.count, measured: some }).join(' | ');
  expect(cells(measured)).toBe('Count over a limit, 16 bits | 0.50 | 1.3 | 2.5 | 1.0 | 2.0× / 5.0× | 0.80× / 2.0×');
  expect(cells(measured.slice(2))).toBe('Count over a limit, 16 bits | – | – | 2.5 | 1.0 | – | 0.40×');
});
