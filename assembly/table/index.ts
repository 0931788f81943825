// The command's kernel. It parses no numbers and knows no scales: it repeats what the JS path has done to the same
// cells before, and stops at any record that it is not sure of. src/tables/kernel/ drives it.
import {
  BATCH,
  EDITS,
  EMPTY,
  FILTERED,
  LESSONS,
  LINES,
  MAX_WATCHED,
  OUTPUT,
  OUTPUT_BYTES,
  RESULTS,
  UNSEEN,
  WATCHED,
  WRITE_ORDER,
  WRITTEN,
} from '../../src/tables/kernel/memory';
import { keep, LENGTH, LESSON, MAX_TEXT, makeRoom, TEXT } from './cells';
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

export { forget } from './cells';
export { setDialect } from './split';
export { rewrite, watch } from './watched';

/** Converts records from `start` to OUTPUT, and returns where it stopped. A line feed must stand at `limit`. */
export function run(start: usize, limit: usize): usize {
  for (let i = 0; i < RESULTS; i++) store<i32>(4 * i, 0);
  let copied = start;
  let out: usize = OUTPUT;
  let at = start;
  // Looking up a batch before writing it lets the cache misses overlap: where a cell goes depends on those before.
  while (out + (limit - copied) + MAX_TEXT * (BATCH + MAX_WATCHED) < <usize>(OUTPUT + OUTPUT_BYTES)) {
    at = listEdits(at, limit);
    for (let edit: usize = EDITS, end = editsEnd; edit < end; edit += EDIT_SIZE) {
      const cell = load<usize>(edit, 8);
      out = inline.always(copy(out, copied, load<usize>(edit)));
      v128.store(out, v128.load(cell, TEXT));
      v128.store(out, v128.load(cell, TEXT + 16), 16);
      out += load<u8>(cell, LENGTH);
      copied = load<usize>(edit, 4);
      count(load<u8>(cell, LESSON));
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

/** Lists the edits of records from `at`, until it has a batch or is unsure. Returns where it stopped. */
function listEdits(at: usize, limit: usize): usize {
  let edit: usize = EDITS;
  for (; at < limit && edit < BATCH_END; count(LINES)) {
    const blank = load<u8>(at) === LF || load<u8>(at) === CR;
    const end = blank ? at : inline.always(split(at));
    // A last CR may be half of a CRLF.
    let next = end + 1;
    if (load<u8>(end) === CR && load<u8>(next) === LF) next++;
    if (!end || next > limit) break;

    const fate = blank ? STAYS : inline.always(recognise(at, end));
    if (fate === UNSURE) break;
    for (let order: usize = WRITE_ORDER; fate === CHANGES && order < writesEnd; order += 4, edit += EDIT_SIZE) {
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

/** Finds each watched cell of the record that was split last. */
function recognise(start: usize, end: usize): i32 {
  for (let watched: usize = WATCHED; watched < watchedEnd; watched += SIZE) {
    const cell = inline.always(cellOf(watched));
    if (cell <= TOO_LONG) {
      store<i32>(4 * UNSEEN, cell ? 0 : 1);
      return UNSURE;
    }
    store<usize>(watched, cell, CELL);
    const lesson = load<u8>(cell, LESSON);
    if (lesson === EMPTY && inline.always(mayBeProse(start, end))) return UNSURE;
    if (lesson === FILTERED) {
      count(FILTERED);
      return STAYS;
    }
  }
  return CHANGES;
}

/** As in src/tables/convert/signs.ts. */
function mayBeProse(start: usize, end: usize): bool {
  if (isDigit(load<u8>(load<u8>(start) === QUOTE ? start + 1 : start))) return false;
  for (let at = start; at < end; at++) if (load<u8>(at) === SPACE || load<u8>(at) > 127) return true;
  return false;
}

function count(lesson: i32): void {
  store<i32>(4 * lesson, load<i32>(4 * lesson) + 1);
}

/** Returns the end of the copy. It may write up to 31 bytes past that. */
function copy(target: usize, start: usize, end: usize): usize {
  for (let i: usize = 0; start + i < end; i += 32) {
    v128.store(target + i, v128.load(start + i));
    v128.store(target + i, v128.load(start + i, 16), 16);
  }
  return target + (end - start);
}

/** Remembers the cells of an ordinary record. The JS path has put what it wrote for it at OUTPUT, and its LESSONS. */
export function learn(record: usize): void {
  if (!split(OUTPUT)) return;
  for (let watched: usize = WATCHED; watched < watchedEnd; watched += SIZE) {
    store<usize>(watched, startOf(load<i32>(watched, COLUMN)), NEW_START);
    store<usize>(watched, endOf(load<i32>(watched, COLUMN)), NEW_END);
  }
  split(record);
  makeRoom(MAX_WATCHED);
  for (let watched: usize = WATCHED, lesson: usize = LESSONS; watched < watchedEnd; watched += SIZE, lesson += 2) {
    const start = load<usize>(watched, NEW_START);
    const length = load<usize>(watched, NEW_END) - start;
    let cell = cellOf(watched);
    if (cell === TOO_LONG || (!cell && length > MAX_TEXT && load<bool>(watched, REWRITTEN))) return;
    if (!cell) {
      cell = keep();
      store<u16>(cell, load<u16>(lesson), LESSON);
      store<u8>(cell, length, LENGTH);
      copy(cell + TEXT, start, start + MAX_TEXT);
    }
    store<usize>(watched, cell, CELL);
    if (load<u8>(cell, LESSON) === FILTERED) return;
  }
}
