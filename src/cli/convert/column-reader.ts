// Reads the cells of one column, and converts them a batch at a time.
import { convertArray } from '../../arrays/convert-array.js';
import { show } from '../../checks.js';
import { absoluteZero, direction } from '../../scales/limits.js';
import { decimal, multiply, toNumber } from '../../scales/ratio.js';
import { parseScale } from '../../text/spellings.js';
import type { Mark } from '../cells/classify.js';
import { isGapWord, markOf, mayBeGrouped, type NumberCell, splitNumber, valueWith } from '../cells/classify.js';
import { isUnit, mentionsIn, renamed } from '../cells/labels.js';
import { DataError } from '../errors.js';
import type { Encoding, Units } from '../io/encoding.js';
import type { ColumnPlan, TablePlan } from '../plan.js';

export interface Totals {
  converted: number;
  missing: number;
  invalid: number;
  min: number;
  max: number;
}

/** What to write for a cell: its number with this decimal mark, whatever the function makes of it, or nothing. */
export type Edit = Mark | ((number: string) => Units) | 'blank';

/**
 * A batch is converted after the row that brings it to this many cells, so no column has more in it.
 * A larger one would keep its edits alive past a minor collection, and the heap would grow.
 */
export const BATCH = 1024;

const POWERS = Array.from({ length: 16 }, (_, i) => Number(`1e${i}`));
const FLAG = /^ ?[a-z*#?!†‡°º]$/i;

export class ColumnReader {
  readonly column: ColumnPlan;
  /** The batch: temperatures as read, then as converted. */
  readonly values = new Float64Array(BATCH);
  private count = 0;

  private readonly onInvalid: TablePlan['onInvalid'];
  private readonly encoding: Encoding;
  private readonly totals: Totals;
  private readonly warn: (message: string) => void;
  private readonly markers: number[];
  private readonly zero: number;
  private readonly direction: number;
  /** The scale factor as two integers. */
  private readonly times: number;
  private readonly over: number;
  private warned = false;
  /** The last unit seen in a cell, and its replacement. */
  private unit: [string, string] | undefined;

  constructor(
    column: ColumnPlan,
    onInvalid: TablePlan['onInvalid'],
    encoding: Encoding,
    totals: Totals,
    warn: (message: string) => void,
  ) {
    this.column = column;
    this.onInvalid = onInvalid;
    this.encoding = encoding;
    this.totals = totals;
    this.warn = warn;
    this.markers = column.missing.flatMap((text) => {
      const cell = splitNumber(text);
      return cell && !cell.suffix ? valueWith(cell, markOf(cell.numeral) ?? column.mark) : [];
    });
    this.direction = direction(parseScale(column.from));
    this.zero = column.delta ? -this.direction * Infinity : absoluteZero(parseScale(column.from));
    [this.times, this.over] = decimal(column.scaleFactor).map(Number);
  }

  /** Reads a cell, less its quotes and padding. Returns its edit, or undefined if it stays as it is. */
  read(units: Units, start: number, end: number, line: number): Edit | undefined {
    if (start === end) return this.gap();
    // The quick road: a minus, digits, and the column's own mark.
    const mark = this.column.mark;
    const markCode = mark.charCodeAt(0);
    const negative = units[start] === 45;
    let digits = 0;
    let whole = 0;
    let point = -1;
    let i = negative ? start + 1 : start;
    for (; i < end; i++) {
      const unit = units[i];
      if (unit >= 48 && unit <= 57) {
        whole = whole * 10 + (unit - 48);
        digits++;
      } else if (unit === markCode && point < 0) point = digits;
      else break;
    }
    if (i < end || !digits) return this.readText(units.subarray(start, end), line);

    const signed = negative ? -whole : whole;
    const power = POWERS[point < 0 ? 0 : digits - point];
    // Past 15 digits, `whole` has been rounded.
    const stored =
      digits > 15 ? Number(this.encoding.decode(units.subarray(start, end))[0].replace(mark, '.')) : signed / power;
    if (this.markers.includes(stored)) return this.gap();
    // One division of two exact integers is the nearest double.
    const exact = digits <= 15 && Math.abs(signed * this.times) < 1e15 && power * this.over < 1e22;
    const problem = this.take(stored, exact ? (signed * this.times) / (power * this.over) : this.scaled(stored), line);
    return problem ? this.invalid(this.encoding.decode(units.subarray(start, end))[0], line, problem) : mark;
  }

  /** Converts the batch in place. */
  convert(): void {
    const { to, delta } = this.column;
    const batch = this.values.subarray(0, this.count);
    convertArray(batch, this.column.from, to, { out: batch, delta });
    for (const value of batch) {
      this.totals.min = Math.min(this.totals.min, value);
      this.totals.max = Math.max(this.totals.max, value);
    }
    this.totals.converted += this.count;
    this.count = 0;
  }

  private readText(units: Units, line: number): Edit | undefined {
    const [text, encode] = this.encoding.decode(units);
    if (text.length <= 256 && isGapWord(text)) return this.gap();
    if (this.column.missing.some((marker) => marker.toLowerCase() === text.toLowerCase())) return this.gap();
    const cell = splitNumber(text);
    const mark = cell && this.markFor(cell, text, line);
    const stored = cell && mark ? valueWith(cell, mark) : NaN;
    const suffix = cell && this.newSuffix(cell.suffix);
    if (!cell || !mark || Number.isNaN(stored) || suffix === undefined) {
      const hint = line <= 100 && !cell ? `if this is the header, pass --header-line ${line}` : 'see also --on-invalid';
      const what = cell && isUnit(cell.suffix) ? `is not in ${parseScale(this.column.from).name}` : 'is not a number';
      return this.invalid(text, line, `${what}. If it marks a gap, pass it to --missing; ${hint}`);
    }
    if (this.markers.includes(stored)) return this.gap();
    const problem = this.take(stored, this.scaled(stored), line);
    if (problem) return this.invalid(text, line, problem);

    const [minus, plus] = cell.sign === '+' ? ['-', '+'] : [cell.sign || '-', ''];
    return (number) => {
      const signed = number[0] === '-' ? minus + number.slice(1) : plus + number;
      return encode(cell.before + signed.replace('.', mark) + suffix + cell.after);
    };
  }

  private markFor({ numeral }: NumberCell, text: string, line: number): Mark {
    const usual = this.column.mark;
    if (this.column.markIs === 'given') return usual;
    if (mayBeGrouped(numeral) && !numeral.includes(usual)) {
      throw new DataError(
        `${this.where(line)}: the mark in ${show(text)} could be for decimals or thousands: pass --decimal`,
      );
    }
    return markOf(numeral) ?? usual;
  }

  /** A flag stays, and the column's unit becomes the new one. Undefined for anything else. */
  private newSuffix(suffix: string): string | undefined {
    if (!suffix || (FLAG.test(suffix) && !/[cfk]/i.test(suffix))) return suffix;
    if (suffix === this.unit?.[0]) return this.unit[1];
    const mentions = isUnit(suffix) ? mentionsIn(suffix) : [];
    if (mentions[0]?.scale.symbol !== this.column.from) return undefined;
    this.unit = [suffix, renamed(suffix, mentions, parseScale(this.column.to))];
    return this.unit[1];
  }

  private scaled(stored: number): number {
    const { scaleFactor } = this.column;
    return scaleFactor === 1 || !Number.isFinite(stored)
      ? stored
      : toNumber(multiply(decimal(stored), decimal(scaleFactor)));
  }

  /** Adds a value to the batch, or says what is wrong with it. */
  private take(stored: number, value: number, line: number): string | undefined {
    if (!(Math.abs(value) <= 1e290)) return 'is too large';
    if ((value - this.zero) * this.direction < 0)
      return `is below absolute zero. If it marks a gap, pass --missing ${stored}`;
    if ((Math.abs(stored) === 999.9 || Math.abs(stored) === 9999.9) && !this.warned) {
      this.warn(`${this.where(line)}: ${stored} was converted, but often marks a gap. If so, pass --missing ${stored}`);
      this.warned = true;
    }
    this.values[this.count++] = value;
    return undefined;
  }

  private gap(): undefined {
    this.totals.missing++;
    return undefined;
  }

  private invalid(text: string, line: number, problem: string): Edit | undefined {
    if (this.onInvalid === 'error') throw new DataError(`${this.where(line)}: ${show(text)} ${problem}`);
    this.totals.invalid++;
    return this.onInvalid === 'blank' ? 'blank' : undefined;
  }

  private where(line: number): string {
    return `line ${line}, ${this.column.label}`;
  }
}
