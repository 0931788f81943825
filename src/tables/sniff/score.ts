// How well a layout explains the first rows. docs/architecture.md lists the terms.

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

/** Any text has spaces, and any text is one column, so those say less than a delimiter does. */
const HANDICAPS: Record<string, number> = { '': 0.4, ' ': 0.45 };
const WANTED_NAME = 2;
const WANTED_NUMBERS = 0.15;

/** The most that `scoreOf` can give, with agreement, coverage and any header at 1 each. */
export function bestPossible(delimiter: string, hasHeader: boolean, mayHaveName: boolean): number {
  return (hasHeader ? 3 : 2) + (mayHaveName ? WANTED_NAME : 0) + WANTED_NUMBERS - (HANDICAPS[delimiter] ?? 0);
}

/** −Infinity if the layout's header is no header. */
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

/** Whether an empty line parts the first rows from those of the usual length, as it does a table about the station. */
function startsWithOtherTable({ body, data }: Layout): boolean {
  const length = usualLength(data);
  const first = data.find(({ cells }) => cells.length === length);
  return !!first && body.some((row) => !row.filled && row.line > data[0].line && row.line < first.line);
}

/** From 0 to 1: how much of a row of data is whole cells. A wrong delimiter leaves pieces. */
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

/** Less than 1 where the line's cuts are better explained by tabs, or by spaces and decimal commas. */
function trustIn(row: Row, delimiter: string): number {
  const line = row.text;
  if (delimiter === ' ') return line.includes('\t') ? 0.5 : 1;
  const isDecimal = (word: string): boolean => !word.includes(',') || WITH_DECIMAL_COMMA.test(word);
  const words = line.split(' ');
  if (delimiter !== ',' || !SEVERAL_WORDS.test(line) || !words.every(isDecimal)) return 1;
  // "Bern 20,5" may yet be two cells and a comma, but hardly "Bern   20,5" or "20,5 21,0".
  const hasTwoNumbers = words.some((word, i) => word.includes(',') && NUMBER_FIRST.test(words[i + 1] ?? ''));
  return isPadded(row) || hasTwoNumbers ? 0.3 : 0.8;
}

const MAY_BE_TWO_NUMBERS = /^(?![1-3] )\d+\s\d/;
const QUOTED_DELIMITER = /"[\t;|, ]+"/;
const DELIMITER_OR_QUOTE = /[\t;|,"]/;

function wholeness({ text, kind, quoted }: Cell, width: number): number {
  const number = kind === 'digits' ? readNumber(text) : undefined;
  // The mark that it has goes first, since to fail with the other takes far longer.
  const marks: Mark[] = text.includes(',') ? [',', '.'] : ['.', ','];
  const isNumber = number && marks.some((mark) => !Number.isNaN(valueWith(number, mark)));
  // "20 998" is more likely two numbers than one, and "1 200", the heat of a kiln, is not.
  if (isNumber) return MAY_BE_TWO_NUMBERS.test(number.numeral) ? 0.5 : 1;
  const holdsDelimiter = quoted ? QUOTED_DELIMITER.test(text) : DELIMITER_OR_QUOTE.test(text);
  const isPiece = holdsDelimiter || !!number || (width === 1 && kind !== 'gap');
  return isPiece ? 0 : 1;
}

/** Up to 1, for distinct names that stand right above the columns of digits. */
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
  // "* Cast aborted" has a cell for each of three columns only because its star counts as one.
  const isMarkACell = !!row.comment && !!textIn(row, 0) && kindIn(row, 0) === 'gap';
  const seemsNames = !isMarkACell && readsAsNames(row, layout.shape) && !isDataUnderNames(row, layout);
  return (hasName || seemsNames) && fitsByMoreThanChance(row, layout.body);
}

/** A first row of data may have only words, and is still data if names stand right above it. */
function isDataUnderNames(row: Row, { rows, shape }: Layout): boolean {
  const above = rows[rows.indexOf(row) - 1];
  const areNames =
    !!above &&
    above.filled >= row.filled &&
    above.filled <= row.cells.length &&
    above.comment !== 'prose' &&
    readsAsNames(above, shape) &&
    !isSentence(above);
  // Over "place,temp", "Logger,ABC" is a title.
  const namesBetter = areNames && namesQuantity(row, shape) && !namesQuantity(above, shape);
  if (!areNames || namesBetter) return false;
  const unnamed = { ...shape, names: new Set<string>() };
  return ['data', 'heading'].includes(roleOf(row, unnamed)) && !isSurelyHeading(row, unnamed);
}

/** A row of data may hold the name too, as a label, but not over a column of digits. */
function hasWantedName(header: Row, shape: Shape, settings: Settings): boolean {
  const [column] = wantedNameIn(header, settings);
  return !!textIn(header, column) && (shape.digitColumns.includes(column) || readsAsNames(header, shape));
}

/** A comment may have any number of cells, so it must have just as many as a row. */
function fitsByMoreThanChance(header: Row, body: readonly Row[]): boolean {
  const data = header.comment ? body.filter((row) => !row.comment && hasDigits(row)) : [];
  return !data.length || data.some((row) => row.filled <= header.cells.length && header.filled <= row.cells.length);
}
