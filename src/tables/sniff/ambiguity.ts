// Finds out whether the first rows fit two formats that would convert different cells, as when a comma could be a
// delimiter or a decimal mark. Only the caller can settle that, with an option.

import { isRoughNumber, isWithUnit, readNumber } from '../cells/classify.js';
import { scaleOfUnit } from '../cells/labels.js';
import { roleOf } from '../rows/role.js';
import { digitsIn, kindIn, type Row, textIn } from '../rows/row.js';
import type { Shape } from '../rows/shape.js';
import { hasReading } from '../rows/traits.js';
import type { Settings } from '../settings.js';
import { delimiterOption, type Layout } from './layout.js';
import { rangeIn, wantedNameIn } from './names.js';

export interface Ambiguity {
  /** The option that settles it. */
  readonly option: 'delimiter' | 'headerLine';
  readonly message: string;
  readonly line: number;
}

/**
 * Returns the doubt about the best layout, if there is one. `rivals` are the other layouts that scored about as well.
 */
export function ambiguityOf(layout: Layout, rivals: Layout[], settings: Settings): Ambiguity | undefined {
  const { header, above, shape } = layout;
  const { formatOption, columns, headerLine, delimiter } = settings;
  const [first, ...rest] = layout.data.filter((row) => !row.comment);
  if (!first) return undefined;
  const { line } = header ?? first;
  const either = (option: Ambiguity['option'], problem: string, ...values: (string | number)[]): Ambiguity => {
    const choices = values.map((value) => formatOption({ [option]: value }));
    return { option, line, message: `${problem}: pass ${choices.join(' or ')}` };
  };

  if (!delimiter && shape.chosen[0] === 0 && mayHaveDecimalCommas(header, [first, ...rest]))
    return either('delimiter', 'the commas could be delimiters or decimal marks', ',', ';');

  const rival = rivals.find((each) => !['', readingsOf(layout, settings)].includes(readingsOf(each, settings)));
  if (rival && rival.dialect.delimiter !== layout.dialect.delimiter)
    return either('delimiter', 'the rows can be split in two ways', delimiterOption(layout), delimiterOption(rival));
  if (rival) return either('headerLine', 'the header is in doubt', header?.line ?? 0, rival.header?.line ?? 0);

  // With no header, a line above the table such as "PLACE,Hill,47.5" has a number in a chosen column, and may be data.
  const stray = above.find((row) => ['data', 'misfit'].includes(roleOf(row, shape)) && hasReading(row, shape));
  if (stray && !header && columns.length) {
    const advice = `If the data starts on line ${line}, pass ${formatOption({ skipLines: line - 1, headerLine: 0 })}`;
    return { option: 'headerLine', line, message: `line ${stray.line} is unlike the rows below it. ${advice}` };
  }

  const hasValue = (row: Row, i: number): boolean =>
    (isRoughNumber(textIn(row, i)) || isWithUnit(digitsIn(row, i))) && !columns.includes(textIn(row, i));
  const isInDoubt = header ? shape.chosen.some((i) => hasValue(header, i)) : mayBeNames(first, rest, shape);
  if (headerLine !== undefined || !isInDoubt) return undefined;
  return either('headerLine', `line ${line} could be a header or data`, line, 0);
}

const NUMBER_WITH_ONE_COMMA = /^-?\d+(,\d+)?\D*$/;
const COMMA_BETWEEN_DIGITS = /^-?\d+,\d/;

/**
 * Whether the rows could be one column with decimal commas, as "12,5" could. A header with two names rules that out.
 */
function mayHaveDecimalCommas(header: Row | undefined, data: Row[]): boolean {
  const hasOneName = !header || !!scaleOfUnit(header.text.split(',')[1]?.trim() ?? '', undefined, 1);
  const isOneCell = ({ text, cells }: Row): boolean =>
    (NUMBER_WITH_ONE_COMMA.test(text) && cells.length < 3 && !!readNumber(text)) || !/\d/.test(text);
  return hasOneName && data.every(isOneCell) && data.some(({ text }) => COMMA_BETWEEN_DIGITS.test(text));
}

/**
 * The positions of the numbers that a layout would convert, joined into a string so that two layouts can be compared.
 */
function readingsOf(layout: Layout, settings: Settings): string {
  const named = layout.headings.flatMap((row) => wantedNameIn(row, settings));
  const ranges = settings.columns.length ? settings.columns.map(rangeIn) : [[1, Infinity]];
  const isWanted = (i: number): boolean =>
    ranges.some((range) => (range ? i >= range[0] - 1 && i < range[1] : i === named[0]));
  const cells = layout.data.flatMap((row) => row.cells.filter(({ text }, i) => isWanted(i) && readNumber(text)));
  return String(cells.map(({ start, end }) => [start, end]));
}

const YEAR = /^(1[89]|2[01])\d\d$/;

/**
 * Whether a first row of numbers could be a header: depths after a word, years over small numbers, or a count such as
 * pandas' 0, 1, 2.
 */
function mayBeNames(row: Row, below: Row[], { digitColumns, chosen }: Shape): boolean {
  const startsWithName = kindIn(row, digitColumns[0]) === 'words' && digitColumns[0] !== chosen[0];
  const isLoneYear = (i: number): boolean =>
    YEAR.test(textIn(row, i)) && !below.some((each) => Number.parseFloat(textIn(each, i)) > 999);
  const texts = digitColumns.map((i) => textIn(row, i));
  const isEnoughToCount = kindIn(row, 0) === 'digits' ? texts.length > 2 && texts[0] === '0' : texts.length > 1;
  const counts = isEnoughToCount && texts.every((text, i) => text === String(Number(texts[0]) + i));
  return below.length > 0 && (startsWithName || chosen.some(isLoneYear) || counts);
}
