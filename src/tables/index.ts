import { tagOf, wrongType } from '../checks.js';
import { decoderFor } from './bytes/code-pages.js';
import { type Chunks, unpacked } from './bytes/gzip.js';
import { type Inspection, inspect } from './inspect.js';
import type { Caller, TableOptions } from './options.js';
import { settingsOf } from './settings.js';
import { streamOf, type TableStream } from './stream.js';

export { TableError } from './errors.js';
export type { InspectedRow, Inspection } from './inspect.js';
export type { TableFormat, TableOptions } from './options.js';
export type { InspectedColumn } from './plan/likely.js';
export type { TableStream } from './stream.js';
export type { ColumnRange, TableReport } from './table-report.js';

const PROGRAM: Caller = {
  decoderFor,
  formatOption: (options) =>
    typeof options === 'string'
      ? options
      : Object.entries(options)
          .map(([name, value]) => `${name}: ${JSON.stringify(value)}`)
          .join(', '),
};

/**
 * A stream that converts columns of a CSV or space-aligned table, plain or gzipped, and rewrites the labels of their
 * scale. Every other byte stays. Bad data errors the stream with a `TableError`.
 *
 * @example
 * const table = convertTable({ columns: ['temp_max'], from: 'C', to: 'F' });
 * await file.stream().pipeThrough(table).pipeTo(destination);
 * const { converted, warnings } = await table.report;
 * @throws TypeError or RangeError for a bad option.
 */
export function convertTable(options: TableOptions): TableStream {
  const { to, ...settings } = settingsOf(options, PROGRAM);
  if (!options.columns && !options.deltaColumns) wrongType('columns', options.columns, "an array such as ['temp_max']");
  if (!settings.columns.length) throw new RangeError('columns is empty: give a name or a number from 1');
  return streamOf({ ...settings, to: to ?? wrongType('to', to, 'the scale to convert to') });
}

/**
 * The format, the columns and the first rows of a table, from its start alone. Any part of the format that `options`
 * state is taken as given.
 *
 * @example
 * const { format, columns } = await inspectTable(file);
 * convertTable({ ...format, columns: columns.filter((c) => c.likely).map((c) => c.number), to: 'F' });
 * @throws TableError, as a rejection, if the input is no table.
 */
export async function inspectTable(input: Blob | Uint8Array, options: Partial<TableOptions> = {}): Promise<Inspection> {
  const isBlob = ['Blob', 'File'].includes(String(tagOf(input)));
  if (!isBlob && tagOf(input) !== 'Uint8Array') wrongType('input', input, 'a Blob or a Uint8Array');
  async function* chunks(): Chunks {
    for (let at = 0; at < ('size' in input ? input.size : input.length); at += 2 ** 16) {
      const part = input.slice(at, at + 2 ** 16);
      yield 'size' in part ? new Uint8Array(await part.arrayBuffer()) : part;
    }
  }
  const { format, columns, rows } = await inspect(unpacked(chunks()), settingsOf(options, PROGRAM));
  return { format, columns, rows };
}
