// Quick tests on undecoded text, which let ordinary rows skip the slower `roleOf`. They may flag an ordinary row, but
// must never miss an unusual one. assembly/table/ mirrors them, so change both.

import { FIRST_LETTER, isDigit, QUOTE, SPACE } from '../bytes/ascii.js';
import type { Codes } from '../bytes/encoding.js';
import { TOTALS } from '../cells/meanings.js';
import type { Dialect } from '../dialects/dialect.js';
import type { TablePlan } from '../table-plan.js';

/**
 * How many cells at the start of a row may hold its label, such as "Total": up to three, all left of the first chosen
 * column.
 */
export function labelColumns({ columns }: TablePlan): number {
  return Math.min(3, columns[0].index);
}

const LOWER_CASE = 0x20;
const opening = (a: number, b: number, c: number): number =>
  ((a | LOWER_CASE) << 16) | ((b | LOWER_CASE) << 8) | c | LOWER_CASE;
const TOTAL_OPENINGS = new Set(
  TOTALS.map((word) => opening(word.charCodeAt(0), word.charCodeAt(1), word.charCodeAt(2))),
);

/**
 * Whether a label cell has a word where other rows have an index or a date, or starts with the first three letters of
 * "Total" or the like.
 */
export function hasOddLabel(dialect: Dialect, codes: Codes, isKey: readonly boolean[]): boolean {
  for (let field = 0; field < isKey.length && field < dialect.fields; field++) {
    const end = dialect.ends[field];
    let i = dialect.startOf(field);
    while (i < end && (codes[i] <= SPACE || codes[i] === QUOTE)) i++;
    if (i === end || codes[i] < FIRST_LETTER) continue;
    if (isKey[field] || TOTAL_OPENINGS.has(opening(codes[i], codes[i + 1], codes[i + 2]))) return true;
  }
  return false;
}

/**
 * Whether a record with nothing to convert could be a line of text: it starts with no digit, and has a space or a
 * character past ASCII.
 */
export function mayBeProse({ start, end }: Dialect, codes: Codes): boolean {
  const first = codes[codes[start] === QUOTE ? start + 1 : start];
  if (isDigit(first)) return false;
  for (let i = start; i < end; i++) if (codes[i] === SPACE || codes[i] > 127) return true;
  return false;
}
