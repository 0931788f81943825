// The cells of a record on which its fate depends, in the order in which the JS path reads them.
import { OPENING, UNLESS_DIGITS, WATCHED, WRITE_ORDER } from '../../src/tables/kernel/memory';
import { CONTEXT, lookUp, MAX_KEY, UNREMARKABLE } from './cells';
import { endOf, QUOTE, SPACE, skipSpaces, startOf } from './split';

// The fields of each, as byte offsets.
export const COLUMN = 0;
const KIND = 4;
/** The watched cell that gives this one its context, as a unit gives a number its scale; or 0. */
const UNIT = 8;
/** Its cell in the record in hand. */
export const CELL = 12;
/** Where its new text lies, while a record is being learnt. */
export const NEW_START = 16;
export const NEW_END = 20;
export const REWRITTEN = 24;
export const SIZE = 32;

export let watchedEnd: usize = WATCHED;
export let writesEnd: usize = WRITE_ORDER;

const MINUS: u8 = 45;

/** A cell that no look-up can find. */
export const TOO_LONG: usize = 1;

/** `unit` is the number of an earlier watched cell, or −1. */
export function watch(column: i32, kind: i32, unit: i32): void {
  store<i32>(watchedEnd, column, COLUMN);
  store<i32>(watchedEnd, kind, KIND);
  store<usize>(watchedEnd, unit < 0 ? 0 : WATCHED + SIZE * unit, UNIT);
  watchedEnd += SIZE;
}

/** Says that a watched cell is replaced and counted. Calls come in the order of the columns. */
export function rewrite(watched: i32): void {
  store<usize>(writesEnd, WATCHED + SIZE * watched);
  store<bool>(WATCHED + SIZE * watched, true, REWRITTEN);
  writesEnd += 4;
}

/** The known cell for this part of the record that was split last; or 0 if it is new, or TOO_LONG. */
export function cellOf(watched: usize): usize {
  const column = load<i32>(watched, COLUMN);
  const kind = load<i32>(watched, KIND);
  let start = startOf(column);
  if (kind === OPENING && isDigit(load<u8>(start))) return UNREMARKABLE;
  let end = endOf(column);
  // These two repeat the first steps of hasOddLabel and Spaced#holdsWords, so that dates need not be remembered.
  if (kind === OPENING) {
    while (start < end && (load<u8>(start) <= SPACE || load<u8>(start) === QUOTE)) start++;
    if (start === end || load<u8>(start) < 65) return UNREMARKABLE;
    end = start + 3;
  } else if (kind === UNLESS_DIGITS) {
    start = inline.always(skipSpaces(start));
    if (isDigit(load<u8>(start + <usize>(load<u8>(start) === MINUS)))) return UNREMARKABLE;
  }
  if (end - start > MAX_KEY) return TOO_LONG;
  const unit = load<usize>(watched, UNIT);
  // A watched cell's address ends in five zero bits, which leaves room for the context.
  const owner = <u32>watched + (unit ? load<u8>(load<usize>(unit, CELL), CONTEXT) : 0);
  return inline.always(lookUp(start, end - start, owner));
}

export function isDigit(byte: u8): bool {
  return <u32>byte - 48 < 10;
}
