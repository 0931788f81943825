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

/**
 * Rows are grouped by which of their cells are words. Headers are sought above this many of the largest groups, up to
 * HEADERS above each.
 */
const PATTERNS = 3;
const HEADERS = 6;
/** How many rows of each of those groups are searched for the name of a wanted column. */
const SEARCHED = 50;

/** The layouts that one delimiter allows. */
export interface Split {
  /** The rows that may be the header, and then undefined for none. */
  readonly headers: (Row | undefined)[];
  /** The layout with this header, or with none. Undefined if the header cannot be matched to the columns. */
  layoutUnder(header: Row | undefined): Layout | undefined;
}

const SEP_LINE = /^"?sep=(.)"?[,;\t]*([\r\n]|$)/i;

/** The delimiter that a first line such as "sep=;" states, as Excel reads it. */
function hintIn({ codes, codec, start }: Head): string | undefined {
  return SEP_LINE.exec(codec.text(codes, start, Math.min(start + 1024, codes.length)))?.[1];
}

/** The delimiters to try. A space stands for runs of spaces, and the empty string for a table of one column. */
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
  // If the delimiter is only a guess, a row that it does not split cannot be the header.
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

/**
 * The rows that may be the header: the first row, the nearest rows of names above each large group of like rows, and
 * those with a wanted column's name.
 */
function likelyHeaders(rows: readonly Row[], settings: Settings): Row[] {
  const uncommented = rows.filter((row) => row.filled && !row.comment);
  const patterns = byPattern(uncommented.filter(hasDigits), ({ cells }) => cells).slice(0, PATTERNS);
  const headsRow = (row: Row, below: Row): boolean =>
    row.line < below.line && row.cells.some((cell, i) => isName(cell) && kindIn(below, i) !== 'words');
  const above = patterns.flatMap(([first]) => rows.filter((row) => headsRow(row, first)).slice(-HEADERS));
  // Past its first SEARCHED rows, a large group is surely data, and searching it would be slow.
  const bulk = new Set(patterns.flatMap((alike) => alike.slice(SEARCHED)));
  const hasName = (row: Row): boolean => row.cells.some(isName) && wantedNameIn(row, settings).length > 0;
  const named = rows.filter((row) => !bulk.has(row) && hasName(row)).slice(0, HEADERS);
  const likely = [...uncommented.slice(0, 1), ...above, ...named].sort((a, b) => a.line - b.line);
  // A row with the same names as an earlier one, in any order, is a repeat of it and no candidate.
  const texts = likely.map(({ cells }) => String(cells.map(({ text }) => text).sort()));
  return likely.filter((_, i) => texts.indexOf(texts[i]) === i);
}

const HAS_DECIMAL_COMMA = /^"\D.*,-?\d+,\d+(,|$)/;

/**
 * Adds an empty first name to a header from R's write.table, which leaves out the name of its column of row names. R
 * quotes all those names, which tells its files from ones whose rows have shifted.
 */
function withRowNames(rows: readonly Row[]): readonly Row[] {
  const [first, ...rest] = rows.filter(({ filled, comment }) => filled && !comment);
  // A row may also have one cell too many because of a delimiter at its end, or an unquoted decimal comma. Those must
  // not count.
  const hasRowName = ({ cells, text }: Row): boolean =>
    cells.length === first.cells.length + 1 && cells[0].quoted && !HAS_DECIMAL_COMMA.test(text);
  const isOneShort = rest.length && first.cells.every(({ quoted }) => quoted) && rest.every(hasRowName);
  const usesLastCell = rest.some(({ filled }) => filled > first.cells.length);
  if (!isOneShort || !usesLastCell || new Set(rest.map(({ cells }) => cells[0].text)).size < rest.length) return rows;
  return rows.map((row) => (row === first ? withCells(row, [NO_CELL, ...row.cells]) : row));
}
