// One contender's speed as a multiple of others': what must run to know it, and how it is read from the results.
import { geometricMean } from '../src/benchmark/timing.js';
import type { Case } from './jobs/index.js';
import type { Result } from './measure.js';

/** How many different inputs a call on one value is timed over. */
export const CALLS = [4096];
/** From a year of hourly readings up. */
export const LISTS = [8760, 2 ** 16, 2 ** 20];

export interface Comparison {
  job: string;
  contender: string;
  /** At each length, the fastest of these counts. */
  against: string[];
  lengths: number[];
  /** Takes the worst length, and not the geometric mean. */
  worst?: boolean;
}

/** The contenders that take turns on one case. */
export interface Race extends Case {
  contenders: string[];
}

const keyOf = ({ job, length }: Case): string => `${job} ${length}`;

export function resultOf(results: Result[], which: Case, contender: string): Result {
  const result = results.find((each) => each.contender === contender && keyOf(each) === keyOf(which));
  if (!result) throw new Error(`${contender} was not measured on ${keyOf(which)}`);
  return result;
}

export function ratioOf(results: Result[], { job, contender, against, lengths, worst }: Comparison): number {
  const ratios = lengths.map((length) => {
    const [ours, ...rivals] = [contender, ...against].map(
      (name) => resultOf(results, { job, length }, name).nsPerValue,
    );
    return Math.min(...rivals) / ours;
  });
  return worst ? Math.min(...ratios) : geometricMean(ratios);
}

/** The fewest races that measure all of these, shortest first. */
export function racesFor(comparisons: Comparison[]): Race[] {
  const races = new Map<string, Race>();
  for (const { job, contender, against, lengths } of comparisons) {
    for (const length of lengths) {
      const earlier = races.get(keyOf({ job, length }))?.contenders ?? [];
      races.set(keyOf({ job, length }), { job, length, contenders: [...new Set([...earlier, contender, ...against])] });
    }
  }
  return [...races.values()].sort((a, b) => a.length - b.length);
}
