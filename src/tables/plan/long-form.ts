// Tables with one measurement to a row, where another column gives its unit or says what it is.

import type { ScaleSymbol } from '../../scales/table.js';
import { readNumber } from '../cells/classify.js';
import { mayBeDifference } from '../cells/difference-words.js';
import { isUnit, scaleOfUnit } from '../cells/labels.js';
import * as words from '../cells/meanings.js';
import { quote } from '../quote.js';
import { distinctTexts, nameIn } from '../rows/row.js';
import type { ColumnPlan, Quantity } from '../table-plan.js';
import { asRanges, describeColumn, describeColumns } from './columns.js';
import { otherUnitOf } from './header.js';
import type { Sample } from './sample.js';

/** A column with more distinct texts than this holds names or notes, unless its own name says otherwise. */
const FEW_LABELS = 40;

const DEVICE_LETTER_OR_NUMBER = /^([BDE]|[2-9]|\d\d+)$/i;
const NUMBERED_DEVICE = /^[A-Z]\p{L}*[_ ]?\d+$/u;

/** Units called A, B and C, or "Pump 2", are devices, and their C is no scale. */
const areDevices = (labels: string[]): boolean =>
  labels.some((label) => DEVICE_LETTER_OR_NUMBER.test(label)) || labels.every((label) => NUMBERED_DEVICE.test(label));

/** The scales that a column's cells name. */
export function scalesIn({ wanted, settings }: Sample, index: number): ScaleSymbol[] {
  const labels = distinctTexts(wanted, index);
  const units = areDevices(labels) ? labels.filter(({ length }) => length > 1) : labels;
  return [...new Set(units.flatMap((unit) => scaleOfUnit(unit, settings.from?.symbol, settings.scaleFactor) ?? []))];
}

const NOT_OF_STEM = /units?|uom|scale|[^\p{L}\d]/gu;
const CAPITAL = /^[A-Z]$/;
const SCALE_LETTER = /[CFK]/;

/** For each column of numbers that has one, the column that is named like "unit", names scales, and speaks for it. */
export function unitColumnsOf(sample: Sample): Map<number, number> {
  const { header, wanted, shape, wordColumns } = sample;
  const stem = (i: number): string => nameIn(header, i).toLowerCase().replace(NOT_OF_STEM, '');
  const stems = new Map(shape.digitColumns.map((i) => [stem(i), i]));
  const units = wordColumns.filter((i) => words.namesUnits(nameIn(header, i)));

  // A unit goes with the column that it is named for; one of several with its neighbour; and a lone one with the value.
  const ownersOf = (unit: number): readonly number[] => {
    if (stem(unit) && stems.has(stem(unit))) return [stems.get(stem(unit)) as number];
    if (units.length > 1) return [unit - 1];
    const named = shape.digitColumns.filter((i) => stem(unit) && stem(i).includes(stem(unit)));
    const value = stems.get('value') ?? stems.get('reading') ?? stems.get('result');
    if (named.length) return named;
    return value === undefined || shape.chosen.includes(value) ? shape.chosen : [value];
  };
  const found = new Map<number, number>();
  for (const unit of units.filter((i) => scalesIn(sample, i).length)) {
    // Beside a column that is named for temperature, A and C are more likely two devices than amperes and degrees.
    const hasOtherLetter = distinctTexts(wanted, unit).some((text) => CAPITAL.test(text) && !SCALE_LETTER.test(text));
    for (const owner of ownersOf(unit))
      if (!(hasOtherLetter && words.suggestsTemperature(nameIn(header, owner)))) found.set(owner, unit);
  }
  return found;
}

/** The columns of numbers that are not chosen, though a column of units may speak for them too. */
function othersInUnit(sample: Sample, unit: number): number[] {
  const { header, shape, wanted } = sample;
  const isNamedAsValue = (i: number): boolean =>
    words.suggestsTemperature(nameIn(header, i)) || words.namesValues(nameIn(header, i));
  // Columns that are named for years or places do not say what they hold, and so their neighbours may hold the same.
  const isWide = !shape.chosen.some(isNamedAsValue);
  const isNeighbour = (i: number): boolean =>
    i > unit === shape.chosen[0] > unit &&
    i !== shape.key &&
    distinctTexts(wanted, i).some(readNumber) &&
    !words.namesOtherThanValues(nameIn(header, i));
  const left = shape.digitColumns.filter((i) => !shape.chosen.includes(i) && !otherUnitOf(sample, i));
  return left.filter((i) => isNamedAsValue(i) || (isWide && isNeighbour(i)));
}

/** A column that says what each row measures, and has only differences. */
export function columnOfDifferences({ header, wanted, wordColumns }: Sample): number | undefined {
  return wordColumns.find((i) => {
    const labels = distinctTexts(wanted, i);
    const saysWhat = words.namesQuantities(nameIn(header, i)) || labels.some(words.suggestsTemperature);
    return saysWhat && labels.length > 0 && labels.every(mayBeDifference);
  });
}

const CALLED_UNIT = /^(units?|uom)$/i;

/** Warnings about the columns of units: those in use, and those that are not. */
export function unitWarnings(sample: Sample, columns: readonly ColumnPlan[], oldScales: ScaleSymbol[]): string[] {
  const { header, wanted, shape, wordColumns, settings } = sample;
  const [chosen, used] = [new Set(shape.chosen), new Set(columns.map(({ unit }) => unit))];
  const isHeat = (i: number): boolean => words.suggestsTemperature(nameIn(header, i));
  const namedUnits = new Set(wordColumns.filter((i) => words.namesUnits(nameIn(header, i))));
  const lacksUnitColumn = used.has(undefined);
  const areAllHeat = shape.chosen.every(isHeat);

  return wordColumns.flatMap((i) => {
    const label = describeColumn(header, i);
    const others = used.has(i) && namedUnits.size < 2 ? othersInUnit(sample, i) : [];
    if (others.length) {
      const [are, they] = others.length > 1 ? ['are', 'they are'] : ['is', 'it is'];
      const advice = `If ${they} in those units too, add ${settings.spell({ columns: asRanges(others) })}`;
      return `${label} is rewritten, but ${describeColumns(header, others)} ${are} not converted. ${advice}`;
    }
    if (used.has(i) || !lacksUnitColumn) return [];

    const labels = distinctTexts(wanted, i);
    const isSpelt = labels.length <= FEW_LABELS && labels.some((text) => text.length > 1 && isUnit(text));
    const isBeside = (chosen.has(i - 1) || chosen.has(i + 1)) && labels.length < 4;
    const mayHoldUnits = namedUnits.has(i) || (settings.unitColumn !== 'none' && (isSpelt || isBeside));
    const advice = `If it gives each row's unit, pass ${settings.spell({ unitColumn: i + 1 })}`;
    if (mayHoldUnits && scalesIn(sample, i).some((scale) => oldScales.includes(scale)))
      return `${label} names the old scale, and is left as it is. ${advice}`;
    const hasOtherUnits = CALLED_UNIT.test(nameIn(header, i)) && !areAllHeat && !areDevices(labels);
    return hasOtherUnits ? `${label} says ${quote(labels[0])}, and those rows are converted too. ${advice}` : [];
  });
}

const FLAG_OR_NAME = /^.$|^\p{Lu}{2,}TEMP$/u;
const FITS_IN_CONDITION = /^[^=\d][^=]*$/;

/** A column that has TMAX in one row and may have PRCP in another. */
export function findQuantity({
  header,
  wanted,
  shape,
  wordColumns,
  conditions,
  settings,
}: Sample): Quantity | undefined {
  if (shape.chosen.every((i) => words.suggestsTemperature(nameIn(header, i)))) return undefined;
  // A line that only opens a section, such as "2) Temperature scan", measures nothing.
  const rows = wanted.filter((row) => row.cells.filter(({ text }) => text).length > 1);
  for (const index of wordColumns.filter((i) => !conditions.some((condition) => condition.index === i))) {
    const name = nameIn(header, index);
    const labels = distinctTexts(rows, index);
    const isNamed = words.namesQuantities(name);
    if (words.namesOrigins(name) || (!isNamed && labels.length > FEW_LABELS)) continue;
    const hasOthers = labels.some(words.suggestsOtherQuantity);
    // With no other sign, a lone T is more often a flag, and a word that only ends in "temp" is a name.
    const isSure = (text: string): boolean => isNamed || hasOthers || !FLAG_OR_NAME.test(text);
    const heat = labels.filter((text) => words.suggestsTemperature(text) && !isUnit(text) && isSure(text));
    if (!heat.length && !(isNamed && hasOthers)) continue;
    const isUnique = FITS_IN_CONDITION.test(name) && header?.cells.filter(({ text }) => text === name).length === 1;
    return { index, advice: settings.spell({ where: { [isUnique ? name : index + 1]: heat.length ? heat : 'NAME' } }) };
  }
  return undefined;
}
