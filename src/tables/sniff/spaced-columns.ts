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

/** `lines` are the words of the lines that have digits. With no names to count, the fullest show the columns. */
export function columnsAlone(lines: Word[][]): Columns {
  const usual = byPattern(lines, withoutNote)[0];
  const width = Math.min(...usual.map(({ length }) => length));
  const reach = Math.max(...lines.map((words) => reachOf(phrasesOf(words))));
  const fullest = lines.map(phrasesOf).filter((words) => reachOf(words) === reach);
  const isRagged = lines.some(({ length }) => length !== width) && lines.some(areLinedUp);
  const linedUp = isRagged ? columnsOf(unnamed(reach), fullest, false) : undefined;
  return linedUp?.spans ? linedUp : columnsOf(unnamed(width), usual, false);
}

const TIME_OF_DAY = /^(\d+:\d\d|[ap]m$)/i;

/** Matches the header to the lines, by counting or by position. Undefined if it cannot name their columns. */
export function columnsUnder(header: Word[], lines: Word[][]): Columns | undefined {
  if (!lines.length) return columnsOf(namesInOrder(header), [], false);
  const usual = byPattern(lines, (words) => withoutNote(phrasesOf(words)))[0];
  // R's write.table names every column but its first. Without its quotes, the last column may as well be a note.
  const isQuoted = ({ text, left, right }: Word): boolean => right - left > text.length;
  const hasQuotes = header.every(isQuoted) && lines.every(([first]) => isQuoted(first));
  const isNumbered = !areLinedUp(header) && lines.every(([first], i) => first.text === String(i + 1));
  if (lines.every(({ length }) => length === header.length + 1) && (hasQuotes || isNumbered)) {
    const isSure = hasQuotes || header.length < reachOf(usual[0]);
    return isSure ? columnsOf([[], ...header.map((word) => [word])], lines, false) : undefined;
  }

  const counted = byCount(header, lines, reachOf(phrasesOf(usual[0])));
  const phrased = usual.map(phrasesOf);
  const bare = columnsOf(unnamed(Math.min(...phrased.map(({ length }) => length))), phrased, areLinedUp(header));
  const placed = bare.spans && wordsOver(header, bare.spans);
  if (!bare.spans || !placed) return counted;

  // A row's number needs no name, and nor does the time after a date.
  const needsName = (i: number): boolean => i > 0 && !TIME_OF_DAY.test(phrased[0][i].text);
  const namesAll = placed.cells.every((name, i) => name.length || !needsName(i));
  const overhangs = header[header.length - 1].left > bare.spans[bare.spans.length - 1].right;
  const linesUp = areLinedUp(header) && !placed.loose.length;
  const positionBeatsCount = linesUp && namesAll && !overhangs;
  if (counted && !positionBeatsCount) return counted;
  // Where nothing is padded, a word stands over a column only by chance.
  const positionWillDo = linesUp || (namesAll && (areLinedUp(header) || usual.some(areLinedUp)));
  return positionWillDo ? withBlankColumns({ ...bare, names: placed.cells }, bare.spans, placed.loose) : undefined;
}

const OPENS_BRACKET = /^[([]/;

/** One name to a column, in order. There must be `least` of them, to reach the last number. */
function byCount(header: Word[], lines: Word[][], least: number): Columns | undefined {
  const ways = [namesInOrder(header), header.map((word) => [word])];
  // The count may show that a unit is a name by itself.
  const wordsFit = 2 * lines.filter(({ length }) => length === header.length).length >= lines.length;
  if (wordsFit && !header.some(({ text }) => OPENS_BRACKET.test(text))) ways.reverse();
  const names = ways.find(({ length }) => length >= least && lines.some((words) => words.length >= length));
  const fitted = lines.map((words) => (words.length === names?.length ? words : phrasesOf(words)));
  return names && columnsOf(names, fitted, areLinedUp(header));
}

/** A name over nothing heads a column that is blank in these lines. */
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

/** The columns of the lines that have a word for each name, and perhaps a note. `padded` says that the header is. */
function columnsOf(names: Word[][], lines: Word[][], padded: boolean): Columns {
  const width = names.length;
  const isFull = (words: Word[]): boolean => words.length === width || words[width]?.kind === 'words';
  const full = lines.filter(isFull).map((words) => words.slice(0, width));
  const digitColumns = digitColumnsOf(full);
  const regular = full.filter((words) => digitColumns.every((i) => words[i].kind !== 'words'));
  const isLinedUp = regular.length && (padded || regular.some((words) => words[0].left || areLinedUp(words)));
  return widened({ names, digitColumns, spans: isLinedUp ? spansOf(regular) : undefined });
}

/** A name shows how far its column reaches, where the first rows' numbers are short. */
function widened(columns: Columns): Columns {
  const { spans, names } = columns;
  const ends = [0, -1].map((end) => spans?.map((span, i) => names[i].at(end) ?? span) ?? []);
  return { ...columns, spans: spans && (spansOf([spans, ...ends]) ?? spans) };
}

/** What the lines cover in each column, if no two columns touch. */
function spansOf(lines: Span[][]): Span[] | undefined {
  const spans = lines[0].map((_, i) => ({
    left: Math.min(...lines.map((line) => line[i].left)),
    right: Math.max(...lines.map((line) => line[i].right)),
  }));
  return spans.every(({ left }, i) => !i || left > spans[i - 1].right) ? spans : undefined;
}

const unnamed = (width: number): Word[][] => Array.from({ length: width }, () => []);
const reachOf = (words: Word[]): number => words.findLastIndex(({ kind }) => kind !== 'words') + 1;
const withoutNote = (words: Word[]): Word[] => words.slice(0, reachOf(words));

/** Whether spaces were used to line these words up, and not only to part them. */
function areLinedUp(words: Span[]): boolean {
  return words.some(({ left }, i) => left > (i ? words[i - 1].right + 1 : 2));
}

const CLOSES_BRACKET = /^[^([]*[)\]]/;
const LEAVES_BRACKET_OPEN = /^[([][^)\]]*$/;

/** The words as names. A unit belongs to the name before it, unless the row is one of units. */
function namesInOrder(words: Word[]): Word[][] {
  const isSuffix = ({ text }: Word): boolean => OPENS_BRACKET.test(text) || (text.length > 1 && isUnit(text));
  const closesBracket = words.some(({ text }) => CLOSES_BRACKET.test(text));
  const goesOn = (word: Word, before: Word): boolean =>
    CLOSES_BRACKET.test(word.text) ||
    (isSuffix(word) && !isSuffix(before)) ||
    (closesBracket && LEAVES_BRACKET_OPEN.test(before.text));
  return grouped(words, goesOn);
}

/** The line with each name of several words, such as "New York", as one word. */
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
