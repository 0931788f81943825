// Says which columns are likely temperatures, for a user interface to select in advance. Selecting a wrong one is far
// worse than missing one, so weak signs do not count here.

import type { ScaleSymbol } from '../../scales/table.js';
import { readNumber } from '../cells/classify.js';
import { mayBeDifference } from '../cells/difference-words.js';
import { isBareLetter, isSurelyScale, isUnit } from '../cells/labels.js';
import * as words from '../cells/meanings.js';
import { distinctTexts, nameIn } from '../rows/row.js';
import { headingCellsOf, otherUnitOf } from './header.js';
import { columnOfDifferences, scalesIn, unitColumnsOf } from './long-form.js';
import { namesOf, type Sample } from './sample.js';

/** A column, as `inspectTable` shows it. */
export interface InspectedColumn {
  /** Counted from 1. */
  number: number;
  /** Empty if the table has no header. */
  name: string;
  /** Its first cell that is not a gap, as the file has it; or empty. */
  sample: string;
  /** The scale that its heading or a unit column names. */
  scale: ScaleSymbol | undefined;
  /** Whether it holds numbers, and is named like a temperature and not like a difference or a quality code. */
  likely: boolean;
}

export function inspectColumns(sample: Sample): InspectedColumn[] {
  const { header, headings, shape, data } = sample;
  const units = unitColumnsOf(sample);
  const holdsDifferences = columnOfDifferences(sample) !== undefined;
  // Only the header and the rows above it are searched for words. Those below it hold units.
  const nameRows = headings.filter(({ line }) => line <= (header?.line ?? 0));
  const subheading = headings.findLast((row) => !nameRows.includes(row));
  const names = Array.from({ length: shape.width }, (_, i) => nameIn(header, i));
  const firstSubheadings = new Map(names.map((name, i) => [name, nameIn(subheading, i)] as const).reverse());

  return names.map((name, i) => {
    const stacked = nameRows.map((row) => nameIn(row, i));
    const isOther = !!otherUnitOf(sample, i);
    const unit = units.get(i);
    const hasUnitColumn = unit !== undefined && !isOther && appliesTo(unit, i, names);
    const stated = isOther ? undefined : statedScale(sample, i);
    const scale = stated?.scale ?? (hasUnitColumn ? scalesIn(sample, unit)[0] : undefined);

    const cells = distinctTexts(data, i);
    const holdsNumbers = cells.length ? cells.some(readNumber) : !!scale;
    const isNamedSo = stacked.some(words.namesTemperature) && !stacked.some(words.suggestsOtherQuantity) && !isOther;
    // Some files give a quality code the same name as the column before it, and tell it apart only in a lower heading.
    const isQualityCode = name === names[i - 1] && !!nameIn(subheading, i) && !firstSubheadings.get(name);
    const isDifference = holdsDifferences || namesOf(sample, i).some(mayBeDifference);
    const isRuledOut = words.namesRemarks(name) || words.namesColour(name) || isQualityCode || isDifference;
    const likely = holdsNumbers && (isNamedSo || hasUnitColumn || !!stated?.isEnough) && !isRuledOut;
    return { number: i + 1, name, sample: cells[0] ?? '', scale, likely };
  });
}

const DIGITS = /\d+/g;
const MONTH = /^(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?$/i;

/**
 * Whether a column of units applies to this column. It does to one named like "value", to its neighbour, and to the
 * others in that neighbour's series, such as Y2001 and Y2002.
 */
function appliesTo(unit: number, column: number, names: readonly string[]): boolean {
  const seriesOf = (name: string): string => (MONTH.test(name) ? 'month' : name.replace(DIGITS, '0'));
  const [name, neighbour] = [names[column], names[unit + Math.sign(column - unit)]];
  return words.namesValues(name) || (seriesOf(name) === seriesOf(neighbour) && !words.namesOtherThanValues(name));
}

/** The symbol of a temperature, as in "Tsurf" and "T_0". */
const T_FIRST = /^T(?!otal)[\p{L}\d_]{0,5}(?!\p{L})/u;

/**
 * The scale that a column's headings name, and whether that `isEnough` to call the column likely. It is not for a bare
 * letter at the end of a name, as in P_F, or for a K that may mean thousands.
 */
function statedScale(sample: Sample, index: number): { scale: ScaleSymbol; isEnough: boolean } | undefined {
  for (const { row, text, sure } of headingCellsOf(sample, index)) {
    const mention = sure.find(isSurelyScale);
    if (!mention) continue;
    const { start, end, scale } = mention;
    const isInRowOfUnits = row !== sample.header && isUnit(text);
    const isBare = isBareLetter(text, mention);
    const mayBeThousands = mention.word === 'K' && !mention.sign && !T_FIRST.test(text);
    const isEnough = isInRowOfUnits || !(isBare || mayBeThousands) || words.suggestsTemperature(text.slice(0, start));
    if (isEnough || !isBare || (start > 0 && end === text.length))
      return { scale: scale.symbol as ScaleSymbol, isEnough };
  }
  return undefined;
}
