// Where the data starts in a table with no header.
import type { FileJob } from '../arguments/job.js';
import { readNumber } from '../cells/classify.js';
import { DataError } from '../errors.js';
import { digitColumns, median } from './row-shapes.js';
import { type Row, textIn } from './sample.js';

export interface Start {
  /** The last row before the data, if there is one. */
  readonly last: Row | undefined;
  readonly warnings: string[];
}

/** Refuses if the first row of data may be a header, or a description of the station, after all. */
export function startWithoutHeader(rows: Row[], chosen: number[], job: FileJob, spaced: boolean): Start {
  const first = rows.findIndex((row) => !row.comment && (spaced ? row.width : chosen.some((i) => textIn(row, i))));
  if (first < 0) return { last: undefined, warnings: [] };
  const [row, ...below] = rows.slice(first).filter(({ width, comment }) => width && !comment);
  checkLeadingRows([row, ...below], chosen);

  const stated = job.headerLine === 0;
  const last = stated && !spaced ? undefined : rows[first - 1];
  if (stated) {
    const apart = below.length > 1 && below.every(({ cells }) => cells.length !== row.cells.length);
    const advice = `and was converted. If it is not data, pass --skip-lines ${row.nextLine - 1}`;
    return {
      last,
      warnings: apart ? [`line ${row.line} has another number of cells than the rows below, ${advice}`] : [],
    };
  }

  const wordOverDigits = row.cells.some(
    ({ kind }, i) => kind === 'words' && rows[first + 1]?.cells[i]?.kind === 'digits',
  );
  // Years, months or pandas' 0, 1, 2 as names.
  const names = row.cells.slice(1).map(({ text }) => Number(text));
  const counts = row.cells[0].kind !== 'digits' && names.length > 1 && names.every((name, i) => name === names[0] + i);
  if (wordOverDigits || counts) throw headerOrData(row);
  return {
    last,
    warnings: [`no header was found, so line ${row.line} is converted too. Pass --header-line to settle it`],
  };
}

export function headerOrData({ line }: Row): DataError {
  return new DataError(
    `line ${line} could be a header or data: pass --header-line ${line}, or --header-line 0 for none`,
  );
}

/** Rows such as "PLACE,Hill,47.5" have a number in a chosen column, but a word first and another shape than the data. */
function checkLeadingRows(rows: Row[], chosen: number[]): void {
  const digits = digitColumns(rows.slice(rows.length >> 1));
  if (digits[0] !== 0 || chosen[0] === 0) return;
  const data = rows.findIndex((row) => row.cells[0].kind !== 'words');
  const width = median(rows.slice(data).map((row) => row.width));
  const cells = Math.max(...rows.slice(data).map((row) => row.cells.length));
  const foreign = rows
    .slice(0, Math.max(data, 0))
    .find(
      (row) =>
        chosen.some((i) => readNumber(textIn(row, i))) &&
        (row.width < width ||
          row.cells.length > cells ||
          digits.filter((i) => row.cells[i]?.kind === 'words').length > 1),
    );
  if (foreign) {
    const advice = `If the data starts on line ${rows[data].line}, pass --skip-lines ${rows[data].line - 1} --header-line 0`;
    throw new DataError(`line ${foreign.line} is unlike the rows below it. ${advice}`);
  }
}
