// Gives each line of a space-aligned table a cell for each column, so that all else can treat it as any other table.

import { Spaced } from '../dialects/spaced.js';
import type { Word } from '../dialects/spans.js';
import { type Cell, cellOf, NO_CELL, type Row, rowIn, withCells } from '../rows/row.js';
import { hasDigits, isMostlyDigits, isPadded, isSetting, mayBeData } from '../rows/traits.js';
import type { Settings } from '../settings.js';
import { withChannelNames } from './channels.js';
import type { Head } from './head.js';
import { type Layout, layoutOf } from './layout.js';
import { columnsAlone, columnsUnder } from './spaced-columns.js';

/**
 * Returns a function that gives the layout under a header, or undefined if that header cannot be matched to the
 * columns. In `lines`, each word is a cell.
 */
export function spacedLayouts(
  head: Head,
  lines: readonly Row[],
  settings: Settings,
): (header: Row | undefined) => Layout | undefined {
  const { codes, codec } = head;
  const scanner = new Spaced(codec, 1);
  const words = lines.map(({ start }) => (scanner.scan(codes, start, true) ? scanner.words(codes) : []));
  const joined = (name: Word[]): Cell => {
    if (!name.length) return NO_CELL;
    const [{ start, text }, { end }] = [name[0], name[name.length - 1]];
    const quoted = name.length === 1 && codec.text(codes, start, end) !== text;
    const place = { start: start + Number(quoted), end: end - Number(quoted), quoted };
    // Some headers have a comma after each name as well as spaces. It is no part of the name.
    return cellOf(place, scanner.textOf(codes, place).replace(/,$/, ''));
  };

  const first = lines.findIndex(mayBeData);
  // Settings above the data, such as "gain = 2", are left out when the columns are found. There may be more of them
  // than rows.
  const numbersStart = lines.findIndex((line) => mayBeData(line) && isMostlyDigits(line) && !isSetting(line));
  const lastSetting = lines.findLastIndex((line, i) => i < numbersStart && isSetting(line));
  return (header) => {
    const top = header ? lines.indexOf(header) : -1;
    const isListed = lines.map((line, i) => i <= lastSetting && (!header || (isSetting(line) && hasDigits(line))));
    const body = words.filter((_, i) => i > top && mayBeData(lines[i]) && !isListed[i]);
    const columns = header?.filled ? columnsUnder(words[top], body) : !header && body.length && columnsAlone(body);
    if (!columns) return undefined;

    const { names, spans, digitColumns } = columns;
    const dialect = new Spaced(codec, names.length, spans, digitColumns);
    const inColumns = lines.map((line, i): Row => {
      if (i === top) return withCells(line, names.map(joined));
      // These lines are text, and are not split into columns: a setting, a comment with numbers above the data, and a
      // line above the header that is not lined up.
      const isProse = isListed[i] || (line.comment && hasDigits(line) && i < first);
      if (isProse || (i < top && !isPadded(line))) return { ...line, fit: 'unmatched' };
      // A row of words just under the header, with one for each column, is taken in order. Units are often not lined
      // up.
      if (line.cells.length === names.length && i < top + 3 && !hasDigits(line)) return line;
      dialect.scan(codes, line.start, true);
      return rowIn(dialect, codes, dialect.fit(codes), line.line);
    });
    const rows = withChannelNames(inColumns, settings);
    return layoutOf({ delimiter: ' ', spans, digitColumns }, rows, rows[top]);
  };
}
