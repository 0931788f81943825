// What the first rows show, for a person to check before anything is converted.

import { CodeBuffer } from './bytes/code-buffer.js';
import { asUtf8 } from './bytes/code-pages.js';
import { bytesOf, wholeLines } from './bytes/encoding.js';
import type { TableFormat } from './options.js';
import { type InspectedColumn, inspectColumns } from './plan/likely.js';
import { type Sample, sampleOf } from './plan/sample.js';
import { marksIn, textIn } from './rows/row.js';
import type { Settings } from './settings.js';
import { type Head, HeadFinder } from './sniff/head.js';
import { delimiterOption } from './sniff/layout.js';

/** A row of data, as `inspectTable` shows it. */
export interface InspectedRow {
  /** The line on which it starts, counted from 1. */
  line: number;
  /** One for each column, decoded, without its quotes and padding. A long one is cut short. */
  cells: string[];
}

/** What `inspectTable` finds at the start of a table. */
export interface Inspection {
  /** The options that state what was detected. One that is in doubt is left out. */
  format: TableFormat;
  /** Every column, in the order of the file. */
  columns: InspectedColumn[];
  /** The first rows of data, up to 10. Titles, headings and comments are not among them. */
  rows: InspectedRow[];
}

const SHOWN_ROWS = 10;

/**
 * Inspects a table, and reads no more chunks than it needs. `doubt` is the error that a conversion would give if the
 * format is ambiguous.
 */
export async function inspect(
  chunks: AsyncIterable<Uint8Array>,
  settings: Settings,
): Promise<Inspection & { doubt: string | undefined }> {
  const sample = sampleOf(await readHead(chunks, settings), settings);
  const format = formatOf(sample, settings);
  const { option, message } = sample.ambiguity ?? {};
  if (option) delete format[option];
  if (option === 'headerLine' && !settings.skipLines) delete format.skipLines;
  const columns = inspectColumns(sample);
  const rows = sample.data
    .slice(0, SHOWN_ROWS)
    .map((row) => ({ line: row.line, cells: columns.map((_, i) => textIn(row, i)) }));
  return { format, columns, rows, doubt: message };
}

async function readHead(chunks: AsyncIterable<Uint8Array>, settings: Settings): Promise<Head> {
  const finder = new HeadFinder(settings);
  const held = new CodeBuffer(Uint8Array);
  for await (const bytes of chunks) {
    held.append(bytes);
    const head = finder.find(bytesOf(held.contents), false);
    if (head) return head;
  }
  return finder.find(bytesOf(held.contents), true) as Head;
}

function formatOf(sample: Sample, settings: Settings): TableFormat {
  const { head, header, above, body, data } = sample;
  const format: TableFormat = {};
  // UTF-8 is not reported. A file may start in plain ASCII and go on in a code page, and stating UTF-8 would then
  // misread it.
  const isUtf8 = head.codec.guessed && asUtf8(wholeLines(bytesOf(head.codes))) !== undefined;
  if (!isUtf8) format.encoding = head.codec.name;
  if (sample.dialect.delimiter) format.delimiter = delimiterOption(sample);
  const hasTitles = !header && above.some((row) => row.filled && !row.comment);
  if (hasTitles || settings.skipLines) format.skipLines = hasTitles ? body[0].line - 1 : settings.skipLines;
  format.headerLine = header?.line ?? 0;
  const marks = new Set(settings.decimal ?? marksIn(data));
  if (marks.size === 1) format.decimal = marks.has(',') ? ',' : '.';
  return format;
}
