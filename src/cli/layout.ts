// Works out the delimiter, and which rows are the header, from what the rows below them look like.
import { plainText } from '../scales/look-alikes.js';
import { DataError, UsageError } from './errors.js';
import { isUnit } from './header-scale.js';
import { type Head, nameIn, type Row, readRows } from './sample.js';
import type { Settings } from './settings.js';

export interface Layout {
  readonly delimiter: string;
  readonly rows: Row[];
  /** The row that names the columns, or undefined if there is none. */
  readonly header: Row | undefined;
}

/** The comma comes last, because it is also a decimal mark. */
export const DELIMITERS = ['\t', ';', '|', ','];
/** Stands for the delimiter of a file with one column. No code unit equals it. */
const NO_DELIMITER = '';

export function sameName(a: string, b: string): boolean {
  return plainText(a).toLowerCase() === plainText(b).toLowerCase();
}

export function findLayout(head: Head, { columns, delimiter, headerLine }: Settings): Layout {
  const hint = /^"?sep=(.)"?[,;\t]*$/i.exec(
    head.encoding.decode(head.units.subarray(head.encoding.bom, 1024))[0].split(/[\r\n]/)[0],
  );
  const stated = delimiter ?? hint?.[1];
  const tables = (stated ? [stated] : [...DELIMITERS, NO_DELIMITER])
    .map((each) => ({ delimiter: each, rows: readRows(head, each).slice(hint ? 1 : 0) }))
    .filter((table) => stated || !table.delimiter || table.rows.some((row) => row.cells.length > 1));
  if (!tables.some(({ rows }) => rows.some((row) => row.width)))
    throw new DataError('the input has no rows, or its first quote is never closed');

  const name = columns.find((column) => !/^\d+$/.test(column.trim()));
  const needed = Math.max(1, ...columns.map(Number).filter(Number.isInteger));
  const named = (row: Row): boolean => name !== undefined && row.cells.some((_, i) => sameName(nameIn(row, i), name));
  const atLine = (row: Row): boolean => row.line === headerLine;

  /** The first reading of the file in which `find` gives a row, or null for no header. */
  function first(find: (rows: Row[], fits: (row: Row) => boolean) => Row | null | undefined): Layout | undefined {
    for (const { delimiter, rows } of tables) {
      const header = find(rows, (row) => fitsOver(row, rowsBelow(rows, row), !stated && !!delimiter));
      if (header !== undefined) return { delimiter, rows, header: header ?? undefined };
    }
    return undefined;
  }
  const headerless = (): Layout | undefined =>
    first((rows, fits) => (rows.some((row) => fits(row) && isData(row, rows)) ? null : undefined));
  const fallback = { ...tables[0], header: undefined };

  if (headerLine === 0) return headerless() ?? fallback;
  if (headerLine) {
    const layout =
      first((rows, fits) => rows.find((row) => atLine(row) && fits(row))) ?? first((rows) => rows.find(atLine));
    if (!layout)
      throw new UsageError(`--header-line ${headerLine} is not the start of a row near the top of the input`);
    return layout;
  }
  return (
    first((rows, fits) =>
      namedHeader(
        rows.filter((row) => named(row) && fits(row)),
        rows,
      ),
    ) ??
    // The rows are wider than their header, which the first of them will report.
    first((rows) => rows.find((row) => named(row) && !row.comment)) ??
    first((rows, fits) => likelyHeader(rows, (row) => row.cells.length >= needed && fits(row))) ??
    headerless() ??
    first(likelyHeader) ??
    fallback
  );
}

/** Comments may mention a column too, so a row that is not one wins, and then the last comment. */
function namedHeader(candidates: Row[], rows: Row[]): Row | undefined {
  return (
    candidates.find((row) => !row.comment && !isData(row, rows)) ??
    candidates.findLast((row) => row.comment) ??
    candidates[0]
  );
}

/** The first row of words over columns of digits, unless the data starts before it. */
function likelyHeader(rows: Row[], fits: (row: Row) => boolean): Row | undefined {
  let comment: Row | undefined;
  for (const row of rows.filter((each) => each.width).slice(0, 200)) {
    if (!row.comment && isData(row, rows)) break;
    if (!fits(row) || !isHeading(row, rows)) continue;
    if (!row.comment) return row;
    comment = row;
  }
  return comment;
}

/** The header, with the rows of units or further names next to it. `chosen` are the columns to convert. */
export function headerRows({ rows, header }: Layout, chosen: number[]): Row[] {
  if (!header) return [];
  const block = [header];
  for (const row of rows.slice(0, rows.indexOf(header)).reverse()) {
    if (row.comment || row.width < 2 || row.cells.length !== header.cells.length || !isHeading(row, rows)) break;
    block.unshift(row);
  }
  for (const row of rows.slice(rows.indexOf(header) + 1)) {
    if (row.comment ? chosen.some((i) => isUnit(nameIn(row, i))) : row.width && isSubheading(row, rows, chosen))
      block.push(row);
    else if (row.width && !row.comment) break;
  }
  return block;
}

/** Stricter than `isHeading`, so that a first row with bad text in it is reported, not skipped. */
function isSubheading(row: Row, rows: Row[], chosen: number[]): boolean {
  const cells = chosen.flatMap((i) => row.cells[i] ?? []);
  if (cells.some(({ text, kind }) => kind === 'digits' && !isUnit(text))) return false;
  const others = digitColumns(rowsBelow(rows, row))
    .filter((i) => !chosen.includes(i))
    .map((i) => row.cells[i]);
  const labels = others.filter((cell) => !cell?.text || cell.kind === 'words').length;
  // A lone letter beside a date is more likely a flag than a unit.
  return labels > others.length / 2 || cells.some(({ text }) => isUnit(text) && (text.length > 1 || !others.length));
}

function rowsBelow(rows: Row[], row: Row): Row[] {
  return rows
    .slice(rows.indexOf(row) + 1)
    .filter((each) => each.width && !each.comment)
    .slice(0, 200);
}

function median(numbers: number[]): number {
  return numbers.sort((a, b) => a - b)[numbers.length >> 1] ?? 0;
}

/** Whether the row has a cell for each column below. If `split`, the delimiter must show in it and in them. */
function fitsOver(row: Row, below: Row[], split: boolean): boolean {
  if (split && (row.cells.length < 2 || median(below.map(({ cells }) => cells.length)) === 1)) return false;
  return row.cells.length >= median(below.map(({ width }) => width));
}

/** The columns that mostly hold numbers, dates or times. */
function digitColumns(rows: Row[]): number[] {
  const lead: number[] = [];
  for (const { cells } of rows) {
    cells.forEach(({ kind }, i) => {
      lead[i] = (lead[i] ?? 0) + (kind === 'digits' ? 1.01 : kind === 'words' ? -1 : 0);
    });
  }
  return lead.flatMap((votes, i) => (votes > 0 ? [i] : []));
}

function kindsOver(row: Row, below: Row[]): string[] {
  return digitColumns(below).map((i) => row.cells[i]?.kind ?? 'gap');
}

function isHeading(row: Row, rows: Row[]): boolean {
  const below = rowsBelow(rows, row);
  const filled = ({ cells }: Row): number => cells.filter(({ text }) => text).length;
  // A title that a spreadsheet has padded with delimiters is mostly empty.
  if (2 * filled(row) < median(below.map(filled))) return false;
  const kinds = kindsOver(row, below);
  return (
    !kinds.length || kinds.filter((kind) => kind === 'words').length > kinds.filter((kind) => kind === 'digits').length
  );
}

function isData(row: Row, rows: Row[]): boolean {
  const below = rowsBelow(rows, row);
  const kinds = kindsOver(row, below.length ? below : [row]);
  return kinds[0] === 'digits' && !kinds.includes('words');
}
