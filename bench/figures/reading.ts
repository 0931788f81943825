// Reads figures from several runs of one engine. Each is the median over the runs.
import { type Comparison, ratioOf, resultOf } from '../comparison.js';
import type { Run } from '../run.js';
import { geometricMean, median } from '../statistics.js';

export interface EngineFigures {
  /** Such as "Node 24". */
  title: string;
  runs: number;
  ratio(comparison: Comparison): number;
  /** Nanoseconds a value, of the fastest of `contenders`. */
  time(job: string, contenders: string[], length: number): number;
  /** The share of exactly right results, of the fastest of `contenders` over `lengths`. */
  exact(job: string, contenders: string[], lengths: number[]): number;
}

/** Node 24's, then Chromium's. */
export function publishedEngines(runs: Run[]): EngineFigures[] {
  return ['node24', 'chromium'].map((engine) =>
    figuresOf(
      engine,
      runs.filter((run) => run.engine === engine),
    ),
  );
}

function figuresOf(engine: string, runs: Run[]): EngineFigures {
  if (!runs.length) throw new Error(`the results have no run on ${engine}`);

  function overRuns(figure: (run: Run) => number): number {
    const figures = runs.map(figure);
    if (figures.some(Number.isNaN)) throw new Error(`a run on ${engine} lacks a figure: measure with --headline`);
    return median(figures);
  }

  const timeOf = (job: string, contender: string, length: number): number =>
    overRuns(({ results }) => 1e9 / median(resultOf(results, job, contender, length)?.speeds ?? [NaN]));

  return {
    title: runs[0].title.split('.')[0],
    runs: runs.length,
    ratio: (comparison) => overRuns(({ results }) => ratioOf(results, comparison)),
    time: (job, contenders, length) => Math.min(...contenders.map((name) => timeOf(job, name, length))),
    exact(job, contenders, lengths) {
      const meanTime = (name: string): number => geometricMean(lengths.map((length) => timeOf(job, name, length)));
      const [fastest] = contenders.toSorted((a, b) => meanTime(a) - meanTime(b));
      return overRuns(({ results }) => resultOf(results, job, fastest, Math.max(...lengths))?.exact ?? NaN);
    },
  };
}

/** Two significant digits, which is all that the runs agree on. */
export function rounded(figure: number): string {
  return figure.toLocaleString('en', { minimumSignificantDigits: 2, maximumSignificantDigits: 2 });
}
