/** The table cannot be converted as it stands. The message names the cause, and any option that settles it. */
export class TableError extends Error {
  /** Always "TableError". */
  override readonly name: string = 'TableError';
  /** The line at fault, counted from 1. It is 1 where the fault is in the input as a whole. */
  readonly line: number;

  constructor(message: string, line = 1) {
    super(message);
    this.line = line;
  }
}

/** The options do not fit the table, as when it has no such column. The command counts that as bad usage. */
export class MismatchError extends TableError {}

export function refuseLine(line: number, problem: string): never {
  throw new TableError(`line ${line}: ${problem}`, line);
}
