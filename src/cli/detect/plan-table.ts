// All that must be known before the first row of data is converted.
import type { ScaleSymbol } from '../../scales/table.js';
import type { FileJob } from '../arguments/job.js';
import { type Mark, markIn, markOf, readNumber } from '../cells/classify.js';
import { isUnit } from '../cells/labels.js';
import { UsageError } from '../errors.js';
import type { Units } from '../io/encoding.js';
import type { ColumnPlan, Condition, TablePlan } from '../plan.js';
import { Columns, labelOf } from './columns.js';
import { headerWarnings, preambleWarnings, readingsAbove } from './doubts.js';
import { readHeader } from './header.js';
import { headerOrData, startWithoutHeader } from './headerless.js';
import { checkCommas, delimiterWarnings, findLayout, type Layout } from './layout.js';
import { findQuantity, findUnitColumn, sampleOf, scalesIn, unitWarnings } from './long-form.js';
import { rewritePreamble } from './preamble.js';
import { digitColumns, headerRows } from './row-shapes.js';
import { type Head, nameIn, textIn } from './sample.js';

export interface Table {
  readonly plan: TablePlan;
  readonly warnings: string[];
  /** What to write for everything before the data, and where the data starts. */
  readonly preamble: Units;
  readonly start: number;
  /** How many of the rows in hand have something to convert. */
  readonly readings: number;
}

export function planTable(head: Head, job: FileJob): Table {
  const layout = findLayout(head, job);
  const { dialect, width, rows, header } = layout;
  const finder = new Columns(layout, head.codec.name);
  const chosen = finder.all(job.columns);
  const conditions = conditionsOf(job, finder);
  const statedUnit = job.unitColumn && job.unitColumn !== 'none' ? finder.one(job.unitColumn) : undefined;
  if (statedUnit !== undefined && chosen.includes(statedUnit))
    throw new UsageError(`${labelOf(header, statedUnit)} cannot be both --column and --unit-column`);
  if (!job.delimiter && chosen[0] === 0) checkCommas(layout);
  checkHeader(layout, chosen, job);

  const block = header ? headerRows(header, rows, chosen) : [];
  const { last, warnings } = header
    ? { last: block.at(-1), warnings: [] }
    : startWithoutHeader(rows, chosen, job, dialect.kind === 'spaced');
  const dataAt = last ? rows.indexOf(last) + 1 : 0;
  const body = rows.slice(dataAt).filter((row) => row.width && !row.comment);
  const data = body.filter((row) => conditions.every(({ index, values }) => values.includes(textIn(row, index))));
  const sample = sampleOf(header, data, width, chosen, digitColumns(body));

  const readings = chosen.map((index) => readHeader(job.keepHeader ? [] : block, index, head, job));
  let tableMark: Mark | undefined;
  const columns = chosen.map((index, i): ColumnPlan => {
    const label = labelOf(header, index);
    const stated = readings[i].scale?.symbol;
    const unit = job.unitColumn ? statedUnit : findUnitColumn(sample, index, stated, job);
    const from = (stated ?? job.from?.symbol) as ScaleSymbol | undefined;
    if (!from && unit === undefined) throw new UsageError(`--from is needed: no header names the scale of ${label}`);
    const seen = job.decimal
      ? undefined
      : usualMark(body.map((row) => markOf(readNumber(textIn(row, index))?.numeral ?? '')));
    if (!job.decimal && !seen)
      tableMark ??= usualMark(body.flatMap(({ cells }) => cells.map(({ text }) => markIn(text)))) ?? '.';
    const { delta, scaleFactor, digits, missing } = job;
    return {
      ...{ index, label, from, unit, to: job.to.symbol as ScaleSymbol, delta, scaleFactor, digits, missing },
      mark: job.decimal ?? seen ?? tableMark ?? '.',
      markIs: job.decimal ? 'given' : seen ? 'seen' : 'guessed',
      headerCells: block.map((row) => textIn(row, index)),
    };
  });

  const units = new Set(columns.map(({ unit }) => unit));
  const scales = [
    ...columns.flatMap(({ from }) => from ?? []),
    ...[...units].flatMap((i) => (i === undefined ? [] : scalesIn(sample, i, job))),
  ];
  const oldScales = [...new Set(scales)].filter((scale) => scale !== job.to.symbol);
  const renames = readings.flatMap((reading) => reading.renames);
  const context = { ...sample, job, block, renames, oldScales };
  const start = last?.next ?? head.start;
  const table = { dialect, width, digitColumns: sample.digitColumns };
  const { preamble, headings } = rewritePreamble(head, start, rows.slice(0, dataAt), table, context);

  return {
    plan: {
      ...table,
      encoding: head.encoding,
      columns,
      conditions,
      quantity: units.has(undefined)
        ? findQuantity(
            sample,
            conditions.map(({ index }) => index),
          )
        : undefined,
      oldScales,
      names: header?.cells.map((_, i) => nameIn(header, i)) ?? [],
      headings,
      onInvalid: job.onInvalid,
      line: last?.nextLine ?? head.line,
    },
    warnings: [
      ...warnings,
      ...readings.flatMap((reading) => reading.warnings),
      ...headerWarnings(context),
      ...preambleWarnings(head, start, context),
      ...readingsAbove(rows.slice(0, dataAt), context),
      ...unitWarnings(sample, units, oldScales, job),
      ...(job.delimiter ? [] : delimiterWarnings(layout, body)),
    ],
    preamble,
    start,
    readings: body.filter(
      ({ cells }) =>
        chosen.some((i) => cells[i] && cells[i].kind !== 'words') && cells.some(({ kind }) => kind === 'digits'),
    ).length,
  };
}

/** Conditions on one column add up. */
function conditionsOf({ where }: FileJob, finder: Columns): Condition[] {
  const byColumn = new Map<number, string[]>();
  for (const { column, values } of where) {
    const index = finder.one(column);
    byColumn.set(index, [...(byColumn.get(index) ?? []), ...values]);
  }
  return [...byColumn].map(([index, values]) => ({ index, values }));
}

/** A header that was only guessed, and has "20 °C" for a name, is more likely a row with some odd cells. */
function checkHeader({ header }: Layout, chosen: number[], { headerLine, columns }: FileJob): void {
  const isValue = (text: string): boolean =>
    isUnit(readNumber(text)?.suffix ?? '') && !isUnit(text) && !columns.includes(text);
  if (header && !headerLine && chosen.some((i) => isValue(textIn(header, i)))) throw headerOrData(header);
}

/** The decimal mark that most of these numbers show. */
function usualMark(marks: (Mark | undefined)[]): Mark | undefined {
  const [points, commas] = ['.', ','].map((mark) => marks.filter((each) => each === mark).length);
  return commas > points ? ',' : points ? '.' : undefined;
}
