// What `convertTable` tells its caller at the end.

/** What a conversion did. The counts are of cells. */
export interface TableReport {
  /** Now on the new scale. */
  converted: number;
  /** Gaps, which stay as they are. */
  missing: number;
  /** Kept or blanked, as `onInvalid` says. */
  invalid: number;
  /** Each names a number or a label that is now probably false. */
  warnings: string[];
  /** Only with the option `ranges`. It has an entry for each column in which a cell was converted. */
  ranges?: ColumnRange[];
}

/** A column's least or greatest cell. */
interface Extreme {
  /** The number as the input has it. */
  stored: number;
  /** The number that the output has in its place. */
  result: number;
  /** The first line on which it occurs, counted from 1. */
  line: number;
}

/** What the converted cells of one column held. */
export interface ColumnRange {
  /** Counted from 1. */
  column: number;
  /** The most decimals that one of them had in the input. */
  decimals: number;
  /** The cell with the least result, before any rounding. */
  least: Extreme;
  /** The cell with the greatest. */
  greatest: Extreme;
}
