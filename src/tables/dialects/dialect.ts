// Where records and cells lie, and how a cell is written back. CSV libraries return decoded cells, without their places.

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
 * How a record's fields meet the table's columns: in order; by their positions; with words after the last column;
 * with too many cells; or not at all.
 */
export type Fit = 'plain' | 'placed' | 'noted' | 'wide' | 'unmatched';

/** Where a cell lies, less its quotes and padding. */
export interface Place {
  start: number;
  end: number;
  quoted: boolean;
}

/** A cursor: its fields describe the record that was scanned last. */
export abstract class Dialect {
  /** What takes the place of a blanked cell. */
  abstract readonly blank: string;
  /** Whether runs of spaces part the cells. */
  abstract readonly spaced: boolean;
  /** Where each field ends, as far as there is room. */
  readonly ends: Int32Array;
  fields = 0;
  /** Where the record starts, where it ends before its line end, and where the next one starts. */
  start = 0;
  end = 0;
  next = 0;
  /** How many lines it took. */
  lines = 1;
  /** Whether it starts with a comment's mark. */
  marked = false;

  constructor(
    readonly codec: Codec,
    width: number,
  ) {
    this.ends = new Int32Array(width);
  }

  /** Scans the record at `start`, and returns where the next one starts, or one of the two negative codes. */
  abstract scan(codes: Codes, start: number, final: boolean): number;

  abstract startOf(field: number): number;

  /** Matches the fields to the columns. After this, a field's number is its column's. */
  abstract fit(codes: Codes): Fit;

  /** Copies from `copied` up to a cell that will be `length` codes long. Returns false if that moves what follows. */
  abstract copyUpTo(out: CodeBuffer, codes: Codes, copied: number, place: Place, length: number): boolean;

  /** Whether a cell that holds this character needs quotes. */
  abstract splitsAt(character: string): boolean;

  /** Undefined if the kernel cannot split its records, and JS takes them all. */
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

  /** A cell as a name or a label would be compared. None is longer than this reads. */
  textOf(codes: Codes, { start, end, quoted }: Place): string {
    const text = this.codec.text(codes, start, Math.min(end, start + 1024)).trim();
    return quoted ? text.replaceAll('""', '"') : text;
  }

  /** Where the next record starts, given that this one ends at `at`. */
  protected endAt(codes: Codes, at: number, final: boolean): number {
    this.end = at;
    if (at < codes.length && codes[at] === LF) this.next = at + 1;
    else if (at + 1 < codes.length) this.next = codes[at + 1] === LF ? at + 2 : at + 1;
    // Even a last CR may be half of a CRLF.
    else this.next = final ? codes.length : INCOMPLETE;
    return this.next;
  }
}

export const newPlace = (): Place => ({ start: 0, end: 0, quoted: false });
