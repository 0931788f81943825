// Where the columns of a space-aligned table lie, and which words of its header name each.

import { isUnit } from '../cells/labels.js';
import { followsClosely, type Span, type Word, wordsOver } from '../dialects/spans.js';
import { byPattern, digitColumnsOf } from './find-shape.js';

export interface Columns {
  /** The header's words for each column. */
  readonly names: Word[][];
  /** Undefined if the columns do not line up. */
  readonly spans: Span[] | undefined;
  readonly digitColumns: number[];
}

/**
 * Finds the columns of a table with no header. `lines` are the words of each line that has digits. If the lines are
 * lined up but differ in length, those with the most cells show where the columns lie.
 */
export function columnsAlone(lines: Word[][]): Columns {
  const usual = byPattern(lines, withoutNote)[0];
  const width = Math.min(...usual.map(({ length }) => length));
  const reach = Math.max(...lines.map((words) => reachOf(phrasesOf(words))));
  const fullest = lines.map(phrasesOf).filter((words) => reachOf(words) === reach);
  const isRagged = lines.some(({ length }) => length !== width) && lines.some(areLinedUp);
  const linedUp = isRagged ? columnsOf(unnamed(reach), fullest, false) : undefined;
  return linedUp?.spans ? linedUp : columnsOf(unnamed(width), usual, false);
}

/** Matches the header's words to the columns of the lines below it. Undefined if it cannot name them. */
export function columnsUnder(header: Word[], lines: Word[][]): Columns | undefined {
  if (!lines.length) return columnsOf(namesInOrder(header), [], false);
  const usual = byPattern(lines, (words) => withoutNote(phrasesOf(words)))[0];
  if (hasRowNames(header, lines)) return afterRowNames(header, lines, usual[0]);

  const counted = byCount(header, lines, reachOf(phrasesOf(usual[0])));
  const placed = byPosition(header, usual);
  return placed && (placed.isSure || !counted) ? placed.columns : counted;
}

const isQuoted = ({ text, left, right }: Word): boolean => right - left > text.length;
const hasQuotedNames = (header: Word[], lines: Word[][]): boolean =>
  header.every(isQuoted) && lines.every(([first]) => isQuoted(first));

/** Whether each line starts with a name or a number that has no heading, as R's write.table writes them. */
function hasRowNames(header: Word[], lines: Word[][]): boolean {
  const isNumbered = !areLinedUp(header) && lines.every(([first], i) => first.text === String(i + 1));
  return lines.every(({ length }) => length === header.length + 1) && (hasQuotedNames(header, lines) || isNumbered);
}

/** Names every column but the first. Undefined if the extra word may instead be a note at the end of each line. */
function afterRowNames(header: Word[], lines: Word[][], usualLine: Word[]): Columns | undefined {
  const isSure = hasQuotedNames(header, lines) || header.length < reachOf(usualLine);
  return isSure ? columnsOf([[], ...header.map((word) => [word])], lines, false) : undefined;
}

const TIME_OF_DAY = /^(\d+:\d\d|[ap]m$)/i;

/** Gives each column the words that stand over it. If that `isSure`, it is better than matching them by count. */
function byPosition(header: Word[], usual: Word[][]): { columns: Columns; isSure: boolean } | undefined {
  const lines = usual.map(phrasesOf);
  const bare = columnsOf(unnamed(Math.min(...lines.map(({ length }) => length))), lines, areLinedUp(header));
  const { spans } = bare;
  const placed = spans && wordsOver(header, spans);
  if (!spans || !placed) return undefined;

  // The first column may be an index, which needs no name. Nor does the time after a date.
  const needsName = (i: number): boolean => i > 0 && !TIME_OF_DAY.test(lines[0][i].text);
  const namesAll = placed.cells.every((name, i) => name.length || !needsName(i));
  const linesUp = areLinedUp(header) && !placed.loose.length;
  // If no line is padded with runs of spaces, a word stands over a column only by chance.
  const hasPadding = areLinedUp(header) || usual.some(areLinedUp);
  if (!linesUp && !(namesAll && hasPadding)) return undefined;

  const overhangs = header[header.length - 1].left > spans[spans.length - 1].right;
  const columns = withBlankColumns({ ...bare, names: placed.cells }, spans, placed.loose);
  return { columns, isSure: linesUp && namesAll && !overhangs };
}

const OPENS_BRACKET = /^[([]/;

/**
 * Gives each column the next name of the header. There must be at least `least` names, so that the last number in a row
 * has one.
 */
function byCount(header: Word[], lines: Word[][], least: number): Columns | undefined {
  const ways = [namesInOrder(header), header.map((word) => [word])];
  // A unit usually joins the name before it. But if most lines have as many words as the header, each word is tried as
  // a name first.
  const wordsFit = 2 * lines.filter(({ length }) => length === header.length).length >= lines.length;
  if (wordsFit && !header.some(({ text }) => OPENS_BRACKET.test(text))) ways.reverse();
  const names = ways.find(({ length }) => length >= least && lines.some((words) => words.length >= length));
  const fitted = lines.map((words) => (words.length === names?.length ? words : phrasesOf(words)));
  return names && columnsOf(names, fitted, areLinedUp(header));
}

/**
 * Adds a column for each `loose` word of the header. Those stand over no data, so their columns are blank in the first
 * rows.
 */
function withBlankColumns({ names, digitColumns }: Columns, spans: Span[], loose: Word[]): Columns {
  const holdsDigits = new Set(digitColumns.map((i) => spans[i]));
  const all = [...spans.map((span, i) => ({ span, name: names[i] })), ...loose.map((span) => ({ span, name: [span] }))];
  all.sort((a, b) => a.span.left - b.span.left);
  return widened({
    names: all.map(({ name }) => name),
    spans: all.map(({ span }) => span),
    digitColumns: all.flatMap(({ span }, i) => (holdsDigits.has(span) ? [i] : [])),
  });
}

/**
 * Finds the columns from the lines that have a word for each name, and perhaps a note after those. `padded` says
 * whether the header is lined up with runs of spaces.
 */
function columnsOf(names: Word[][], lines: Word[][], padded: boolean): Columns {
  const width = names.length;
  const isFull = (words: Word[]): boolean => words.length === width || words[width]?.kind === 'words';
  const full = lines.filter(isFull).map((words) => words.slice(0, width));
  const digitColumns = digitColumnsOf(full);
  const regular = full.filter((words) => digitColumns.every((i) => words[i].kind !== 'words'));
  const isLinedUp = regular.length && (padded || regular.some((words) => words[0].left || areLinedUp(words)));
  return widened({ names, digitColumns, spans: isLinedUp ? spansOf(regular) : undefined });
}

/**
 * Widens each column to cover its name, unless columns would then touch. Later numbers may be longer than those in the
 * first rows.
 */
function widened(columns: Columns): Columns {
  const { spans, names } = columns;
  const ends = [0, -1].map((end) => spans?.map((span, i) => names[i].at(end) ?? span) ?? []);
  return { ...columns, spans: spans && (spansOf([spans, ...ends]) ?? spans) };
}

/** The stretch that each column covers over all the lines. Undefined if two columns touch. */
function spansOf(lines: Span[][]): Span[] | undefined {
  const spans = lines[0].map((_, i) => ({
    left: Math.min(...lines.map((line) => line[i].left)),
    right: Math.max(...lines.map((line) => line[i].right)),
  }));
  return spans.every(({ left }, i) => !i || left > spans[i - 1].right) ? spans : undefined;
}

const unnamed = (width: number): Word[][] => Array.from({ length: width }, () => []);
/** How many words there are up to the last number or gap. Any after that may be a note. */
const reachOf = (words: Word[]): number => words.findLastIndex(({ kind }) => kind !== 'words') + 1;
const withoutNote = (words: Word[]): Word[] => words.slice(0, reachOf(words));

/** Whether spaces were used to line these words up, and not only to part them. */
function areLinedUp(words: Span[]): boolean {
  return words.some(({ left }, i) => left > (i ? words[i - 1].right + 1 : 2));
}

const CLOSES_BRACKET = /^[^([]*[)\]]/;
const LEAVES_BRACKET_OPEN = /^[([][^)\]]*$/;

/**
 * Groups a header's words into names. A unit joins the name before it, unless that is a unit too, as in a row of units.
 */
function namesInOrder(words: Word[]): Word[][] {
  const isSuffix = ({ text }: Word): boolean => OPENS_BRACKET.test(text) || (text.length > 1 && isUnit(text));
  const closesBracket = words.some(({ text }) => CLOSES_BRACKET.test(text));
  const goesOn = (word: Word, before: Word): boolean =>
    CLOSES_BRACKET.test(word.text) ||
    (isSuffix(word) && !isSuffix(before)) ||
    (closesBracket && LEAVES_BRACKET_OPEN.test(before.text));
  return grouped(words, goesOn);
}

/** Joins words that are a single space apart, such as "New York", into one. Numbers stay apart. */
function phrasesOf(words: Word[]): Word[] {
  const phrases = grouped(words, (word, before) => word.kind === 'words' && before.kind === 'words');
  return phrases.map((phrase) => ({ ...phrase[0], right: phrase[phrase.length - 1].right }));
}

function grouped(words: Word[], goesOn: (word: Word, before: Word) => boolean): Word[][] {
  const groups: Word[][] = [];
  for (const [i, word] of words.entries()) {
    if (followsClosely(words, i) && goesOn(word, words[i - 1])) groups[groups.length - 1].push(word);
    else groups.push([word]);
  }
  return groups;
}
