// What detection hands to conversion. It is plain data, and conversion knows nothing else of the job or the header.
import type { ScaleSymbol } from '../scales/table.js';
import type { Mark } from './cells/classify.js';

/** With a cell's text, all that decides what becomes of the cell. */
export interface ColumnPlan {
  readonly index: number;
  /** How messages refer to it. */
  readonly label: string;
  readonly from: ScaleSymbol;
  readonly to: ScaleSymbol;
  readonly delta: boolean;
  readonly scaleFactor: number;
  readonly digits: number | undefined;
  readonly missing: readonly string[];
  /** The decimal mark of a number that shows none. */
  readonly mark: Mark;
  /** Whether --decimal gave the mark, the column's first rows showed it, or neither. */
  readonly markIs: 'given' | 'seen' | 'guessed';
}

export interface TablePlan {
  readonly delimiter: string;
  readonly width: number;
  /** In the order of the file. */
  readonly columns: readonly ColumnPlan[];
  readonly onInvalid: 'error' | 'keep' | 'blank';
  /** The line on which the data starts. */
  readonly line: number;
}
