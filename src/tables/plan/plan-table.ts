// All that must be known before the first row of data is converted.

import type { Scale, ScaleSymbol } from '../../scales/table.js';
import type { Codes } from '../bytes/encoding.js';
import { type Mark, markOf, readNumber } from '../cells/classify.js';
import { isSurelyTemperature } from '../cells/meanings.js';
import { MismatchError, TableError } from '../errors.js';
import { distinctTexts, marksIn, nameIn, textIn } from '../rows/row.js';
import { hasDigits } from '../rows/traits.js';
import type { TableJob } from '../settings.js';
import type { Head } from '../sniff/head.js';
import type { ColumnPlan, TablePlan } from '../table-plan.js';
import { describeColumn } from './columns.js';
import { doubtsAboutNumbers } from './doubtful-numbers.js';
import { readHeader } from './header.js';
import { findQuantity, scalesIn, unitColumnsOf, unitWarnings } from './long-form.js';
import { rewritePreamble } from './preamble.js';
import { type Sample, sampleOf } from './sample.js';
import { staleLabels } from './stale-labels.js';

export interface Table {
  readonly plan: TablePlan;
  readonly warnings: string[];
  /** What to write for everything before the data, and where the data starts. */
  readonly preamble: Codes;
  readonly start: number;
  /** How many of the first rows have something to convert. */
  readonly readings: number;
}

export function planTable(head: Head, job: TableJob): Table {
  const sample = sampleOf(head, job);
  const { dialect, shape, conditions, above, data, ambiguity } = sample;
  if (!job.columns.length) sample.finder.refuse(`choose a column with ${job.formatOption('columns')}`);
  if (ambiguity) throw new TableError(ambiguity.message, ambiguity.line);

  const headers = shape.chosen.map((index) => readHeader(sample, index, job));
  const stated = headers.map(({ scale }) => scale);
  const columns = planColumns(sample, stated, job);
  const unitColumns = [...new Set(columns.flatMap(({ unit }) => unit ?? []))];
  const scales = [...columns.flatMap(({ from }) => from ?? []), ...unitColumns.flatMap((i) => scalesIn(sample, i))];
  const oldScales = [...new Set(scales)].filter((scale) => scale !== job.to.symbol);
  const renames = headers.flatMap((header) => header.renames);
  const { next: start, nextLine: line } = above.at(-1) ?? { next: head.start, nextLine: head.line };
  const { preamble, headings } = rewritePreamble(sample, start, renames);
  // The search is needless if every column has a column of units, since that already tells temperatures from other
  // rows.
  const quantity = columns.some(({ unit }) => unit === undefined) ? findQuantity(sample) : undefined;

  const plan = { job, codec: head.codec, dialect, shape, columns, conditions, quantity, oldScales, headings, line };
  const warnings = [
    ...headers.flatMap((header) => header.warnings),
    ...staleLabels({ ...sample, renames, oldScales }),
    ...doubtsAboutNumbers(sample, columns),
    ...unitWarnings(sample, columns, oldScales),
  ];
  const readings = data.filter((row) => hasDigits(row) && shape.chosen.some((i) => row.cells[i]?.kind !== 'words'));
  return { plan, warnings, preamble, start, readings: readings.length };
}

/** `stated` is the header's scale for each chosen column. */
function planColumns(sample: Sample, stated: (Scale | undefined)[], job: TableJob): ColumnPlan[] {
  const { header, headings, shape, data, wanted, finder } = sample;
  const { scaleFactor, digits, missing, unitColumn, decimal, formatOption } = job;
  const refuse = (problem: string): never => {
    throw new MismatchError(problem, header?.line);
  };
  const given = unitColumn && unitColumn !== 'none' ? finder.one(unitColumn) : undefined;
  const deltaColumns = finder.all(job.deltaColumns);
  if (given !== undefined && shape.chosen.includes(given)) {
    const chosenBy = formatOption(deltaColumns.includes(given) ? 'deltaColumns' : 'columns');
    refuse(`${describeColumn(header, given)} cannot be both ${chosenBy} and ${formatOption('unitColumn')}`);
  }
  const found = unitColumn ? undefined : unitColumnsOf(sample);

  /**
   * The column of units for a chosen column. One that was detected, and not given, must agree with the header's scale
   * or with `from`.
   */
  const unitFor = (index: number, scale: Scale | undefined): number | undefined => {
    const unit = found?.get(index);
    if (unit === undefined) return given;
    const scales: string[] = scalesIn(sample, unit);
    if (scale) return distinctTexts(wanted, unit).length === 1 && scales[0] === scale.symbol ? unit : undefined;
    if (!job.from || scales.includes(job.from.symbol) || scales.includes(job.to.symbol)) return unit;
    const said = `${describeColumn(header, unit)} says ${scales.join(' and ')}`;
    const advice = `Leave ${formatOption('from')} out; or, if the column is wrong, pass ${formatOption({ unitColumn: 'none' })}`;
    return refuse(`${said}, which contradicts ${formatOption({ from: job.from.symbol })}. ${advice}`);
  };

  const noSource = job.keepHeader
    ? `with ${formatOption({ keepHeader: true })}, no header is read for`
    : 'no header names';
  const differences = job.delta ? shape.chosen : deltaColumns;
  const marksOf = (index: number): (Mark | undefined)[] =>
    data.map((row) => markOf(readNumber(textIn(row, index))?.numeral ?? ''));
  const seenMarks = shape.chosen.map((index) => usualMark(marksOf(index)));
  // A column of whole numbers takes the decimal mark of the other chosen columns, or else of other temperatures, before
  // that of the rest. A point there may be part of a time or a date.
  const temperatures = shape.digitColumns.filter((i) => isSurelyTemperature(nameIn(header, i)));
  const tableMark =
    decimal ?? usualMark(seenMarks) ?? usualMark(temperatures.flatMap(marksOf)) ?? usualMark(marksIn(data)) ?? '.';
  return shape.chosen.map((index, i) => {
    const [name, label, unit] = [nameIn(header, index), describeColumn(header, index), unitFor(index, stated[i])];
    const [from, to] = [(stated[i] ?? job.from)?.symbol as ScaleSymbol | undefined, job.to.symbol as ScaleSymbol];
    if (!from && unit === undefined) refuse(`${formatOption('from')} is needed: ${noSource} the scale of ${label}`);
    const [seen, delta] = [seenMarks[i], differences.includes(index)];
    const mark = decimal ?? seen ?? tableMark;
    const markIs = decimal ? 'given' : seen ? 'seen' : 'guessed';
    const headerCells = headings.map((row) => textIn(row, index));
    return { index, name, label, from, unit, to, delta, scaleFactor, digits, missing, mark, markIs, headerCells };
  });
}

/** The decimal mark that most of these numbers show. */
function usualMark(marks: (Mark | undefined)[]): Mark | undefined {
  const [points, commas] = ['.', ','].map((mark) => marks.filter((each) => each === mark).length);
  return commas > points ? ',' : points ? '.' : undefined;
}
