/** What the rows of a table have in common. It is all that the classifier knows of the table. */
export interface Shape {
  readonly spaced: boolean;
  readonly width: number;
  /** The columns that hold numbers, dates or times. */
  readonly digitColumns: readonly number[];
  /** The column that tells one row from the next: an index at the left, or else a date. Data has no word there. */
  readonly key: number | undefined;
  /** The columns to convert. Until those are known, all the columns of digits but the key. */
  readonly chosen: readonly number[];
  /** Whether readings carry their unit, as in "20 °C". If not, "0.1 °C" is a label. */
  readonly unitsInCells: boolean;
  /** The names in the header. */
  readonly names: ReadonlySet<string>;
}
