// Judges a row by the rows below it: words over columns of digits are a heading, and digits over digits are data.
import { type Kind, readNumber } from '../cells/classify.js';
import { isUnit } from '../cells/labels.js';
import { nameIn, type Row, textIn } from './sample.js';

export function rowsBelow(row: Row, rows: Row[]): Row[] {
  return rows
    .slice(rows.indexOf(row) + 1)
    .filter((each) => each.width && !each.comment)
    .slice(0, 200);
}

export function median(numbers: number[]): number {
  return numbers.sort((a, b) => a - b)[numbers.length >> 1] ?? 0;
}

/** The columns that hold numbers, dates or times at least as often as words. A lone cell among wider rows is a note. */
export function digitColumns(rows: { cells: { kind: Kind }[] }[]): number[] {
  const tallies: Record<Kind, number>[] = [];
  const split = rows.filter(({ cells }) => cells.length > 1);
  for (const { cells } of 2 * split.length >= rows.length ? split : rows) {
    for (let i = 0; i < cells.length; i++) {
      tallies[i] ??= { digits: 0, words: 0, gap: 0 };
      tallies[i][cells[i].kind]++;
    }
  }
  return tallies.flatMap(({ digits, words }, i) => (digits && digits >= words ? [i] : []));
}

/** What the row has in each digit column of `below`, other than `except`. */
function kindsOver(row: Row, below: Row[], except: number[] = []): Kind[] {
  return digitColumns(below)
    .filter((i) => !except.includes(i))
    .map((i) => row.cells[i]?.kind ?? 'gap');
}

function count(kinds: Kind[], kind: Kind): number {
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
  // A title may start with a number too.
  if (row.cells.length === 1 && median(below.map(({ cells }) => cells.length)) > 1) return false;
  const kinds = kindsOver(row, below.length ? below : [row]);
  return !row.comment && kinds[0] === 'digits' && !kinds.includes('words');
}

/** A row of sub-names leaves its first cell to the row above. */
export function isSubNames(row: Row, above: Row): boolean {
  return row.cells.length === above.cells.length && !textIn(row, 0) && row.cells.every(({ kind }) => kind !== 'digits');
}

/** A sensor's height or depth, as rows under the names give it. */
export function isHeight(text: string): boolean {
  return /^-?[\d.,]+ ?(m|cm|ft|in|hPa)$/.test(text);
}

/** Stricter than `isHeading`, so that a first row with bad text in it is reported, not skipped. */
function isSubheading(row: Row, rows: Row[], chosen: number[]): boolean {
  const texts = row.cells.map(({ text }) => text);
  // The row of widths and types in the USGS's RDB files: 5s, 20d, 14n.
  if (row.width > 1 && texts.every((text) => /^\d+[sdn]$/.test(text)) && texts.some((text) => text.endsWith('n')))
    return true;
  const below = rowsBelow(row, rows);
  // "2m" and "0.1 °C" are labels, unless the rows below have suffixes too.
  const isReading = (i: number): boolean =>
    !!readNumber(textIn(row, i)) &&
    (!(isHeight(texts[i]) || isUnit(texts[i])) ||
      below.some((each) => readNumber(textIn(each, i))?.suffix.endsWith(texts[i].slice(-1))));
  if (chosen.some(isReading)) return false;

  const cells = chosen.flatMap((i) => row.cells[i] ?? []);
  const others = kindsOver(row, below, chosen);
  // A lone letter beside a date is more likely a flag than a unit.
  if (cells.some(({ text }) => isUnit(text) && (text.length > 1 || !others.length))) return true;
  if (cells.some(({ text, kind }) => (kind === 'digits' && /\d$/.test(text)) || /^[<>~≈≤≥] ?-?\d/.test(text)))
    return false;
  if (chosen.length && others[0] === 'digits') return false;
  return 2 * count(others, 'digits') < others.length && (others.includes('words') || !texts[0]);
}

/** The header, with the rows of units or further names next to it. `chosen` are the columns to convert. */
export function headerRows(header: Row, rows: Row[], chosen: number[]): Row[] {
  const hasUnit = (row: Row): boolean => chosen.some((i) => isUnit(nameIn(row, i)));
  // Beside numbers, a unit is a value in a table about the station. A 1 is the unit of a ratio.
  const hasValues = ({ cells }: Row): boolean =>
    cells.some(({ text }) => text !== '1' && readNumber(text)?.suffix === '');
  const block = [header];
  for (const row of rows.slice(0, rows.indexOf(header)).reverse()) {
    if (row.cells.length !== header.cells.length) break;
    const belongs = row.width > 1 && (hasUnit(row) ? !hasValues(row) : !row.comment && isHeading(row, rows));
    if (belongs) block.unshift(row);
    else if (!isSubNames(row, header) || !isSubNames(block[0], header)) break;
  }
  for (const row of rows.slice(rows.indexOf(header) + 1).filter(({ width }) => width)) {
    if (row.comment ? hasUnit(row) : isSubheading(row, rows, chosen)) block.push(row);
    else if (!row.comment) break;
  }
  return block;
}
