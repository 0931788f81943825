// Writes the lines above the data anew, and keeps those that may come again.
import { readNumber } from '../cells/classify.js';
import { openDialect } from '../dialects/index.js';
import { Writer } from '../dialects/writer.js';
import type { Units } from '../io/encoding.js';
import { UnitBuffer } from '../io/unit-buffer.js';
import type { Heading, TablePlan } from '../plan.js';
import type { Context } from './doubts.js';
import { type Head, type Row, textIn } from './sample.js';

const MAX_TITLES = 50;

/** `rows` are those before `end`, where the data starts. */
export function rewritePreamble(
  { units, codec }: Head,
  end: number,
  rows: Row[],
  table: Pick<TablePlan, 'dialect' | 'width' | 'digitColumns'>,
  { block, chosen, renames }: Context,
): { preamble: Units; headings: Heading[] } {
  const dialect = openDialect(table, codec);
  const out = new UnitBuffer(codec.Units);
  const writer = new Writer(dialect, out);
  const rewritten = (from: number, to: number): Units => {
    writer.begin(units, from);
    const inside = renames.filter(({ row }) => row.start >= from && row.end <= to);
    for (const { row, index, text } of inside.sort((a, b) => a.row.start - b.row.start || a.index - b.index)) {
      dialect.scan(units, row.start, true);
      writer.text(row.cells[index], text);
    }
    writer.copyUpTo(to);
    return out.take().slice();
  };

  // Files that were joined repeat their titles too. But where those hold numbers, the next file's would pass for data.
  const titles = rows.filter((row) => row.width && !block.includes(row));
  const harmless =
    block.length && !titles.some((row) => !row.comment && chosen.some((i) => readNumber(textIn(row, i))));
  const headings = [...block, ...(harmless ? titles.slice(-MAX_TITLES) : [])].map((row) => ({
    cells: block.includes(row) ? row.cells.map(({ text }) => text) : [],
    renames: renames.filter((each) => each.row === row).map(({ index, text }) => ({ index, text })),
    before: units.slice(row.start, row.end),
    after: rewritten(row.start, row.end),
  }));
  return { preamble: rewritten(0, end), headings };
}
