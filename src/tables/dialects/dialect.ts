// Where records and cells lie, and how a cell is written back. CSV libraries return decoded cells, without their
// places.

import { isPadding, LF, QUOTE } from '../bytes/ascii.js';
import type { CodeBuffer } from '../bytes/code-buffer.js';
import type { Codec, Codes } from '../bytes/encoding.js';
import type { KernelView } from '../kernel/view.js';

/** The delimiters that are detected. The comma comes last, because it is also a decimal mark. */
export const DELIMITERS = ['\t', ';', '|', ','];

export const MAX_RECORD_BYTES = 16 * 2 ** 20;
export const MAX_COLUMNS = 20_000;

/** The record may go on in input that has not come yet; or, at the end of the input, a quote is never closed. */
export const INCOMPLETE = -1;
/** A quoted field ran over a line break, and its closing quote has text after it: a sign of a stray quote. */
export const STRAY_QUOTE = -2;

/**
 * How a record's fields match the table's columns. 'plain': in order. 'placed': by their positions in the line.
 * 'noted': in order, with words after the last column. 'wide': there are too many. 'unmatched': not at all.
 */
export type Fit = 'plain' | 'placed' | 'noted' | 'wide' | 'unmatched';

/** Where a cell lies, without its quotes and padding. */
export interface Place {
  start: number;
  end: number;
  quoted: boolean;
}

/** Splits a table into records and cells. It is a cursor: its fields describe the record that was scanned last. */
export abstract class Dialect {
  /** What takes the place of a blanked cell. */
  abstract readonly blank: string;
  /** Whether runs of spaces part the cells. */
  abstract readonly spaced: boolean;
  /** Where each field ends. Fields past the table's width are counted in `fields`, but not listed here. */
  readonly ends: Int32Array;
  fields = 0;
  /** Where the record starts, where it ends before its line end, and where the next one starts. */
  start = 0;
  end = 0;
  next = 0;
  /** How many lines the record spans. It is more than one if a quoted cell has a line break. */
  lines = 1;
  /** Whether it starts with a comment's mark. */
  marked = false;

  constructor(
    readonly codec: Codec,
    width: number,
  ) {
    this.ends = new Int32Array(width);
  }

  /** Scans the record at `start`. Returns where the next one starts, or INCOMPLETE or STRAY_QUOTE. */
  abstract scan(codes: Codes, start: number, final: boolean): number;

  abstract startOf(field: number): number;

  /** Matches the fields to the columns. After this, a field's number is its column's. */
  abstract fit(codes: Codes): Fit;

  /**
   * Copies the input from `copied` up to a cell whose new text is `length` long. Returns false if the new text pushes
   * later cells out of line.
   */
  abstract copyUpTo(out: CodeBuffer, codes: Codes, copied: number, place: Place, length: number): boolean;

  /** Whether a cell that holds this character needs quotes. */
  abstract splitsAt(character: string): boolean;

  /** What the kernel needs to split these records. Undefined if it cannot, and JS takes them all. */
  abstract forKernel(): KernelView | undefined;

  /** Sets `place` to a field that the record has. */
  locate(codes: Codes, field: number, place: Place): Place {
    let start = this.startOf(field);
    let end = this.ends[field];
    let quoted = false;
    for (;;) {
      while (start < end && isPadding(codes[start])) start++;
      while (start < end && isPadding(codes[end - 1])) end--;
      if (quoted || end - start < 2 || codes[start] !== QUOTE || codes[end - 1] !== QUOTE) break;
      quoted = true;
      start++;
      end--;
    }
    place.start = start;
    place.end = end;
    place.quoted = quoted;
    return place;
  }

  /**
   * The decoded text of a cell, trimmed and unescaped, to compare with a name or a label. It is cut at 1,024 codes, as
   * no name is longer.
   */
  textOf(codes: Codes, { start, end, quoted }: Place): string {
    const text = this.codec.text(codes, start, Math.min(end, start + 1024)).trim();
    return quoted ? text.replaceAll('""', '"') : text;
  }

  /** Where the next record starts, given that this one ends at `at`. */
  protected endAt(codes: Codes, at: number, final: boolean): number {
    this.end = at;
    if (at < codes.length && codes[at] === LF) this.next = at + 1;
    else if (at + 1 < codes.length) this.next = codes[at + 1] === LF ? at + 2 : at + 1;
    // A CR at the very end may be the first half of a CRLF, so the record is incomplete until more input comes.
    else this.next = final ? codes.length : INCOMPLETE;
    return this.next;
  }
}

export const newPlace = (): Place => ({ start: 0, end: 0, quoted: false });
