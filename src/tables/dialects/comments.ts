// The marks that start a comment. No other file knows them.
import { isPadding, SPACE } from '../bytes/ascii.js';
import type { Codes } from '../bytes/encoding.js';

/** A row may start with a mark too ("#1", "#####", "% RH"), so a line that is only `marked` may yet be data. */
export type Comment = 'prose' | 'marked';

const HASH = 35;
const PERCENT = 37;

const PROSE = /^#+ \p{L}/u;
/** Between spaces any words may fit the columns, so there every mark starts prose. */
const SPACED_PROSE = /^\s*[#%]+\s+\p{L}/u;
/** A spreadsheet's errors, such as #DIV/0!, are cells. */
const MARKED = /^\s*"?(#(?![A-Z/0]+[!?]|N\/A)|%(%|\s(?!\d+[,;|\t])|$))/i;
const MARK_BEFORE_NAME = /^(?:#+|%+(?=\s))\s*(?:"(.*)"$)?/;

export const isCommentMark = (code: number): boolean => code === HASH || code === PERCENT;

/** Whether the line at `start` is so plainly a comment that a quote in it need not be closed. */
export function opensProse(codes: Codes, start: number): boolean {
  return codes[start] === HASH && start + 1 < codes.length && (codes[start + 1] === SPACE || codes[start + 1] === HASH);
}

export function commentIn(line: string, spaced: boolean): Comment | undefined {
  if ((spaced ? SPACED_PROSE : PROSE).test(line)) return 'prose';
  return MARKED.test(line) ? 'marked' : undefined;
}

/** A header may stand behind a comment's mark. */
export function withoutMark(name: string): string {
  return name.replace(MARK_BEFORE_NAME, '$1') || name;
}

/** The line from its first character that is neither a mark nor padding. */
export function afterMarks(line: string): string {
  let start = 0;
  while (isCommentMark(line.charCodeAt(start)) || isPadding(line.charCodeAt(start))) start++;
  return line.slice(start);
}
