// Bytes in, bytes out. The result does not depend on where the input's chunks break.

import type { FileJob } from './arguments/job.js';
import { MAX_RECORD_BYTES, Records } from './convert/block.js';
import type { Totals } from './convert/column-reader.js';
import { DELIMITERS } from './detect/layout.js';
import { readTable } from './detect/plan-table.js';
import { readRows } from './detect/sample.js';
import { DataError } from './errors.js';
import { bytesOf, detectEncoding, type Encoding, type Units } from './io/encoding.js';
import { UnitBuffer } from './io/unit-buffer.js';

/** How much of the input its layout is judged by, unless that holds too few rows. */
export const HEAD_BYTES = 2 ** 17;

export class CsvConverter {
  readonly totals: Totals = { converted: 0, missing: 0, invalid: 0, min: Infinity, max: -Infinity };
  private readonly job: FileJob;
  private readonly warn: (message: string) => void;
  private body: { encoding: Encoding; records: Records; out: UnitBuffer } | undefined;

  /** Input not yet converted. Its first `swapped` bytes are in the machine's order already. */
  private held = Buffer.alloc(2 * HEAD_BYTES);
  private length = 0;
  private swapped = 0;
  /** Nothing is tried with less than this. Doubling it keeps a long record from being scanned over and over. */
  private wanted = HEAD_BYTES + 1;

  constructor(job: FileJob, warn: (message: string) => void) {
    this.job = job;
    this.warn = warn;
  }

  /** Takes the next bytes, or nothing at the end. Returns output, which is valid until the next call. */
  push(bytes?: Uint8Array): Uint8Array {
    const final = !bytes;
    if (bytes) this.hold(bytes);
    let start: number | undefined = 0;
    if (!this.body) start = this.readHead(final);
    else if (!final && this.length < this.wanted) start = undefined;
    if (start === undefined || !this.body) return new Uint8Array();

    const { encoding, records, out } = this.body;
    const size = encoding.Units.BYTES_PER_ELEMENT;
    const whole = this.length - (this.length % size);
    if (final && whole < this.length) throw new DataError('the input ends in the middle of a UTF-16 character');
    if (encoding.swapped) this.held.subarray(this.swapped, whole).swap16();

    const done = size * records.convert(unitsOf(this.held.subarray(0, whole), encoding), start, final, out);
    this.held.copyWithin(0, done, this.length);
    this.length -= done;
    this.swapped = whole - done;
    this.wanted = Math.min(2 * this.length, MAX_RECORD_BYTES + size);
    const result = bytesOf(out.take());
    return encoding.swapped ? result.swap16() : result;
  }

  /** Works out the layout, and returns where the data starts; or undefined if it needs more input. */
  private readHead(final: boolean): number | undefined {
    for (; final || this.length >= this.wanted; this.wanted = 2 * this.wanted - 1) {
      const all = this.length < this.wanted;
      const bytes = Buffer.alloc(Math.min(this.length, this.wanted - 1), this.held);
      const encoding = detectEncoding(bytes, this.job.encoding);
      if (encoding.swapped) bytes.subarray(0, bytes.length & -2).swap16();
      const head = { units: unitsOf(bytes, encoding), encoding, final: all };
      const few = DELIMITERS.some((delimiter) => readRows(head, delimiter, 8).length < 8);
      if (few && !all && bytes.length < MAX_RECORD_BYTES) continue;

      const table = readTable(head, this.job, this.warn);
      const out = new UnitBuffer(encoding.Units);
      for (const part of table.preamble) out.append(part);
      this.body = { encoding, out, records: new Records(table.plan, encoding, this.totals, this.warn) };
      return table.start;
    }
    return undefined;
  }

  private hold(bytes: Uint8Array): void {
    if (this.length + bytes.length > this.held.length) {
      const larger = Buffer.alloc(2 * (this.length + bytes.length));
      this.held.copy(larger, 0, 0, this.length);
      this.held = larger;
    }
    this.held.set(bytes, this.length);
    this.length += bytes.length;
  }
}

function unitsOf(bytes: Buffer, { Units }: Encoding): Units {
  const length = Math.floor(bytes.length / Units.BYTES_PER_ELEMENT);
  return new Units(bytes.buffer as ArrayBuffer, bytes.byteOffset, length);
}
