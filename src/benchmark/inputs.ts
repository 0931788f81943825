// The benchmark's seeded inputs.
import { type ArrayType, rangeOf } from '../kernel/elements.js';
import { convert } from '../values/convert.js';
import type { BenchJob, Stored } from './job.js';

/** The least and greatest temperature in the inputs, in °C. */
const WEATHER = [-90, 60];
/** An input repeats after at least so many values, which is more than a branch predictor remembers. */
const LEAST_PERIOD = 15_001;
const LONGEST_GAP = 100;

/** A seeded stream of positive 31-bit integers. */
export function randomIntegers(): () => number {
  let state = 27_315;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state;
  };
}

/** Every multiple of 1/`parts` from `low` to `high`, shuffled and repeated. */
export function readings(length: number, [low, high] = WEATHER, parts = 100): Float64Array {
  const distinct = (high - low) * parts + 1;
  const tile = new Float64Array(distinct * Math.ceil(LEAST_PERIOD / distinct)).map(
    (_, i) => (low * parts + (i % distinct)) / parts,
  );
  const next = randomIntegers();
  for (let i = tile.length - 1; i > 0; i--) {
    const j = next() % (i + 1);
    [tile[i], tile[j]] = [tile[j], tile[i]];
  }
  const values = new Float64Array(length);
  for (let start = 0; start < length; start += tile.length) values.set(tile.subarray(0, length - start), start);
  return values;
}

/** The least and greatest temperature of the weather, in whole degrees of the job's first scale. */
export function weatherOf({ from, delta }: BenchJob): number[] {
  return WEATHER.map((limit) => convert(limit, 'C', from, { delta, digits: 0 })).sort((a, b) => a - b);
}

/** Readings with two decimals, or 16-bit integers for as much of the weather as they can hold. */
export function inputFor(job: BenchJob, length: number): Stored {
  const values = job.scaleFactor
    ? readings(length, codesOf(job, job.scaleFactor), 1)
    : readings(length, weatherOf(job));
  return new job.type(job.missing === undefined ? values : withGaps(values, job.missing));
}

function codesOf(job: BenchJob, scaleFactor: number): number[] {
  const [least, most] = rangeOf(job.type as ArrayType);
  const [low, high] = weatherOf(job)
    .map((degrees) => Math.round(degrees / scaleFactor))
    .sort((a, b) => a - b);
  const held = [Math.max(low, least), Math.min(high, most)];
  return held[0] < held[1] ? held : [least, most];
}

/**
 * Replaces a tenth of the values by the marker, in runs, as real outages are. `lateness` shifts the runs, as a share of
 * their spacing.
 */
export function withGaps(values: Float64Array, marker: number, lateness = 0.4): Float64Array {
  const gaps = Math.round(values.length / 10);
  const runs = Math.ceil(gaps / LONGEST_GAP);
  const gapsBefore = (run: number): number => Math.floor((run * gaps) / runs);
  for (let run = 0; run < runs; run++) {
    const start = Math.floor(((run + lateness) * values.length) / runs);
    values.fill(marker, start, start + gapsBefore(run + 1) - gapsBefore(run));
  }
  return values;
}

/** The marker as an array of this type holds it. With none it is NaN, which equals no value. */
export function markerOf({ missing, type }: Pick<BenchJob, 'missing' | 'type'>): number {
  return missing === undefined ? NaN : new type([missing])[0];
}
