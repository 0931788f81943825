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

/** The f of T_f may be a subscript, but not that of temp_f. */
const ENDS_IN_SUBSCRIPT = /^(?!.*temp)\w{1,13}_[a-z]$/i;

/** Whether a row of units shows that a name's last letter is no scale: it differs there, or under a name of that stem. */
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
  // A row of units under the names has the last word. Any other cell yields to a scale.
  const under = cells.find(({ row, text }) => row.line > line && isOtherUnit(text));
  const other = cells.find(({ row, text }) => endsInOtherUnit(text) || (row.line < line && isOtherUnit(text)));
  return (under ?? (namesScale ? undefined : other))?.text;
}

export function headingCellsOf({ headings, head, settings: { from } }: Sample, index: number): HeadingCell[] {
  return headings.flatMap((row) => {
    if (!textIn(row, index) || hasSubscript(headings, row, index)) return [];
    const text = head.codec.text(head.codes, row.cells[index].start, row.cells[index].end);
    // "30 °C" is a value, which a new label would falsify.
    if (readNumber(digitsIn(row, index)) && !isUnit(text)) return [];
    if (!namesByRow.has(row)) namesByRow.set(row, new Set(row.cells.map((cell) => cell.text)));
    const mentions = mentionsIn(text, namesByRow.get(row));
    // A rare scale's letter is no accident if the caller names it too. Nor is the K of K/s, unless they name another.
    const isSure = ({ doubtful, scale, isDifference }: Mention): boolean =>
      !doubtful || (scale === from && !isCommon(scale)) || (isDifference && scale === (from ?? scale));
    return { row, text, sure: mentions.filter(isSure), doubtful: mentions.filter((each) => !isSure(each)) };
  });
}

const NUMBER_LAST = /(?<![\p{L}\d_#.])(\d\d+|\d[.,]\d+|-\d) ?$/u;

export function readHeader(sample: Sample, index: number, job: TableJob): HeaderReading {
  const { spell } = job;
  const { codec, codes } = sample.head;
  let scale: Scale | undefined;
  let source = job.from && spell({ from: job.from.symbol });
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
        `the header ${said} ${problem}. If it is wrong, pass ${spell({ keepHeader: true })}`,
        row.line,
      );
    };
    for (const mention of sure) {
      if ((scale ?? job.from ?? mention.scale) !== mention.scale)
        refuse(`says ${mention.scale.name}, which contradicts ${source}`);
      [scale, source] = [mention.scale, said];
    }
    const scaleFactor = factorIn(text);
    if (scaleFactor && scaleFactor !== job.scaleFactor) refuse(`calls for ${spell({ scaleFactor })}`);
    const original = codes.subarray(row.cells[index].start, row.cells[index].end);
    if (!isSame(codec.encodeLike(text, original), original))
      throw new TableError(`the header ${said} is not ${codec.name}: pass ${spell('encoding')}`, row.line);

    const newText = renamed(text, sure, job.to);
    if (newText === text) continue;
    renames.push({ row, index, text: newText });
    const followsNumber = ({ start }: Mention): boolean => NUMBER_LAST.test(text.slice(Math.max(0, start - 24), start));
    if (!scaleFactor && sure.some(followsNumber))
      warnings.push(`${said} now says ${quote(newText)}: if its number is a temperature, that was not converted`);
  }
  return { scale, renames, warnings };
}
