// What a caller may say about a table, and how a message quotes it back.
import type { ScaleLike } from '../scales/table.js';

type TextOrNumber = string | number;

/** How a table is laid out. What is left out is detected. */
export interface TableFormat {
  /** Such as `'utf-8'`, `'utf-16le'`, `'windows-1251'` or `'shift_jis'`. */
  encoding?: string | undefined;
  /** One punctuation mark, `'tab'`, or `'space'` for runs of spaces and tabs. */
  delimiter?: string | undefined;
  /** How many lines at the top to copy as they are, and to leave out of detection. */
  skipLines?: number | undefined;
  /** The line with the names, counted from the top of the input; 0 for none. */
  headerLine?: number | undefined;
  /** The decimal mark. */
  decimal?: '.' | ',' | undefined;
}

/** The options of `convertTable`. */
export interface TableOptions extends TableFormat {
  /** The columns to convert: names, numbers from 1, and ranges such as `'2-19'`. */
  columns: readonly TextOrNumber[];
  /**
   * More columns, or some of the same, that hold differences. They are chosen as `columns` are, which may then be
   * empty.
   */
  deltaColumns?: readonly TextOrNumber[] | undefined;
  /** It may be left out where the header or a unit column names the scale. */
  from?: ScaleLike | (string & {}) | undefined;
  /** The scale wanted. */
  to: ScaleLike | (string & {});
  /** The values of every column are differences, so no offset applies. */
  delta?: boolean | undefined;
  /** Exactly this many decimals, 0 to 12. Left out, every digit that the result needs. */
  digits?: number | undefined;
  /** Converts only the rows that have one of these values in each of these columns. */
  where?: Readonly<Record<string, TextOrNumber | readonly TextOrNumber[]>> | undefined;
  /** The column that names each row's scale, or `'none'`. */
  unitColumn?: TextOrNumber | undefined;
  /** Numbers or words that mean a gap. */
  missing?: readonly TextOrNumber[] | undefined;
  /** Multiplies the stored numbers first: 0.1 for tenths. */
  scaleFactor?: number | undefined;
  /** What becomes of a cell that is no temperature. `'keep'` leaves it on the old scale. */
  onInvalid?: 'error' | 'keep' | 'blank' | undefined;
  /** Neither reads the scale from the header nor rewrites it. */
  keepHeader?: boolean | undefined;
  /** Judges the format from the header and the first row, and gives out each row as it comes. */
  lineBuffered?: boolean | undefined;
  /** Adds `ranges` to the report: each column's least and greatest value, with their lines. */
  ranges?: boolean | undefined;
}

export type OptionName = keyof TableOptions;

/**
 * Writes an option's name, or options with their values, for a message: as flags for the command, and as keys for a
 * program.
 */
export type FormatOption = (options: OptionName | Partial<TableOptions>) => string;

export type Decode = (bytes: Uint8Array) => string;

/** What differs between a program and the command. */
export interface Caller {
  readonly formatOption: FormatOption;
  /** A decoder for an encoding that the caller has named, or undefined if there is none. */
  readonly decoderFor: (name: string) => Decode | undefined;
  readonly fileName?: string | undefined;
}
