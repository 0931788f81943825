// Simple questions about one row. `roleOf` classifies rows by them, and scoring and planning use them too.
import { type Kind, readNumber } from '../cells/classify.js';
import { isUnit } from '../cells/labels.js';
import { isAverage, isLabel, isOtherUnit, suggestsQuantity, suggestsTemperature } from '../cells/meanings.js';
import { afterMarks } from '../dialects/comments.js';
import { type Cell, isName, kindIn, nameIn, type Row, textIn } from './row.js';
import type { Shape } from './shape.js';

const KEY_AND_VALUE = /\s[=:]\s|\s=|=\s|\S: /;
const WORD_OF_PROSE = /\w (of|the|by|is|are|was|were|and|for|with) \S/;
const PREPOSITION = /\w (in|at|on|to|from) \S/;
/** The start of a setting: a name with no number in it, and then "=" or ": ". */
const SETTING = /^(?:[^=:\s]|\s(?![-+]?\d))*(?:=|:\s)/;
const RUN_OF_SPACES = /\S\s\s+\S/;
const COMMON_LETTER = /^[CFK]$/i;
/** Texts that look like a unit but may be data: a lone letter may be a flag, and "0.1 °C" a reading. */
const MAY_BE_VALUE = /^[a-z]$|^\d/i;

export function hasDigits(row: Row): boolean {
  return row.cells.some(({ kind }) => kind === 'digits');
}

/**
 * Whether the row is not a comment, and its cells could be matched to columns. That can fail in a space-aligned table.
 */
export function isInColumns(row: Row): boolean {
  return !row.comment && row.fit !== 'unmatched';
}

/**
 * Whether a row could be data: it is not a comment, and has digits. This is for use before the table's shape is known.
 */
export function mayBeData(row: Row): boolean {
  return isInColumns(row) && hasDigits(row);
}

export function hasSeveralWords({ cells }: Row): boolean {
  return cells.filter(({ kind }) => kind === 'words').length > 1;
}

export function isMostlyDigits({ cells }: Row): boolean {
  const count = (kind: Kind): number => cells.filter((cell) => cell.kind === kind).length;
  return count('digits') > count('words');
}

/** Whether the row has a number that could be a temperature, since no other unit follows it as in "280.453 mg". */
export function hasBareNumber(row: Row): boolean {
  return row.cells.some(({ text }, i) => readNumber(text) && !isOtherUnit(textIn(row, i + 1)));
}

/** Whether a footer has as many numbers as words, or speaks of an average or a temperature. */
export function mayHoldSummary({ cells, text }: Row): boolean {
  const numbers = cells.filter((cell) => readNumber(cell.text));
  return 2 * numbers.length >= cells.length || suggestsTemperature(text) || cells.some((cell) => isAverage(cell.text));
}

/** Whether a chosen column holds a number. */
export function hasReading(row: Row, { chosen }: Shape): boolean {
  return chosen.some((i) => readNumber(textIn(row, i)));
}

/** Whether it has a cell for each column, and digits wherever other rows do. */
export function hasAllDigits(row: Row, { width, digitColumns }: Shape): boolean {
  return row.cells.length === width && hasDigits(row) && digitColumns.every((i) => kindIn(row, i) === 'digits');
}

/** Whether it has no reading, and nothing that starts with a digit where other rows do. */
export function isAllWords(row: Row, shape: Shape): boolean {
  return shape.digitColumns.every((i) => kindIn(row, i) !== 'digits') && !hasReading(row, shape);
}

/** Whether it has a word where other rows have digits, apart from the chosen columns. */
export function hasWordElsewhere(row: Row, { digitColumns, chosen }: Shape): boolean {
  return digitColumns.some((i) => kindIn(row, i) === 'words' && !chosen.includes(i));
}

/** Whether it has more names than numbers, where other rows have digits. */
export function readsAsNames(row: Row, { digitColumns, key }: Shape): boolean {
  const cells = digitColumns.length ? digitColumns.flatMap((i) => row.cells[i] ?? []) : row.cells;
  const startsAsData = key !== undefined && kindIn(row, key) === 'digits' && !isName(row.cells[key]);
  const isNumber = ({ text, kind }: Cell): boolean => kind === 'digits' && !!readNumber(text);
  const [names, numbers] = [cells.filter(isName), cells.filter(isNumber)];
  return !startsAsData && names.length > numbers.length;
}

/** Whether a chosen column has what might be its name or its unit. */
export function namesQuantity(row: Row, { chosen }: Shape): boolean {
  const isScale = (text: string): boolean => COMMON_LETTER.test(text) || (text.length > 1 && isUnit(text));
  return chosen.some(
    (i) => isScale(textIn(row, i)) || (kindIn(row, i) === 'words' && suggestsQuantity(textIn(row, i))),
  );
}

/** Whether a chosen column has what can only be a label. */
export function hasLabel(row: Row, { chosen }: Shape): boolean {
  return chosen.some((i) => isLabel(nameIn(row, i)));
}

/** Whether a chosen column has a unit, or what might be one. */
export function mayHaveUnit(row: Row, { chosen }: Shape): boolean {
  return chosen.some((i) => isUnit(nameIn(row, i)));
}

/** Whether a chosen column has a unit that can be nothing else. */
export function hasUnit(row: Row, { chosen }: Shape): boolean {
  return chosen.map((i) => nameIn(row, i)).some((text) => !MAY_BE_VALUE.test(text) && isUnit(text));
}

/** Whether words that single spaces part read as prose, or as a `key = value`, and not as cells. */
export function isSentence(row: Row): boolean {
  const { text, comment } = row;
  if (KEY_AND_VALUE.test(text)) return true;
  if (isPadded(row)) return false;
  // Short words do not count in a lower-case line that may be a header: "at" may be the air temperature, and "in" and
  // "to" may be names.
  const mayBeHeader = !comment && text === text.toLowerCase();
  return WORD_OF_PROSE.test(text) || (!mayBeHeader && PREPOSITION.test(text));
}

/** Whether it starts as `gain = 2` or `Serial: 123` does. */
export function isSetting(row: Row): boolean {
  return kindIn(row, 0) === 'words' && SETTING.test(row.text);
}

/** Whether the row has two or more spaces between some of its words, as a row that is lined up in columns does. */
export function isPadded({ text }: Row): boolean {
  return RUN_OF_SPACES.test(afterMarks(text));
}
