// The first rows, read with the caller's choice of columns. Planning and inspection both start from this.
import { nameIn, type Row, textIn } from '../rows/row.js';
import type { Settings } from '../settings.js';
import { type Ambiguity, ambiguityOf } from '../sniff/ambiguity.js';
import { type Head, skippedRows } from '../sniff/head.js';
import { type Layout, layoutOf } from '../sniff/layout.js';
import { sniff } from '../sniff/sniff.js';
import type { Condition } from '../table-plan.js';
import { ColumnFinder } from './columns.js';

export interface Sample extends Layout {
  readonly head: Head;
  readonly settings: Settings;
  readonly finder: ColumnFinder;
  readonly ambiguity: Ambiguity | undefined;
  readonly conditions: readonly Condition[];
  /** The rows of data that meet the conditions. */
  readonly wanted: readonly Row[];
  /** The titles, legends, comments and small tables above the data. */
  readonly prose: readonly Row[];
  /** The rows of `prose`, and before them the lines that `skipLines` passes over. */
  readonly legends: readonly Row[];
  /** The columns that are not chosen and hold words. */
  readonly wordColumns: readonly number[];
}

export function sampleOf(head: Head, settings: Settings): Sample {
  const [best, ...rivals] = sniff(head, settings);
  const finder = new ColumnFinder(best, head.codec, settings.formatOption);
  const chosen = finder.all(settings.columns);
  // The layout is worked out again, since whether a row is one of units depends on which columns are chosen.
  const layout = chosen.length ? layoutOf(best.dialect, best.rows, best.header, chosen) : best;
  const { shape, headings, above, data } = layout;

  // Several conditions on one column are merged, so that a row may have any of their values.
  const stated = settings.where.map(({ column, values }) => ({ index: finder.one(column), values }));
  const conditions = [...new Set(stated.map(({ index }) => index))].map((index) => ({
    index,
    values: stated.flatMap((each) => (each.index === index ? each.values : [])),
  }));
  const wanted = data.filter((row) => conditions.every(({ index, values }) => values.includes(textIn(row, index))));
  const prose = above.filter((row) => row.filled && !headings.includes(row));
  const legends = [...skippedRows(head), ...prose];
  const taken = new Set([...chosen, ...shape.digitColumns]);
  const wordColumns = Array.from({ length: shape.width }, (_, i) => i).filter((i) => !taken.has(i));
  const ambiguity = ambiguityOf(layout, rivals, settings);
  return { ...layout, head, settings, finder, ambiguity, conditions, wanted, prose, legends, wordColumns };
}

/** A column's text in each row of the headings. */
export function namesOf({ headings }: Sample, index: number): string[] {
  return headings.map((row) => nameIn(row, index));
}
