// Works out the delimiter and the header together: the right delimiter is one under which a header fits its rows.
import { plainText } from '../../text/look-alikes.js';
import type { FileJob } from '../arguments/job.js';
import { DataError, UsageError } from '../errors.js';
import { fitsOver, isData, isHeading } from './row-shapes.js';
import { type Head, nameIn, type Row, readRows } from './sample.js';

export interface Layout {
  /** Empty for a file with one column. */
  readonly delimiter: string;
  readonly rows: Row[];
  /** The row that names the columns, or undefined if there is none. */
  readonly header: Row | undefined;
}

/** The comma comes last, because it is also a decimal mark. */
export const DELIMITERS = ['\t', ';', '|', ','];

/** Gives the header, or null for a table with none, or undefined if the rows make no such table. */
type Strategy = (rows: Row[], fits: (row: Row) => boolean) => Row | null | undefined;

export function findLayout(head: Head, job: FileJob): Layout {
  const [firstLine] = head.encoding.decode(head.units.subarray(head.encoding.bom, 1024))[0].split(/[\r\n]/);
  const hint = /^"?sep=(.)"?[,;\t]*$/i.exec(firstLine)?.[1];
  const stated = job.delimiter ?? hint;
  const readings = (stated ? [stated] : [...DELIMITERS, ''])
    .map((delimiter) => ({ delimiter, rows: readRows(head, delimiter).slice(hint ? 1 : 0) }))
    .filter(({ delimiter, rows }) => stated || !delimiter || rows.some((row) => row.cells.length > 1));
  if (!readings.some(({ rows }) => rows.some((row) => row.width))) {
    const problem = head.final
      ? 'the input has no rows, or a quote in the first is never closed'
      : 'line 1: the record is over 16 MiB. Is a quote never closed?';
    throw new DataError(problem);
  }

  for (const strategy of strategies(job)) {
    for (const { delimiter, rows } of readings) {
      const header = strategy(rows, (row) => fitsOver(row, rows, !stated && !!delimiter));
      if (header !== undefined) return { delimiter, rows, header: header ?? undefined };
    }
  }
  if (job.headerLine) {
    throw new UsageError(`--header-line ${job.headerLine} is not the start of a row near the top of the input`);
  }
  return { ...readings[0], header: undefined };
}

/** The ways to find the header, surest first. */
function strategies({ columns, headerLine }: FileJob): Strategy[] {
  const headerless: Strategy = (rows, fits) => (rows.some((row) => fits(row) && isData(row, rows)) ? null : undefined);
  if (headerLine === 0) return [headerless];
  if (headerLine) {
    const atLine = (row: Row): boolean => row.line === headerLine;
    return [(rows, fits) => rows.find((row) => atLine(row) && fits(row)), (rows) => rows.find(atLine)];
  }

  const name = columns.find((column) => !/^\d+$/.test(column.trim()));
  const named = (row: Row): boolean => name !== undefined && columnsNamed(name, row).length > 0;
  const needed = Math.max(1, ...columns.map(Number).filter(Number.isInteger));
  return [
    (rows, fits) => namedHeader(rows, (row) => named(row) && fits(row)),
    // The rows are wider than their header, which the first of them will report.
    (rows) => rows.find((row) => named(row) && !row.comment),
    (rows, fits) => likelyHeader(rows, (row) => row.cells.length >= needed && fits(row)),
    headerless,
    // Only so that the error can list the columns.
    likelyHeader,
  ];
}

/** The places in the row that have this name, letter case and look-alikes aside. */
export function columnsNamed(name: string, row: Row): number[] {
  const wanted = plainText(name).toLowerCase();
  return row.cells.flatMap((_, i) => (plainText(nameIn(row, i)).toLowerCase() === wanted ? [i] : []));
}

/** Titles and comments may hold the name too, so the last row to hold it before the data wins. */
function namedHeader(rows: Row[], accepts: (row: Row) => boolean): Row | undefined {
  const first = rows.findIndex(accepts);
  if (first < 0) return undefined;
  const data = rows.findIndex((row, i) => i > first && row.width > 0 && isData(row, rows));
  const candidates = rows.slice(first, data < 0 ? first + 20 : data).filter(accepts);
  return (
    candidates.findLast((row) => !row.comment && isHeading(row, rows)) ??
    candidates.findLast((row) => !row.comment) ??
    candidates.at(-1)
  );
}

/** The first row of the last run of headings before the data; or else the last comment that would do. */
function likelyHeader(rows: Row[], accepts: (row: Row) => boolean): Row | undefined {
  let header: Row | undefined;
  let inRun = false;
  for (const row of rows.filter((each, i) => !(each.comment && rows[i + 3]?.comment)).slice(0, 200)) {
    if (row.width && isData(row, rows)) break;
    const heading = row.width > 0 && accepts(row) && isHeading(row, rows);
    // Bad data may look like a heading too, but then it starts with a date, or stands in a single column.
    const restarts = !inRun && !row.comment && row.width > 1 && row.cells[0].kind !== 'digits';
    if (heading && (!header || header.comment || restarts)) header = row;
    inRun = heading;
  }
  return header;
}
