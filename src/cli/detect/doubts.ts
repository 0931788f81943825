// Warnings from the lines above the data: a label that stays though it is now false, or a hint that the job is wrong.
import { show } from '../../checks.js';
import type { ScaleSymbol } from '../../scales/table.js';
import type { FileJob } from '../arguments/job.js';
import { readNumber } from '../cells/classify.js';
import { factorIn, isUnit, namesInOtherWords, speaksOf } from '../cells/labels.js';
import { isAverage, suggestsDifference, suggestsOtherQuantity, suggestsTemperature } from '../cells/meanings.js';
import { labelOf } from './columns.js';
import type { Rename } from './header.js';
import type { Sample } from './long-form.js';
import { numbersIn } from './names.js';
import { isHeight } from './row-shapes.js';
import { type Head, nameIn, type Row, textIn } from './sample.js';

export interface Context extends Sample {
  readonly job: FileJob;
  /** The header, with the rows of units or further names next to it. */
  readonly block: Row[];
  readonly renames: Rename[];
  readonly oldScales: ScaleSymbol[];
}

/** Titles, legends and small tables. `end` is where the data starts. */
export function preambleWarnings(head: Head, end: number, context: Context): string[] {
  const { job, block, header, chosen, oldScales } = context;
  const lines = head.codec
    .text(head.units, head.start, end)
    .split(/\r\n|\r|\n/)
    .map((text, i) => ({ text: text.slice(0, 4096), line: head.line + i }))
    .filter(({ line }) => !block.some((row) => line >= row.line && line < row.nextLine));
  const warnings: string[] = [];

  const stale = lines.find(({ text }) => oldScales.some((scale) => speaksOf(text, scale)));
  if (stale) warnings.push(`line ${stale.line} names the old scale, and is left as it is`);

  // In a legend, the line that counts is the one that has the column's name.
  const names = chosen.map((i) => nameIn(header, i));
  const legend = lines.filter(({ text }) => text.split(/[^\p{L}\d_]+/u).some((word) => word && names.includes(word)));
  const scaled = [...legend, ...lines].find(
    ({ text }) => /deg|grad|[°º℃℉]|cels|fahr|kelv|\b[CFK]\b/i.test(text) && factorIn(text),
  );
  const factor = scaled && factorIn(scaled.text);
  if (scaled && job.scaleFactor === 1)
    warnings.push(
      `line ${scaled.line} speaks of steps of ${factor} degrees. If the numbers count those, pass --scale-factor ${factor}`,
    );
  else if (scaled && scaled !== stale)
    warnings.push(
      `line ${scaled.line} speaks of steps of ${factor} degrees, and is left as it is. The output is in whole degrees`,
    );

  const anomalous = lines.find(({ text }) => /anomal/i.test(text));
  if (anomalous && !job.delta && !names.some(suggestsDifference))
    warnings.push(`line ${anomalous.line} speaks of anomalies. If the column holds differences, pass --delta`);
  return warnings;
}

/** Rows above the header that have the table's shape, and a number that is likely a temperature. */
export function readingsAbove(rows: Row[], { job, header, chosen }: Context): string[] {
  if (!header) return [];
  const above = rows.filter(({ line }) => line < header.line);
  const sameShape = above.filter(({ cells, comment }) => !comment && cells.length === header.cells.length);
  // It follows the same name, or no blank line parts it from a header that was only guessed.
  const headed = sameShape.find((row) => chosen.some((i) => textIn(row, i) === textIn(header, i)));
  const guessed = !job.headerLine && job.columns.every(numbersIn);
  const after = Math.min(
    headed?.line ?? Infinity,
    guessed ? (above.findLast(({ width }) => !width)?.line ?? 0) : Infinity,
  );
  const row = sameShape.find(
    ({ cells, line }) =>
      chosen.some((i) => readNumber(cells[i].text) && !isHeight(cells[i].text)) &&
      (line > after || cells.some(({ text }) => isAverage(text))),
  );
  return row ? [`line ${row.line} is above the header, so its number in the column is left on the old scale`] : [];
}

/** The first doubt of each kind about the chosen columns' headings. */
export function headerWarnings(context: Context): string[] {
  const first = (check: Check): string | undefined =>
    context.chosen.map((index) => check(index, context)).find(Boolean);
  const doubts = [
    first(keptScale) ?? scaleElsewhere(context),
    ...[otherMeaning, factorWithoutScale, numberInHeader, sharedUnit].map(first),
    sameName(context),
  ];
  return doubts.flatMap((doubt) => doubt ?? []);
}

type Check = (index: number, context: Context) => string | undefined;

const isRenamed = (index: number, { renames }: Context, row?: Row): boolean =>
  renames.some((each) => each.index === index && (!row || each.row === row));

const saysOld = (text: string, { oldScales }: Context): boolean => oldScales.some((scale) => speaksOf(text, scale));
const leftAsItIs = (row: Row | undefined): string | undefined =>
  row && `line ${row.line} names the old scale, and that is left as it is`;

const keptScale: Check = (index, context) =>
  leftAsItIs(
    context.block.find((row) => {
      const text = textIn(row, index);
      if (context.oldScales.some((scale) => namesInOtherWords(text, scale))) return true;
      return (
        (context.job.keepHeader || !!readNumber(text)) && !isRenamed(index, context, row) && saysOld(text, context)
      );
    }),
  );

/** Where a column has no label of its own, another cell may speak for it, unless it plainly names other numbers. */
function scaleElsewhere(context: Context): string | undefined {
  const { block, chosen, wordColumns } = context;
  if (chosen.every((index) => isRenamed(index, context))) return undefined;
  const mayDo = (i: number): boolean => (block.length > 1 ? !chosen.includes(i) : wordColumns.includes(i));
  return leftAsItIs(block.find(({ cells }) => cells.some(({ text }, i) => mayDo(i) && saysOld(text, context))));
}

const otherMeaning: Check = (index, { job, block, header }) => {
  const names = block.map((row) => nameIn(row, index));
  const label = labelOf(header, index);
  if (!job.delta && names.some(suggestsDifference))
    return `${label} is converted as temperatures. If it holds differences, pass --delta`;
  if (names.some(suggestsOtherQuantity) && !names.some((name) => isUnit(name) || suggestsTemperature(name)))
    return `${label} is converted, but its heading suggests that it holds no temperatures`;
  return undefined;
};

const factorWithoutScale: Check = (index, context) => {
  const row = context.block.find((each) => !isRenamed(index, context, each) && factorIn(textIn(each, index)));
  if (!row) return undefined;
  const said = `${show(textIn(row, index))} on line ${row.line}`;
  return context.job.scaleFactor === 1
    ? `${said} may call for --scale-factor ${factorIn(textIn(row, index))}`
    : `${said} is left as it is, but the output is in whole degrees`;
};

/** A first row with odd cells can pass for a heading. */
const numberInHeader: Check = (index, { job, block, header }) => {
  const row = block.find((each) => {
    const text = textIn(each, index);
    if (each === header) return !job.headerLine && !!readNumber(text) && !isUnit(text) && !job.columns.includes(text);
    return (
      each.line > (header?.line ?? 0) &&
      /^[-+]?[\d.,]+(?![\d.,]|[sdn]$|\w*\d)/.test(text) &&
      !isHeight(text) &&
      !isUnit(text)
    );
  });
  if (!row) return undefined;
  const advice = row === header ? '. If it is data, pass --header-line 0' : '';
  return `line ${row.line} is taken for a heading, so its ${show(textIn(row, index))} is left as it is${advice}`;
};

/** "Temp (°C)" may span the "min" and "max" below it, with an empty cell over the second. */
const sharedUnit: Check = (index, context) => {
  const { block, header, chosen, digitColumns } = context;
  for (const [r, row] of block.entries()) {
    const isSpanned = (i: number): boolean =>
      !textIn(row, i) && digitColumns.includes(i) && block.slice(r + 1).some((below) => textIn(below, i));
    let first = index;
    while (first > 0 && isSpanned(first)) first--;
    let last = index;
    while (isSpanned(last + 1)) last++;
    const text = textIn(row, first);
    if (first === last || !saysOld(text, context)) continue;
    if (isUnit(text) && r > 0) continue;
    for (let i = first; i <= last; i++)
      if (!chosen.includes(i))
        return `${show(text)} on line ${row.line} may also head ${labelOf(header, i)}, which is not converted. If so, pass --column ${first + 1}-${last + 1}`;
  }
  return undefined;
};

function sameName({ renames, header }: Context): string | undefined {
  const before = header?.cells.map(({ text }) => text) ?? [];
  const changed = renames.filter(({ row, index }) => row === header && !isUnit(before[index]));
  const after = [...before];
  for (const { index, text } of changed) after[index] = text;
  for (const { index, text } of changed) {
    const other = after.findIndex((name, i) => name === text && before[i] !== before[index]);
    if (other >= 0)
      return `columns ${Math.min(index, other) + 1} and ${Math.max(index, other) + 1} now have the same name, ${show(text)}`;
  }
  return undefined;
}
