/** What the rows of a table have in common. It is all that the classifier knows of the table. */
export interface Shape {
  readonly spaced: boolean;
  readonly width: number;
  /** The columns that hold numbers, dates or times. */
  readonly digitColumns: readonly number[];
  /**
   * The column that identifies a row: an index at the left, or else a date. A word in it is a sign that a row is not
   * data.
   */
  readonly key: number | undefined;
  /** The columns to convert. Until those are known, all the columns of digits but the key. */
  readonly chosen: readonly number[];
  /** Whether readings carry their unit, as in "20 °C". If not, "0.1 °C" is a label. */
  readonly unitsInCells: boolean;
  /** The names in the header. */
  readonly names: ReadonlySet<string>;
}
