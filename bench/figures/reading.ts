// Reads figures from the runs of one engine. Each is the median over the runs.
import { USUAL_LENGTH } from '../../src/benchmark/job.js';
import { CONTENDER_NAMES, type Row, rowsOf } from '../../src/benchmark/rows.js';
import { median } from '../../src/benchmark/timing.js';
import { type Comparison, ratioOf, resultOf } from '../comparison.js';
import { MODULE_LOOP } from '../jobs/loops.js';
import type { Result } from '../measure.js';
import type { Run } from '../run.js';

/** The four rows, and last the best loop. */
export const HEADLINE: Comparison[] = [...CONTENDER_NAMES, MODULE_LOOP].map((contender) => ({
  job: 'headline',
  contender,
  against: [],
  lengths: [USUAL_LENGTH],
}));

export interface Figures {
  /** Such as "Node 24". */
  title: string;
  runs: number;
  ratio(comparison: Comparison): number;
  /** For each value, at the comparison's first length. */
  nanoseconds(comparison: Comparison): number;
  headline: Row[];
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
      headline: rowsOf(
        HEADLINE.map(own).map((all) => ({ ...all[0], speeds: all.map(({ speeds }) => median(speeds)) })),
      ),
    };
  });
}
