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

/** Warns of limits such as "85-105" or ">90" above a chosen column, which are likely on its old scale. */
function rangeAbove({ above, header, shape }: Context): string | undefined {
  const rows = above.filter((row) => row !== header && isInColumns(row) && row.cells.length === shape.width);
  for (const row of rows) {
    const text = shape.chosen.map((i) => textIn(row, i)).find((each) => isRange(each) || isRoughNumber(each));
    if (text) return `line ${row.line} is above the data, so its ${quote(text)} is not converted`;
  }
  return undefined;
}

const BETWEEN_CELLS = /[\t,;|]| {2,}/;

/**
 * If the table's cells carry their unit, warns of a cell such as "20 °C" above the table, which is likely a reading
 * too.
 */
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

/** Warns of the first title or heading that still says that the numbers are on the old scale. */
function oldScale(context: Context): string | undefined {
  const { headings, header, shape, legends, wordColumns, renames, oldScales, settings } = context;
  const hasUnlabelledColumn = new Set(renames.map(({ index }) => index)).size < shape.chosen.length;
  const isUnread = (text: string): boolean => settings.keepHeader || namesInOtherWords(text, oldScales);
  const cells = headings.flatMap((row) => {
    const own = shape.chosen.map((i) => textIn(row, i)).filter(isUnread);
    // A heading over another column of numbers is about that column. One over a column of words, or above the header,
    // may be about the chosen ones.
    const others = row.line < (header?.line ?? 0) ? [...row.cells.keys()] : wordColumns;
    const texts = [...own, ...(hasUnlabelledColumn ? others.map((i) => textIn(row, i)) : [])];
    return texts.map((text) => ({ line: row.line, text }));
  });
  const stale = [...legends, ...cells].find(({ text }) => claimIn(text, oldScales));
  return stale && `line ${stale.line} names the old scale, and is left as it is: ${claimIn(stale.text, oldScales)}`;
}

/**
 * Warns of a likely temperature that is not converted, because it is in a header that was only guessed, or in a row
 * above the header.
 */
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
    // A channel's name, such as "201 (°C)", is no reading if it is in the header and the table has other columns of
    // digits.
    const mayBeNames = row === header && shape.digitColumns.length > 1;
    const text = shape.chosen.map((i) => (mayBeNames ? digitsIn(row, i) : textIn(row, i))).find(isReading);
    if (text && isWithUnit(text) && row !== header)
      return `line ${row.line} names the old scale in the column: ${quote(text)} stays`;
    const place = row === header ? 'is taken for the header' : 'is above the header';
    if (text && isOfTable(row)) return `line ${row.line} ${place}, so its ${quote(text)} is not converted`;
  }
  return undefined;
}

/**
 * Warns of a row under the header that was taken for a heading only because of its text in a chosen column. That text
 * may be a bad cell.
 */
function doubtfulHeading({ header, headings, shape, settings }: Context): string | undefined {
  const under = headings.filter((row) => row.line > (header?.line ?? 0) && !row.comment);
  for (const row of under.filter((each) => !hasWordElsewhere(each, shape) && each.text !== header?.text)) {
    const texts = shape.chosen.filter((i) => kindIn(row, i) !== 'gap').map((i) => textIn(row, i));
    const text = texts.find((each) => !isLabel(each) && !isHeight(each));
    const advice = `If it is a name, pass ${settings.formatOption({ headerLine: row.line })}`;
    if (text) return `line ${row.line} is taken for a heading, so its ${quote(text)} is not converted. ${advice}`;
  }
  return undefined;
}

/**
 * Warns if a heading spans several columns and only some are converted, as "Temp (°C)" may span a "min" and a "max"
 * below it.
 */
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
      return `${fact}. If so, pass ${settings.formatOption({ columns: [`${first + 1}-${first + span.length}`] })}`;
    }
  }
  return undefined;
}

function sameName({ renames, header }: Context): string | undefined {
  const changed = renames.filter(({ row, text }) => row === header && !isUnit(text));
  const newNames = new Map(changed.map(({ index, text }) => [index, text]));
  // Maps each name in the output to the input's names that became it. More than one means that rewriting made a
  // duplicate.
  const origins = new Map<string, Set<string>>();
  for (const [i, { text }] of header?.cells.entries() ?? []) {
    const name = newNames.get(i) ?? text;
    origins.set(name, (origins.get(name) ?? new Set<string>()).add(text));
  }
  const clash = changed.find(({ text }) => origins.get(text)?.size !== 1);
  return clash && `column ${clash.index + 1} and another now have the same name, ${quote(clash.text)}`;
}
