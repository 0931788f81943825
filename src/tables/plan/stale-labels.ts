// Warnings of text above the data that stays as it is, though the conversion has probably made it false.

import type { ScaleSymbol } from '../../scales/table.js';
import { isRange, isRoughNumber, isWithUnit, readNumber } from '../cells/classify.js';
import { claimIn, isHeight, isUnit, namesInOtherWords } from '../cells/labels.js';
import { isAverage, isLabel } from '../cells/meanings.js';
import { mentionsIn } from '../cells/mentions.js';
import { quote } from '../quote.js';
import { digitsIn, kindIn, type Row, textIn } from '../rows/row.js';
import { hasWordElsewhere, isInColumns } from '../rows/traits.js';
import { rangeIn } from '../sniff/names.js';
import { describeColumn } from './columns.js';
import type { Rename } from './header.js';
import type { Sample } from './sample.js';

type Context = Sample & { readonly renames: readonly Rename[]; readonly oldScales: readonly ScaleSymbol[] };

export function staleLabels(context: Context): string[] {
  const checks = [oldScale, readingAbove, doubtfulHeading, sharedUnit, sameName];
  return checks.flatMap((check) => check(context) ?? []);
}

function readingAbove(context: Context): string | undefined {
  return numberAbove(context) ?? rangeAbove(context) ?? readingInPreamble(context);
}

/** Limits such as "85-105" or ">90" over a chosen column, which are likely on its old scale. */
function rangeAbove({ above, header, shape }: Context): string | undefined {
  const rows = above.filter((row) => row !== header && isInColumns(row) && row.cells.length === shape.width);
  for (const row of rows) {
    const text = shape.chosen.map((i) => textIn(row, i)).find((each) => isRange(each) || isRoughNumber(each));
    if (text) return `line ${row.line} is above the data, so its ${quote(text)} is not converted`;
  }
  return undefined;
}

const BETWEEN_CELLS = /[\t,;|]| {2,}/;

/** Where readings carry their unit, a cell like them above the table is likely one too. */
function readingInPreamble({ legends, shape, oldScales }: Context): string | undefined {
  const isOld = (text: string): boolean =>
    isWithUnit(text) &&
    mentionsIn(text.replace(/^.*\d/, '')).some(({ scale }) => oldScales.includes(scale.symbol as ScaleSymbol));
  for (const { line, text } of shape.unitsInCells ? legends : []) {
    const reading = text.split(BETWEEN_CELLS).find(isOld);
    if (reading) return `line ${line} names the old scale, and is left as it is: ${quote(reading)}`;
  }
  return undefined;
}

/** The first text that says that the numbers are on the old scale. */
function oldScale(context: Context): string | undefined {
  const { headings, header, shape, legends, wordColumns, renames, oldScales, settings } = context;
  const hasUnlabelledColumn = new Set(renames.map(({ index }) => index)).size < shape.chosen.length;
  const isUnread = (text: string): boolean => settings.keepHeader || namesInOtherWords(text, oldScales);
  const cells = headings.flatMap((row) => {
    const own = shape.chosen.map((i) => textIn(row, i)).filter(isUnread);
    // A cell over other numbers speaks for those. But one over words, or above the header, may speak for any.
    const others = row.line < (header?.line ?? 0) ? [...row.cells.keys()] : wordColumns;
    const texts = [...own, ...(hasUnlabelledColumn ? others.map((i) => textIn(row, i)) : [])];
    return texts.map((text) => ({ line: row.line, text }));
  });
  const stale = [...legends, ...cells].find(({ text }) => claimIn(text, oldScales));
  return stale && `line ${stale.line} names the old scale, and is left as it is: ${claimIn(stale.text, oldScales)}`;
}

/** What is likely a temperature in a chosen column, in a header that was only guessed or in a row above it. */
function numberAbove({ header, above, prose, shape, settings }: Context): string | undefined {
  if (!header) return undefined;
  const rows = prose.filter((row) => isInColumns(row) && row.cells.length === shape.width);
  const namesake = rows.find((row) => shape.chosen.some((i) => textIn(row, i) === textIn(header, i)));
  const lastBlank = above.findLast((row) => !row.filled && row.line < header.line);
  const isGuessed = !settings.headerLine && settings.columns.every(rangeIn);
  const isOfTable = ({ line, cells }: Row): boolean =>
    line > (namesake?.line ?? Infinity) ||
    (isGuessed && line > (lastBlank?.line ?? 0)) ||
    cells.some(({ text }) => isAverage(text));
  const isReading = (text: string): boolean => !!readNumber(text) && !isHeight(text) && !isUnit(text);
  for (const row of isGuessed ? [...rows, header] : rows) {
    // Only the header's own names may be numbers, and only if another column of digits bears the header out.
    const mayBeNames = row === header && shape.digitColumns.length > 1;
    const text = shape.chosen.map((i) => (mayBeNames ? digitsIn(row, i) : textIn(row, i))).find(isReading);
    if (text && isWithUnit(text) && row !== header)
      return `line ${row.line} names the old scale in the column: ${quote(text)} stays`;
    const place = row === header ? 'is taken for the header' : 'is above the header';
    if (text && isOfTable(row)) return `line ${row.line} ${place}, so its ${quote(text)} is not converted`;
  }
  return undefined;
}

/** Text under the header that may be a bad cell, since no other column bears out that its row is a heading. */
function doubtfulHeading({ header, headings, shape, settings }: Context): string | undefined {
  const under = headings.filter((row) => row.line > (header?.line ?? 0) && !row.comment);
  for (const row of under.filter((each) => !hasWordElsewhere(each, shape) && each.text !== header?.text)) {
    const texts = shape.chosen.filter((i) => kindIn(row, i) !== 'gap').map((i) => textIn(row, i));
    const text = texts.find((each) => !isLabel(each) && !isHeight(each));
    const advice = `If it is a name, pass ${settings.spell({ headerLine: row.line })}`;
    if (text) return `line ${row.line} is taken for a heading, so its ${quote(text)} is not converted. ${advice}`;
  }
  return undefined;
}

/** "Temp (°C)" may span the "min" and "max" below it, with an empty cell over the second. */
function sharedUnit({ headings, header, shape, oldScales, settings }: Context): string | undefined {
  const [chosen, digits] = [new Set(shape.chosen), new Set(shape.digitColumns)];
  for (const [r, row] of headings.entries()) {
    const isSpanned = (i: number): boolean => !textIn(row, i) && digits.has(i) && !!textIn(headings[r + 1], i);
    for (const [first, { text }] of row.cells.entries()) {
      const span = [first];
      while (text && isSpanned(first + span.length)) span.push(first + span.length);
      const left = span.some((i) => chosen.has(i)) ? span.find((i) => !chosen.has(i)) : undefined;
      if (left === undefined || (r > 0 && isUnit(text)) || !claimIn(text, oldScales)) continue;
      const fact = `${quote(text)} on line ${row.line} may also head ${describeColumn(header, left)}, which is not converted`;
      return `${fact}. If so, pass ${settings.spell({ columns: [`${first + 1}-${first + span.length}`] })}`;
    }
  }
  return undefined;
}

function sameName({ renames, header }: Context): string | undefined {
  const changed = renames.filter(({ row, text }) => row === header && !isUnit(text));
  const newNames = new Map(changed.map(({ index, text }) => [index, text]));
  // For each name in the output, the names that it had.
  const origins = new Map<string, Set<string>>();
  for (const [i, { text }] of header?.cells.entries() ?? []) {
    const name = newNames.get(i) ?? text;
    origins.set(name, (origins.get(name) ?? new Set<string>()).add(text));
  }
  const clash = changed.find(({ text }) => origins.get(text)?.size !== 1);
  return clash && `column ${clash.index + 1} and another now have the same name, ${quote(clash.text)}`;
}
