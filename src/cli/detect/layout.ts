// Works out the dialect and the header together: the right dialect is one in which a header fits its rows.
import type { FileJob } from '../arguments/job.js';
import { readNumber } from '../cells/classify.js';
import { isUnit } from '../cells/labels.js';
import { Delimited } from '../dialects/delimited.js';
import { DataError, noSuchLine, UsageError } from '../errors.js';
import type { DialectPlan } from '../plan.js';
import { showsTable, strategies } from './find-header.js';
import { fitsOver, median } from './row-shapes.js';
import { type Head, MAX_COLUMNS, NO_CELL, nameIn, type Row, readRows, rowOf } from './sample.js';
import { spacedLayout } from './spaced-layout.js';
import { looksSpaced } from './spaced-lines.js';

export interface Layout {
  readonly dialect: DialectPlan;
  readonly width: number;
  readonly rows: Row[];
  /** The row that names the columns, or undefined if there is none. */
  readonly header: Row | undefined;
}

/** The comma comes last, because it is also a decimal mark. */
export const DELIMITERS = ['\t', ';', '|', ','];

export function findLayout(head: Head, job: FileJob): Layout {
  const { units, codec, start } = head;
  const [firstLine] = codec.text(units, start, Math.min(start + 1024, units.length)).split(/[\r\n]/);
  const hint = /^"?sep=(.)"?[,;\t]*$/i.exec(firstLine)?.[1];
  const stated = job.delimiter ?? hint;
  const read = (delimiter: string): Row[] =>
    withRowNames(readRows(head, new Delimited(codec, MAX_COLUMNS + 1, delimiter), job.headerLine).slice(hint ? 1 : 0));
  const readings = (stated ? [stated] : [...DELIMITERS.filter((each) => units.includes(each.charCodeAt(0))), ''])
    .map((delimiter) => ({ delimiter, rows: read(delimiter) }))
    .filter(({ delimiter, rows }) => stated || !delimiter || rows.some((row) => row.cells.length > 1));
  if (!readings.some(({ rows }) => rows.some((row) => row.width))) {
    if (!head.final) throw new DataError(`line ${head.line}: the record is over 16 MiB. Is a quote never closed?`);
    if (job.skipLines) throw new UsageError(`the input has no rows after --skip-lines ${job.skipLines}`);
    throw new DataError('the input has no rows, or a quote in the first is never closed');
  }

  if (stated === ' ') return spacedLayout(head, job);
  const lines = readings[readings.length - 1].rows;
  if (!stated && looksSpaced(head, lines, job) && !readings.some(({ rows }) => showsTable(rows)))
    return spacedLayout(head, job);

  for (const strategy of strategies(job)) {
    for (const { delimiter, rows } of readings) {
      const header = strategy(rows, (row) => fitsOver(row, rows, !stated && !!delimiter));
      if (header) return delimitedLayout(head, delimiter, rows, header === 'none' ? undefined : header);
    }
  }
  if (job.headerLine) throw noSuchLine(job.headerLine);
  return delimitedLayout(head, readings[0].delimiter, readings[0].rows, undefined);
}

function delimitedLayout(head: Head, delimiter: string, rows: Row[], header: Row | undefined): Layout {
  const table = rows.filter((row) => row === header || !row.comment);
  const huge = table.find(({ cells }) => cells.length > MAX_COLUMNS);
  if (huge) throw new DataError(`line ${huge.line}: the row has over ${MAX_COLUMNS} cells`);

  const dialect = new Delimited(head.codec, 1, delimiter);
  const usual = median(table.slice(header ? table.indexOf(header) + 1 : 0).map(({ cells }) => cells.length));
  const split = (header ? [header] : table).find(({ start, cells }) => {
    dialect.scan(head.units, start, true);
    return usual && cells.length > usual && dialect.mayHaveSplitCharacter(head.units);
  });
  if (split)
    throw new DataError(
      `line ${split.line}: a "${delimiter}" there may be half of a character: pass --encoding, such as shift_jis or gbk`,
    );

  const width = header?.cells.length ?? Math.max(0, ...table.map(({ cells }) => cells.length));
  return { dialect: { kind: 'delimited', delimiter }, width, rows, header };
}

/** R's write.table gives its column of row names no name. The quotes tell that from rows that have shifted. */
function withRowNames(rows: Row[]): Row[] {
  const [first, ...rest] = rows.filter(({ width, comment }) => width && !comment);
  const named = ({ cells }: Row): boolean => cells.length === first.cells.length + 1 && cells[0].quoted;
  if (!rest.length || !first.cells.every(({ quoted }) => quoted) || !rest.every(named)) return rows;
  if (new Set(rest.map(({ cells }) => cells[0].text)).size < rest.length) return rows;
  // In an ordinary table, an unquoted decimal comma adds a cell too.
  const numbered = rest.every(({ cells }) => /^\d+$/.test(cells[0].text));
  if (
    !numbered &&
    rest.every(({ cells }) => cells.some(({ text }, i) => /^\d+$/.test(text) && /^-?\d+$/.test(cells[i - 1]?.text)))
  )
    return rows;
  return rows.map((row) => (row === first ? rowOf(row, [NO_CELL, ...row.cells]) : row));
}

/** "12,5" may be two cells or one, unless a header with two names says which. */
export function checkCommas({ dialect, rows, header }: Layout): void {
  if (dialect.kind !== 'delimited' || dialect.delimiter !== ',' || (header && !isUnit(nameIn(header, 1)))) return;
  const data = rows.slice(header ? rows.indexOf(header) + 1 : 0);
  if (
    data.every(
      ({ cells }) =>
        cells.length <= 2 &&
        cells.every(({ text, kind }) => /^(-?\d+)?$/.test(text) || (kind === 'gap' && cells.length === 1)),
    )
  ) {
    throw new DataError("the commas could be delimiters or decimal marks: pass --delimiter , or --delimiter ';'");
  }
}

/** Where something else may part the cells after all: "1 200" in a single column, and "Bern 20,5" under no header. */
export function delimiterWarnings({ dialect, header, width }: Layout, body: Row[]): string[] {
  if (dialect.kind !== 'delimited') return [];
  const other = DELIMITERS.find(
    (each) =>
      each !== ',' &&
      2 * body.filter(({ cells }) => cells.some(({ text, quoted }) => !quoted && text.includes(each))).length >
        body.length,
  );
  if (other && dialect.delimiter === ',' && !header)
    return [`the rows are split at commas. If ${JSON.stringify(other)} parts their columns, pass it to --delimiter`];
  const isDoubtful = ({ cells }: Row): boolean => {
    if (cells.some(({ quoted }) => quoted) && dialect.delimiter) return false;
    const line = cells.map(({ text }) => text).join(',');
    if (!dialect.delimiter) return /\d \d/.test(line) && !!readNumber(line);
    return dialect.delimiter === ',' && !header && width === 2 && / -?\d+,\d+\D*$|^-?\d+,\d+[^\d ]* (?!°)/.test(line);
  };
  const row = body.find(isDoubtful);
  const reading = dialect.delimiter ? 'is split at its comma' : 'is read as one number';
  return row ? [`line ${row.line} ${reading}. If spaces part its columns, pass --delimiter space`] : [];
}
