// Reads figures from the runs of one engine. Each is the median over the runs.
import { type Comparison, ratioOf, resultOf } from '../comparison.js';
import type { Result } from '../measure.js';
import type { Run } from '../run.js';
import { median } from '../statistics.js';

export interface Figures {
  /** Such as "Node 24". */
  title: string;
  runs: number;
  ratio(comparison: Comparison): number;
  /** For each value, at the comparison's first length. */
  nanoseconds(comparison: Comparison): number;
  /** The share of results that are exactly right. */
  exact(comparison: Comparison): number;
}

export function figuresByEngine(all: Run[]): Figures[] {
  return [...new Set(all.map(({ title }) => title))].map((title) => {
    const runs = all.filter((run) => run.title === title);
    const own = ({ job, contender, lengths: [length] }: Comparison): Result[] =>
      runs.map(({ results }) => resultOf(results, { job, data: 'readings', length }, contender));
    return {
      title,
      runs: runs.length,
      ratio: (comparison) => median(runs.map(({ results }) => ratioOf(results, comparison))),
      nanoseconds: (comparison) => 1e9 / median(own(comparison).map(({ speeds }) => median(speeds))),
      exact: (comparison) => own(comparison)[0].exact,
    };
  });
}

/** Two significant digits, which is all that the runs agree on. */
export function rounded(figure: number): string {
  return figure.toLocaleString('en', { minimumSignificantDigits: 2, maximumSignificantDigits: 2 });
}
