// What the header says of one column, and what it must say after the conversion.
import { show } from '../../checks.js';
import type { Scale } from '../../scales/table.js';
import type { FileJob } from '../arguments/job.js';
import { factorIn, mentionsIn, renamed } from '../cells/labels.js';
import { DataError, UsageError } from '../errors.js';
import { bytesOf, type Units } from '../io/encoding.js';
import { type Head, nameIn, type Row } from './sample.js';

export interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly units: Units;
}

/** The column's scale, from the header or from --from, and the header cells to replace. */
export function readHeader(
  block: Row[],
  index: number,
  head: Head,
  job: FileJob,
  warn: (message: string) => void,
): [Scale | undefined, Replacement[]] {
  let { from } = job;
  let source = `--from ${from?.symbol}`;
  const replacements: Replacement[] = [];
  for (const row of block.filter(({ cells }) => cells[index])) {
    const { start, end } = row.cells[index];
    const units = head.units.subarray(start, end);
    const [text, encode] = head.encoding.decode(units);
    const siblings = row.cells.map((cell) => head.encoding.decode(head.units.subarray(cell.start, cell.end))[0]);
    const said = `${show(nameIn(row, index))} on line ${row.line}`;

    // A rare scale's letter is no accident if --from names it too.
    const all = mentionsIn(text, siblings);
    const mentions = all.filter(
      ({ doubtful, scale }) => !doubtful || (scale === job.from && !'CFK'.includes(scale.symbol)),
    );
    if (!mentions.length) {
      if (all.some(({ scale }) => scale === from)) warn(`${said} is left as it is: its letter may not be a scale`);
      continue;
    }

    const wayOut = 'If it is wrong, pass --keep-header';
    for (const { scale } of mentions) {
      if (from && from !== scale)
        throw new UsageError(`the header ${said} says ${scale.name}, which contradicts ${source}. ${wayOut}`);
      from = scale;
      source = said;
    }
    const factor = factorIn(text) ?? job.scaleFactor;
    if (factor !== job.scaleFactor)
      throw new UsageError(`the header ${said} calls for --scale-factor ${factor}. ${wayOut}`);
    if (!bytesOf(encode(text)).equals(bytesOf(units))) {
      throw new DataError(`the header ${said} is not ${head.encoding.name}: pass --encoding`);
    }
    replacements.push({ start, end, units: encode(renamed(text, mentions, job.to)) });
  }
  return [from, replacements];
}
