// What the header says of one column, and what it must say after the conversion.
import { show } from '../../checks.js';
import type { Scale } from '../../scales/table.js';
import type { FileJob } from '../arguments/job.js';
import { readNumber } from '../cells/classify.js';
import { factorIn, isCommon, isUnit, mentionsIn, renamed } from '../cells/labels.js';
import { DataError, UsageError } from '../errors.js';
import { bytesOf } from '../io/encoding.js';
import { type Head, nameIn, type Row } from './sample.js';

export interface Rename {
  readonly row: Row;
  readonly index: number;
  readonly text: string;
}

export interface HeaderReading {
  /** The scale that the header names, if it does. */
  readonly scale: Scale | undefined;
  readonly renames: Rename[];
  readonly warnings: string[];
}

export function readHeader(block: Row[], index: number, { units, codec }: Head, job: FileJob): HeaderReading {
  let scale: Scale | undefined;
  let source = `--from ${job.from?.symbol}`;
  const renames: Rename[] = [];
  const warnings: string[] = [];
  for (const row of block.filter(({ cells }) => cells[index]?.text)) {
    const { start, end } = row.cells[index];
    const text = codec.text(units, start, end);
    // "30 °C" is a value, which a new label would falsify.
    if (readNumber(text) && !isUnit(text)) continue;
    const said = `${show(nameIn(row, index))} on line ${row.line}`;

    // A rare scale's letter is no accident if --from names it too.
    const all = mentionsIn(
      text,
      row.cells.map((cell) => cell.text),
    );
    const mentions = all.filter((each) => !each.doubtful || (each.scale === job.from && !isCommon(each.scale)));
    if (!mentions.length) {
      if (all.some((each) => each.scale === (scale ?? job.from)) && job.from !== job.to)
        warnings.push(`${said} is left as it is: its letter may not be a scale`);
      continue;
    }

    const wayOut = 'If it is wrong, pass --keep-header';
    for (const mention of mentions) {
      if ((scale ?? job.from ?? mention.scale) !== mention.scale)
        throw new UsageError(`the header ${said} says ${mention.scale.name}, which contradicts ${source}. ${wayOut}`);
      scale = mention.scale;
      source = said;
    }
    const factor = factorIn(text) ?? job.scaleFactor;
    if (factor !== job.scaleFactor)
      throw new UsageError(`the header ${said} calls for --scale-factor ${factor}. ${wayOut}`);
    const original = units.subarray(start, end);
    if (!bytesOf(codec.encodeLike(text, original)).equals(bytesOf(original)))
      throw new DataError(`the header ${said} is not ${codec.name}: pass --encoding`);

    const newText = renamed(text, mentions, job.to);
    if (newText === text) continue;
    renames.push({ row, index, text: newText });
    if (
      mentions.some((each) => /(?<![\p{L}\d_#.])(\d\d+|\d[.,]\d+|-\d) ?$/u.test(text.slice(0, each.start))) &&
      !factorIn(text)
    )
      warnings.push(`${said} now says ${show(newText)}: if its number is a temperature, that was not converted`);
  }
  return { scale, renames, warnings };
}
