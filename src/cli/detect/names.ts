// How what the user typed picks out columns.
import { plainText } from '../../text/look-alikes.js';
import { memo } from '../cells/memo.js';
import { nameIn, type Row, textIn } from './sample.js';

const exactForm = memo((name) => plainText(name).toLowerCase());
const lettersOf = (name: string): string => exactForm(name).replace(/[^\p{L}\p{N}]/gu, '');
const withoutUnit = (name: string): string => name.replace(/\s*(\(.*\)|\[.*\]|[,/]?\s*[°º℃℉].*)$/, '');

/** The first and last of "3" or "2-19", counted from 1. */
export function numbersIn(wanted: string): [number, number] | undefined {
  const [, first, last = first] = /^\s*(\d+)(?:-(\d+))?\s*$/.exec(wanted) ?? [];
  return first ? [Number(first), Number(last)] : undefined;
}

/** The places in the row that have this name, letter case and look-alikes aside. */
export function columnsNamed(name: string, row: Row): number[] {
  const wanted = exactForm(name);
  return row.cells.flatMap((_, i) =>
    exactForm(nameIn(row, i)) === wanted || (!i && exactForm(textIn(row, 0)) === wanted) ? [i] : [],
  );
}

/** The places that have it once punctuation and a unit are set aside too: `temp_max` for "Temp Max (°C)". */
export function columnsLike(name: string, row: Row): number[] {
  const wanted = lettersOf(name);
  if (!/\p{L}/u.test(wanted)) return [];
  return row.cells.flatMap(({ text, kind }, i) =>
    kind !== 'gap' && /\D\D|^\D/.test(text) && [text, withoutUnit(text)].some((form) => lettersOf(form) === wanted)
      ? [i]
      : [],
  );
}
