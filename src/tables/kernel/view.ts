// What the JS path tells the kernel about a table.

/** What the kernel knows of a dialect. */
export interface KernelView {
  readonly kind: number;
  readonly delimiter: number;
  readonly width: number;
  readonly isCommentMark: (code: number) => boolean;
  /** The cells on which it depends whether a record fits. */
  readonly watched: readonly Watched[];
}

/** A cell on which a record's fate depends. */
export interface Watched {
  readonly index: number;
  /** What is looked up: WHOLE unless given. */
  readonly key?: number;
  /** The earlier cell that names this one's scale. */
  readonly unit?: Watched | undefined;
  /** What the JS path has made of it in the record in hand: PASSED unless given. */
  outcomeCode?(): number;
  /** For a cell that names a scale, a number below 32 that stands for it. */
  scaleCode?(): number;
}
