// Cells parted by one character, with quotes as in RFC 4180.

import { CR, isPadding, LF, QUOTE, SPACE } from '../bytes/ascii.js';
import type { CodeBuffer } from '../bytes/code-buffer.js';
import type { Codec, Codes } from '../bytes/encoding.js';
import { DELIMITED, DELIMITED_ASCII } from '../kernel/memory.js';
import type { KernelView } from '../kernel/view.js';
import { isCommentMark, opensProse } from './comments.js';
import { Dialect, type Fit, INCOMPLETE, type Place, STRAY_QUOTE } from './dialect.js';

/** In Shift-JIS, GBK and Big5, a byte from here up may be the second half of a character. */
const FIRST_TRAIL_BYTE = 0x40;

export class Delimited extends Dialect {
  readonly blank = '';
  readonly spaced = false;
  private readonly delimiter: number;
  private readonly mayBeTrailByte: boolean;

  /** An empty `delimiter` means a table of one column. */
  constructor(codec: Codec, width: number, delimiter: string) {
    super(codec, width);
    this.delimiter = delimiter ? delimiter.charCodeAt(0) : -1;
    this.mayBeTrailByte = this.delimiter >= FIRST_TRAIL_BYTE && codec.Codes === Uint8Array;
  }

  scan(codes: Codes, start: number, final: boolean): number {
    const { delimiter, ends, mayBeTrailByte } = this;
    const end = codes.length;
    const prose = opensProse(codes, start);
    let fields = 0;
    let i = start;
    this.start = start;
    this.lines = 1;
    this.marked = isCommentMark(codes[start]);
    for (; ; i++) {
      let first = i;
      while (first < end && codes[first] === SPACE) first++;
      if (first < end && codes[first] === QUOTE) {
        i = this.skipQuoted(codes, first, end, prose);
        if (i < 0) return i;
      }
      for (; i < end; i++) {
        const code = codes[i];
        if (code === delimiter) {
          if (!mayBeTrailByte || !this.isTrailByte(codes, first, i)) break;
        } else if (code <= CR && (code === LF || code === CR)) break;
      }
      if (fields < ends.length) ends[fields] = i;
      fields++;
      if (i === end || codes[i] !== delimiter) break;
    }
    this.fields = fields;
    return this.endAt(codes, i, final);
  }

  startOf(field: number): number {
    return field ? this.ends[field - 1] + 1 : this.start;
  }

  /**
   * A record with more cells than the table is 'wide', unless the extra ones are empty. Its columns may have shifted,
   * as with an unquoted decimal comma.
   */
  fit(codes: Codes): Fit {
    const { ends, delimiter } = this;
    if (this.fields <= ends.length) return 'plain';
    for (let i = ends[ends.length - 1]; i < this.end; i++)
      if (codes[i] !== delimiter && codes[i] !== QUOTE && !isPadding(codes[i])) return 'wide';
    return this.mayHaveSplitCharacter(codes) ? 'wide' : 'plain';
  }

  copyUpTo(out: CodeBuffer, codes: Codes, copied: number, place: Place): boolean {
    out.copy(codes, copied, place.start);
    return true;
  }

  splitsAt(character: string): boolean {
    return character.charCodeAt(0) === this.delimiter;
  }

  forKernel(): KernelView | undefined {
    const { delimiter, mayBeTrailByte, ends } = this;
    if (delimiter > 127) return undefined;
    const kind = mayBeTrailByte ? DELIMITED_ASCII : DELIMITED;
    return { kind, delimiter: delimiter < 0 ? LF : delimiter, width: ends.length, isCommentMark, watched: [] };
  }

  /** Whether a delimiter in this record could be half of a character, in an encoding that is not known. */
  mayHaveSplitCharacter(codes: Codes): boolean {
    if (!this.mayBeTrailByte) return false;
    const record = codes.subarray(this.start, this.end);
    return record.some((code, i) => code > 0x80 && record[i + 1] === this.delimiter) && this.codec.isGuess(record);
  }

  private isTrailByte(codes: Codes, fieldStart: number, at: number): boolean {
    if (at === fieldStart || codes[at - 1] <= 0x80) return false;
    let i = fieldStart;
    while (i < at) i += this.codec.isLeadByte(codes[i]) ? 2 : 1;
    return i > at;
  }

  /**
   * Returns the index after the closing quote, or INCOMPLETE or STRAY_QUOTE. In a comment (`prose`), the line's end
   * closes the quote.
   */
  private skipQuoted(codes: Codes, open: number, end: number, prose: boolean): number {
    let breaks = 0;
    for (let i = open + 1; i < end; i++) {
      const code = codes[i];
      if (code === CR || (code === LF && codes[i - 1] !== CR)) {
        if (prose) return i;
        breaks++;
      } else if (code === QUOTE) {
        if (++i < end && codes[i] === QUOTE) continue;
        this.lines += breaks;
        return breaks && i < end && codes[i] > SPACE && codes[i] !== this.delimiter ? STRAY_QUOTE : i;
      }
    }
    return prose ? end : INCOMPLETE;
  }
}
