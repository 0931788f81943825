// What a cell holds, judged from its text. Plain numbers take a quicker road in column-reader.ts.
import { plainText } from '../../text/look-alikes.js';
import { readNumeral } from '../../text/numerals.js';

export type Mark = '.' | ',';

const GAP = /^(|<na>|#?n[/.]?a\.?|[-+]?nan|null|none|nil|m|mm|missing|\\n|[-*.?/_]+)$/i;
const NUMBER = /^(\s*)([-+\u2212\u2010-\u2015]?)( ?[.,]?\d(?:[.,'’\s]?\d)*\.?(?:e[-+\u2212]?\d+)?)(.*?)(\s*)$/is;

export function isGapWord(text: string): boolean {
  return !/\d/.test(text) && GAP.test(plainText(text));
}

/** Whether the text starts as a number, a date or a time does. */
export function startsWithDigit(text: string): boolean {
  return /^[-+\u2212\u2013]? ?[.,]?\d/.test(text);
}

/** A cell that starts with a number, in the pieces that a converted cell keeps. */
export interface NumberCell {
  before: string;
  sign: string;
  numeral: string;
  /** A quality flag or a unit, perhaps. */
  suffix: string;
  after: string;
}

export function splitNumber(text: string): NumberCell | undefined {
  const match = text.length <= 256 ? NUMBER.exec(text) : null;
  return match ? { before: match[1], sign: match[2], numeral: match[3], suffix: match[4], after: match[5] } : undefined;
}

/** Whether one mark and three digits could be a thousands separator as well as decimals. */
export function mayBeGrouped(numeral: string): boolean {
  return /^ ?[1-9]\d{0,2}[.,]\d{3}$/.test(numeral);
}

/** The decimal mark that a numeral shows beyond doubt. */
export function markOf(numeral: string): Mark | undefined {
  const last = /[.,](?=[^.,]*$)/.exec(numeral)?.[0] as Mark | undefined;
  return last && !mayBeGrouped(numeral) && numeral.indexOf(last) === numeral.lastIndexOf(last) ? last : undefined;
}

/** The number, read with this decimal mark; NaN if it is not one. */
export function valueWith({ sign, numeral }: NumberCell, mark: Mark): number {
  // Most have no digit groups, and need none of the parser's care.
  const plain = Number(sign + numeral.replace(mark, '.'));
  if (!Number.isNaN(plain) && (mark === '.' || !numeral.includes('.'))) return plain;
  try {
    return readNumeral(plainText(sign + numeral), '', `.,${mark}`)[0];
  } catch {
    return NaN;
  }
}
