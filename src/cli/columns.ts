// Resolves the chosen columns: their places, their scales, their decimal marks, and their new headers.
import { show } from '../checks.js';
import type { Scale } from '../scales/table.js';
import { markOf, splitNumber } from './cells.js';
import { bytesOf, type Units } from './encoding.js';
import { DataError, UsageError } from './errors.js';
import { mentionsIn, renamed, saysTenths } from './header-scale.js';
import { findLayout, headerRows, type Layout, sameName } from './layout.js';
import { type Head, nameIn, type Row } from './sample.js';
import type { Mark, Settings } from './settings.js';

export interface Column {
  readonly index: number;
  /** How messages refer to it. */
  readonly label: string;
  readonly from: Scale;
  /** The mark that was given, or that the first rows show; undefined if they show none. */
  readonly mark: Mark | undefined;
}

export interface Table {
  readonly delimiter: string;
  readonly width: number;
  /** In the order of the file. */
  readonly columns: Column[];
  /** What to write for everything before the data. */
  readonly preamble: Units[];
  /** Where the data starts, in units and in lines. */
  readonly start: number;
  readonly line: number;
}

export function readTable(head: Head, settings: Settings, warn: (message: string) => void): Table {
  const layout = findLayout(head, settings);
  const { rows, header, delimiter } = layout;
  const width = header?.cells.length ?? Math.max(...rows.filter((row) => !row.comment).map((row) => row.cells.length));
  if (!settings.columns.length) throw new UsageError(`choose a column with --column. ${listing(layout, width)}`);
  const indexes = [...new Set(settings.columns.map((wanted) => indexOf(wanted, layout, width, head)))].sort(
    (a, b) => a - b,
  );
  const { to } = settings;
  if (!to) throw new UsageError('--to is needed: the scale to convert to');

  const block = headerRows(layout, indexes);
  const last = header ? block.at(-1) : lastTitle(layout, indexes, settings);
  const data = rows.slice(last ? rows.indexOf(last) + 1 : 0);
  const edits: [start: number, end: number, text: Units][] = [];

  const columns = indexes.map((index): Column => {
    const label = `column ${index + 1}${header ? ` (${show(nameIn(header, index))})` : ''}`;
    let from = settings.from;
    let source = `--from ${from?.symbol}`;
    for (const row of block.filter(({ cells }) => cells[index])) {
      const { start, end } = row.cells[index];
      const units = head.units.subarray(start, end);
      const [text, encode] = head.encoding.decode(units);
      const siblings = row.cells.map((cell) => head.encoding.decode(head.units.subarray(cell.start, cell.end))[0]);
      const all = mentionsIn(text, siblings);
      const mentions = all.filter(
        ({ doubtful, scale }) => !doubtful || (scale === settings.from && !'CFK'.includes(scale.symbol)),
      );
      const said = `${show(nameIn(row, index))} on line ${row.line}`;
      if (!mentions.length && all.some(({ scale }) => scale === from))
        warn(`${said} is left as it is: its letter may not be a scale`);
      for (const mention of mentions) {
        if (from && from !== mention.scale)
          throw new UsageError(`the header ${said} says ${mention.scale.name}, which contradicts ${source}`);
        if (saysTenths(text, mention) && settings.scaleFactor !== 0.1)
          throw new UsageError(`the header ${said} says tenths: pass --scale-factor 0.1`);
        from = mention.scale;
        source = said;
      }
      if (!mentions.length) continue;
      if (!bytesOf(encode(text)).equals(bytesOf(units)))
        throw new DataError(`the header ${said} is not ${head.encoding.name}: pass --encoding`);
      edits.push([start, end, encode(renamed(text, mentions, to))]);
    }
    if (!from) throw new UsageError(`--from is needed: no header names the scale of ${label}`);
    return { index, label, from, mark: settings.decimal ?? usualMark(data, index) ?? usualMark(data) };
  });

  const start = last?.end ?? head.encoding.bom;
  const preamble: Units[] = [];
  let copied = 0;
  for (const [from, until, text] of edits.sort(([a], [b]) => a - b)) {
    preamble.push(head.units.subarray(copied, from), text);
    copied = until;
  }
  preamble.push(head.units.subarray(copied, start));
  return { delimiter, width, columns, preamble, start, line: last?.nextLine ?? 1 };
}

function indexOf(wanted: string, layout: Layout, width: number, head: Head): number {
  const number = /^\d+$/.test(wanted.trim()) ? Number(wanted) : 0;
  if (number >= 1 && number <= width) return number - 1;
  const { header } = layout;
  const inRow = (row: Row): number[] => row.cells.flatMap((_, i) => (sameName(nameIn(row, i), wanted) ? [i] : []));
  const matches =
    [header ?? [], headerRows(layout, [])]
      .flat()
      .map(inRow)
      .find((found) => found.length) ?? [];
  if (matches.length === 1) return matches[0];
  if (matches.length) {
    throw new UsageError(
      `${show(wanted)} names columns ${matches.map((i) => i + 1).join(', ')}: choose by number. ${listing(layout, width)}`,
    );
  }
  const hint = `Read as ${head.encoding.name}; if that is wrong, see --encoding, --delimiter and --header-line.`;
  throw new UsageError(`there is no column ${show(wanted)}. ${listing(layout, width)}\n${hint}`);
}

function listing({ header }: Layout, width: number): string {
  if (!header) return `No header was found, so the columns go by number, 1 to ${width}.`;
  const names = header.cells.map((_, i) => `\n  ${i + 1}  ${JSON.stringify(nameIn(header, i))}`);
  return `The columns on line ${header.line} are:${names.join('')}`;
}

/** In a file with no header, the last row before the data. Refuses where that is a guess. */
function lastTitle({ rows, delimiter }: Layout, indexes: number[], settings: Settings): Row | undefined {
  if (settings.headerLine === 0) return undefined;
  const first = rows.findIndex((row) => !row.comment && indexes.some((i) => row.cells[i]?.text));
  const [row, next] = rows.slice(first);
  if (next && row.cells.some(({ kind }, i) => kind === 'words' && next.cells[i]?.kind === 'digits')) {
    throw new DataError(
      `line ${row.line} could be a header or data: pass --header-line ${row.line}, or --header-line 0 for none`,
    );
  }
  const split = rows.every(({ cells }) => cells.length <= 2 && cells.every(({ text }) => /^(-?\d+)?$/.test(text)));
  if (split && delimiter === ',' && indexes[0] === 0 && !settings.delimiter) {
    throw new DataError("the commas could be delimiters or decimal marks: pass --delimiter , or --delimiter ';'");
  }
  return rows[first - 1];
}

/** The decimal mark that most numbers show, in one column or in all. */
function usualMark(rows: Row[], index?: number): Mark | undefined {
  const cells = rows
    .filter((row) => !row.comment)
    .flatMap((row) => (index === undefined ? row.cells : (row.cells[index] ?? [])));
  const marks = cells
    .map(({ text }) => splitNumber(text))
    .map((cell) => (cell && cell.suffix.length < 4 ? markOf(cell.numeral) : undefined));
  const [points, commas] = ['.', ','].map((mark) => marks.filter((each) => each === mark).length);
  return commas > points ? ',' : points ? '.' : undefined;
}
