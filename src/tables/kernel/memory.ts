// The memory of the command's kernel, and the codes that both sides use. assembly/table/ imports this file too,
// so it holds plain constants only.

// How a record is split.
export const DELIMITED = 0;
/** The same, but a record with a byte past ASCII is not taken: the delimiter might be half of a character. */
export const DELIMITED_ASCII = 1;
export const SPACED = 2;

// What is looked up for a watched cell.
/** All of it, with its padding and quotes. */
export const WHOLE = 0;
/** Its first three bytes, unless they start below the letters. */
export const OPENING = 1;
/** All of it, unless it starts as a number does. */
export const UNLESS_DIGITS = 2;

// What the JS path made of a cell. Each is also the index of a count.
export const PASSED = 0;
export const CONVERTED = 1;
export const MISSING = 2;
/** Missing and empty, which is ordinary only in a record that cannot be prose. */
export const EMPTY = 3;
export const OTHER_UNIT = 4;
/** The record stays as it is, and its later cells are not looked at. */
export const FILTERED = 5;

// The results of a run, as indices of 32-bit integers at address 0. The counts come first.
export const LINES = 6;
export const WRITTEN = 7;
/** 1 if it stopped only for a cell that it has not seen. */
export const UNSEEN = 8;
export const RESULTS = 9;

export const MAX_WIDTH = 4096;
export const MAX_WATCHED = 4096;
export const MAX_CELLS = 1 << 17;
/** How many cells are looked up before any is written. */
export const BATCH = 256;
export const WINDOW = 1 << 17;
export const OUTPUT_BYTES = 4 * WINDOW;
/** Vectors read and write a little past the end of an area. */
export const SLACK = 256;

export const KEY_MASKS = 64;
/** For each byte, 1 if a record that starts with it may be a comment. */
export const COMMENT_MARKS = 256;
/** For each watched cell, two bytes: what the JS path made of it, and the context that it gives to others. */
export const LESSONS = 512;
export const WATCHED = LESSONS + 2 * MAX_WATCHED;
export const WRITE_ORDER = WATCHED + 32 * MAX_WATCHED;
export const EDITS = WRITE_ORDER + 4 * MAX_WATCHED;
export const ENDS = EDITS + 12 * (BATCH + MAX_WATCHED) + SLACK;
export const INPUT = ENDS + 4 * MAX_WIDTH + SLACK;
export const OUTPUT = INPUT + WINDOW + SLACK;
/** The hash table: twice as many slots as cells, each the address of one. */
export const SLOTS = OUTPUT + OUTPUT_BYTES + SLACK;
export const CELLS = SLOTS + 8 * MAX_CELLS;
export const MEMORY_BYTES = CELLS + 64 * (MAX_CELLS + 1);
