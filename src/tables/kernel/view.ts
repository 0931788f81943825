// What the JS path tells the kernel about a table.

/** What the kernel knows of a dialect. */
export interface KernelView {
  readonly kind: number;
  readonly delimiter: number;
  readonly width: number;
  readonly isCommentMark: (code: number) => boolean;
  /** The cells that the dialect itself must check, to know that a record's cells are in their columns. */
  readonly watched: readonly Watched[];
}

/** A cell that decides what is done with its record, and that the kernel therefore looks up in its cache. */
export interface Watched {
  readonly index: number;
  /** Which part of the cell is the key: WHOLE unless given. */
  readonly key?: number;
  /** The earlier cell that names this one's scale. */
  readonly unit?: Watched | undefined;
  /** The outcome that JS gave this cell in the current record: PASSED unless given. */
  outcomeCode?(): number;
  /** For a cell that names a scale, a number below 32 that stands for it. */
  scaleCode?(): number;
}
