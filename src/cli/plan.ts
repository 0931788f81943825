// What detection hands to conversion. It is plain data, and conversion knows nothing else of the job or the header.
import type { ScaleSymbol } from '../scales/table.js';
import type { Mark } from './cells/classify.js';
import type { Encoding, Units } from './io/encoding.js';

export interface TablePlan {
  readonly encoding: Encoding;
  readonly dialect: DialectPlan;
  readonly width: number;
  /** The columns that held numbers, dates or times in the first rows. Words there are the sign of an odd row. */
  readonly digitColumns: readonly number[];
  /** The columns to convert, in the order of the file. */
  readonly columns: readonly ColumnPlan[];
  /** A row is converted only if it meets them all. */
  readonly conditions: readonly Condition[];
  /** A column that says what each row measures, and that no condition covers. */
  readonly quantity: Quantity | undefined;
  /** The scales that are converted from. A note that names one is out of date. */
  readonly oldScales: readonly ScaleSymbol[];
  /** The names in the header. */
  readonly names: readonly string[];
  /** The lines above the data that may come again further down. */
  readonly headings: readonly Heading[];
  readonly onInvalid: 'error' | 'keep' | 'blank';
  /** The line on which the data starts. */
  readonly line: number;
}

export type DialectPlan =
  /** The delimiter is empty for a file with one column. */
  | { readonly kind: 'delimited'; readonly delimiter: string }
  /** `spans` is undefined if the columns do not line up. */
  | { readonly kind: 'spaced'; readonly spans: readonly Span[] | undefined };

/** A stretch of a line, in characters: from `left` up to, but not including, `right`. */
export interface Span {
  readonly left: number;
  readonly right: number;
}

/** With a cell's text, all that decides what becomes of the cell. */
export interface ColumnPlan {
  readonly index: number;
  /** How messages refer to it. */
  readonly label: string;
  /** Undefined if only the unit column tells. */
  readonly from: ScaleSymbol | undefined;
  /** The column that names each row's scale. Where it does, that scale takes the place of `from`. */
  readonly unit: number | undefined;
  readonly to: ScaleSymbol;
  readonly delta: boolean;
  readonly scaleFactor: number;
  readonly digits: number | undefined;
  readonly missing: readonly string[];
  /** The decimal mark of a number that shows none. */
  readonly mark: Mark;
  /** Whether --decimal gave the mark, the column's first rows showed it, or neither. */
  readonly markIs: 'given' | 'seen' | 'guessed';
  /** What the header's rows have in this column. */
  readonly headerCells: readonly string[];
}

export interface Condition {
  readonly index: number;
  readonly values: readonly string[];
}

export interface Quantity {
  readonly index: number;
  /** The option that picks the temperatures out. */
  readonly advice: string;
}

export interface Heading {
  readonly cells: readonly string[];
  /** The new text of each cell that changes. */
  readonly renames: readonly { readonly index: number; readonly text: string }[];
  /** The whole record, less its line end, as it is read and as it is written. */
  readonly before: Units;
  readonly after: Units;
}
