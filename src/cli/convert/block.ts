// Converts the data rows: finds the chosen cells, converts them as arrays, and copies everything between them.

import { splitNumber } from '../cells/classify.js';
import { numberText } from '../cells/number-text.js';
import { INCOMPLETE, Scanner, STRAY_QUOTE } from '../dialects/delimited.js';
import { DataError } from '../errors.js';
import type { Encoding, Units } from '../io/encoding.js';
import type { UnitBuffer } from '../io/unit-buffer.js';
import type { TablePlan } from '../plan.js';
import { BATCH, ColumnReader, type Edit, type Totals } from './column-reader.js';

export const MAX_RECORD_BYTES = 16 * 2 ** 20;

const QUOTE = 34;
const isPadding = (unit: number): boolean => unit === 32 || unit === 9;

export class Records {
  private readonly table: TablePlan;
  private readonly encoding: Encoding;
  private readonly totals: Totals;
  private readonly scanner: Scanner;
  private readonly readers: ColumnReader[];
  private line: number;

  // The cells to replace in this batch. Each has four numbers in `places`: start, end, reader, and 1 if quoted.
  private readonly edits: Edit[] = [];
  private readonly places: number[] = [];
  private pending = 0;

  constructor(table: TablePlan, encoding: Encoding, totals: Totals, warn: (message: string) => void) {
    this.table = table;
    this.encoding = encoding;
    this.totals = totals;
    this.scanner = new Scanner(table.delimiter, table.width);
    this.readers = table.columns.map((column) => new ColumnReader(column, table.onInvalid, encoding, totals, warn));
    this.line = table.line;
  }

  /** Converts the whole records from `start` on into `out`, and returns where the first unfinished one starts. */
  convert(units: Units, start: number, final: boolean, out: UnitBuffer): number {
    const limit = MAX_RECORD_BYTES / units.BYTES_PER_ELEMENT;
    let copied = start;
    let at = start;
    while (at < units.length) {
      const next = this.scanner.scan(units, at, units.length, final);
      if ((next < 0 ? units.length : next) - at > limit)
        this.refuse('the record is over 16 MiB. Is a quote never closed?');
      if (next === STRAY_QUOTE || (next === INCOMPLETE && final))
        this.refuse('a quote is opened and never properly closed');
      if (next === INCOMPLETE) break;
      this.readRecord(units, at);
      this.line += this.scanner.lines;
      at = next;
      if (this.pending >= BATCH) copied = this.flush(units, copied, out);
    }
    out.copy(units, this.flush(units, copied, out), at);
    return at;
  }

  private readRecord(units: Units, at: number): void {
    const { ends, fields, contentEnd } = this.scanner;
    if (contentEnd === at || (units[at] === 35 && this.isComment(units, at))) return;
    if (fields > ends.length && this.isTooWide(units)) return;

    for (let r = 0; r < this.readers.length; r++) {
      const { index } = this.readers[r].column;
      if (index >= fields) {
        this.checkShort(units, at);
        return;
      }
      let start = index ? ends[index - 1] + 1 : at;
      let end = ends[index];
      let quoted = 0;
      for (;;) {
        while (start < end && isPadding(units[start])) start++;
        while (start < end && isPadding(units[end - 1])) end--;
        if (quoted || end - start < 2 || units[start] !== QUOTE || units[end - 1] !== QUOTE) break;
        quoted = 1;
        start++;
        end--;
      }
      const edit = this.readers[r].read(units, start, end, this.line);
      if (edit === undefined) continue;
      const place = 4 * this.pending;
      this.edits[this.pending++] = edit;
      this.places[place] = start;
      this.places[place + 1] = end;
      this.places[place + 2] = r;
      this.places[place + 3] = quoted;
    }
  }

  /** A row may start with # too ("#1", "#####", "#DIV/0!"), so it is a comment only if it is prose or does not fit. */
  private isComment(units: Units, at: number): boolean {
    const { ends, fields } = this.scanner;
    if (fields !== ends.length) return true;
    const cell = (index: number): string =>
      this.encoding.decode(units.subarray(index ? ends[index - 1] + 1 : at, ends[index]))[0].replaceAll('"', '');
    if (/^#([A-Z/0]+[!?]|N\/A|#{3,})$/.test(cell(0)) && (fields > 1 || cell(0)[1] !== '#')) return false;
    return /^#+ \p{L}/u.test(cell(0)) || !this.readers.some(({ column }) => splitNumber(cell(column.index)));
  }

  /** Cells past the header's last mean that the columns may have shifted, as an unquoted decimal comma makes them. */
  private isTooWide(units: Units): boolean {
    const { ends, fields, contentEnd } = this.scanner;
    const delimiter = this.table.delimiter.charCodeAt(0);
    const extra = units.subarray(ends[ends.length - 1], contentEnd);
    if (extra.every((unit) => unit === delimiter || unit === QUOTE || isPadding(unit))) return false;
    if (this.table.onInvalid !== 'keep') {
      this.refuse(
        `the row has ${fields} cells, but the table has ${ends.length}. Are its columns shifted? Check --delimiter and --header-line`,
      );
    }
    this.totals.invalid++;
    return true;
  }

  /** A short row is a footer, or lacks its last cells. But one in another delimiter would stay unconverted unseen. */
  private checkShort(units: Units, at: number): void {
    const { fields, contentEnd } = this.scanner;
    if (fields > 1) {
      this.totals.missing += this.readers.filter(({ column }) => column.index >= fields).length;
      return;
    }
    const [text] = this.encoding.decode(units.subarray(at, Math.min(contentEnd, at + 4096)));
    const other = [';', '\t', ','].find(
      (each) => each !== this.table.delimiter && text.split(each).length === this.table.width,
    );
    if (other && /^\W?\d/.test(text) && this.table.onInvalid !== 'keep') {
      this.refuse(
        `the row is split by ${JSON.stringify(other)}, unlike the header. Check --delimiter, or pass --on-invalid keep`,
      );
    }
  }

  /** Converts the batch and writes up to its last cell. Returns how far the input is written. */
  private flush(units: Units, start: number, out: UnitBuffer): number {
    const { places, readers } = this;
    for (const reader of readers) reader.convert();
    const taken = readers.map(() => 0);
    const delimiter = this.table.delimiter;
    let copied = start;
    for (let i = 0; i < this.pending; i++) {
      out.copy(units, copied, places[4 * i]);
      copied = places[4 * i + 1];
      const edit = this.edits[i];
      if (edit === 'blank') continue;
      const r = places[4 * i + 2];
      const number = numberText(readers[r].values[taken[r]++], readers[r].column.digits);
      // A whole number that gains a decimal comma between commas has to gain quotes too.
      const quote =
        delimiter === ',' &&
        !places[4 * i + 3] &&
        readers[r].column.mark === ',' &&
        edit !== '.' &&
        number.includes('.');
      if (quote) out.ascii('"');
      if (typeof edit === 'string') out.ascii(number, edit);
      else out.append(edit(number));
      if (quote) out.ascii('"');
    }
    this.pending = 0;
    return copied;
  }

  private refuse(problem: string): never {
    throw new DataError(`line ${this.line}: ${problem}`);
  }
}
