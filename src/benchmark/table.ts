// The one table of the command, the README and the web page: a row for each job.
import { CONTENDER_NAMES } from './contenders.js';
import type { BenchJob, JobName } from './job.js';

export interface Measured {
  readonly contender: string;
  readonly nsPerValue: number;
  /** The share of its results that are the answer on paper. */
  readonly exact: number;
}

/** One job's results. A contender that cannot run here is absent. */
export interface Row {
  readonly job: BenchJob;
  readonly measured: readonly Measured[];
}

export function headingsFor(length: number): string[] {
  const times = `${length === 1e6 ? 'a million values' : countOf(length)}, ns each`;
  return [times, 'allocated', 'ordinary', 'JS fallback', 'a loop', 'gain over the fallback', 'gain over the loop'];
}

export const countOf = (length: number): string => (length === 1 ? '1 value' : `${length.toLocaleString('en')} values`);

export function labelOf({ name, type, scaleFactor }: BenchJob): string {
  const stored = scaleFactor ? '16 bits' : type === Float32Array ? 'Float32' : 'doubles';
  const labels: Record<JobName, string> = {
    convert: `Convert ${stored}`,
    compare: stored === 'doubles' ? 'Compare two sensors' : `Compare two sensors, ${stored}`,
    count: `Count over a limit, ${stored}`,
    extremes: `Find the extremes, ${stored}`,
  };
  return labels[name];
}

/** A contender's result, or undefined if it did not run. */
export function measuredOf({ measured }: Row, contender: string): Measured | undefined {
  return measured.find((each) => each.contender === contender);
}

/** A contender's speed as a multiple of a rival's. NaN if either did not run. */
export function gainOf(row: Row, contender: string, rival: string): number {
  return Number(measuredOf(row, rival)?.nsPerValue) / Number(measuredOf(row, contender)?.nsPerValue);
}

/** A text for each heading. Each gain is for ordinary / allocated arrays. */
export function cellsOf(row: Row): string[] {
  const times = CONTENDER_NAMES.map((name) => twoDigits(Number(measuredOf(row, name)?.nsPerValue)));
  const gainsOver = (rival: string): string =>
    ['ordinary', 'allocated'].map((name) => twoDigits(gainOf(row, name, rival), '×')).join(' / ');
  // With no WebAssembly, the fallback is what a program gets.
  if (!measuredOf(row, 'ordinary'))
    return [labelOf(row.job), ...times, '–', twoDigits(gainOf(row, 'fallback', 'loop'), '×')];
  return [labelOf(row.job), ...times, gainsOver('fallback'), gainsOver('loop')];
}

/** A figure to two significant digits, which is as far as two runs agree. NaN is a dash. */
export function twoDigits(figure: number, unit = ''): string {
  if (Number.isNaN(figure)) return '–';
  return figure.toLocaleString('en', { minimumSignificantDigits: 2, maximumSignificantDigits: 2 }) + unit;
}

/** The share of a contender's results that are exact, as a percentage. It is rounded down, so that 100% means all. */
export function exactShareOf(row: Row, contender: string): string {
  return `${Math.floor(100 * Number(measuredOf(row, contender)?.exact))}%`;
}
