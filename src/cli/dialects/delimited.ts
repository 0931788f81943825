// Finds where records and fields end, and changes nothing. CSV libraries return decoded cells, without their places.
import type { Units } from '../io/encoding.js';

const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;
const HASH = 35;

/** The record may go on in input that has not come yet; or, at the end of the input, a quote is never closed. */
export const INCOMPLETE = -1;
/** A quoted field ran over a line break, and its closing quote has text after it: a sign of a stray quote. */
export const STRAY_QUOTE = -2;

export class Scanner {
  /** Where each field of the last record ends, as far as there is room. The next one starts one unit later. */
  readonly ends: Int32Array;
  fields = 0;
  /** Where its last field ends. */
  contentEnd = 0;
  /** How many lines it took. */
  lines = 0;
  private readonly delimiter: number;

  /** An empty delimiter matches nothing. */
  constructor(delimiter: string, maxFields: number) {
    this.delimiter = delimiter ? delimiter.charCodeAt(0) : -1;
    this.ends = new Int32Array(maxFields);
  }

  /** Scans the record at `start`, and returns where the next one starts, or one of the two negative codes. */
  scan(units: Units, start: number, end: number, final: boolean): number {
    const { delimiter, ends } = this;
    // A comment is prose, in which a quote need not be closed.
    const prose = units[start] === HASH && start + 1 < end && (units[start + 1] === SPACE || units[start + 1] === HASH);
    let fields = 0;
    let i = start;
    this.lines = 1;
    for (; ; i++) {
      let first = i;
      while (first < end && units[first] === SPACE) first++;
      if (first < end && units[first] === QUOTE) {
        i = this.skipQuoted(units, first, end, prose);
        if (i < 0) return i;
      }
      for (; i < end; i++) {
        const unit = units[i];
        if (unit === delimiter || (unit <= CR && (unit === LF || unit === CR))) break;
      }
      if (fields < ends.length) ends[fields] = i;
      fields++;
      if (i === end || units[i] !== delimiter) break;
    }
    this.fields = fields;
    this.contentEnd = i;
    if (i < end && units[i] === LF) return i + 1;
    if (i + 1 < end) return units[i + 1] === LF ? i + 2 : i + 1;
    // Even a last CR may be half of a CRLF.
    return final ? end : INCOMPLETE;
  }

  /** Returns the place after the closing quote. */
  private skipQuoted(units: Units, open: number, end: number, prose: boolean): number {
    let breaks = 0;
    for (let i = open + 1; i < end; i++) {
      const unit = units[i];
      if (unit === CR || (unit === LF && units[i - 1] !== CR)) {
        if (prose) return i;
        breaks++;
      } else if (unit === QUOTE) {
        if (++i < end && units[i] === QUOTE) continue;
        this.lines += breaks;
        return breaks && i < end && units[i] > SPACE && units[i] !== this.delimiter ? STRAY_QUOTE : i;
      }
    }
    return prose ? end : INCOMPLETE;
  }
}
