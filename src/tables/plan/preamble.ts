// Rewrites the lines above the data, and remembers them in case they come again further down.

import { CodeBuffer } from '../bytes/code-buffer.js';
import type { Codes } from '../bytes/encoding.js';
import { openDialect } from '../dialects/index.js';
import { Writer } from '../dialects/writer.js';
import type { Row } from '../rows/row.js';
import { hasReading, isInColumns } from '../rows/traits.js';
import type { Heading } from '../table-plan.js';
import type { Rename } from './header.js';
import type { Sample } from './sample.js';

const MAX_TITLES = 50;

/** `end` is where the data starts. */
export function rewritePreamble(
  sample: Sample,
  end: number,
  renames: readonly Rename[],
): { preamble: Codes; headings: Heading[] } {
  const { head, shape, headings, prose } = sample;
  const { codes, codec } = head;
  const dialect = openDialect(sample.dialect, shape.width, codec);
  const out = new CodeBuffer(codec.Codes);
  const writer = new Writer(dialect, out);
  const renamesIn = (row: Row): Rename[] => renames.filter((each) => each.row === row);
  const rewritten = (from: number, to: number, rows: readonly Row[]): Codes => {
    writer.begin(codes, from);
    for (const row of rows) {
      dialect.scan(codes, row.start, true);
      for (const { index, text } of renamesIn(row)) writer.text(row.cells[index], text);
    }
    writer.copyUpTo(to);
    return out.take().slice();
  };

  // Titles are remembered too, since joined files repeat them. That is skipped if they hold numbers, as the next file's
  // would differ and be taken for data.
  const holdNumbers = prose.some((row) => isInColumns(row) && hasReading(row, shape));
  const titles = headings.length && !holdNumbers ? prose.slice(-MAX_TITLES) : [];
  return {
    preamble: rewritten(0, end, headings),
    headings: [...headings, ...titles].map((row) => ({
      cells: headings.includes(row) ? row.cells.map(({ text }) => text) : [],
      renames: renamesIn(row),
      before: codes.slice(row.start, row.end),
      after: rewritten(row.start, row.end, [row]),
    })),
  };
}
