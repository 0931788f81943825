// From --column to a place in the row.
import { show } from '../../checks.js';
import { UsageError } from '../errors.js';
import { columnsNamed, type Layout } from './layout.js';
import { headerRows } from './row-shapes.js';
import { nameIn } from './sample.js';

/** The places of the wanted columns, each once, in the order of the file. */
export function findColumns(wanted: string[], layout: Layout, width: number, encoding: string): number[] {
  const { header, rows } = layout;
  const listing = (): string =>
    header
      ? `The columns on line ${header.line} are:${header.cells.map((_, i) => `\n  ${i + 1}  ${JSON.stringify(nameIn(header, i))}`).join('')}`
      : `No header was found, so the columns go by number, 1 to ${width}.`;
  if (!wanted.length) throw new UsageError(`choose a column with --column. ${listing()}`);

  const named = header ? [header, ...headerRows(header, rows, [])] : [];
  const indexes = wanted.map((name) => {
    const number = /^\d+$/.test(name.trim()) ? Number(name) : 0;
    if (number >= 1 && number <= width) return number - 1;
    const matches = named.map((row) => columnsNamed(name, row)).find((found) => found.length);
    if (!matches) {
      const hint = `Read as ${encoding}; if that is wrong, see --encoding, --delimiter and --header-line.`;
      throw new UsageError(`there is no column ${show(name)}. ${listing()}\n${hint}`);
    }
    if (matches.length > 1) {
      throw new UsageError(
        `${show(name)} names columns ${matches.map((i) => i + 1).join(', ')}: choose by number. ${listing()}`,
      );
    }
    return matches[0];
  });
  return [...new Set(indexes)].sort((a, b) => a - b);
}
