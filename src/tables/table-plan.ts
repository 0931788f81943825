// The plan for a table: all that detection and the options have settled before its first row is converted.
import type { ScaleSymbol } from '../scales/table.js';
import type { Codec, Codes } from './bytes/encoding.js';
import type { Mark } from './cells/classify.js';
import type { DialectPlan } from './dialects/index.js';
import type { Shape } from './rows/shape.js';
import type { TableJob } from './settings.js';

export interface TablePlan {
  readonly job: TableJob;
  readonly codec: Codec;
  readonly dialect: DialectPlan;
  readonly shape: Shape;
  /** The columns to convert, in the order of the file. */
  readonly columns: readonly ColumnPlan[];
  /** A row is converted only if it meets them all. */
  readonly conditions: readonly Condition[];
  /** A column that says what each row measures, and that no condition covers. */
  readonly quantity: Quantity | undefined;
  /** The scales that are converted from. A note that names one is out of date. */
  readonly oldScales: readonly ScaleSymbol[];
  /** The lines above the data that may come again further down. */
  readonly headings: readonly Heading[];
  /** The line on which the data starts. */
  readonly line: number;
}

/** How one column is converted. A cell's outcome depends only on this and on the cell's text. */
export interface ColumnPlan {
  readonly index: number;
  /** Its name in the header, or empty; and how messages refer to it. */
  readonly name: string;
  readonly label: string;
  /** Undefined if only the column of units names the scale. */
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
  /** The `where` option that selects the rows of temperatures, as text for a warning. */
  readonly advice: string;
}

export interface Heading {
  /** The text of each cell. It is empty for a title, which is recognised again only if it repeats exactly. */
  readonly cells: readonly string[];
  /** The new text of each cell that changes. */
  readonly renames: readonly { readonly index: number; readonly text: string }[];
  /** The whole record, without its line end, as it is read and as it is written. */
  readonly before: Codes;
  readonly after: Codes;
}
