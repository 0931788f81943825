// Warnings of text above the data that stays as it is, though the conversion has probably made it false.

import { show } from '../../checks.js';
import type { ScaleSymbol } from '../../scales/table.js';
import { isWithUnit, readNumber } from '../cells/classify.js';
import { claimIn, isHeight, isUnit, namesInOtherWords } from '../cells/labels.js';
import { isAverage } from '../cells/meanings.js';
import { type Row, textIn } from '../rows/row.js';
import { isInColumns } from '../rows/traits.js';
import { rangeIn } from '../sniff/names.js';
import { describeColumn } from './columns.js';
import type { Rename } from './header.js';
import type { Sample } from './sample.js';

type Context = Sample & { readonly renames: readonly Rename[]; readonly oldScales: readonly ScaleSymbol[] };

export function staleLabels(context: Context): string[] {
  return [oldScale, numberAbove, sharedUnit, sameName].flatMap((check) => check(context) ?? []);
}

/** The first text that says that the numbers are on the old scale. */
function oldScale(context: Context): string | undefined {
  const { headings, header, shape, prose, wordColumns, renames, oldScales, settings } = context;
  const hasUnlabelledColumn = new Set(renames.map(({ index }) => index)).size < shape.chosen.length;
  const isUnread = (text: string): boolean => settings.keepHeader || namesInOtherWords(text, oldScales);
  const cells = headings.flatMap((row) => {
    const own = shape.chosen.map((i) => textIn(row, i)).filter(isUnread);
    // A cell over other numbers speaks for those. But one over words, or above the header, may speak for any.
    const others = row.line < (header?.line ?? 0) ? [...row.cells.keys()] : wordColumns;
    const texts = [...own, ...(hasUnlabelledColumn ? others.map((i) => textIn(row, i)) : [])];
    return texts.map((text) => ({ line: row.line, text }));
  });
  const stale = [...prose, ...cells].find(({ text }) => claimIn(text, oldScales));
  const claim = stale && show(claimIn(stale.text, oldScales));
  return stale && `line ${stale.line} names the old scale, and is left as it is: ${claim}`;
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
    const text = shape.chosen.map((i) => textIn(row, i)).find(isReading);
    if (text && isWithUnit(text)) return `line ${row.line} names the old scale in the column: ${show(text)} stays`;
    const place = row === header ? 'is taken for the header' : 'is above the header';
    if (text && isOfTable(row)) return `line ${row.line} ${place}, so its ${show(text)} is not converted`;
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
      const fact = `${show(text)} on line ${row.line} may also head ${describeColumn(header, left)}, which is not converted`;
      return `${fact}. If so, pass ${settings.spell({ columns: [`${first + 1}-${first + span.length}`] })}`;
    }
  }
  return undefined;
}

function sameName({ renames, header }: Context): string | undefined {
  const changed = renames.filter(({ row, text }) => row === header && !isUnit(text));
  const moved = new Set(changed.map(({ index }) => index));
  const staying = new Set(header?.cells.flatMap(({ text }, i) => (moved.has(i) ? [] : text)));
  const clash = changed.find(({ text }) => staying.has(text));
  return clash && `column ${clash.index + 1} and another now have the same name, ${show(clash.text)}`;
}
