// Finds the columns that the options name, and describes columns in messages.

import type { Codec } from '../bytes/encoding.js';
import { MismatchError } from '../errors.js';
import type { FormatOption, TableOptions } from '../options.js';
import { quote } from '../quote.js';
import { NO_CELL, nameIn, type Row, withCells } from '../rows/row.js';
import type { Layout } from '../sniff/layout.js';
import { columnsNamed, rangeIn } from '../sniff/names.js';
import type { ColumnPlan } from '../table-plan.js';

const WHOLE_NUMBER = /^\d+$/;

export class ColumnFinder {
  /**
   * The rows in which a name is looked for: the header, the other headings, and each pair of adjacent headings joined,
   * as in "Temp Out".
   */
  private readonly named: Row[];

  constructor(
    private readonly layout: Layout,
    private readonly codec: Codec,
    private readonly formatOption: FormatOption,
  ) {
    const { header, headings } = layout;
    const stacked = headings.slice(1).map((row, r) => {
      const texts = row.cells.map((_, i) => `${nameIn(headings[r], i)} ${nameIn(row, i)}`.trim());
      return withCells(
        row,
        texts.map((text) => ({ ...NO_CELL, text })),
      );
    });
    this.named = header ? [header, ...headings.filter((row) => row !== header), ...stacked] : [];
  }

  /** The indices of the wanted columns, each once, in the order of the file. */
  all(wanted: readonly string[]): number[] {
    return [...new Set(wanted.flatMap((name) => this.range(name) ?? this.one(name)))].sort((a, b) => a - b);
  }

  one(name: string): number {
    const { codec, formatOption } = this;
    const number = WHOLE_NUMBER.test(name.trim()) ? Number(name) : 0;
    if (number >= 1 && number <= this.layout.shape.width) return number - 1;
    const matches = columnsNamed(name, this.named).filter((i) => i < this.layout.shape.width);
    if (matches.length > 1)
      this.refuse(`${quote(name)} names columns ${matches.map((i) => i + 1).join(', ')}: choose by number`);
    const encoding = codec.guessed ? `utf-8 or ${codec.name}` : codec.name;
    const hint = `\nRead as ${encoding}; if that is wrong, see ${formatOption('encoding')}, ${formatOption('delimiter')} and ${formatOption('headerLine')}.`;
    return matches[0] ?? this.refuse(`there is no column ${quote(name)}`, hint);
  }

  /** Throws an error that states the problem, and lists the table's columns. */
  refuse(problem: string, hint = ''): never {
    const { header, shape, body } = this.layout;
    const lines = header?.cells.map((_, i) => `\n  ${i + 1}  ${JSON.stringify(nameIn(header, i))}`);
    const listing = header
      ? `The columns on line ${header.line} are:${lines?.join('')}`
      : `No header was found, so the columns go by number, 1 to ${shape.width}.`;
    throw new MismatchError(`${problem}. ${listing}${hint}`, (header ?? body[0])?.line);
  }

  private range(name: string): number[] | undefined {
    const { width } = this.layout.shape;
    const [first, last] = rangeIn(name) ?? [];
    if (first === undefined || last === undefined || !name.includes('-') || columnsNamed(name, this.named).length)
      return undefined;
    if (first < 1 || first > last || last > width)
      this.refuse(`the range ${quote(name)} must rise, and lie within 1-${width}`);
    return Array.from({ length: last - first + 1 }, (_, i) => first - 1 + i);
  }
}

/** How messages refer to a column. */
export function describeColumn(header: Row | undefined, index: number): string {
  return `column ${index + 1}${header ? ` (${quote(nameIn(header, index))})` : ''}`;
}

/** How many columns one message names. */
const FEW = 5;

export function describeColumns(header: Row | undefined, indexes: readonly number[]): string {
  const named = indexes.slice(0, FEW).map((i) => describeColumn(header, i));
  return [...named, ...(indexes.length > FEW ? [`${indexes.length - FEW} more`] : [])].join(' and ');
}

/** Sorted column indices as the `columns` option takes them: counted from 1, with runs as ranges such as '4-9'. */
export function asRanges(indexes: readonly number[]): (number | string)[] {
  const firsts = indexes.filter((index, i) => indexes[i - 1] !== index - 1);
  const lasts = indexes.filter((index, i) => indexes[i + 1] !== index + 1);
  return firsts.map((first, i) => (first === lasts[i] ? first + 1 : `${first + 1}-${lasts[i] + 1}`));
}

/** The option that makes differences of these columns, and leaves the other chosen ones as they are. */
export function optionForDifferences(
  columns: readonly ColumnPlan[],
  indexes: readonly number[],
): Partial<TableOptions> {
  const all = columns.flatMap(({ index, delta }) => (delta || indexes.includes(index) ? index : []));
  return indexes.length === columns.length ? { delta: true } : { deltaColumns: asRanges(all) };
}
