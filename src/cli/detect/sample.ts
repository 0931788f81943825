// The first records of a file as text, from which its layout is worked out.
import type { FileJob } from '../arguments/job.js';
import { commentKind, type Kind, kindOf } from '../cells/classify.js';
import { withoutMark } from '../cells/labels.js';
import { CR, type Dialect, LF, newPlace, type Place } from '../dialects/dialect.js';
import { type Codec, codecOf, detectEncoding, type Encoding, type Units, unitsOf } from '../io/encoding.js';
import { checkIsTable, checkSignature } from '../io/file-kinds.js';

const MAX_ROWS = 1000;
export const MAX_COLUMNS = 20_000;
/** A header behind a comment's mark is within this many lines of one end of its run of comments. */
const COMMENTS_KEPT = 200;

export interface Head {
  readonly units: Units;
  readonly encoding: Encoding;
  readonly codec: Codec;
  /** Where reading starts, after any byte-order mark and skipped lines. */
  readonly start: number;
  readonly line: number;
  /** Whether this is all of the file. */
  readonly final: boolean;
}

export interface Cell extends Readonly<Place> {
  readonly text: string;
  readonly kind: Kind;
}

export interface RecordPlace {
  readonly start: number;
  /** Where it ends before its line end, and where the next one starts. */
  readonly end: number;
  readonly next: number;
  readonly line: number;
  readonly nextLine: number;
  readonly comment: boolean;
}

export interface Row extends RecordPlace {
  readonly cells: Cell[];
  /** The number of cells up to the last one that is not empty. */
  readonly width: number;
}

export function headOf(input: Buffer, job: FileJob, final: boolean): Head {
  checkSignature(input);
  const encoding = detectEncoding(input, job.encoding);
  const codec = codecOf(encoding);
  const bytes = Buffer.alloc(input.length);
  input.copy(bytes);
  if (codec.swapped) bytes.subarray(0, bytes.length & -2).swap16();
  const units = unitsOf(bytes, codec);

  let start = encoding.bom;
  let line = 1;
  for (; line <= job.skipLines && start < units.length; start++)
    if (units[start] === LF || (units[start] === CR && units[start + 1] !== LF)) line++;
  checkIsTable(codec.text(units, start, Math.min(units.length, start + 4096)));
  return { units, encoding, codec, start, line, final };
}

/** The first records, up to `most` besides the comments. */
export function readRecords(head: Head, dialect: Dialect, most = MAX_ROWS): RecordPlace[] {
  const { units, codec, final } = head;
  const records: RecordPlace[] = [];
  for (let { start, line } = head, rows = 0; start < units.length && rows < most; line += dialect.lines) {
    const next = dialect.scan(units, start, final);
    if (next < 0) break;
    const comment = !!commentKind(codec.text(units, start, Math.min(dialect.end, start + 12)), false);
    records.push({ start, end: dialect.end, next, line, nextLine: line + dialect.lines, comment });
    if (!comment) rows++;
    start = next;
  }
  return records;
}

/** The first records with their cells, less the middle of any long run of comments. */
export function readRows(head: Head, dialect: Dialect, headerLine: number | undefined): Row[] {
  const records = readRecords(head, dialect);
  let run = 0;
  return records
    .filter(({ comment, line }, i) => {
      run = comment ? run + 1 : 0;
      if (run <= COMMENTS_KEPT || line === headerLine) return true;
      return !records[i + COMMENTS_KEPT]?.comment || !records[i + 1].comment;
    })
    .map((record) => {
      dialect.scan(head.units, record.start, true);
      return rowOf(record, cellsOf(head, dialect));
    });
}

/** The cells of the record that the dialect has in hand. */
export function cellsOf({ units }: Head, dialect: Dialect): Cell[] {
  return Array.from({ length: Math.min(dialect.fields, dialect.ends.length) }, (_, i) => {
    const place = dialect.locate(units, i, newPlace());
    return cellOf(place, dialect.textOf(units, place));
  });
}

export const cellOf = ({ start, end, quoted }: Place, text: string): Cell => ({
  start,
  end,
  quoted,
  text,
  kind: kindOf(text),
});

export const NO_CELL: Cell = { start: 0, end: 0, quoted: false, text: '', kind: 'gap' };

export function rowOf({ start, end, next, line, nextLine, comment }: RecordPlace, cells: Cell[]): Row {
  return { start, end, next, line, nextLine, comment, cells, width: cells.findLastIndex(({ text }) => text) + 1 };
}

export function textIn(row: Row | undefined, column: number): string {
  return row?.cells[column]?.text ?? '';
}

/** A cell's text as a column's name: a header may stand behind a comment's mark. */
export function nameIn(row: Row | undefined, column: number): string {
  return column === 0 && row?.comment ? withoutMark(textIn(row, 0)) : textIn(row, column);
}

/** The distinct texts in a column, less its gaps. */
export function labelsIn(rows: Row[], column: number): string[] {
  return [
    ...new Set(
      rows.filter(({ cells }) => cells[column] && cells[column].kind !== 'gap').map((row) => textIn(row, column)),
    ),
  ];
}
