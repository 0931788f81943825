// The marks that start a comment. No other file knows them.
import { isPadding, SPACE } from '../bytes/ascii.js';
import type { Codes } from '../bytes/encoding.js';

/** A row may start with a mark too ("#1", "#####", "% RH"), so a line that is only `marked` may yet be data. */
export type Comment = 'prose' | 'marked';

const HASH = 35;
const PERCENT = 37;
const STAR = 42;

const PROSE = /^#+ \p{L}/u;
/** Between spaces any words may fit the columns, so there % starts prose too. */
const SPACED_PROSE = /^\s*[#%]+\s+\p{L}/u;
/** A spreadsheet's errors, such as #DIV/0!, are cells. */
const MARKED = /^\s*"?(#(?![A-Z/0]+[!?]|N\/A)|%(%|\s(?!\d+[,;|\t])|$))/i;
/** As in "* Cast 7" and "*END*". Stars alone mark a gap. */
const STARRED = /^\*\*?(?: .*\p{L}|\p{L}+\*$)/u;
const MARK_BEFORE_NAME = /^(?:#+|[%*]+(?=\s))\s*(?:"(.*)"$)?/;

/** Whether it is a mark and never a cell of its own, as a star may be. */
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

/** A header may stand behind a comment's mark. */
export function withoutMark(name: string): string {
  return name.replace(MARK_BEFORE_NAME, '$1') || name;
}

/** The line from its first character that is neither a mark nor padding. */
export function afterMarks(line: string): string {
  let start = 0;
  while (isBareMark(line.charCodeAt(start)) || isPadding(line.charCodeAt(start))) start++;
  return line.slice(start);
}
