import type { CodeBuffer } from '../bytes/code-buffer.js';
import type { Codes } from '../bytes/encoding.js';
import type { Converted } from '../cells/outcome.js';
import type { Dialect, Place } from './dialect.js';

const ALL_ASCII = /^[ -~]*$/;

/** Copies a block of input to the output, with some cells replaced. Cells must be passed in the order of the input. */
export class Writer {
  /**
   * Set when a new cell in a space-aligned table is too long for its padding, and has pushed later cells to the right.
   */
  moved = false;
  private codes: Codes;
  private copied = 0;

  constructor(
    private readonly dialect: Dialect,
    private readonly out: CodeBuffer,
  ) {
    this.codes = new dialect.codec.Codes(0);
  }

  begin(codes: Codes, start: number): void {
    this.codes = codes;
    this.copied = start;
  }

  copyUpTo(end: number): void {
    this.out.copy(this.codes, this.copied, end);
    this.copied = end;
  }

  number(place: Place, { before, number, mark, after }: Converted): void {
    const { out } = this;
    this.open(place, before.length + number.length + after.length);
    // A whole number that gains a decimal comma between commas has to gain quotes too.
    const quote = !place.quoted && this.dialect.splitsAt(mark) && number.includes('.');
    if (quote) out.ascii('"');
    if (before) this.append(place, before);
    out.ascii(number, mark);
    if (after) this.append(place, after);
    if (quote) out.ascii('"');
  }

  text(place: Place, text: string): void {
    this.open(place, text.length);
    this.append(place, text);
  }

  /** Replaces the whole of the current record. */
  record(replacement: Codes): void {
    this.copyUpTo(this.dialect.start);
    this.out.append(replacement);
    this.copied = this.dialect.end;
  }

  private open(place: Place, length: number): void {
    if (!this.dialect.copyUpTo(this.out, this.codes, this.copied, place, length)) this.moved = true;
    this.copied = place.end;
  }

  private append({ start, end }: Place, text: string): void {
    if (ALL_ASCII.test(text)) this.out.ascii(text);
    else this.out.append(this.dialect.codec.encodeLike(text, this.codes.subarray(start, end)));
  }
}
