// Space-aligned tables, whose cells are parted by runs of spaces. A blank cell can be found only by the positions of
// the others, and a name may have a space in it.

import { CR, isDigit, isPadding, LF, MINUS, QUOTE, SPACE } from '../bytes/ascii.js';
import type { CodeBuffer } from '../bytes/code-buffer.js';
import type { Codec, Codes } from '../bytes/encoding.js';
import { kindOf } from '../cells/classify.js';
import { isUnit } from '../cells/labels.js';
import { SPACED, UNLESS_DIGITS } from '../kernel/memory.js';
import type { KernelView } from '../kernel/view.js';
import { isBareMark, isCommentMark } from './comments.js';
import { Dialect, type Fit, MAX_COLUMNS, newPlace, type Place } from './dialect.js';
import { overlap, type Span, type Word, wordsOver } from './spans.js';

const isLineEnd = (code: number): boolean => code === LF || code === CR;
const endsWord = (code: number): boolean => code <= SPACE && (isPadding(code) || isLineEnd(code));

const IN_QUOTES = /^".*"$/;

export class Spaced extends Dialect {
  /** An empty cell would vanish between the spaces, and the cells after it would shift one column left. */
  readonly blank = 'NA';
  readonly spaced = true;
  private readonly starts: Int32Array;
  private readonly holdsDigits: ReadonlySet<number>;
  private readonly place = newPlace();

  constructor(
    codec: Codec,
    width: number,
    private readonly spans?: readonly Span[],
    private readonly digitColumns: readonly number[] = [],
  ) {
    super(codec, width);
    this.starts = new Int32Array(width);
    this.holdsDigits = new Set(digitColumns);
  }

  scan(codes: Codes, start: number, final: boolean): number {
    const { starts, ends } = this;
    let i = skipPadding(codes, start);
    this.start = start;
    this.marked = isCommentMark(codes[i]);
    // A comment mark at the start is skipped, and is no cell, so that a header such as "# day temp" lines up with its
    // columns.
    let afterMark = i;
    while (afterMark < codes.length && isBareMark(codes[afterMark])) afterMark++;
    if (afterMark > i && endsWord(codes[afterMark])) i = skipPadding(codes, afterMark);

    let fields = 0;
    for (; i < codes.length && !isLineEnd(codes[i]); fields++) {
      const end = endOfWord(codes, i);
      if (fields < ends.length) {
        starts[fields] = i;
        ends[fields] = end;
      }
      i = skipPadding(codes, end);
    }
    this.fields = fields;
    return this.endAt(codes, i, final);
  }

  startOf(field: number): number {
    return this.starts[field];
  }

  fit(codes: Codes): Fit {
    const width = this.ends.length;
    if (!this.fields) return 'plain';
    if (this.fields > MAX_COLUMNS) return 'unmatched';
    const inOrder = this.fields >= width && this.digitColumns.every((i) => !this.holdsWords(codes, i));
    if (this.fields === width && (inOrder || !this.spans)) return 'plain';

    const words = this.words(codes);
    const note = words.slice(width);
    // "20 °C" at the end of a row is one cell.
    if (inOrder && note.length === 1 && words[width - 1].kind === 'digits' && isUnit(note[0].text)) {
      this.ends[width - 1] = note[0].end;
      this.fields = width;
      return 'plain';
    }
    if (this.spans && this.placeByPosition(words, this.spans)) return 'placed';
    // Extra words at the end of a row are a note. If the table has a column of names, a number among them may instead
    // be the last cell, shifted by a name such as "New York".
    const doubtful = this.digitColumns.length < width ? note : note.slice(0, 1);
    if (!inOrder || doubtful.some(({ kind }) => kind !== 'words')) return 'unmatched';
    this.fields = width;
    return 'noted';
  }

  /** Adjusts the spaces before the cell so that its right edge stays in place, but always leaves at least one. */
  copyUpTo(out: CodeBuffer, codes: Codes, copied: number, place: Place, length: number): boolean {
    let start = place.start;
    while (place.quoted && codes[start] !== QUOTE) start--;
    let padded = start;
    while (padded > Math.max(copied, this.start) && codes[padded - 1] === SPACE) padded--;
    const wanted = start - padded + this.codec.text(codes, place.start, place.end).length - length;
    out.copy(codes, copied, padded);
    out.ascii(' '.repeat(Math.max(wanted, padded < start ? 1 : 0)));
    out.copy(codes, start, place.start);
    return wanted >= (padded < start ? 1 : 0);
  }

  splitsAt(): boolean {
    return false;
  }

  forKernel(): KernelView {
    const watched = this.spans ? this.digitColumns.map((index) => ({ index, key: UNLESS_DIGITS })) : [];
    return { kind: SPACED, delimiter: SPACE, width: this.ends.length, isCommentMark, watched };
  }

  /**
   * The words of the current record, up to just over MAX_COLUMNS of them. Call it before `fit`, which changes the
   * fields.
   */
  words(codes: Codes): Word[] {
    const words: Word[] = [];
    let [at, right] = [this.start, 0];
    for (let start = this.fields ? this.starts[0] : this.end; start < this.end; start = skipPadding(codes, at)) {
      const end = endOfWord(codes, start);
      const raw = this.codec.text(codes, start, end);
      const left = right + start - at;
      const text = IN_QUOTES.test(raw) ? raw.slice(1, -1).trim() : raw;
      [at, right] = [end, left + raw.length];
      if (words.push({ start, end, left, right, text, kind: kindOf(text) }) > MAX_COLUMNS) break;
    }
    return words;
  }

  private holdsWords(codes: Codes, field: number): boolean {
    const start = this.starts[field];
    const code = codes[codes[start] === MINUS ? start + 1 : start];
    return !isDigit(code) && kindOf(this.textOf(codes, this.locate(codes, field, this.place))) === 'words';
  }

  private placeByPosition(words: Word[], spans: readonly Span[]): boolean {
    const noteAt = words.findIndex(({ kind, left }) => kind === 'words' && left > spans[spans.length - 1].right);
    const { cells, loose } = wordsOver(noteAt < 0 ? words : words.slice(0, noteAt), spans) ?? {};
    if (!cells || loose?.length) return false;
    // In a row with numbers, each word must be clearly in one column. A row of only names may be looser.
    const isAstray = (word: Word, column: number): boolean =>
      word.left <= spans[column - 1]?.right ||
      word.right >= spans[column + 1]?.left ||
      (word.kind !== 'words' && overlap(word, spans[column]) <= 0) ||
      (this.holdsDigits.has(column) && cells[column].length > 1);
    const hasDigits = words.some(({ kind }) => kind === 'digits');
    if (hasDigits && cells.some((cell, column) => cell.some((word) => isAstray(word, column)))) return false;

    for (const [column, cell] of cells.entries()) {
      this.starts[column] = cell[0]?.start ?? this.start;
      this.ends[column] = cell.at(-1)?.end ?? this.start;
    }
    this.fields = spans.length;
    return true;
  }
}

function skipPadding(codes: Codes, from: number): number {
  let i = from;
  while (i < codes.length && isPadding(codes[i])) i++;
  return i;
}

/** Where the word at `start` ends. A quoted word may have spaces in it, but no line break. */
function endOfWord(codes: Codes, start: number): number {
  let i = start;
  if (codes[start] === QUOTE) {
    // The limit keeps a long line of unclosed quotes from being searched over and over.
    const limit = Math.min(codes.length, start + 4096);
    let close = start + 1;
    while (close < limit && !isLineEnd(codes[close]) && !(codes[close] === QUOTE && !(codes[close + 1] > SPACE)))
      close++;
    if (codes[close] === QUOTE) i = close;
  }
  while (i < codes.length && !endsWord(codes[i])) i++;
  return i;
}
