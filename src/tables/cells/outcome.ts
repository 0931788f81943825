// Converts one cell. The outcome depends only on the column's plan and the cell's text, so the kernel may cache it.
import type { Scale, ScaleSymbol } from '../../scales/table.js';
import { parseScale } from '../../text/spellings.js';
import { isDigit, MINUS, ZERO } from '../bytes/ascii.js';
import type { Codes } from '../bytes/encoding.js';
import type { ColumnPlan } from '../table-plan.js';
import { Arithmetic, POWERS } from './arithmetic.js';
import { decimalsIn, isFlag, kindOf, type Mark, markOf, mayBeGrouped, readNumber, valueWith } from './classify.js';
import { renamed } from './labels.js';
import { memo } from './memo.js';
import { mentionsIn } from './mentions.js';
import { numberText } from './number-text.js';

export interface Converted {
  readonly kind: 'converted';
  /** The number as the cell had it, and the result. */
  readonly stored: number;
  readonly value: number;
  /** How many decimals the cell had. */
  readonly decimals: number;
  /** The new text is `before`, then `number` with `mark` for its point, then `after`. */
  readonly before: string;
  readonly number: string;
  readonly mark: Mark;
  readonly after: string;
  /**
   * 'marker' if the number often means "no data", and 'header' if the header has the same text, so that the row may be
   * a header again.
   */
  readonly doubt: 'marker' | 'header' | undefined;
}

export interface Invalid {
  readonly kind: 'invalid';
  readonly problem: 'not-a-number' | 'other-scale' | 'ambiguous-mark' | 'too-large' | 'below-absolute-zero';
  readonly stored?: number;
}

export type Outcome = Converted | Invalid | { readonly kind: 'gap' };

export const GAP: Outcome = { kind: 'gap' };

/**
 * Converts the cells of one column from one scale. A column whose rows have different units has one of these for each.
 */
export class CellRule {
  readonly from: Scale;
  private readonly arithmetic: Arithmetic;
  private readonly markCode: number;
  private readonly missingWords: string[];
  private readonly missingNumbers: number[];
  private readonly headerNumbers: number[];
  /**
   * The new text after a number: the same quality flag, or the new scale in place of the old. Undefined for any other
   * unit.
   */
  private readonly newSuffix: (suffix: string) => string | undefined;

  constructor(
    private readonly column: ColumnPlan,
    from: ScaleSymbol,
  ) {
    const to = parseScale(column.to);
    const valuesOf = (texts: readonly string[]): number[] =>
      texts
        .map(readNumber)
        .flatMap((cell) => (cell?.suffix === '' ? valueWith(cell, markOf(cell.numeral) ?? column.mark) : []));
    this.from = parseScale(from);
    this.arithmetic = new Arithmetic(this.from, to, column.delta, column.scaleFactor);
    this.markCode = column.mark.charCodeAt(0);
    this.missingWords = column.missing.map((text) => text.toLowerCase());
    // A marker that was passed as a number, such as 999.999, prints with a point. It must match in a table with decimal
    // commas too.
    const printed = column.missing.filter((text) => text === String(Number(text))).map(Number);
    this.missingNumbers = [...new Set([...valuesOf(column.missing), ...printed])];
    this.headerNumbers = valuesOf(column.headerCells);
    this.newSuffix = memo((suffix) => {
      if (isFlag(suffix) && suffix.trim() !== from) return suffix;
      const mentions = mentionsIn(suffix);
      return mentions[0]?.scale === this.from ? renamed(suffix, mentions, to) : undefined;
    });
  }

  /** `text` is the cell without its quotes and padding. */
  outcome(text: string): Outcome {
    if (kindOf(text) === 'gap' || this.missingWords.includes(text.toLowerCase())) return GAP;
    const cell = readNumber(text);
    if (!cell) return { kind: 'invalid', problem: 'not-a-number' };

    const { mark: usual, markIs, headerCells } = this.column;
    if (markIs !== 'given' && mayBeGrouped(cell.numeral) && !cell.numeral.includes(usual))
      return { kind: 'invalid', problem: 'ambiguous-mark' };
    const mark = markIs === 'given' ? usual : (markOf(cell.numeral) ?? usual);
    const stored = valueWith(cell, mark);
    if (Number.isNaN(stored)) return { kind: 'invalid', problem: 'not-a-number' };
    const suffix = cell.suffix && this.newSuffix(cell.suffix);
    if (suffix === undefined) return { kind: 'invalid', problem: 'other-scale' };

    const bare = this.ofNumber(stored, this.arithmetic.of(stored), decimalsIn(cell.numeral, mark));
    if (bare.kind !== 'converted') return bare;
    const negative = bare.number[0] === '-';
    const [minus, plus] = cell.sign === '+' ? ['-', '+'] : [cell.sign || '-', ''];
    return {
      kind: 'converted',
      stored,
      value: bare.value,
      decimals: bare.decimals,
      before: cell.before + (negative ? minus : plus),
      number: negative ? bare.number.slice(1) : bare.number,
      mark,
      after: suffix + cell.after,
      doubt: headerCells.includes(text) ? 'header' : bare.doubt,
    };
  }

  /**
   * The fast path of `outcome`, which needs no decoding. It takes a minus, digits and the column's decimal mark, and
   * returns undefined for other cells.
   */
  plainOutcome(codes: Codes, start: number, end: number): Outcome | undefined {
    const negative = codes[start] === MINUS;
    let digits = 0;
    let whole = 0;
    let point = -1;
    for (let i = negative ? start + 1 : start; i < end; i++) {
      const code = codes[i];
      if (isDigit(code)) {
        whole = whole * 10 + (code - ZERO);
        digits++;
      } else if (code === this.markCode && point < 0) point = digits;
      else return undefined;
    }
    if (!digits || digits > 32) return undefined;
    const decimals = point < 0 ? 0 : digits - point;
    if (digits > 15) {
      // Past 15 digits, `whole` may have lost some, so the text is parsed instead.
      const text: string = String.fromCharCode.apply(null, codes.subarray(start, end) as unknown as number[]);
      const stored = Number(text.replace(this.column.mark, '.'));
      return this.ofNumber(stored, this.arithmetic.of(stored), decimals);
    }
    const signed = negative ? -whole : whole;
    const power = POWERS[decimals];
    return this.ofNumber(signed / power, this.arithmetic.ofFraction(signed, power), decimals);
  }

  private ofNumber(stored: number, value: number, decimals: number): Outcome {
    const { arithmetic, column, missingNumbers, headerNumbers } = this;
    if (missingNumbers.length && missingNumbers.includes(stored)) return GAP;
    if (!Number.isFinite(value)) return { kind: 'invalid', problem: 'too-large' };
    if (stored < arithmetic.least || stored > arithmetic.most)
      return { kind: 'invalid', problem: 'below-absolute-zero', stored };
    let doubt: Converted['doubt'];
    if (headerNumbers.length && headerNumbers.includes(stored)) doubt = 'header';
    else if ((stored <= -99 || stored >= 999) && isLikelyMarker(stored, column.scaleFactor)) doubt = 'marker';
    const number = numberText(value, column.digits);
    return { kind: 'converted', stored, value, decimals, before: '', number, mark: column.mark, after: '', doubt };
  }
}

const NINES = [99, 99.9, 99.99, 999, 999.9, 999.99, 9999, 9999.9, 9999.99, 99_999, 99_999.9, 999_999];
const ENDS_OF_16_BITS = [-32_768, -32_767, 32_767, 65_535];
const MARKERS = new Set([...NINES.flatMap((nines) => [nines, -nines]), ...ENDS_OF_16_BITS]);
/**
 * Markers that count only in whole degrees, as they are ordinary readings in tenths. −127 is a DS18B20's, and ±6999 and
 * ±7999 Campbell loggers'.
 */
const MARKERS_IN_DEGREES = new Set([-99, -127, 6999, -6999, 7999, -7999]);

/** Whether a number is more than any thermometer reads, such as the 9.9E+37 that instruments write for an overload. */
export function isAbsurd(stored: number, scaleFactor: number): boolean {
  return Math.abs(stored * scaleFactor) >= 1e6;
}

export function isLikelyMarker(stored: number, scaleFactor: number): boolean {
  if (isAbsurd(stored, scaleFactor)) return true;
  return MARKERS_IN_DEGREES.has(stored) ? scaleFactor === 1 : MARKERS.has(stored);
}
