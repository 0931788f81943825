import { readNumber } from '../cells/classify.js';
import { Delimited } from '../dialects/delimited.js';
import { DELIMITERS, MAX_COLUMNS } from '../dialects/dialect.js';
import { MismatchError, refuseLine, TableError } from '../errors.js';
import type { Row } from '../rows/row.js';
import type { Settings } from '../settings.js';
import { delimitersIn, rowsBy, splitBy } from './candidates.js';
import type { Head } from './head.js';
import { type Layout, usualLength } from './layout.js';
import { rangeIn, wantedNameIn } from './names.js';
import { bestPossible, scoreOf } from './score.js';

/** Two scores that differ by less than this count as a tie. */
const ALIKE = 0.03;

/** The best layout, and then any that score alike. */
export function sniff(head: Head, settings: Settings): Layout[] {
  const layouts = bestLayouts(head, settings);
  const [best] = layouts;

  // Checks for too many columns. If the best layout is one column, that may be because a row has too many words, so the
  // rows are split at spaces for this check.
  const delimiters = delimitersIn(head, settings);
  const fallback = delimiters.includes(' ') ? ' ' : delimiters[0];
  const rows = best?.dialect.delimiter ? best.rows : rowsBy(fallback, head, settings);
  const huge = rows.find((row) => !row.comment && row.cells.length > MAX_COLUMNS);
  if (huge) refuseLine(huge.line, `the row has over ${MAX_COLUMNS} cells`);
  const hasRows = best?.rows.some((row) => row.filled && (!row.comment || head.final));
  // If the stated header fits no other layout, one column wins by default. That is wrong if its first row plainly has
  // several cells.
  const isLastResort =
    hasRows && settings.headerLine && !best.dialect.delimiter && best.data.slice(0, 1).some(isSeveralCells);
  if (!hasRows || isLastResort) throw whyNoTable(head, rows, settings);
  checkCharacters(head, best, settings);
  if (!settings.delimiter) checkQuotes(best);
  return layouts;
}

/**
 * The best layout and those that tie with it. Building one is slow, so it is skipped if even its best possible score
 * could not tie.
 */
function bestLayouts(head: Head, settings: Settings): Layout[] {
  const scored: { layout: Layout; score: number }[] = [];
  const comesClose = (score: number): boolean => scored.every((other) => other.score - score < ALIKE);
  const wantsName = !settings.columns.every(rangeIn);
  for (const delimiter of delimitersIn(head, settings)) {
    if (!comesClose(bestPossible(delimiter, true, wantsName))) continue;
    const { headers, layoutUnder } = splitBy(delimiter, head, settings);
    for (const header of headers) {
      // In a space-aligned table the name may be several words, so it cannot be ruled out before the words are grouped.
      const mayHaveName = !!header && wantsName && (delimiter === ' ' || wantedNameIn(header, settings).length > 0);
      const layout = comesClose(bestPossible(delimiter, !!header, mayHaveName)) && layoutUnder(header);
      if (layout) scored.push({ layout, score: scoreOf(layout, settings) });
    }
  }
  const best = scored.filter(({ score }) => score > -Infinity && comesClose(score));
  return best.sort((a, b) => b.score - a.score).map(({ layout }) => layout);
}

const WORDS_THEN_DIGIT = /^\S+ .*\d$/;

const isSeveralCells = ({ text }: Row): boolean => WORDS_THEN_DIGIT.test(text) && !readNumber(text);

function whyNoTable(head: Head, rows: readonly Row[], { headerLine, skipLines, formatOption }: Settings): TableError {
  if (!head.final && rows.every((row) => row.comment || !row.filled)) {
    const areComments = 2 * (rows.at(-1)?.next ?? 0) > head.codes.length;
    const cause = areComments ? ' for comments and empty lines above the table' : '. Is a quote never closed?';
    return new TableError(`there is no whole row in the first 16 MiB, which is the limit${cause}`);
  }
  if (headerLine && rows.some(({ line }) => line === headerLine)) {
    const advice = `Pass ${formatOption({ skipLines: headerLine, headerLine: 0 })}, and choose the column by number`;
    return new TableError(`line ${headerLine}: the names cannot be matched to the columns. ${advice}`, headerLine);
  }
  const noSuchLine = `${formatOption({ headerLine })} is not the start of a row near the top of the input`;
  if (headerLine && rows.length)
    return new MismatchError(`${noSuchLine}. See ${formatOption('skipLines')}`, headerLine);
  if (skipLines) return new MismatchError(`the input has no rows after ${formatOption({ skipLines })}`, head.line);
  return new TableError('the input has no rows, or a quote in the first is never closed');
}

/**
 * Throws if a row has a cell too many because of its encoding. In Shift-JIS, GBK and Big5, the second byte of a
 * character may be that of "|".
 */
function checkCharacters({ codes, codec }: Head, layout: Layout, { formatOption }: Settings): void {
  const delimiter = layout.dialect.delimiter;
  const scanner = new Delimited(codec, 1, delimiter);
  const length = usualLength(layout.body) || Infinity;
  for (const { start, line, cells } of layout.header ? [layout.header] : layout.body) {
    if (cells.length > length && scanner.scan(codes, start, true) && scanner.mayHaveSplitCharacter(codes))
      refuseLine(
        line,
        `a "${delimiter}" there may be half of a character: pass ${formatOption('encoding')}, such as gbk`,
      );
  }
}

const UNIT_AFTER_COMMA = /, ?[°º]/;

/**
 * Throws if each line is one quoted cell. A spreadsheet saves a table that way after opening it with the wrong
 * delimiter.
 */
function checkQuotes({ header, body }: Layout): void {
  if (header?.cells.length !== 1 || UNIT_AFTER_COMMA.test(header.text)) return;
  const cells = [header, ...body].flatMap((row) => (row.filled ? row.cells : []));
  if (DELIMITERS.some((delimiter) => cells.every(({ quoted, text }) => quoted && text.includes(delimiter))))
    refuseLine(header.line, 'each line is one quoted cell. Remove the outer quotes, or export the table again');
}
