// The watched cells: those of a record that decide what is done with it, in the order in which the JS code reads them.
import { OPENING, UNLESS_DIGITS, WATCHED, WRITE_ORDER } from '../../src/tables/kernel/memory';
import { CONTEXT, lookUp, MAX_KEY, NO_LOOKUP } from './cells';
import { endOf, QUOTE, SPACE, skipSpaces, startOf } from './split';

// The fields of one watched cell's descriptor, as byte offsets.
export const COLUMN = 0;
const KIND = 4;
/**
 * The descriptor of the cell that names this one's scale, or 0. The same number converts differently under another
 * unit.
 */
const UNIT = 8;
/** Its cache entry for the current record. */
export const CELL = 12;
/** Where its new text starts and ends, while a record is being added to the cache. */
export const NEW_START = 16;
export const NEW_END = 20;
export const REWRITTEN = 24;
export const SIZE = 32;

export let watchedEnd: usize = WATCHED;
export let writesEnd: usize = WRITE_ORDER;

const MINUS: u8 = 45;

/** What `cellOf` returns for a cell that is too long to be a key in the cache of converted cells. */
export const TOO_LONG: usize = 1;

/** Adds a watched cell. `unit` is the number of the earlier one that names its scale, or −1. */
export function watch(column: i32, kind: i32, unit: i32): void {
  store<i32>(watchedEnd, column, COLUMN);
  store<i32>(watchedEnd, kind, KIND);
  store<usize>(watchedEnd, unit < 0 ? 0 : WATCHED + SIZE * unit, UNIT);
  watchedEnd += SIZE;
}

/** Marks a watched cell as one that is replaced in the output, and counted. Call it in the order of the columns. */
export function rewrite(watched: i32): void {
  store<usize>(writesEnd, WATCHED + SIZE * watched);
  store<bool>(WATCHED + SIZE * watched, true, REWRITTEN);
  writesEnd += 4;
}

/** The cache entry for this watched cell in the record that was split last; or 0 if there is none; or TOO_LONG. */
export function cellOf(watched: usize): usize {
  const column = load<i32>(watched, COLUMN);
  const kind = load<i32>(watched, KIND);
  let start = startOf(column);
  if (kind === OPENING && isDigit(load<u8>(start))) return NO_LOOKUP;
  let end = endOf(column);
  // A label or a number that starts with a digit needs no look-up, so dates do not fill the cache. These two tests
  // mirror the first steps of `hasOddLabel` and `Spaced#holdsWords` in JS.
  if (kind === OPENING) {
    while (start < end && (load<u8>(start) <= SPACE || load<u8>(start) === QUOTE)) start++;
    if (start === end || load<u8>(start) < 65) return NO_LOOKUP;
    end = start + 3;
  } else if (kind === UNLESS_DIGITS) {
    start = inline.always(skipSpaces(start));
    if (isDigit(load<u8>(start + <usize>(load<u8>(start) === MINUS)))) return NO_LOOKUP;
  }
  if (end - start > MAX_KEY) return TOO_LONG;
  const unit = load<usize>(watched, UNIT);
  // A descriptor's address is a multiple of 32, so its low five bits are free to hold the code of the row's scale.
  const owner = <u32>watched + (unit ? load<u8>(load<usize>(unit, CELL), CONTEXT) : 0);
  return inline.always(lookUp(start, end - start, owner));
}

export function isDigit(byte: u8): bool {
  return <u32>byte - 48 < 10;
}
