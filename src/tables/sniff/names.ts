// Matches the names and numbers that the caller gave to the columns of a header.
import { plainText } from '../../text/look-alikes.js';
import { withoutScale } from '../cells/labels.js';
import { memo } from '../cells/memo.js';
import { nameIn, type Row, textIn } from '../rows/row.js';

const exactForm = memo((name) => plainText(name).toLowerCase());
const NOT_LETTER_OR_DIGIT = /[^\p{L}\p{N}]/gu;

const lettersOf = (name: string): string => exactForm(name).replace(NOT_LETTER_OR_DIGIT, '');

const DEGREE_SIGN = /[°º℃℉]/;

/** The name less what stands in brackets at its end, or from a degree sign on. */
function withoutUnit(name: string): string {
  const opening = name.indexOf({ ')': '(', ']': '[' }[name.slice(-1)] ?? '°');
  return (opening < 0 ? name : name.slice(0, opening)).split(DEGREE_SIGN, 1)[0];
}

/**
 * Ways to match a name, each looser than the last. The first ignores letter case and look-alike characters, the second
 * also punctuation and a unit, and the third a scale in any spelling.
 */
const MATCHES: ((wanted: string, name: string) => boolean)[] = [
  (wanted, name) => exactForm(name) === exactForm(wanted),
  (wanted, name) => [name, withoutUnit(name)].some((form) => hasSameLetters(wanted, form)),
  (wanted, name) => hasSameLetters(wanted, withoutScale(name)),
];

const LETTER = /\p{L}/u;

function hasSameLetters(wanted: string, name: string): boolean {
  return LETTER.test(wanted) && lettersOf(name) === lettersOf(wanted);
}

const RANGE = /^(\d+)(?:-(\d+))?$/;

/** The first and last column number in a text such as "3" or "2-19". Undefined for a name. */
export function rangeIn(wanted: string): [number, number] | undefined {
  const [, first, last = first] = RANGE.exec(wanted.trim()) ?? [];
  return first ? [Number(first), Number(last)] : undefined;
}

/** The columns that have this name, in the first of the rows that has it most exactly. */
export function columnsNamed(wanted: string, rows: readonly Row[]): number[] {
  for (const matches of MATCHES) {
    for (const row of rows) {
      const hasName = (i: number): boolean =>
        matches(wanted, nameIn(row, i)) || (!i && matches(wanted, textIn(row, 0)));
      const found = row.cells.flatMap((_, i) => (hasName(i) ? [i] : []));
      if (found.length) return found;
    }
  }
  return [];
}

/** The columns in which a row has the first name in `columns`. Numbers and ranges there are skipped. */
export function wantedNameIn(row: Row, { columns }: { columns: readonly string[] }): number[] {
  const name = columns.find((column) => !rangeIn(column));
  return name === undefined ? [] : columnsNamed(name, [row]);
}
