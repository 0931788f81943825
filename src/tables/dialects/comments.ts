// The marks that start a comment. No other file knows them.
import { isPadding, SPACE } from '../bytes/ascii.js';
import type { Codes } from '../bytes/encoding.js';

/** 'prose' is surely a comment. 'marked' only starts with a comment's mark, as data may too: "#1", "#####", "% RH". */
export type Comment = 'prose' | 'marked';

const HASH = 35;
const PERCENT = 37;
const STAR = 42;

const PROSE = /^#+ \p{L}/u;
/**
 * In a space-aligned table, a "%" and then words is surely a comment too. Its words could fit the columns by chance.
 */
const SPACED_PROSE = /^\s*[#%]+\s+\p{L}/u;
/** A line that starts with # or %, unless that is a spreadsheet's error, such as #DIV/0! or #N/A. */
const MARKED = /^\s*"?(#(?![A-Z/0]+[!?]|N\/A)|%(%|\s(?!\d+[,;|\t])|$))/i;
/** A comment that starts with a star, as in "* Cast 7" and "*END*". A cell of only stars is a gap. */
const STARRED = /^\*\*?(?: .*\p{L}|\p{L}+\*$)/u;
const MARK_BEFORE_NAME = /^(?:#+|[%*]+(?=\s))\s*(?:"(.*)"$)?/;

/** Whether the character is # or %. Those are never a cell by themselves, whereas a star may be a gap. */
export const isBareMark = (code: number): boolean => code === HASH || code === PERCENT;
export const isCommentMark = (code: number): boolean => isBareMark(code) || code === STAR;

/** Whether the line at `start` is so plainly a comment that a quote in it need not be closed. */
export function opensProse(codes: Codes, start: number): boolean {
  return codes[start] === HASH && start + 1 < codes.length && (codes[start + 1] === SPACE || codes[start + 1] === HASH);
}

export function commentIn(line: string, spaced: boolean): Comment | undefined {
  if ((spaced ? SPACED_PROSE : PROSE).test(line)) return 'prose';
  return MARKED.test(line) || STARRED.test(line) ? 'marked' : undefined;
}

/** A header's first name without the comment mark before it: "day" for "# day". */
export function withoutMark(name: string): string {
  return name.replace(MARK_BEFORE_NAME, '$1') || name;
}

/** The line from its first character that is neither a mark nor padding. */
export function afterMarks(line: string): string {
  let start = 0;
  while (isBareMark(line.charCodeAt(start)) || isPadding(line.charCodeAt(start))) start++;
  return line.slice(start);
}
