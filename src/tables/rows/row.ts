// A record, decoded into text. Detection reads every row this way, and conversion only the unusual ones.
import type { Codes } from '../bytes/encoding.js';
import { type Kind, kindOf, type Mark, markIn, readNumber } from '../cells/classify.js';
import { type Comment, commentIn, withoutMark } from '../dialects/comments.js';
import { type Dialect, type Fit, newPlace, type Place } from '../dialects/dialect.js';

/** A row's `text` is cut at this many codes. */
export const MAX_TEXT = 4096;

export interface Cell extends Readonly<Place> {
  readonly text: string;
  readonly kind: Kind;
}

export interface Row {
  /** Where it starts, where it ends before its line end, and where the next one starts. */
  readonly start: number;
  readonly end: number;
  readonly next: number;
  readonly line: number;
  readonly nextLine: number;
  readonly text: string;
  readonly comment: Comment | undefined;
  readonly fit: Fit;
  readonly cells: readonly Cell[];
  /** The number of cells up to the last one that is not empty. */
  readonly filled: number;
}

export const NO_CELL: Cell = { start: 0, end: 0, quoted: false, text: '', kind: 'gap' };

export function cellOf({ start, end, quoted }: Place, text: string): Cell {
  return { start, end, quoted, text, kind: kindOf(text) };
}

/** Decodes the record that the dialect scanned last. */
export function rowIn(dialect: Dialect, codes: Codes, fit: Fit, line: number): Row {
  const { start, end, next } = dialect;
  const text = dialect.codec.text(codes, start, Math.min(end, start + MAX_TEXT));
  const place = newPlace();
  const cells: Cell[] = [];
  for (let i = 0; i < dialect.fields && i < dialect.ends.length; i++)
    cells.push(cellOf(dialect.locate(codes, i, place), dialect.textOf(codes, place)));
  const comment = commentIn(text, dialect.spaced);
  return { start, end, next, line, nextLine: line + dialect.lines, text, comment, fit, cells, filled: filledIn(cells) };
}

export function withCells(row: Row, cells: readonly Cell[]): Row {
  return { ...row, fit: 'plain', cells, filled: filledIn(cells) };
}

function filledIn(cells: readonly Cell[]): number {
  return cells.findLastIndex(({ text }) => text) + 1;
}

export function textIn(row: Row | undefined, column: number): string {
  return row?.cells[column]?.text ?? '';
}

export function kindIn(row: Row, column: number | undefined): Kind {
  return (column !== undefined && row.cells[column]?.kind) || 'gap';
}

/** A cell's text as a column's name, without the comment mark that may stand before the first one. */
export function nameIn(row: Row | undefined, column: number): string {
  return column === 0 && row?.comment ? withoutMark(textIn(row, 0)) : textIn(row, column);
}

const FOUR_LETTERS = /\p{L}{4}/u;

/** Whether a cell could be a column's name. One may start with a digit, as "2m_temp" and "1. Flow" do. */
export function isName({ text, kind }: Cell): boolean {
  return kind === 'digits' ? FOUR_LETTERS.test(text) && !readNumber(text) : kind === 'words';
}

/** The cell's text if it starts as a number does, and otherwise nothing. */
export function digitsIn(row: Row, column: number): string {
  return kindIn(row, column) === 'digits' ? textIn(row, column) : '';
}

/** The decimal marks that these rows' numbers show. */
export function marksIn(rows: readonly Row[]): Mark[] {
  return rows.flatMap(({ cells }) => cells.flatMap(({ text }) => markIn(text) ?? []));
}

/** The distinct texts in a column, without its gaps. */
export function distinctTexts(rows: readonly Row[], column: number): string[] {
  return [...new Set(rows.filter((row) => kindIn(row, column) !== 'gap').map((row) => textIn(row, column)))];
}
