// Scores how well a layout explains the first rows. docs/table-internals.md describes the terms, under "The score".

import { type Mark, readNumber, valueWith } from '../cells/classify.js';
import { isUnit } from '../cells/labels.js';
import { suggestsQuantity } from '../cells/meanings.js';
import { isSurelyHeading, roleOf } from '../rows/role.js';
import { type Cell, isName, kindIn, nameIn, type Row, textIn } from '../rows/row.js';
import type { Shape } from '../rows/shape.js';
import {
  hasAllDigits,
  hasDigits,
  isAllWords,
  isPadded,
  isSentence,
  namesQuantity,
  readsAsNames,
} from '../rows/traits.js';
import type { Settings } from '../settings.js';
import { type Layout, usualLength } from './layout.js';
import { rangeIn, wantedNameIn } from './names.js';

/**
 * Penalties for reading a table as one column (''), or by spaces. Any text can be read those ways, so a real delimiter
 * should win.
 */
const HANDICAPS: Record<string, number> = { '': 0.4, ' ': 0.45 };
const WANTED_NAME = 2;
const WANTED_NUMBERS = 0.15;

/** An upper bound for `scoreOf`, in which its terms `agreement`, `coverage` and `header` are 1 each. */
export function bestPossible(delimiter: string, hasHeader: boolean, mayHaveName: boolean): number {
  return (hasHeader ? 3 : 2) + (mayHaveName ? WANTED_NAME : 0) + WANTED_NUMBERS - (HANDICAPS[delimiter] ?? 0);
}

/** The higher, the better the layout fits. It is −Infinity if the row that it takes for the header cannot be one. */
export function scoreOf(layout: Layout, settings: Settings): number {
  const { rows, shape, header, headings, above, body, roles, data } = layout;
  const hasName = !!header && hasWantedName(header, shape, settings);
  if (header && !settings.headerLine && !mayHead(header, layout, hasName)) return -Infinity;

  const isRepeat = (row: Row): boolean => headings.some(({ text }) => text === row.text);
  const judged = body.filter((row, i) => ['data', 'misfit', 'heading'].includes(roles[i]) && !isRepeat(row));
  const cleanRows = sum(data.map((row) => cleanness(row, layout)));
  const headingLines = header ? Math.min(headings.filter((row) => !row.comment).length || 1, 4) : 0;
  const otherHeaders = judged.filter((row) => kindIn(row, shape.key) === 'words' && isAllWords(row, shape));
  const headsNoData = judged.length > 0 && !cleanRows && !hasName;

  const terms = {
    agreement: cleanRows / Math.max(1, judged.length),
    coverage: (cleanRows + headingLines) / Math.max(1, rows.filter((row) => row.filled).length),
    header: header ? headerScore(header, layout) * (headsNoData ? 0.5 : 1) : 0,
    wantedName: hasName ? WANTED_NAME : 0,
    wantedNumbers: settings.columns.every((column) => (rangeIn(column)?.[1] ?? 0) <= shape.width) ? WANTED_NUMBERS : 0,
    shortTable: startsWithOtherTable(layout) ? -0.5 : 0,
    dataAbove: above.some((row) => !row.comment && !headings.includes(row) && hasAllDigits(row, shape)) ? -0.5 : 0,
    headersBelow: -0.2 * Math.min(otherHeaders.length, 2),
    handicap: -(HANDICAPS[layout.dialect.delimiter] ?? 0),
  };
  return sum(Object.values(terms));
}

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

/**
 * Whether the data starts with rows of an unusual length and then an empty line, as when a small table about the
 * station comes first.
 */
function startsWithOtherTable({ body, data }: Layout): boolean {
  const length = usualLength(data);
  const first = data.find(({ cells }) => cells.length === length);
  return !!first && body.some((row) => !row.filled && row.line > data[0].line && row.line < first.line);
}

/**
 * From 0 to 1, the share of a row's cells that are one whole number, date or text. A wrong delimiter leaves fragments.
 */
function cleanness(row: Row, layout: Layout): number {
  const { width, key } = layout.shape;
  const cells = row.cells.filter(({ text }) => text);
  const isUnsplit = width > 1 && row.cells.length === 1;
  if (isUnsplit || cells.every(({ kind }) => kind === 'words') || kindIn(row, key) === 'words') return 0;
  return (trustIn(row, layout.dialect.delimiter) * sum(cells.map((cell) => wholeness(cell, width)))) / cells.length;
}

const WITH_DECIMAL_COMMA = /^[-+]?\d+,\d+[^\d,]*$/;
const SEVERAL_WORDS = /\S +\S/;
const NUMBER_FIRST = /^-?\d/;

/**
 * A factor for a row's score. It is under 1 if another way to split the line is likelier: by tabs, or by spaces with
 * decimal commas.
 */
function trustIn(row: Row, delimiter: string): number {
  const line = row.text;
  if (delimiter === ' ') return line.includes('\t') ? 0.5 : 1;
  const isDecimal = (word: string): boolean => !word.includes(',') || WITH_DECIMAL_COMMA.test(word);
  const words = line.split(' ');
  if (delimiter !== ',' || !SEVERAL_WORDS.test(line) || !words.every(isDecimal)) return 1;
  // Every comma here could be a decimal mark. "Bern 20,5" may still be comma-separated, but "Bern   20,5" and "20,5
  // 21,0" hardly are.
  const hasTwoNumbers = words.some((word, i) => word.includes(',') && NUMBER_FIRST.test(words[i + 1] ?? ''));
  return isPadded(row) || hasTwoNumbers ? 0.3 : 0.8;
}

const MAY_BE_TWO_NUMBERS = /^(?![1-3] )\d+\s\d/;
const QUOTED_DELIMITER = /"[\t;|, ]+"/;
const DELIMITER_OR_QUOTE = /[\t;|,"]/;

function wholeness({ text, kind, quoted }: Cell, width: number): number {
  const number = kind === 'digits' ? readNumber(text) : undefined;
  // The mark that the text has is tried first, since parsing with the wrong one throws, which is slow.
  const marks: Mark[] = text.includes(',') ? [',', '.'] : ['.', ','];
  const isNumber = number && marks.some((mark) => !Number.isNaN(valueWith(number, mark)));
  // "20 998" is more likely two numbers than one, so it counts half. "1 200" may well be one, the temperature of a
  // kiln.
  if (isNumber) return MAY_BE_TWO_NUMBERS.test(number.numeral) ? 0.5 : 1;
  const holdsDelimiter = quoted ? QUOTED_DELIMITER.test(text) : DELIMITER_OR_QUOTE.test(text);
  const isPiece = holdsDelimiter || !!number || (width === 1 && kind !== 'gap');
  return isPiece ? 0 : 1;
}

/** Up to 1. It is highest for a header that has a distinct name over each column of digits, right above the data. */
function headerScore(header: Row, { shape, headings, body, roles }: Layout): number {
  const columns = shape.digitColumns.length ? shape.digitColumns : [...header.cells.keys()];
  const filled = columns.filter((i) => kindIn(header, i) !== 'gap');
  const names = filled.filter((i) => isName(header.cells[i])).map((i) => nameIn(header, i));
  const distinct = [...new Set(names)].filter((name) => name.length < 2 || !isUnit(name));
  const first = body.findIndex((row, i) => roles[i] === 'data' && kindIn(row, shape.key) !== 'words');
  const between = roles.slice(0, Math.max(first, 0)).filter((role) => role !== 'blank');
  const length = usualLength(body) || header.filled;

  const terms = {
    base: 0.4,
    names: (0.5 * Math.max(0, distinct.length - (filled.length - names.length))) / Math.max(1, columns.length),
    familiar: distinct.some(suggestsQuantity) ? 0.1 : 0,
    distance: -0.1 * Math.min(between.length, 5),
    otherLength: header.filled > length ? -0.1 : 0,
    outOfLine: shape.spaced && !isPadded(header) && first >= 0 && isPadded(body[first]) ? -0.2 : 0,
    behindMark: header.comment && headings.some((row) => !row.comment) ? -0.1 : 0,
  };
  return sum(Object.values(terms));
}

function mayHead(row: Row, layout: Layout, hasName: boolean): boolean {
  // A comment such as "* Cast aborted" may match three columns only because its star counts as a cell. It is not a
  // header.
  const isMarkACell = !!row.comment && !!textIn(row, 0) && kindIn(row, 0) === 'gap';
  const seemsNames = !isMarkACell && readsAsNames(row, layout.shape) && !isDataUnderNames(row, layout);
  return (hasName || seemsNames) && fitsByMoreThanChance(row, layout.body);
}

/**
 * Whether a row of words is the first row of data rather than a header, because a row of names stands right above it.
 */
function isDataUnderNames(row: Row, { rows, shape }: Layout): boolean {
  const above = rows[rows.indexOf(row) - 1];
  const areNames =
    !!above &&
    above.filled >= row.filled &&
    above.filled <= row.cells.length &&
    above.comment !== 'prose' &&
    readsAsNames(above, shape) &&
    !isSentence(above);
  // This row is the header after all if it names a quantity and the one above does not, as with "place,temp" under
  // "Logger,ABC".
  const namesBetter = areNames && namesQuantity(row, shape) && !namesQuantity(above, shape);
  if (!areNames || namesBetter) return false;
  const unnamed = { ...shape, names: new Set<string>() };
  return ['data', 'heading'].includes(roleOf(row, unnamed)) && !isSurelyHeading(row, unnamed);
}

/**
 * Whether the row has a wanted column's name as a header would: over a column of digits, or among other names. A row of
 * data may have that text as a label.
 */
function hasWantedName(header: Row, shape: Shape, settings: Settings): boolean {
  const [column] = wantedNameIn(header, settings);
  return !!textIn(header, column) && (shape.digitColumns.includes(column) || readsAsNames(header, shape));
}

/** Whether a header that is a comment has as many cells as some row of data. Any other header passes. */
function fitsByMoreThanChance(header: Row, body: readonly Row[]): boolean {
  const data = header.comment ? body.filter((row) => !row.comment && hasDigits(row)) : [];
  return !data.length || data.some((row) => row.filled <= header.cells.length && header.filled <= row.cells.length);
}
