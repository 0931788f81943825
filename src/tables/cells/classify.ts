// Classifies the text of a cell, and reads its number. Detection and conversion both use this, so that they agree.
import { plainText } from '../../text/look-alikes.js';
import { readNumeral } from '../../text/numerals.js';
import { isUnit } from './labels.js';
import { memo } from './memo.js';

export type Mark = '.' | ',';

/** `digits` is any text that starts as a number does, so a date and a time too. */
export type Kind = 'digits' | 'gap' | 'words';

const GAP = /^(|<na>|#?n[/.]?a\.?|[-+]?nan|null|none|nil|m|mm|missing|unavailable|unknown|\\n|[-*.?/_:]+)$/i;
const DIGITS = /^\s*[-+\u2212\u2010-\u2015]? ?[.,]?\d/;
const NUMBER = /^(\s*)([-+\u2212\u2010-\u2015]?)( ?[.,]?\d(?:[.,'’\s]?\d)*\.?(?:e[-+\u2212]?\d+)?)(.*?)(\s*)$/is;
const FLAG = /^ ?[a-z*#?!†‡°º)\]]$/i;
/** A longer text is taken for neither a number nor a gap. */
const MAX_LENGTH = 256;

const isGapWord = memo((text) => text.length <= MAX_LENGTH && GAP.test(plainText(text)));

export function kindOf(text: string): Kind {
  if (DIGITS.test(text)) return 'digits';
  return isGapWord(text) ? 'gap' : 'words';
}

/** A number, in the pieces that a converted cell keeps. */
export interface NumberCell {
  readonly before: string;
  readonly sign: string;
  readonly numeral: string;
  /** Empty, a quality flag of one character, or a unit of temperature. */
  readonly suffix: string;
  readonly after: string;
}

const isSuffix = memo((text) => FLAG.test(text) || isUnit(text));

const REST_OF_DATE = /^[-:/]\d/;

/** The pieces of a cell that could be a temperature. */
export function readNumber(text: string): NumberCell | undefined {
  const match = text.length <= MAX_LENGTH ? NUMBER.exec(text) : null;
  if (!match) return undefined;
  const [, before, sign, numeral, suffix, after] = match;
  // Dates and times are common, so they are ruled out before the slower search for a unit.
  if (suffix && (REST_OF_DATE.test(suffix) || !isSuffix(suffix))) return undefined;
  return { before, sign, numeral, suffix, after };
}

/**
 * Whether the text is a number with a scale, such as "20 °C". "0.1 °C" does not count, since it may be a unit with its
 * factor.
 */
export function isWithUnit(text: string): boolean {
  return isUnit(readNumber(text)?.suffix ?? '') && !isUnit(text);
}

const SCALE_LETTER = /[cfk]/i;

/** Whether the text after a number is a quality flag of one character. C, F and K are units, never flags. */
export function isFlag(suffix: string): boolean {
  return FLAG.test(suffix) && !SCALE_LETTER.test(suffix);
}

/** Whether a numeral such as "1,234" could have a thousands separator as well as a decimal mark. */
export function mayBeGrouped(numeral: string): boolean {
  return /^ ?[1-9]\d{0,2}[.,]\d{3}$/.test(numeral);
}

const NOT_DIGIT = /\D/g;
const LAST_MARK = /[.,](?=[^.,]*$)/;

/** The decimal mark that a numeral shows beyond doubt. */
export function markOf(numeral: string): Mark | undefined {
  const last = LAST_MARK.exec(numeral)?.[0] as Mark | undefined;
  return last && !mayBeGrouped(numeral) && numeral.indexOf(last) === numeral.lastIndexOf(last) ? last : undefined;
}

const MONTH_AND_YEAR = /^(0?[1-9]|1[0-2])\.(19|20)\d\d$/;

/**
 * The decimal mark that a cell of any quantity shows, even with a short unit such as "mm". A month such as 01.2024
 * shows none.
 */
export function markIn(text: string): Mark | undefined {
  const match = text.length <= MAX_LENGTH ? NUMBER.exec(text) : null;
  return match && match[4].length < 4 && !MONTH_AND_YEAR.test(text) ? markOf(match[3]) : undefined;
}

/** How many decimals a numeral has, also one such as 1.5e-3. */
export function decimalsIn(numeral: string, mark: Mark): number {
  const [mantissa, exponent = '0'] = plainText(numeral).split(/e/i);
  const [, fraction = ''] = mantissa.split(mark);
  return Math.max(0, fraction.replace(NOT_DIGIT, '').length - Number(exponent));
}

/** The number, read with this decimal mark; NaN if it is not one. */
export function valueWith({ sign, numeral }: NumberCell, mark: Mark): number {
  // Most numbers have no digit groups, so `Number` is tried before the slower parser.
  const plain = Number(sign + numeral.replace(mark, '.'));
  if (!Number.isNaN(plain) && (mark === '.' || !numeral.includes('.'))) return plain;
  try {
    const [value, rest] = readNumeral(plainText(sign + numeral), '', `.,${mark}`);
    return rest ? NaN : value;
  } catch {
    return NaN;
  }
}

const ROUGH_NUMBER =
  /^([<>~≈≤≥]=?|ca?\.|ca |approx\.?|about|over|under|above|below) ?[-+\u2212]?\d|^[-+]?[\d.,]+ (or|to) /i;

/**
 * Whether the text is a bound or an estimate, such as ">50" or "ca. 20". That cannot be converted, but is not a name
 * either.
 */
export function isRoughNumber(text: string): boolean {
  return ROUGH_NUMBER.test(text);
}

/**
 * Two numbers with a dash or ± between them. Each has at most three whole digits, so that a span of years does not
 * match.
 */
const RANGE =
  /^[-+\u2212]?\d{1,3}(?:[.,]\d+)? ?(?:[-–~…±]|\.{2,3}|\+\/-) ?[-+\u2212]?\d{1,3}(?:[.,]\d+)?(?: ?[°º]? ?[CFK])?$/;

/** Whether the text is a range, such as "85-105" or "90 ± 5". */
export function isRange(text: string): boolean {
  return RANGE.test(text);
}
