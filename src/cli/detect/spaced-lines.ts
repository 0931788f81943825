// The first lines of a file as words, and whether spaces are what parts its columns.
import type { FileJob } from '../arguments/job.js';
import { commentKind, kindOf, readNumber, valueWith } from '../cells/classify.js';
import { suggestsTemperature } from '../cells/meanings.js';
import { Spaced, type Word } from '../dialects/spaced.js';
import { columnsLike, numbersIn } from './names.js';
import { type Head, type Row, readRows } from './sample.js';
import { isPadded, namesInOrder } from './spaced-columns.js';

export interface Line {
  readonly row: Row;
  readonly words: Word[];
  /** A "w" for each word and a "d" for each other cell, up to the last of those. Empty if it has no digits. */
  readonly shape: string;
}

export function readLines(head: Head, job: FileJob): Line[] {
  const dialect = new Spaced(head.codec, 1);
  return readRows(head, dialect, job.headerLine).map((row) => {
    dialect.scan(head.units, row.start, true);
    const all = dialect.words(head.units);
    // A rule is as good as a blank line.
    const words = all.every(({ text }) => /^[-=_+]{2,}$/.test(text)) ? [] : all;
    const shape = words.map(({ kind }) => (kind === 'words' ? 'w' : 'd')).join('');
    return {
      row,
      words,
      shape:
        !row.comment && words.some(({ kind }) => kind === 'digits') ? shape.slice(0, shape.lastIndexOf('d') + 1) : '',
    };
  });
}

/** The lines of the commonest shape. In a tie the later wins, since titles come first, unless it looks like a footer. */
export function usualLines(lines: Line[]): Line[] {
  const groups = new Map<string, Line[]>();
  let usual: Line[] = [];
  for (const line of lines.filter(({ shape }) => shape)) {
    const group = groups.get(line.shape) ?? [];
    groups.set(line.shape, group);
    const isFooter = line.shape.startsWith('ww') && /^dd+$/.test(usual[0]?.shape ?? '');
    if (group.push(line) >= usual.length + Number(isFooter)) usual = group;
  }
  return usual;
}

/** Whether the line has a delimiter. A comma inside a number is not one, unless a date such as "1 Jan 2031" follows. */
function isSplit(text: string): boolean {
  if (/,\d\d? [A-Z][a-z]{2,8} \d{4},/.test(text)) return true;
  return /[\t;|,]/.test(text.replace(/"[^"]*"/g, 'q').replace(/(?<!\S)[-+]?\d+,\d+[^\s\d,;|]*(?!\S)/g, '0'));
}

/** `wholeLines` is the input read as a single column. */
export function looksSpaced(head: Head, wholeLines: Row[], job: FileJob): boolean {
  const textOf = ({ start, end }: Row): string => head.codec.text(head.units, start, Math.min(end, start + 1024));
  const isSpaced = (text: string): boolean => !isSplit(text) && /\S +\S/.test(text) && /\d/.test(text);
  if (!wholeLines.some((row) => !row.comment && isSpaced(textOf(row)))) return false;

  const lines = readLines(head, job);
  const usual = usualLines(lines);
  const first = lines.indexOf(usual[0]);
  const hasReading = ({ words }: Line): boolean => words.some(({ text, kind }) => kind === 'gap' || readNumber(text));
  const spaced = usual
    .filter((line) => hasReading(line) && isSpaced(textOf(line.row)))
    .map(({ row }) => textOf(row).trim());
  const isRowOfCells = (row: Row): boolean =>
    textOf(row)
      .replaceAll('"', '')
      .split(/[\t;|,]/)
      .some((cell, _, all) => readNumber(cell.trim()) || (all.length > 1 && kindOf(cell.trim()) === 'gap'));
  // Titles and footers have spaces too, so these lines must outnumber the ones that could be rows of another dialect.
  const rivals = lines.filter(({ row, words }, i) => {
    const text = textOf(row);
    if (!words.length || commentKind(text, true) === 'prose') return false;
    if (i >= first) return isSplit(text) || (words.length === 1 && !row.comment);
    return spaced.length < 3 && isRowOfCells(row);
  });
  if (spaced.length <= rivals.length || 2 * spaced.length <= usual.length) return false;
  if (spaced.length < 3 && rivals.some(({ row }) => row.line > usual[usual.length - 1].row.line && isRowOfCells(row)))
    return false;

  const above = lines
    .slice(0, first)
    .filter(({ words }) => words.length)
    .slice(-3);
  const name = job.columns.find((column) => !numbersIn(column));
  if (name !== undefined) {
    // A line that is the name and no more heads a single column, unless it is a title over a header that has it too.
    const alone = wholeLines.findLast((row) => columnsLike(name, row).length);
    const hasName = ({ words }: Line): boolean => words.some(({ text }) => text.toLowerCase() === name.toLowerCase());
    return !alone || above.some((line) => line.row.line > alone.line && hasName(line));
  }

  const lastColumn = Math.max(...job.columns.map((column) => numbersIn(column)?.[1] ?? 0));
  const headings = above
    .map(({ words }) => words)
    .filter((words) => words.length === usual[0].words.length && words.every(({ kind }) => kind !== 'digits'));
  if (lastColumn <= 2 && mayBeCommaSeparated(spaced, headings)) return false;
  return lastColumn !== 1 || !isOneColumn(spaced, above.at(-1)?.words ?? []);
}

/** "Jan 5,20" is two cells, unless padding, a further number or the names say that its comma is a decimal mark. */
function mayBeCommaSeparated(texts: string[], headings: Word[][]): boolean {
  const withComma = texts.filter((text) => text.includes(','));
  if (2 * withComma.length <= texts.length || texts.some((text) => / {2}|,\d+ [-\d]|,.*,/.test(text))) return false;
  if (headings.flat().some(({ text }) => suggestsTemperature(text))) return false;
  return !headings.length || texts.every((text) => readNumber(text.split(',')[1] ?? ''));
}

/** "20 °C" is one cell. So is "1 200", under one name or at the heat of a kiln; but "20 998" is two. */
function isOneColumn(texts: string[], above: Word[]): boolean {
  const numerals = texts
    .map(readNumber)
    .flatMap((cell) =>
      cell && !Number.isNaN(valueWith(cell, cell.numeral.includes(',') ? ',' : '.')) ? cell.numeral : [],
    );
  if (2 * numerals.length < texts.length) return false;
  if (namesInOrder(above).length === 1 || !numerals.some((numeral) => numeral.includes(' '))) return true;
  return !isPadded(above) && numerals.every((numeral) => /^[1-3] /.test(numeral));
}
