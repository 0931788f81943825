// Tables with one measurement to a row, where another column gives its unit or says what it is.

import type { ScaleSymbol } from '../../scales/table.js';
import { readNumber } from '../cells/classify.js';
import { mayBeDifference } from '../cells/difference-words.js';
import { isUnit, scaleOfUnit } from '../cells/labels.js';
import * as words from '../cells/meanings.js';
import type { TableOptions } from '../options.js';
import { quote } from '../quote.js';
import { distinctTexts, nameIn } from '../rows/row.js';
import type { ColumnPlan, Quantity } from '../table-plan.js';
import { asRanges, describeColumn, describeColumns } from './columns.js';
import { otherUnitOf } from './header.js';
import type { Sample } from './sample.js';

/**
 * A column with more distinct texts than this is taken to hold names or notes, and not units or quantities, unless its
 * name says so.
 */
const FEW_LABELS = 40;

const DEVICE_LETTER_OR_NUMBER = /^([BDE]|[2-9]|\d\d+)$/i;
const NUMBERED_DEVICE = /^[A-Z]\p{L}*[_ ]?\d+$/u;

/** Whether a column called "unit" names devices, such as A, B and C or "Pump 2". Its C is then no scale. */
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

/**
 * Maps each column of numbers to its column of units, if it has one: a column that is named like "unit", and whose
 * cells name scales.
 */
export function unitColumnsOf(sample: Sample): Map<number, number> {
  const { header, wanted, shape, wordColumns } = sample;
  const stem = (i: number): string => nameIn(header, i).toLowerCase().replace(NOT_OF_STEM, '');
  const stems = new Map(shape.digitColumns.map((i) => [stem(i), i]));
  const units = wordColumns.filter((i) => words.namesUnits(nameIn(header, i)));

  // The columns that a column of units applies to. That is the one that it is named for, as temp_unit is for temp.
  // Failing that, with several such columns it is the one on its left, and with one it is the "value" column or the
  // chosen ones.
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

/** The columns of numbers that are not chosen, though this column of units may apply to them too. */
function othersInUnit(sample: Sample, unit: number): number[] {
  const { header, shape, wanted } = sample;
  const isNamedAsValue = (i: number): boolean =>
    words.suggestsTemperature(nameIn(header, i)) || words.namesValues(nameIn(header, i));
  // In a wide table, the chosen columns are named for years or places. The columns beside them then probably hold the
  // same quantity.
  const isWide = !shape.chosen.some(isNamedAsValue);
  const isNeighbour = (i: number): boolean =>
    i > unit === shape.chosen[0] > unit &&
    i !== shape.key &&
    distinctTexts(wanted, i).some(readNumber) &&
    !words.namesOtherThanValues(nameIn(header, i));
  const isNamedAsDifference = (i: number): boolean =>
    mayBeDifference(nameIn(header, i)) && !words.suggestsOtherQuantity(nameIn(header, i));
  const left = shape.digitColumns.filter((i) => !shape.chosen.includes(i) && !otherUnitOf(sample, i));
  return left.filter((i) => isNamedAsValue(i) || isNamedAsDifference(i) || (isWide && isNeighbour(i)));
}

/** The options that choose these columns, each as the temperatures or differences that its name suggests. */
function optionsToChoose({ header }: Sample, indexes: readonly number[]): Partial<TableOptions> {
  const differences = indexes.filter((i) => mayBeDifference(nameIn(header, i)));
  const temperatures = indexes.filter((i) => !differences.includes(i));
  return {
    ...(temperatures.length > 0 && { columns: asRanges(temperatures) }),
    ...(differences.length > 0 && { deltaColumns: asRanges(differences) }),
  };
}

/** The column, if any, that says what each row measures and names only differences, such as "Temperature change". */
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
  const isTemperature = (i: number): boolean => words.suggestsTemperature(nameIn(header, i));
  const namedUnits = new Set(wordColumns.filter((i) => words.namesUnits(nameIn(header, i))));
  const lacksUnitColumn = used.has(undefined);
  const areAllTemperatures = shape.chosen.every(isTemperature);

  return wordColumns.flatMap((i) => {
    const label = describeColumn(header, i);
    const others = used.has(i) && namedUnits.size < 2 ? othersInUnit(sample, i) : [];
    if (others.length) {
      const [are, they] = others.length > 1 ? ['are', 'they are'] : ['is', 'it is'];
      const advice = `If ${they} in those units too, add ${settings.formatOption(optionsToChoose(sample, others))}`;
      return `${label} is rewritten, but ${describeColumns(header, others)} ${are} not converted. ${advice}`;
    }
    if (used.has(i) || !lacksUnitColumn) return [];

    const labels = distinctTexts(wanted, i);
    const isSpelt = labels.length <= FEW_LABELS && labels.some((text) => text.length > 1 && isUnit(text));
    const isBeside = (chosen.has(i - 1) || chosen.has(i + 1)) && labels.length < 4;
    const mayHoldUnits = namedUnits.has(i) || (settings.unitColumn !== 'none' && (isSpelt || isBeside));
    const advice = `If it gives each row's unit, pass ${settings.formatOption({ unitColumn: i + 1 })}`;
    if (mayHoldUnits && scalesIn(sample, i).some((scale) => oldScales.includes(scale)))
      return `${label} names the old scale, and is left as it is. ${advice}`;
    const hasOtherUnits = CALLED_UNIT.test(nameIn(header, i)) && !areAllTemperatures && !areDevices(labels);
    return hasOtherUnits ? `${label} says ${quote(labels[0])}, and those rows are converted too. ${advice}` : [];
  });
}

const FLAG_OR_NAME = /^.$|^\p{Lu}{2,}TEMP$/u;
const FITS_IN_CONDITION = /^[^=\d][^=]*$/;

/**
 * Finds a column that says what each row measures, such as TMAX or PRCP, and that no condition covers. Its `advice` is
 * the `where` option that picks the temperatures.
 */
export function findQuantity({
  header,
  wanted,
  shape,
  wordColumns,
  conditions,
  settings,
}: Sample): Quantity | undefined {
  if (shape.chosen.every((i) => words.suggestsTemperature(nameIn(header, i)))) return undefined;
  // Rows with a single cell are left out. They are titles of sections, such as "2) Temperature scan".
  const rows = wanted.filter((row) => row.cells.filter(({ text }) => text).length > 1);
  for (const index of wordColumns.filter((i) => !conditions.some((condition) => condition.index === i))) {
    const name = nameIn(header, index);
    const labels = distinctTexts(rows, index);
    const isNamed = words.namesQuantities(name);
    if (words.namesOrigins(name) || (!isNamed && labels.length > FEW_LABELS)) continue;
    const hasOthers = labels.some(words.suggestsOtherQuantity);
    // With no other sign, a lone T is more often a flag, and a word in capitals that ends in TEMP, such as GISTEMP, is
    // a name.
    const isSure = (text: string): boolean => isNamed || hasOthers || !FLAG_OR_NAME.test(text);
    const temperatures = labels.filter((text) => words.suggestsTemperature(text) && !isUnit(text) && isSure(text));
    if (!temperatures.length && !(isNamed && hasOthers)) continue;
    const isUnique = FITS_IN_CONDITION.test(name) && header?.cells.filter(({ text }) => text === name).length === 1;
    return {
      index,
      advice: settings.formatOption({
        where: { [isUnique ? name : index + 1]: temperatures.length ? temperatures : 'NAME' },
      }),
    };
  }
  return undefined;
}
