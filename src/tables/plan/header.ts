// What the header says of one column, and what it must say after the conversion.

import type { Scale } from '../../scales/table.js';
import { isSame } from '../bytes/encoding.js';
import { readNumber } from '../cells/classify.js';
import { factorIn, isSurelyScale, isUnit, renamed } from '../cells/labels.js';
import { endsInOtherUnit, isOtherUnit } from '../cells/meanings.js';
import { isCommon, type Mention, mentionsIn } from '../cells/mentions.js';
import { MismatchError, TableError } from '../errors.js';
import { quote } from '../quote.js';
import { digitsIn, nameIn, type Row, textIn } from '../rows/row.js';
import type { TableJob } from '../settings.js';
import type { Sample } from './sample.js';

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

/** A column's cell in one of the headings, and where it names a scale. */
interface HeadingCell {
  readonly row: Row;
  readonly text: string;
  readonly sure: Mention[];
  readonly doubtful: Mention[];
}

const namesByRow = new WeakMap<Row, Set<string>>();

/** A name whose last letter may be a subscript, such as T_f. One with "temp" in it, such as temp_f, does not match. */
const ENDS_IN_SUBSCRIPT = /^(?!.*temp)\w{1,13}_[a-z]$/i;

/**
 * Whether a name's last letter is a subscript and no scale. It is if the row of units gives another scale for this
 * column, or for one whose name differs only in that letter.
 */
function hasSubscript(headings: readonly Row[], row: Row, index: number): boolean {
  const name = textIn(row, index);
  const unitIn = (i: number): Scale | undefined =>
    mentionsIn(headings.map((each) => nameIn(each, i)).find(isUnit) ?? '')[0]?.scale;
  if (!ENDS_IN_SUBSCRIPT.test(name) || !unitIn(index)) return false;
  const differs = (text: string, i: number): boolean => !!unitIn(i) && mentionsIn(text)[0]?.scale !== unitIn(i);
  return row.cells.some(({ text }, i) => text.slice(0, -1) === name.slice(0, -1) && differs(text, i));
}

/** The heading that gives a column the unit of something else, such as "[s]". */
export function otherUnitOf(sample: Sample, index: number): string | undefined {
  const cells = headingCellsOf(sample, index);
  const namesScale = cells.some(({ sure }) => sure.some(isSurelyScale));
  const line = sample.header?.line ?? 0;
  // Another unit under the names always counts. One in a name or above it counts only if no heading names a scale.
  const under = cells.find(({ row, text }) => row.line > line && isOtherUnit(text));
  const other = cells.find(({ row, text }) => endsInOtherUnit(text) || (row.line < line && isOtherUnit(text)));
  return (under ?? (namesScale ? undefined : other))?.text;
}

export function headingCellsOf({ headings, head, settings: { from } }: Sample, index: number): HeadingCell[] {
  return headings.flatMap((row) => {
    if (!textIn(row, index) || hasSubscript(headings, row, index)) return [];
    const text = head.codec.text(head.codes, row.cells[index].start, row.cells[index].end);
    // A cell such as "30 °C" is a value and no label. Changing only its scale would make it false.
    if (readNumber(digitsIn(row, index)) && !isUnit(text)) return [];
    if (!namesByRow.has(row)) namesByRow.set(row, new Set(row.cells.map((cell) => cell.text)));
    const mentions = mentionsIn(text, namesByRow.get(row));
    // A doubtful mention counts in two cases: the letter of a rare scale that is also `from`, and a rate such as K/s,
    // unless `from` is another scale.
    const isSure = ({ doubtful, scale, isDifference }: Mention): boolean =>
      !doubtful || (scale === from && !isCommon(scale)) || (isDifference && scale === (from ?? scale));
    return { row, text, sure: mentions.filter(isSure), doubtful: mentions.filter((each) => !isSure(each)) };
  });
}

const NUMBER_LAST = /(?<![\p{L}\d_#.])(\d\d+|\d[.,]\d+|-\d) ?$/u;

export function readHeader(sample: Sample, index: number, job: TableJob): HeaderReading {
  const { formatOption } = job;
  const { codec, codes } = sample.head;
  let scale: Scale | undefined;
  let source = job.from && formatOption({ from: job.from.symbol });
  const renames: Rename[] = [];
  const warnings: string[] = [];
  for (const { row, text, sure, doubtful } of job.keepHeader ? [] : headingCellsOf(sample, index)) {
    const said = `${quote(nameIn(row, index))} on line ${row.line}`;
    if (!sure.length) {
      const mayBeStale = (each: Mention): boolean =>
        each.scale === (scale ?? job.from) || (each.isDifference && each.scale !== job.to);
      if (doubtful.some(mayBeStale) && job.from !== job.to)
        warnings.push(`${said} is left as it is: its letter may not be a scale`);
      continue;
    }

    const refuse = (problem: string): never => {
      throw new MismatchError(
        `the header ${said} ${problem}. If it is wrong, pass ${formatOption({ keepHeader: true })}`,
        row.line,
      );
    };
    for (const mention of sure) {
      if ((scale ?? job.from ?? mention.scale) !== mention.scale)
        refuse(`says ${mention.scale.name}, which contradicts ${source}`);
      [scale, source] = [mention.scale, said];
    }
    const scaleFactor = factorIn(text);
    if (scaleFactor && scaleFactor !== job.scaleFactor) refuse(`calls for ${formatOption({ scaleFactor })}`);
    const original = codes.subarray(row.cells[index].start, row.cells[index].end);
    if (!isSame(codec.encodeLike(text, original), original))
      throw new TableError(`the header ${said} is not ${codec.name}: pass ${formatOption('encoding')}`, row.line);

    const newText = renamed(text, sure, job.to);
    if (newText === text) continue;
    renames.push({ row, index, text: newText });
    const followsNumber = ({ start }: Mention): boolean => NUMBER_LAST.test(text.slice(Math.max(0, start - 24), start));
    if (!scaleFactor && sure.some(followsNumber))
      warnings.push(`${said} now says ${quote(newText)}: if its number is a temperature, that was not converted`);
  }
  return { scale, renames, warnings };
}
