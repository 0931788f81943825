// The kernel for tables. It parses no numbers and knows no scales. It caches what the JS code wrote for each cell,
// repeats that for the same cell, and stops at any record that it is not sure of. src/tables/kernel/ drives it.
import {
  BATCH,
  EDITS,
  EMPTY,
  FILTERED,
  LINES,
  MAX_WATCHED,
  OUTCOMES,
  OUTPUT,
  OUTPUT_BYTES,
  RESULTS,
  UNSEEN,
  WATCHED,
  WRITE_ORDER,
  WRITTEN,
} from '../../src/tables/kernel/memory';
import { ensureCapacity, keep, LENGTH, MAX_TEXT, OUTCOME, TEXT } from './cells';
import { CR, endOf, LF, QUOTE, SPACE, split, startOf } from './split';
import {
  CELL,
  COLUMN,
  cellOf,
  isDigit,
  NEW_END,
  NEW_START,
  REWRITTEN,
  SIZE,
  TOO_LONG,
  watchedEnd,
  writesEnd,
} from './watched';

export { clearCache } from './cells';
export { setDialect } from './split';
export { rewrite, watch } from './watched';

/** Converts records from `start` to OUTPUT, and returns where it stopped. A line feed must stand at `limit`. */
export function run(start: usize, limit: usize): usize {
  for (let i = 0; i < RESULTS; i++) store<i32>(4 * i, 0);
  let copied = start;
  let out: usize = OUTPUT;
  let at = start;
  // A batch of cells is looked up before any is written, so that the processor can overlap their memory accesses.
  // Writes cannot overlap, since each one's position depends on the length of those before.
  while (out + (limit - copied) + MAX_TEXT * (BATCH + MAX_WATCHED) < <usize>(OUTPUT + OUTPUT_BYTES)) {
    at = listEdits(at, limit);
    for (let edit: usize = EDITS, end = editsEnd; edit < end; edit += EDIT_SIZE) {
      const cell = load<usize>(edit, 8);
      out = inline.always(copy(out, copied, load<usize>(edit)));
      v128.store(out, v128.load(cell, TEXT));
      v128.store(out, v128.load(cell, TEXT + 16), 16);
      out += load<u8>(cell, LENGTH);
      copied = load<usize>(edit, 4);
      count(load<u8>(cell, OUTCOME));
    }
    if (editsEnd < BATCH_END) break;
  }
  store<usize>(4 * WRITTEN, copy(out, copied, at) - OUTPUT);
  return at;
}

/** An edit is where a field starts and ends, and the cell that replaces it. */
const EDIT_SIZE = 12;
const BATCH_END: usize = EDITS + EDIT_SIZE * BATCH;
let editsEnd: usize = 0;

/**
 * Lists the edits for the records from `at`, until it has a batch or meets a record that JS must take. Returns where it
 * stopped.
 */
function listEdits(at: usize, limit: usize): usize {
  let edit: usize = EDITS;
  for (; at < limit && edit < BATCH_END; count(LINES)) {
    const blank = load<u8>(at) === LF || load<u8>(at) === CR;
    const end = blank ? at : inline.always(split(at));
    // A CR at the very end of the input may be the first half of a CRLF, so that record is left for later.
    let next = end + 1;
    if (load<u8>(end) === CR && load<u8>(next) === LF) next++;
    if (!end || next > limit) break;

    const action = blank ? STAYS : inline.always(recognise(at, end));
    if (action === UNSURE) break;
    for (let order: usize = WRITE_ORDER; action === CHANGES && order < writesEnd; order += 4, edit += EDIT_SIZE) {
      const watched = load<usize>(order);
      store<usize>(edit, startOf(load<i32>(watched, COLUMN)));
      store<usize>(edit, endOf(load<i32>(watched, COLUMN)), 4);
      store<usize>(edit, load<usize>(watched, CELL), 8);
    }
    at = next;
  }
  editsEnd = edit;
  return at;
}

const UNSURE = 0;
const STAYS = 1;
const CHANGES = 2;

/** Looks up each watched cell of the record that was split last. Returns UNSURE, STAYS or CHANGES. */
function recognise(start: usize, end: usize): i32 {
  for (let watched: usize = WATCHED; watched < watchedEnd; watched += SIZE) {
    const cell = inline.always(cellOf(watched));
    if (cell <= TOO_LONG) {
      store<i32>(4 * UNSEEN, cell ? 0 : 1);
      return UNSURE;
    }
    store<usize>(watched, cell, CELL);
    const outcome = load<u8>(cell, OUTCOME);
    if (outcome === EMPTY && inline.always(mayBeProse(start, end))) return UNSURE;
    if (outcome === FILTERED) {
      count(FILTERED);
      return STAYS;
    }
  }
  return CHANGES;
}

/**
 * Whether a record with an empty cell could be a line of text. It mirrors `mayBeProse` in src/tables/convert/signs.ts.
 */
function mayBeProse(start: usize, end: usize): bool {
  if (isDigit(load<u8>(load<u8>(start) === QUOTE ? start + 1 : start))) return false;
  for (let at = start; at < end; at++) if (load<u8>(at) === SPACE || load<u8>(at) > 127) return true;
  return false;
}

function count(outcome: i32): void {
  store<i32>(4 * outcome, load<i32>(4 * outcome) + 1);
}

/** Returns the end of the copy. It may write up to 31 bytes past that. */
function copy(target: usize, start: usize, end: usize): usize {
  for (let i: usize = 0; start + i < end; i += 32) {
    v128.store(target + i, v128.load(start + i));
    v128.store(target + i, v128.load(start + i, 16), 16);
  }
  return target + (end - start);
}

/**
 * Adds the cells of a record to the cache. JS has put its output for the record at OUTPUT, and each cell's outcome in
 * OUTCOMES.
 */
export function cacheRecord(record: usize): void {
  if (!split(OUTPUT)) return;
  for (let watched: usize = WATCHED; watched < watchedEnd; watched += SIZE) {
    store<usize>(watched, startOf(load<i32>(watched, COLUMN)), NEW_START);
    store<usize>(watched, endOf(load<i32>(watched, COLUMN)), NEW_END);
  }
  split(record);
  ensureCapacity(MAX_WATCHED);
  for (let watched: usize = WATCHED, outcome: usize = OUTCOMES; watched < watchedEnd; watched += SIZE, outcome += 2) {
    const start = load<usize>(watched, NEW_START);
    const length = load<usize>(watched, NEW_END) - start;
    let cell = cellOf(watched);
    if (cell === TOO_LONG || (!cell && length > MAX_TEXT && load<bool>(watched, REWRITTEN))) return;
    if (!cell) {
      cell = keep();
      store<u16>(cell, load<u16>(outcome), OUTCOME);
      store<u8>(cell, length, LENGTH);
      copy(cell + TEXT, start, start + MAX_TEXT);
    }
    store<usize>(watched, cell, CELL);
    if (load<u8>(cell, OUTCOME) === FILTERED) return;
  }
}
