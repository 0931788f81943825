// The ways to find the header among delimited rows.
import type { FileJob } from '../arguments/job.js';
import { readNumber } from '../cells/classify.js';
import { suggestsTemperature } from '../cells/meanings.js';
import { columnsLike, columnsNamed, numbersIn } from './names.js';
import { fitsOver, isData, isHeading, isSubNames, median, rowsBelow } from './row-shapes.js';
import { type Row, textIn } from './sample.js';

type Test = (row: Row) => boolean;

/** Gives the header; "none" for a table that has none; or undefined if the rows make no such table. */
export type Strategy = (rows: Row[], fits: Test) => Row | 'none' | undefined;

/** Surest first. */
export function strategies({ columns, headerLine }: FileJob): Strategy[] {
  const headerless: Strategy = (rows, fits) =>
    rows.some((row) => !row.comment && fits(row) && isData(row, rows)) ? 'none' : undefined;
  if (headerLine === 0) return [headerless];
  if (headerLine) {
    const atLine: Test = (row) => row.line === headerLine;
    return [(rows, fits) => rows.find((row) => atLine(row) && fits(row)), (rows) => rows.find(atLine)];
  }

  const name = columns.find((column) => !numbersIn(column));
  const range = columns.find((column) => numbersIn(column) && column.includes('-'));
  const byName = (sought: string | undefined, match: typeof columnsNamed): Strategy[] => {
    if (sought === undefined) return [];
    const named: Test = (row) => match(sought, row).length > 0;
    return [
      (rows, fits) => namedHeader(rows, (row) => named(row) && fits(row)),
      // The rows are wider than their header, which the first of them will report.
      (rows) => rows.find((row) => named(row) && !row.comment),
    ];
  };
  const lastColumn = Math.max(1, ...columns.map((column) => numbersIn(column)?.[1] ?? 1));
  return [
    ...byName(name, columnsNamed),
    ...byName(name, columnsLike),
    (rows, fits) =>
      range
        ? rows.slice(0, 200).find((row) => columnsNamed(range, row).length && fits(row) && !isData(row, rows))
        : undefined,
    (rows, fits) => mainHeader(rows, (row) => row.cells.length >= lastColumn && fits(row), lastColumn - 1),
    headerless,
    // Only so that the error can list the columns.
    (rows, fits) => mainHeader(rows, fits, 0),
  ];
}

/** Whether the delimiter splits a heading and the data below it alike. */
export function showsTable(rows: Row[]): boolean {
  return rows
    .slice(0, 200)
    .some(
      (row) =>
        fitsOver(row, rows, true) &&
        isHeading(row, rows) &&
        rowsBelow(row, rows).some(
          ({ cells }) => cells.length === row.cells.length && cells.some(({ kind }) => kind === 'digits'),
        ),
    );
}

/** Titles and comments may hold the name too, so the last row to hold it before the data wins. */
function namedHeader(rows: Row[], accepts: Test): Row | undefined {
  const first = rows.findIndex(accepts);
  if (first < 0) return undefined;
  const data = rows.findIndex((row, i) => i > first && row.width > 0 && !row.comment && isData(row, rows));
  const all = rows.slice(first, data < 0 ? first + 20 : data).filter(accepts);
  const repeat = all.findIndex((row, i) => all.slice(0, i).some((earlier) => comesAgain(earlier, row, rows)));
  const candidates = repeat < 0 ? all : all.slice(0, repeat);
  return (
    candidates.findLast((row) => !row.comment && isHeading(row, rows)) ??
    candidates.findLast((row) => !row.comment) ??
    candidates.at(-1)
  );
}

/** Whether a row has a header's names again, in any order, after rows with numbers. */
function comesAgain(header: Row, row: Row, rows: Row[]): boolean {
  const names = ({ cells }: Row): string =>
    cells
      .map(({ text }) => text)
      .sort()
      .join('\n');
  if (header.comment !== row.comment || names(header) !== names(row)) return false;
  return rows
    .slice(rows.indexOf(header), rows.indexOf(row))
    .some(({ cells }) => cells.some(({ text }) => readNumber(text)));
}

/** A short table of another shape, above a blank line and a long table, describes the station. */
function mainHeader(rows: Row[], accepts: Test, column: number): Row | undefined {
  const header = likelyHeader(rows, accepts);
  const data = rows.findIndex((row) => row.width > 0 && !row.comment && isData(row, rows));
  const length = data < 0 ? -1 : rows.slice(data, data + 12).findIndex(({ width }) => !width);
  const rest = rows.slice(data + length);
  const later = length < 0 ? undefined : likelyHeader(rest, accepts);
  if (!later) return header;
  const below = rowsBelow(later, rows);
  // A comment may have any number of cells, so there the rows below it must differ.
  const shape = later.comment ? median(below.map(({ cells }) => cells.length)) : later.cells.length;
  if (shape === rows[data].cells.length) return header;

  const name = textIn(header, column);
  const wasWanted = !!name && (later.cells.some(({ text }) => text === name) || suggestsTemperature(name));
  return !wasWanted && below.length > 2 * length ? mainHeader(rest, accepts, column) : header;
}

const hasDigits = (rows: Row[]): boolean => rows.some(({ cells }) => cells.some(({ kind }) => kind === 'digits'));

/** A logger's line about itself has numbers, and another length than the names below it. */
function describes(above: Row | undefined, row: Row): boolean {
  return !!above && above.cells.length !== row.cells.length && hasDigits([above]) && !hasDigits([row]);
}

/** The first row of the last run of headings before the data; or else the last comment that would do. */
function likelyHeader(rows: Row[], accepts: Test): Row | undefined {
  let header: Row | undefined;
  let inRun = false;
  const isBuried = (i: number): boolean => [0, 1, 2, 3].every((ahead) => rows[i + ahead]?.comment);
  for (const row of rows.filter((_, i) => !isBuried(i)).slice(0, 200)) {
    if (row.width && isData(row, rows)) break;
    if (inRun && header && !header.comment && isSubNames(row, header)) continue;
    const heading = row.width > 0 && accepts(row) && isHeading(row, rows);
    // Bad data may look like a heading too, but then it starts with a date, or stands in a single column.
    const restarts =
      !row.comment && row.width > 1 && row.cells[0].kind !== 'digits' && (!inRun || describes(header, row));
    if (header && comesAgain(header, row, rows)) break;
    // Where only gaps follow, any row passes for a heading.
    const outranks =
      row.comment ||
      hasDigits(rowsBelow(row, rows)) ||
      !hasDigits(rows.filter(({ comment, line }) => !comment && line > (header?.line ?? 0)));
    if (heading && (!header || (header.comment ? outranks : restarts))) header = row;
    inRun = heading;
  }
  return header;
}
