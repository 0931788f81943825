// The start of the input, from which its format is judged.

import { CR, LF } from '../bytes/ascii.js';
import { type Codec, type Codes, codesOf, detectCodec, swapBytes } from '../bytes/encoding.js';
import { checkIsTable, checkSignature } from '../bytes/file-kinds.js';
import { Delimited } from '../dialects/delimited.js';
import { DELIMITERS, type Dialect } from '../dialects/dialect.js';
import { Spaced } from '../dialects/spaced.js';
import { MAX_TEXT, type Row, rowIn } from '../rows/row.js';
import type { Settings } from '../settings.js';

/** How much of the input is read first, and how much at most, if that holds too few rows. */
export const HEAD_BYTES = 2 ** 17;
const MAX_HEAD_BYTES = 2 ** 24;
const FEW_ROWS = 8;
const MAX_ROWS = 1000;
const MAX_HEAD_CELLS = 250_000;
/**
 * Of a long run of comments, only this many lines at each end are kept. A header with a comment mark is expected among
 * those.
 */
const COMMENTS_KEPT = 200;

export interface Head {
  readonly codes: Codes;
  readonly codec: Codec;
  /** Where reading starts, after any byte-order mark and skipped lines. */
  readonly start: number;
  readonly line: number;
  /** Whether this is all of the input. */
  readonly final: boolean;
}

export function headOf(input: Uint8Array, settings: Settings, final: boolean): Head {
  checkSignature(input);
  const codec = detectCodec(input, settings);
  const bytes = new Uint8Array(input);
  const codes = codesOf(codec.swapped ? swapBytes(bytes) : bytes, codec);

  let start = codec.bom;
  let line = 1;
  for (; line <= settings.skipLines && start < codes.length; start++)
    if (codes[start] === LF || (codes[start] === CR && codes[start + 1] !== LF)) line++;
  checkIsTable(codec.text(codes, start, Math.min(codes.length, start + MAX_TEXT)), settings.formatOption);
  return { codes, codec, start, line, final };
}

/**
 * Finds the head: it doubles the amount of input that it looks at until that holds enough rows to detect the format.
 */
export class HeadFinder {
  private size = HEAD_BYTES;

  constructor(private readonly settings: Settings) {}

  /** `bytes` is all the input so far. Returns undefined if more is needed. */
  find(bytes: Uint8Array, final: boolean): Head | undefined {
    for (; final || bytes.length > this.size; this.size *= 2) {
      const head = headOf(bytes.subarray(0, this.size), this.settings, bytes.length <= this.size);
      if (head.final || this.size >= MAX_HEAD_BYTES) return head;
      if (DELIMITERS.every((delimiter) => hasEnoughRows(head, new Delimited(head.codec, 1, delimiter)))) return head;
    }
    return undefined;
  }
}

const isFiller = (dialect: Dialect): boolean => dialect.marked || dialect.end === dialect.start;

function hasEnoughRows({ codes, start }: Head, dialect: Dialect): boolean {
  let rows = 0;
  for (let at = start; rows < FEW_ROWS && dialect.scan(codes, at, false) >= 0; at = dialect.next)
    if (!isFiller(dialect)) rows++;
  return rows === FEW_ROWS;
}

/** The first rows, without the middle of any long run of comments and empty lines. */
export function readRows(head: Head, dialect: Dialect, headerLine: number | undefined): Row[] {
  const { codes, final } = head;
  const kept: [start: number, line: number][] = [];
  let [count, run] = [0, 0];
  for (let { start, line } = head; start < codes.length && count < MAX_ROWS; line += dialect.lines) {
    if (dialect.scan(codes, start, final) < 0) break;
    kept.push([start, line]);
    run = isFiller(dialect) && line !== headerLine ? run + 1 : 0;
    if (!run) count++;
    if (run === 3 * COMMENTS_KEPT) run -= kept.splice(-2 * COMMENTS_KEPT, COMMENTS_KEPT).length;
    start = dialect.next;
  }

  const rows: Row[] = [];
  let cells = 0;
  for (const [start, line] of kept) {
    dialect.scan(codes, start, true);
    rows.push(rowIn(dialect, codes, 'plain', line));
    cells += dialect.fields;
    if (cells > MAX_HEAD_CELLS) break;
  }
  return rows;
}

/** The lines that `skipLines` passes over. They say nothing of the format, but a warning may be about them. */
export function skippedRows(head: Head): Row[] {
  const { codes, codec, start } = head;
  const skipped = { codes: codes.subarray(0, start), codec, start: codec.bom, line: 1, final: true };
  return readRows(skipped, new Spaced(codec, 1), undefined);
}
