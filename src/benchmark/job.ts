// What the benchmark converts, and its seeded input.
import type { FloatArray } from '../kernel/elements.js';
import { BUILT_IN, type Scale } from '../scales/table.js';
import { convert } from '../values/convert.js';

export interface BenchJob {
  readonly from: Scale;
  readonly to: Scale;
  readonly delta: boolean;
  readonly digits: number | undefined;
  readonly missing: number | undefined;
  readonly type: Float64ArrayConstructor | Float32ArrayConstructor;
}

/** The job of the README's table: doubles, from °C to °F. */
export const USUAL_JOB: BenchJob = {
  from: BUILT_IN[0],
  to: BUILT_IN[1],
  delta: false,
  digits: undefined,
  missing: undefined,
  type: Float64Array,
};
export const USUAL_LENGTH = 1e6;

/** In °C. */
const WEATHER = [-90, 60];

export function inputFor({ from, delta, missing, type }: BenchJob, length: number): FloatArray {
  const range = WEATHER.map((limit) => convert(limit, 'C', from, { delta, digits: 0 })).sort((a, b) => a - b);
  const values = readings(length, range);
  return new type(missing === undefined ? values : withGaps(values, missing));
}

/** A seeded stream of positive 31-bit integers. */
export function randomIntegers(): () => number {
  let state = 27_315;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state;
  };
}

/** Every two-decimal reading from `low` to `high`, shuffled and repeated. */
export function readings(length: number, [low, high] = WEATHER): Float64Array {
  const tile = Float64Array.from({ length: (high - low) * 100 + 1 }, (_, i) => (low * 100 + i) / 100);
  const next = randomIntegers();
  for (let i = tile.length - 1; i > 0; i--) {
    const j = next() % (i + 1);
    [tile[i], tile[j]] = [tile[j], tile[i]];
  }
  const values = new Float64Array(length);
  for (let start = 0; start < length; start += tile.length) values.set(tile.subarray(0, length - start), start);
  return values;
}

/** Marks a tenth of the values, in runs as real outages are. A loop's branch predicts those well. */
export function withGaps(values: Float64Array, marker: number): Float64Array {
  for (let start = 5; start < values.length; start += 1000) values.fill(marker, start, start + 100);
  return values;
}

/** The marker as the job's arrays hold it. With none it is NaN, which equals no value. */
export function markerOf({ missing = NaN, type }: BenchJob): number {
  return type.of(missing)[0];
}
