// One contender's speed as a multiple of others': what must run to know it, and how it is read from the results.
import type { Data } from './inputs.js';
import type { Case } from './jobs/index.js';
import { type Result, timesAsFast } from './measure.js';
import { geometricMean } from './statistics.js';

/** The lengths that figures for large arrays are averaged over. */
export const LARGE = [2 ** 16, 2 ** 20, 2 ** 24];
/** From a year of hourly readings up. */
export const LISTS = [8760, 2 ** 16, 2 ** 20];
/** How many different inputs a call on one value is timed over. */
export const CALLS = [4096];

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

/** The contenders that take turns on one case. */
export interface Heat extends Case {
  contenders: string[];
}

const keyOf = ({ job, data, length }: Case): string => `${job} ${data} ${length}`;

export function resultOf(results: Result[], which: Case, contender: string): Result {
  const result = results.find((each) => each.contender === contender && keyOf(each) === keyOf(which));
  if (!result) throw new Error(`${contender} was not measured on ${keyOf(which)}`);
  return result;
}

export function ratioOf(results: Result[], comparison: Comparison): number {
  const { job, contender, against, lengths, data = 'readings', worst } = comparison;
  const ratios = lengths.map((length) => {
    const [ours, ...rivals] = [contender, ...against].map((name) => resultOf(results, { job, data, length }, name));
    return Math.min(...rivals.map((theirs) => timesAsFast(ours, theirs)));
  });
  return worst ? Math.min(...ratios) : geometricMean(ratios);
}

/** The fewest heats that measure all of these, shortest first. */
export function heatsFor(comparisons: Comparison[]): Heat[] {
  const heats = new Map<string, Heat>();
  for (const { job, contender, against, lengths, data = 'readings' } of comparisons) {
    for (const length of lengths) {
      const which = { job, data, length };
      const earlier = heats.get(keyOf(which))?.contenders ?? [];
      heats.set(keyOf(which), { ...which, contenders: [...new Set([...earlier, contender, ...against])] });
    }
  }
  return [...heats.values()].sort((a, b) => a.length - b.length);
}
