// One contender's speed as a multiple of others': what must run to know it, and how it is read from the results.
import type { Data } from './inputs.js';
import { baselineOf } from './jobs/index.js';
import type { Result } from './measure.js';
import type { Heat } from './schedule.js';
import { geometricMean, median } from './statistics.js';

/** From °C to °F. */
export interface Comparison {
  job: string;
  contender: string;
  /** At each length, the fastest of these counts. */
  against: string[];
  lengths: number[];
  /** Readings, unless given. */
  data?: Data;
  /** Takes the worst length, and not the geometric mean. */
  worst?: boolean;
}

export function resultOf(
  results: Result[],
  job: string,
  contender: string,
  length: number,
  data: Data = 'readings',
): Result | undefined {
  return results.find(
    (each) =>
      each.pair === 'C-F' &&
      each.data === data &&
      each.job === job &&
      each.contender === contender &&
      each.length === length,
  );
}

/** Each length gives the median over the rounds. NaN if any part was not measured. */
export function ratioOf(results: Result[], { job, contender, against, lengths, data, worst }: Comparison): number {
  function ratio(rival: string, length: number): number {
    const [ours, theirs] = [contender, rival].map((name) => resultOf(results, job, name, length, data));
    return ours && theirs ? median(ours.speeds.map((speed, round) => speed / theirs.speeds[round])) : NaN;
  }
  const ratios = lengths.map((length) => Math.min(...against.map((rival) => ratio(rival, length))));
  return worst ? Math.min(...ratios) : geometricMean(ratios);
}

/** The fewest heats that measure all of these. */
export function heatsFor(comparisons: Comparison[]): Heat[] {
  const heats = new Map<string, Heat>();
  for (const { job, contender, against, lengths, data = 'readings' } of comparisons) {
    for (const length of lengths) {
      const earlier = heats.get(`${job} ${data} ${length}`)?.contenders ?? [baselineOf(job)];
      const contenders = [...new Set([...earlier, contender, ...against])];
      heats.set(`${job} ${data} ${length}`, { job, pair: 'C-F', data, length, contenders });
    }
  }
  return [...heats.values()].sort((a, b) => a.length - b.length);
}
