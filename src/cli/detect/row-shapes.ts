// Judges a row by the rows below it: words over columns of digits are a heading, and digits over digits are data.
import { isUnit } from '../cells/labels.js';
import { nameIn, type Row } from './sample.js';

function rowsBelow(row: Row, rows: Row[]): Row[] {
  return rows
    .slice(rows.indexOf(row) + 1)
    .filter((each) => each.width && !each.comment)
    .slice(0, 200);
}

function median(numbers: number[]): number {
  return numbers.sort((a, b) => a - b)[numbers.length >> 1] ?? 0;
}

/** The columns that mostly hold numbers, dates or times. A tie counts. */
function digitColumns(rows: Row[]): number[] {
  const lead: number[] = [];
  for (const { cells } of rows) {
    for (const [i, { kind }] of cells.entries()) lead[i] = (lead[i] ?? 0) + { digits: 1.001, words: -1, gap: 0 }[kind];
  }
  return lead.flatMap((votes, i) => (votes > 0 ? [i] : []));
}

/** What the row has in each digit column of `below`, other than `except`. */
function kindsOver(row: Row, below: Row[], except: number[] = []): string[] {
  return digitColumns(below)
    .filter((i) => !except.includes(i))
    .map((i) => row.cells[i]?.kind ?? 'gap');
}

function count(kinds: string[], kind: string): number {
  return kinds.filter((each) => each === kind).length;
}

/** Whether the row has a cell for each column below. If `split`, the delimiter must show in it and in them. */
export function fitsOver(row: Row, rows: Row[], split: boolean): boolean {
  const below = rowsBelow(row, rows);
  if (split && (row.cells.length < 2 || median(below.map(({ cells }) => cells.length)) === 1)) return false;
  return row.cells.length >= median(below.map(({ width }) => width));
}

export function isHeading(row: Row, rows: Row[]): boolean {
  const below = rowsBelow(row, rows);
  const filled = ({ cells }: Row): number => cells.filter(({ text }) => text).length;
  // A title that a spreadsheet has padded with delimiters is mostly empty.
  if (2 * filled(row) < median(below.map(filled))) return false;
  const kinds = kindsOver(row, below);
  return !kinds.length || count(kinds, 'words') > count(kinds, 'digits');
}

export function isData(row: Row, rows: Row[]): boolean {
  const below = rowsBelow(row, rows);
  const kinds = kindsOver(row, below.length ? below : [row]);
  return !row.comment && kinds[0] === 'digits' && !kinds.includes('words');
}

/** Stricter than `isHeading`, so that a first row with bad text in it is reported, not skipped. */
function isSubheading(row: Row, rows: Row[], chosen: number[]): boolean {
  // The row of widths and types in the USGS's RDB files: 5s, 20d, 14n.
  if (
    row.width > 1 &&
    row.cells.every(({ text }) => /^\d+[sdn]$/.test(text)) &&
    row.cells.some(({ text }) => text.endsWith('n'))
  )
    return true;
  const cells = chosen.flatMap((i) => row.cells[i] ?? []);
  const others = kindsOver(row, rowsBelow(row, rows), chosen);
  // A lone letter beside a date is more likely a flag than a unit.
  if (cells.some(({ text }) => isUnit(text) && (text.length > 1 || !others.length))) return true;
  if (cells.some(({ text, kind }) => kind === 'digits' && /\d$/.test(text))) return false;
  if (chosen.length && others[0] === 'digits') return false;
  return 2 * count(others, 'digits') < others.length && (others.includes('words') || !row.cells[0].text);
}

/** The header, with the rows of units or further names next to it. `chosen` are the columns to convert. */
export function headerRows(header: Row, rows: Row[], chosen: number[]): Row[] {
  const hasUnit = (row: Row): boolean => chosen.some((i) => isUnit(nameIn(row, i)));
  const block = [header];
  for (const row of rows.slice(0, rows.indexOf(header)).reverse()) {
    if (row.width < 2 || row.cells.length !== header.cells.length) break;
    if (!hasUnit(row) && (row.comment || !isHeading(row, rows))) break;
    block.unshift(row);
  }
  for (const row of rows.slice(rows.indexOf(header) + 1).filter(({ width }) => width)) {
    if (row.comment ? hasUnit(row) : isSubheading(row, rows, chosen)) block.push(row);
    else if (!row.comment) break;
  }
  return block;
}
