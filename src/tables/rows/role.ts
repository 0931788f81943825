// Classifies a row, for detection and conversion alike. The role depends on the row and the table's shape, and never on
// where the row stands.
import { isRoughNumber, readNumber } from '../cells/classify.js';
import { isHeight, isUnit } from '../cells/labels.js';
import { digitsIn, kindIn, nameIn, type Row, textIn } from './row.js';
import type { Shape } from './shape.js';
import {
  hasLabel,
  hasReading,
  hasSeveralWords,
  hasUnit,
  hasWordElsewhere,
  isAllWords,
  isPadded,
  isSentence,
  namesQuantity,
  readsAsNames,
} from './traits.js';

export type Role =
  /** Empty, or a ruler. */
  | 'blank'
  | 'comment'
  /** A title or a footer: text that does not span the columns. */
  | 'note'
  /** It has cells, but which is in which column cannot be told. */
  | 'misfit'
  /** Names or units. */
  | 'heading'
  /** Whatever is none of those. It is converted, or it stops the run. */
  | 'data';

const RULE = /^[-=_+:]{2,}$/;

export function roleOf(row: Row, shape: Shape): Role {
  if (row.cells.every(({ text }) => !text || RULE.test(text))) return 'blank';
  const fits = row.fit !== 'wide' && row.fit !== 'unmatched' && row.filled <= shape.width;
  const spansTable = fits && row.cells.length >= shape.width;
  if (row.comment && !(spansTable && isDataBehindMark(row, shape))) return 'comment';
  if (shape.spaced ? isSpacedNote(row, shape) : isDelimitedNote(row, shape, spansTable)) return 'note';
  if (!fits) return 'misfit';
  return isHeading(row, shape) ? 'heading' : 'data';
}

/**
 * Whether a row that starts with a comment mark is data all the same. In a space-aligned table a comment may fit the
 * columns by chance, so it must not read as a sentence or as names.
 */
function isDataBehindMark(row: Row, shape: Shape): boolean {
  const isProse = row.comment === 'prose' || (shape.spaced && (isSentence(row) || readsAsNames(row, shape)));
  return !isProse && hasReading(row, shape);
}

/**
 * Whether a delimited row is a title or a footer. It is if it has one cell, left of the chosen columns; or if it is a
 * short row that starts with a phrase where other rows start with digits.
 */
function isDelimitedNote(row: Row, shape: Shape, spansTable: boolean): boolean {
  const { cells } = row;
  if (shape.width < 2 || hasReading(row, shape) || kindIn(row, 0) !== 'words') return false;
  if (cells.length === 1 && shape.chosen[0] !== 0) return true;
  return !spansTable && shape.digitColumns[0] === 0 && cells[0].text.split(/\s+/).length > 2;
}

const STARTS_AS_TITLE = /^\p{Lu}\p{Ll}+ \p{Ll}/u;
const SEVERAL_WORDS = /\S\s+\S/;

/**
 * Whether a space-aligned row is a title or a footer. Any text splits into cells at its spaces, so this goes by its
 * words more than by their count.
 */
function isSpacedNote(row: Row, shape: Shape): boolean {
  const hasNumber = row.text.split(/\s+/).some((word) => readNumber(word) || isRoughNumber(word));
  const startsOddly = shape.digitColumns[0] === 0 && kindIn(row, 0) === 'words';
  if (row.fit === 'unmatched') return !hasNumber || startsOddly;
  if (hasNumber || !isAllWords(row, shape) || hasUnit(row, shape)) return false;
  const hasWordForEachColumn = row.fit === 'plain';
  const isTitle = startsOddly && STARTS_AS_TITLE.test(row.text);
  return hasWordForEachColumn ? isSentence(row) || isTitle : !isPadded(row) && SEVERAL_WORDS.test(row.text);
}

const RDB_FORMAT = /^\d+[sdn]$/;
const RDB_NUMBER = /n\b/;

/** Whether this is the row in which the USGS's RDB files give each column's width and type: 5s, 20d, 14n. */
function givesFormats(row: Row): boolean {
  return row.filled > 1 && row.cells.every(({ text }) => RDB_FORMAT.test(text)) && RDB_NUMBER.test(row.text);
}

const DATE_OR_TIME = /^\d+[-/:]\d/;

/**
 * Whether a row holds names or units. That takes a positive sign, so that a row of data with a bad cell is still data,
 * and is reported.
 */
function isHeading(row: Row, shape: Shape): boolean {
  const { chosen, digitColumns, key, names } = shape;
  if (givesFormats(row)) return true;
  if (chosen.some((i) => isValue(row, i, shape))) return false;
  if (hasUnit(row, shape)) return true;

  const values = digitColumns.filter((i) => isValue(row, i, shape) || DATE_OR_TIME.test(textIn(row, i)));
  const halfOfOthersHoldValues = values.length > 0 && 2 * values.length >= digitColumns.length - chosen.length;
  if (kindIn(row, key) === 'digits' || halfOfOthersHoldValues) return false;
  return (
    kindIn(row, key) === 'words' ||
    leavesFirstCellEmpty(row, shape) ||
    namesQuantity(row, shape) ||
    hasLabel(row, shape) ||
    row.cells.some((_, i) => names.has(nameIn(row, i)))
  );
}

const leavesFirstCellEmpty = (row: Row, { chosen }: Shape): boolean => !textIn(row, 0) && chosen[0] !== 0;

/**
 * Whether a row under the header is so surely a heading that it may be skipped with no warning. Any text could be a bad
 * cell, so it must have a label in a chosen column, or a sign of being a heading in another column.
 */
export function isSurelyHeading(row: Row, shape: Shape): boolean {
  const { chosen, key, names } = shape;
  if (roleOf(row, shape) !== 'heading' || row.cells.every(({ kind }) => kind === 'gap')) return false;
  const hasOtherSign =
    kindIn(row, key) === 'words' ||
    hasWordElsewhere(row, shape) ||
    (leavesFirstCellEmpty(row, shape) && (key === 0 || hasSeveralWords(row))) ||
    row.cells.some((_, i) => names.has(nameIn(row, i)) && !chosen.includes(i));
  return hasOtherSign || hasLabel(row, shape) || givesFormats(row);
}

/**
 * Whether a cell is a number or an estimate such as ">50". A sensor's height, or a unit with a factor such as "0.1 °C",
 * is not.
 */
function isValue(row: Row, column: number, { unitsInCells }: Shape): boolean {
  const text = textIn(row, column);
  if (!readNumber(digitsIn(row, column))) return isRoughNumber(text);
  return !isHeight(text) && (unitsInCells || !isUnit(text));
}
