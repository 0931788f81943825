// Reads numbers as people write them: with either decimal mark, and with digits in groups.
import { show } from '../checks.js';
import { refuse } from './problem.js';

const NUMERAL = /^([-+]?) ?([.,]?\d(?:[.,' ]?\d)*\.?)(e[-+]?\d+)?/i;
// Groups of three, or of two before the last as in India.
const GROUPED = /^[1-9]\d{0,2}([.,' ])(?:(?:\d{3}\1)*|(?:\d{2}\1)*)\d{3}$/;

/**
 * Reads the number at the start of `plain`, and returns it with the text after it. `plain` is `source` normalised to
 * ASCII digits and signs; error messages quote `source`. `marks` are the points and commas allowed, the decimal mark
 * last; left out, they are inferred. Unless `spaced`, a text such as "180 200" is refused as a range.
 */
export function readNumeral(plain: string, source: string, marks: string | undefined, spaced = true): [number, string] {
  const match = NUMERAL.exec(plain);
  if (!match) refuse('not-a-number', `${show(source)} does not start with a number`);
  const [all, sign, digits, exponent = ''] = match;
  const rest = plain.slice(all.length).trim();
  const ungrouped = readUngrouped(all, marks);
  if (!Number.isNaN(ungrouped)) return [ungrouped, rest];

  const mark = marks?.[marks.length - 1] ?? inferMark(digits, source);
  const [whole, fraction = '', extra] = digits.split(mark);
  const foreign = marks && [...digits].some((each) => '.,'.includes(each) && !marks.includes(each));
  if (foreign || extra !== undefined || /\D/.test(fraction) || (/\D/.test(whole) && !GROUPED.test(whole))) {
    const where = marks ? ` when the decimal mark is "${mark}"` : '';
    refuse('malformed-number', `${show(digits)} in ${show(source)} is not one number${where}`);
  }
  if (!spaced && looksLikeRange(whole)) {
    const advice = 'give each end by itself, or leave the space out';
    refuse('range', `${show(digits)} in ${show(source)} is probably a range, not one number: ${advice}`);
  }
  return [Number(`${sign}0${whole.replace(/\D/g, '')}.${fraction}${exponent}`), rest];
}

/** The fast path for a numeral with no digit groups, which `Number` can read. NaN for any other. */
function readUngrouped(numeral: string, marks: string | undefined): number {
  if (!marks?.endsWith(',')) return Number(numeral);
  return numeral.includes('.') ? NaN : Number(numeral.replace(',', '.'));
}

/** Two groups of three digits, of which the second is the larger, as in an oven's "180 200". */
function looksLikeRange(whole: string): boolean {
  const ends = /^(\d{3}) (\d{3})$/.exec(whole);
  return ends !== null && Number(ends[1]) < Number(ends[2]);
}

function inferMark(digits: string, source: string): string {
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) {
    const meanings = `${digits.replace(',', '')} or ${digits.replace(',', '.')}`;
    refuse(
      'ambiguous-number',
      `${show(source)} is ambiguous: with that comma it could mean ${meanings}`,
      '. Pass a locale',
    );
  }
  // The last point or comma is the decimal mark, unless it comes twice.
  const last = digits.lastIndexOf(',') > digits.lastIndexOf('.') ? ',' : '.';
  if (digits.indexOf(last) === digits.lastIndexOf(last)) return last;
  return last === ',' ? '.' : ',';
}
