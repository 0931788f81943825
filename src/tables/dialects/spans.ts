// Which of the columns of a space-aligned table a word stands over.
import type { Kind } from '../cells/classify.js';

/** A stretch of a line, in characters: from `left` up to, but not including, `right`. */
export interface Span {
  readonly left: number;
  readonly right: number;
}

/** A run of characters between spaces. `start` and `end` count codes, and its span counts characters. */
export interface Word extends Span {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly kind: Kind;
}

export const overlap = (a: Span, b: Span): number => Math.min(a.right, b.right) - Math.max(a.left, b.left);

/** Whether word `i` is exactly one space after the word before it, so that the two may be one name. */
export const followsClosely = (words: Word[], i: number): boolean => words[i]?.left - words[i - 1]?.right === 1;

/**
 * Assigns each word to the column that it overlaps most. `loose` are those over no column. Undefined if two words that
 * are more than a space apart fall in one column.
 */
export function wordsOver(words: Word[], spans: readonly Span[]): { cells: Word[][]; loose: Word[] } | undefined {
  let column = 0;
  const columns = words.map((word) => {
    while (spans[column]?.right <= word.left) column++;
    let best = column;
    for (let i = column; spans[i]?.left < word.right; i++)
      if (overlap(word, spans[i]) > overlap(word, spans[best])) best = i;
    return spans[best]?.left < word.right ? best : -1;
  });
  // A word over no column joins the column of a neighbour that is a single space away.
  for (let i = 0; i < words.length; i++) if (columns[i] < 0 && followsClosely(words, i)) columns[i] = columns[i - 1];
  for (let i = words.length - 1; i >= 0; i--)
    if (columns[i] < 0 && followsClosely(words, i + 1)) columns[i] = columns[i + 1];

  if (columns.some((each, i) => each >= 0 && each === columns[i - 1] && !followsClosely(words, i))) return undefined;
  const cells: Word[][] = spans.map(() => []);
  for (const [i, word] of words.entries()) cells[columns[i]]?.push(word);
  return { cells, loose: words.filter((_, i) => columns[i] < 0) };
}
