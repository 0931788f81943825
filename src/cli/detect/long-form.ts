// Tables with one measurement to a row, where another column gives its unit or says what it is.
import { show } from '../../checks.js';
import type { ScaleSymbol } from '../../scales/table.js';
import type { FileJob } from '../arguments/job.js';
import { isUnit, scaleOfUnit } from '../cells/labels.js';
import {
  namesQuantities,
  namesUnits,
  namesValues,
  suggestsOtherQuantity,
  suggestsTemperature,
} from '../cells/meanings.js';
import { UsageError } from '../errors.js';
import type { Quantity } from '../plan.js';
import { asArgument, labelOf } from './columns.js';
import { labelsIn, nameIn, type Row } from './sample.js';

/** The table as the first rows show it. */
export interface Sample {
  readonly header: Row | undefined;
  /** The rows of data that meet the conditions. */
  readonly data: Row[];
  readonly chosen: number[];
  readonly digitColumns: number[];
  /** The columns that are not chosen and hold words, and those of them that are named like "unit". */
  readonly wordColumns: number[];
  readonly namedUnits: number[];
}

/** A column with more distinct texts than this holds names or notes, unless its own name says otherwise. */
const FEW_LABELS = 40;

export function sampleOf(
  header: Row | undefined,
  data: Row[],
  width: number,
  chosen: number[],
  digitColumns: number[],
): Sample {
  const taken = new Set([...chosen, ...digitColumns]);
  const wordColumns = Array.from({ length: width }, (_, i) => i).filter((i) => !taken.has(i));
  return {
    header,
    data,
    chosen,
    digitColumns,
    wordColumns,
    namedUnits: wordColumns.filter((i) => namesUnits(nameIn(header, i))),
  };
}

/** In a column of A, B, C and D, the C is no scale. */
const isLettered = (labels: string[]): boolean => labels.some((label) => /^([BDE]|[2-9]|\d\d+)$/i.test(label));
/** Units called A1 or "Pump 2" are devices. */
const isNumbered = (labels: string[]): boolean => labels.every((label) => /^[A-Z]\p{L}*[_ ]?\d+$/u.test(label));

/** The scales that a column's cells name. */
export function scalesIn({ data }: Sample, index: number, job: FileJob): ScaleSymbol[] {
  const labels = labelsIn(data, index);
  const lettered = isLettered(labels);
  const from = job.from?.symbol as ScaleSymbol | undefined;
  return [
    ...new Set(
      labels.flatMap((label) =>
        lettered && label.length < 2 ? [] : (scaleOfUnit(label, from, job.scaleFactor) ?? []),
      ),
    ),
  ];
}

/** The column that is named like "unit", names scales, and speaks for this one. `stated` is the header's scale for it. */
export function findUnitColumn(
  sample: Sample,
  index: number,
  stated: string | undefined,
  job: FileJob,
): number | undefined {
  const { header, chosen, digitColumns } = sample;
  const stem = (i: number): string =>
    nameIn(header, i)
      .toLowerCase()
      .replace(/units?|uom|scale|[^\p{L}\d]/gu, '');
  const candidates = sample.namedUnits;
  const owners = (unit: number): number[] => {
    const named = digitColumns.filter(
      (i) => stem(unit) && stem(i) && (stem(i).includes(stem(unit)) || stem(unit).includes(stem(i))),
    );
    const exact = named.filter((i) => stem(i) === stem(unit));
    if (named.length) return exact.length ? exact : named;
    if (candidates.length > 1) return [unit - 1];
    const values = digitColumns.filter((i) => /^(value|reading|result)$/.test(stem(i)));
    return values.length && !values.some((i) => chosen.includes(i)) ? values : chosen;
  };
  const unit = candidates.find((i) => owners(i).includes(index) && scalesIn(sample, i, job).length);
  if (unit === undefined) return undefined;

  const scales = scalesIn(sample, unit, job);
  // Beside a column that is named for temperature, A and C are more likely two devices than amperes and degrees.
  const isOtherLetter = (text: string): boolean => /^[A-Z]$/.test(text) && !scaleOfUnit(text, undefined, 1);
  if (suggestsTemperature(nameIn(header, index)) && labelsIn(sample.data, unit).some(isOtherLetter)) return undefined;
  if (stated) return labelsIn(sample.data, unit).length === 1 && scales[0] === stated ? unit : undefined;
  if (job.from && !scales.some((scale) => scale === job.from?.symbol || scale === job.to.symbol)) {
    const said = `${labelOf(header, unit)} says ${scales.join(' and ')}, which contradicts --from ${job.from.symbol}`;
    throw new UsageError(`${said}. Leave --from out; or, if the column is wrong, pass --unit-column none`);
  }
  return unit;
}

/** Warnings about the columns of units: those in use, and those that are not. */
export function unitWarnings(
  sample: Sample,
  used: Set<number | undefined>,
  oldScales: ScaleSymbol[],
  job: FileJob,
): string[] {
  const { header, data, chosen, digitColumns } = sample;
  const name = (i: number): string => nameIn(header, i);
  const isValue = (i: number): boolean => namesValues(name(i)) || suggestsTemperature(name(i));
  return sample.wordColumns.flatMap((i) => {
    const label = labelOf(header, i);
    if (used.has(i)) {
      const alone = sample.namedUnits.length < 2;
      const other = alone ? digitColumns.find((each) => !chosen.includes(each) && isValue(each)) : undefined;
      if (other === undefined) return [];
      return `${label} is rewritten, but ${labelOf(header, other)} is not converted. If it is in those units too, add --column ${other + 1}`;
    }
    if (!used.has(undefined)) return [];

    const labels = labelsIn(data, i);
    const named = sample.namedUnits.includes(i);
    if (!named && labels.length > FEW_LABELS) return [];
    const advice = `If it gives each row's unit, pass --unit-column ${i + 1}`;
    const spelt = labels.some((text) => text.length > 1 && scaleOfUnit(text, undefined, job.scaleFactor));
    const beside = chosen.some((each) => Math.abs(each - i) === 1) && labels.length < 4;
    if ((spelt || beside || named) && scalesIn(sample, i, job).some((scale) => oldScales.includes(scale)))
      return `${label} names the old scale, and is left as it is. ${advice}`;
    const foreign =
      /^(units?|uom)$/i.test(name(i)) &&
      !chosen.every((each) => suggestsTemperature(name(each))) &&
      !isLettered(labels) &&
      !isNumbered(labels) &&
      labels[0];
    return foreign ? `${label} says ${show(foreign)}, and those rows are converted too. ${advice}` : [];
  });
}

/** A column that has TMAX in one row and may have PRCP in another. */
export function findQuantity(sample: Sample, covered: number[]): Quantity | undefined {
  const { header, data, chosen } = sample;
  if (chosen.every((i) => suggestsTemperature(nameIn(header, i)))) return undefined;
  for (const index of sample.wordColumns.filter((i) => !covered.includes(i))) {
    const name = nameIn(header, index);
    const labels = labelsIn(data, index);
    const named = namesQuantities(name);
    if (!named && labels.length > FEW_LABELS) continue;
    const others = labels.some(suggestsOtherQuantity);
    // A lone T is more often a flag, and a unit is no quantity.
    const heat = labels.filter(
      (text) => text.length < 64 && (named || others || text.length > 1) && suggestsTemperature(text) && !isUnit(text),
    );
    if (!heat.length && !(named && others)) continue;
    const column =
      name && !/[=]|^\d+$/.test(name) && header?.cells.filter(({ text }) => text === name).length === 1
        ? name
        : index + 1;
    return { index, advice: `--where ${asArgument(`${column}=${heat.join(',') || 'NAME'}`)}` };
  }
  return undefined;
}
