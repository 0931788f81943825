// One way to read the first rows: where the headings are, and where the data starts.

import { readNumber } from '../cells/classify.js';
import type { DialectPlan } from '../dialects/index.js';
import { isSurelyHeading, type Role, roleOf } from '../rows/role.js';
import { kindIn, type Row, textIn } from '../rows/row.js';
import type { Shape } from '../rows/shape.js';
import { hasDigits, hasReading, hasUnit, mayBeData, mayHaveUnit } from '../rows/traits.js';
import { shapeOf } from './find-shape.js';

type Rows = readonly Row[];

export interface Layout {
  readonly dialect: DialectPlan;
  readonly rows: Rows;
  readonly shape: Shape;
  /** The row that names the columns, or undefined if there is none. */
  readonly header: Row | undefined;
  /** The header, with the rows of units or further names next to it. */
  readonly headings: Rows;
  /**
   * `above` are the rows before the data, with the headings. `body` are all later rows, `roles` their roles, and `data`
   * those that are data.
   */
  readonly above: Rows;
  readonly body: Rows;
  readonly roles: readonly Role[];
  readonly data: Rows;
}

/** `chosen` are the columns to convert, once they are known. */
export function layoutOf(dialect: DialectPlan, rows: Rows, header: Row | undefined, chosen?: number[]): Layout {
  const at = header ? rows.indexOf(header) : -1;
  const below = rows.slice(at + 1);
  const shape = shapeOf(below, header, dialect.delimiter === ' ', chosen);
  const headings = header ? [...rowsOver(header, rows.slice(0, at), shape), header, ...rowsUnder(below, shape)] : [];
  const start = header ? rows.indexOf(headings[headings.length - 1]) + 1 : firstRowOfData(rows, shape);
  const body = rows.slice(start);
  const roles = body.map((row) => roleOf(row, shape));
  const data = body.filter((_, i) => roles[i] === 'data');
  return { dialect, rows, shape, header, headings, above: rows.slice(0, start), body, roles, data };
}

/**
 * The layout's delimiter, as a value of the `delimiter` option. A table of one column gives ';', since any mark that it
 * lacks will do.
 */
export function delimiterOption({ dialect: { delimiter } }: Layout): string {
  return { '\t': 'tab', ' ': 'space', '': ';' }[delimiter] ?? delimiter;
}

/** How many cells most rows of data have. */
export function usualLength(rows: Rows): number {
  const lengths = rows.filter(mayBeData).map(({ cells }) => cells.length);
  return lengths.sort((a, b) => a - b)[lengths.length >> 1] ?? 0;
}

/**
 * The rows directly above the header that are headings too: those that have its length, and are no titles or numbers.
 */
function rowsOver(header: Row, rows: Rows, shape: Shape): Row[] {
  const countTexts = (row: Row): number => row.cells.filter(({ text }) => text).length;
  const belongs = (row: Row): boolean => {
    // A plain number rules a row out, except for "1", which is the unit of a ratio.
    const hasNumber = row.cells.some(({ text }) => text !== '1' && readNumber(text)?.suffix === '');
    if (row.fit === 'unmatched' || row.cells.length !== shape.width || row.filled < 2 || hasNumber) return false;
    const isTitle = !!textIn(row, 0) && 2 * countTexts(row) < countTexts(header);
    return mayHaveUnit(row, shape) || !(row.comment || isTitle || hasReading(row, shape));
  };
  return rows.slice(rows.findLastIndex((row) => !belongs(row)) + 1);
}

function rowsUnder(rows: Rows, shape: Shape): Row[] {
  const headings: Row[] = [];
  for (const [i, row] of rows.entries()) {
    const role = roleOf(row, shape);
    // Names after an empty line start another table.
    const startsAnew = rows[i - 1]?.text === '' && !!textIn(row, 0) && !hasUnit(row, shape);
    if (role === 'data' || role === 'misfit' || (role === 'heading' && (startsAnew || !isSurelyHeading(row, shape))))
      break;
    // A row of units joins the headings even if it starts with a comment mark, or is so short that it passes for a
    // note.
    if (role === 'heading' || (row.fit !== 'unmatched' && mayHaveUnit(row, shape))) headings.push(row);
  }
  return headings;
}

/** With no header, the table starts at the first row that has the usual length, or that starts as the others do. */
function firstRowOfData(rows: Rows, shape: Shape): number {
  const length = usualLength(rows);
  const startsAlike = (row: Row): boolean => kindIn(row, 0) !== 'words' || shape.digitColumns[0] !== 0;
  const belongs = (row: Row): boolean =>
    row.cells.length === length || (row.cells.length > 1 && hasDigits(row) && startsAlike(row));
  const isText = (row: Row): boolean => ['blank', 'comment', 'note'].includes(roleOf(row, shape));
  return Math.max(
    rows.findIndex((row) => !isText(row) && belongs(row)),
    0,
  );
}
