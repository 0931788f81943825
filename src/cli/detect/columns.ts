// From the options that name columns to places in the row.
import { show } from '../../checks.js';
import { UsageError } from '../errors.js';
import type { Layout } from './layout.js';
import { columnsLike, columnsNamed, numbersIn } from './names.js';
import { headerRows } from './row-shapes.js';
import { nameIn, type Row } from './sample.js';

export class Columns {
  private readonly layout: Layout;
  private readonly encoding: string;
  /** The rows in which a name is looked for. */
  private readonly named: Row[];

  constructor(layout: Layout, encoding: string) {
    this.layout = layout;
    this.encoding = encoding;
    this.named = layout.header ? [layout.header, ...headerRows(layout.header, layout.rows, [])] : [];
  }

  /** The places of the wanted columns, each once, in the order of the file. */
  all(wanted: string[]): number[] {
    if (!wanted.length) throw new UsageError(`choose a column with --column. ${this.listing()}`);
    return [...new Set(wanted.flatMap((name) => this.range(name) ?? this.one(name)))].sort((a, b) => a - b);
  }

  one(name: string): number {
    const number = /^\d+$/.test(name.trim()) ? Number(name) : 0;
    if (number >= 1 && number <= this.layout.width) return number - 1;
    const matches = this.find(name, columnsNamed) ?? this.find(name, columnsLike);
    if (!matches) {
      const hint = `Read as ${this.encoding}; if that is wrong, see --encoding, --delimiter and --header-line.`;
      throw new UsageError(`there is no column ${show(name)}. ${this.listing()}\n${hint}`);
    }
    if (matches.length > 1) {
      const numbers = matches.map((i) => i + 1).join(', ');
      throw new UsageError(`${show(name)} names columns ${numbers}: choose by number. ${this.listing()}`);
    }
    return matches[0];
  }

  private range(name: string): number[] | undefined {
    const [first, last] = numbersIn(name) ?? [];
    if (first === undefined || last === undefined || !name.includes('-') || this.find(name, columnsNamed))
      return undefined;
    if (first < 1 || first > last || last > this.layout.width)
      throw new UsageError(
        `the range ${show(name)} must rise, and lie within 1-${this.layout.width}. ${this.listing()}`,
      );
    return Array.from({ length: last - first + 1 }, (_, i) => first - 1 + i);
  }

  private find(name: string, match: typeof columnsNamed): number[] | undefined {
    return this.named.map((row) => match(name, row)).find((found) => found.length);
  }

  private listing(): string {
    const { header, width } = this.layout;
    if (!header) return `No header was found, so the columns go by number, 1 to ${width}.`;
    const lines = header.cells.map((_, i) => `\n  ${i + 1}  ${JSON.stringify(nameIn(header, i))}`);
    return `The columns on line ${header.line} are:${lines.join('')}`;
  }
}

/** How messages refer to a column. */
export function labelOf(header: Row | undefined, index: number): string {
  return `column ${index + 1}${header ? ` (${show(nameIn(header, index))})` : ''}`;
}

/** A word as it must be typed in a shell. */
export function asArgument(text: string): string {
  return /^[\w.,=-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
