// Proposes layouts: each delimiter, with each row that may be its header, and with none. It decides nothing.

import { DELIMITERS, MAX_COLUMNS } from '../dialects/dialect.js';
import { openDialect } from '../dialects/index.js';
import { isName, kindIn, NO_CELL, type Row, withCells } from '../rows/row.js';
import { hasDigits, isSentence } from '../rows/traits.js';
import type { Settings } from '../settings.js';
import { withChannelNames } from './channels.js';
import { byPattern } from './find-shape.js';
import { type Head, readRows } from './head.js';
import { type Layout, layoutOf } from './layout.js';
import { wantedNameIn } from './names.js';
import { spacedLayouts } from './spaced-layout.js';

/** How many of the commonest patterns of row may be the table's, and how many rows above each may be its header. */
const PATTERNS = 3;
const HEADERS = 6;
/** How many rows of each such pattern are searched for the wanted name. */
const SEARCHED = 50;

/** The layouts that one delimiter allows. */
export interface Split {
  /** The rows that may be the header, and then undefined for none. */
  readonly headers: (Row | undefined)[];
  /** Undefined if that header cannot name the columns. */
  layoutUnder(header: Row | undefined): Layout | undefined;
}

const SEP_LINE = /^"?sep=(.)"?[,;\t]*([\r\n]|$)/i;

/** Excel's way of stating the delimiter. */
function hintIn({ codes, codec, start }: Head): string | undefined {
  return SEP_LINE.exec(codec.text(codes, start, Math.min(start + 1024, codes.length)))?.[1];
}

/** A space stands for runs of spaces, and the empty one for a single column. */
export function delimitersIn(head: Head, settings: Settings): string[] {
  const stated = settings.delimiter ?? hintIn(head);
  return stated
    ? [stated]
    : [...DELIMITERS, ' ', ''].filter((each) => !each || head.codes.includes(each.charCodeAt(0)));
}

export function rowsBy(delimiter: string, head: Head, settings: Settings): readonly Row[] {
  const dialect = openDialect({ delimiter }, MAX_COLUMNS + 1, head.codec);
  const rows = readRows(head, dialect, settings.headerLine).slice(hintIn(head) ? 1 : 0);
  return dialect.spaced ? rows : withChannelNames(withRowNames(rows), settings);
}

export function splitBy(delimiter: string, head: Head, settings: Settings): Split {
  const { headerLine } = settings;
  const spaced = delimiter === ' ';
  const rows = rowsBy(delimiter, head, settings);
  // A delimiter that is only guessed must show.
  const mustShow = !!delimiter && !settings.delimiter && !hintIn(head);
  const split = mustShow ? rows.filter(({ cells }) => cells.length > 1) : rows;
  const headers: (Row | undefined)[] =
    headerLine === undefined
      ? likelyHeaders(split, settings).filter((row) => !(spaced && isSentence(row)))
      : split.filter(({ line }) => line === headerLine);
  if (!headerLine && split.some((row) => !row.comment)) headers.push(undefined);
  const layoutUnder = spaced
    ? spacedLayouts(head, rows, settings)
    : (header?: Row) => layoutOf({ delimiter }, rows, header);
  return { headers, layoutUnder };
}

/** The first row; the nearest rows with names above where a common pattern starts; and those with the wanted name. */
function likelyHeaders(rows: readonly Row[], settings: Settings): Row[] {
  const uncommented = rows.filter((row) => row.filled && !row.comment);
  const patterns = byPattern(uncommented.filter(hasDigits), ({ cells }) => cells).slice(0, PATTERNS);
  const headsRow = (row: Row, below: Row): boolean =>
    row.line < below.line && row.cells.some((cell, i) => isName(cell) && kindIn(below, i) !== 'words');
  const above = patterns.flatMap(([first]) => rows.filter((row) => headsRow(row, first)).slice(-HEADERS));
  // The bulk of a common pattern is data, and would take long to search.
  const bulk = new Set(patterns.flatMap((alike) => alike.slice(SEARCHED)));
  const hasName = (row: Row): boolean => row.cells.some(isName) && wantedNameIn(row, settings).length > 0;
  const named = rows.filter((row) => !bulk.has(row) && hasName(row)).slice(0, HEADERS);
  const likely = [...uncommented.slice(0, 1), ...above, ...named].sort((a, b) => a.line - b.line);
  // The same names further down, in any order, are the header again.
  const texts = likely.map(({ cells }) => String(cells.map(({ text }) => text).sort()));
  return likely.filter((_, i) => texts.indexOf(texts[i]) === i);
}

const HAS_DECIMAL_COMMA = /^"\D.*,-?\d+,\d+(,|$)/;

/** R's write.table gives its column of row names no name. The quotes tell that from rows that have shifted. */
function withRowNames(rows: readonly Row[]): readonly Row[] {
  const [first, ...rest] = rows.filter(({ filled, comment }) => filled && !comment);
  // A delimiter at the end of a row adds a cell too, and so does an unquoted decimal comma.
  const hasRowName = ({ cells, text }: Row): boolean =>
    cells.length === first.cells.length + 1 && cells[0].quoted && !HAS_DECIMAL_COMMA.test(text);
  const isOneShort = rest.length && first.cells.every(({ quoted }) => quoted) && rest.every(hasRowName);
  const usesLastCell = rest.some(({ filled }) => filled > first.cells.length);
  if (!isOneShort || !usesLastCell || new Set(rest.map(({ cells }) => cells[0].text)).size < rest.length) return rows;
  return rows.map((row) => (row === first ? withCells(row, [NO_CELL, ...row.cells]) : row));
}
