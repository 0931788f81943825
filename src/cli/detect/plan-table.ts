// All that must be known before the first data row is converted.
import { show } from '../../checks.js';
import type { ScaleSymbol } from '../../scales/table.js';
import type { FileJob } from '../arguments/job.js';
import type { Mark } from '../cells/classify.js';
import { markOf, splitNumber } from '../cells/classify.js';
import { isUnit, mentionsIn } from '../cells/labels.js';
import { DataError, UsageError } from '../errors.js';
import type { Units } from '../io/encoding.js';
import type { ColumnPlan, TablePlan } from '../plan.js';
import { findColumns } from './columns.js';
import { type Replacement, readHeader } from './header.js';
import { findLayout, type Layout } from './layout.js';
import { headerRows } from './row-shapes.js';
import { type Head, nameIn, type Row } from './sample.js';

export interface Table {
  readonly plan: TablePlan;
  /** What to write for everything before the data. */
  readonly preamble: Units[];
  /** Where the data starts. */
  readonly start: number;
}

export function readTable(head: Head, job: FileJob, warn: (message: string) => void): Table {
  const layout = findLayout(head, job);
  const { rows, header, delimiter } = layout;
  const width =
    header?.cells.length ?? Math.max(0, ...rows.filter((row) => !row.comment).map((row) => row.cells.length));
  const indexes = findColumns(job.columns, layout, width, head.encoding.name);
  const { to } = job;
  if (!job.delimiter && indexes[0] === 0) checkCommas(layout);

  const block = header ? headerRows(header, rows, indexes) : [];
  const last = header || job.headerLine === 0 ? block.at(-1) : lastTitle(rows, indexes, warn);
  const dataAt = last ? rows.indexOf(last) + 1 : 0;
  const data = rows.slice(dataAt).filter((row) => !row.comment);

  const replacements: Replacement[] = [];
  const columns = indexes.map((index): ColumnPlan => {
    const label = `column ${index + 1}${header ? ` (${show(nameIn(header, index))})` : ''}`;
    const [from, cells] = readHeader(job.keepHeader ? [] : block, index, head, job, warn);
    if (!from) throw new UsageError(`--from is needed: no header names the scale of ${label}`);
    replacements.push(...cells);
    const { delta, scaleFactor, digits, missing, decimal } = job;
    const seen = usualMark(data, index);
    const mark = decimal ?? seen ?? usualMark(data) ?? '.';
    const markIs = decimal ? 'given' : seen ? 'seen' : 'guessed';
    const scales = { from: from.symbol as ScaleSymbol, to: to.symbol as ScaleSymbol };
    return { index, label, ...scales, delta, scaleFactor, digits, missing, mark, markIs };
  });

  const stale = rows
    .slice(0, dataAt)
    .find((row) => !block.includes(row) && columns.some(({ from }) => from !== to.symbol && speaksOf(row, from)));
  if (stale) warn(`line ${stale.line} names the old scale, and is left as it is`);

  const start = last?.end ?? head.encoding.bom;
  const preamble = replaced(head.units.subarray(0, start), replacements);
  return { plan: { delimiter, width, columns, onInvalid: job.onInvalid, line: last?.nextLine ?? 1 }, preamble, start };
}

function replaced(units: Units, replacements: Replacement[]): Units[] {
  const sorted = replacements.toSorted((a, b) => a.start - b.start);
  const parts = sorted.flatMap((each, i) => [units.subarray(sorted[i - 1]?.end, each.start), each.units]);
  return [...parts, units.subarray(sorted.at(-1)?.end)];
}

function speaksOf({ cells }: Row, scale: ScaleSymbol): boolean {
  return cells.some(({ text }) =>
    mentionsIn(text).some((mention) => mention.scale.symbol === scale && !mention.doubtful),
  );
}

/** "12,5" may be two cells or one, unless a header with two names says which. */
function checkCommas({ delimiter, rows, header }: Layout): void {
  if (delimiter !== ',' || (header && !isUnit(nameIn(header, 1)))) return;
  const data = rows.slice(header ? rows.indexOf(header) + 1 : 0);
  if (data.every(({ cells }) => cells.length <= 2 && cells.every(({ text }) => /^(-?\d+)?$/.test(text)))) {
    throw new DataError("the commas could be delimiters or decimal marks: pass --delimiter , or --delimiter ';'");
  }
}

/** Where no header was found, the last row before the data. Refuses if the first row of data may be one after all. */
function lastTitle(rows: Row[], indexes: number[], warn: (message: string) => void): Row | undefined {
  const first = rows.findIndex((row) => !row.comment && indexes.some((i) => row.cells[i]?.text));
  const [row, next] = first < 0 ? [] : rows.slice(first);
  if (!row) return undefined;
  const wordOverDigits = row.cells.some(({ kind }, i) => kind === 'words' && next?.cells[i]?.kind === 'digits');
  // Years, months or pandas' 0, 1, 2 as names.
  const names = row.cells.slice(1).map(({ text }) => Number(text));
  const counts = row.cells[0].kind !== 'digits' && names.length > 1 && names.every((name, i) => name === names[0] + i);
  if (wordOverDigits || counts) {
    throw new DataError(
      `line ${row.line} could be a header or data: pass --header-line ${row.line}, or --header-line 0 for none`,
    );
  }
  warn(`no header was found, so line ${row.line} is converted too. Pass --header-line to settle it`);
  return rows[first - 1];
}

/** The decimal mark that most numbers show, in one column or in all. */
function usualMark(rows: Row[], index?: number): Mark | undefined {
  const cells = rows.flatMap((row) => (index === undefined ? row.cells : (row.cells[index] ?? [])));
  const marks = cells
    .map(({ text }) => splitNumber(text))
    .map((cell) => (cell && cell.suffix.length < 4 ? markOf(cell.numeral) : undefined));
  const [points, commas] = ['.', ','].map((mark) => marks.filter((each) => each === mark).length);
  return commas > points ? ',' : points ? '.' : undefined;
}
