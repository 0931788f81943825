// The memory layout of the kernel for tables, and the codes that it shares with JS. assembly/table/ imports this file
// too, so it holds plain constants only.

// How a record is split.
export const DELIMITED = 0;
/**
 * As DELIMITED, but a record with a byte past ASCII is left to JS, since the delimiter might be half of a character
 * there.
 */
export const DELIMITED_ASCII = 1;
export const SPACED = 2;

// Which part of a watched cell is the key in the kernel's cache.
/** All of it, with its padding and quotes. */
export const WHOLE = 0;
/** Its first three bytes. It is not looked up if it starts with a digit or a sign. */
export const OPENING = 1;
/** All of it. It is not looked up if it starts as a number does. */
export const UNLESS_DIGITS = 2;

// A cell's outcome in JS, which the kernel repeats. Each is also the index of the kernel's count of such cells.
export const PASSED = 0;
export const CONVERTED = 1;
export const MISSING = 2;
/** An empty cell. It counts as missing, but JS must take the record if that could be a line of text. */
export const EMPTY = 3;
export const OTHER_UNIT = 4;
/** The record stays as it is, and its later cells are not looked at. */
export const FILTERED = 5;

// The results of a run, as indices of 32-bit integers at address 0. The counts come first.
export const LINES = 6;
export const WRITTEN = 7;
/** 1 if the kernel stopped only because a cell was not in its cache. */
export const UNSEEN = 8;
export const RESULTS = 9;

export const MAX_WIDTH = 4096;
export const MAX_WATCHED = 4096;
export const MAX_CELLS = 1 << 17;
/** How many cells are looked up before any is written. */
export const BATCH = 256;
export const WINDOW = 1 << 17;
export const OUTPUT_BYTES = 4 * WINDOW;
/** Spare bytes after a buffer, since vectors read and write a little past its end. */
export const SLACK = 256;

// The rest are addresses in the kernel's memory.
/** The masks that cut a cell's bytes to the length of its cache key. */
export const KEY_MASKS = 64;
/** The address of a table of 256 flags, indexed by a record's first byte: 1 if the record may be a comment. */
export const COMMENT_MARKS = 256;
/**
 * The address of two bytes for each cell that the kernel looks at: its outcome in JS, and for a unit, the code of its
 * scale.
 */
export const OUTCOMES = 512;
export const WATCHED = OUTCOMES + 2 * MAX_WATCHED;
export const WRITE_ORDER = WATCHED + 32 * MAX_WATCHED;
export const EDITS = WRITE_ORDER + 4 * MAX_WATCHED;
/** The address of a list of where each field of the current record ends. */
export const ENDS = EDITS + 12 * (BATCH + MAX_WATCHED) + SLACK;
export const INPUT = ENDS + 4 * MAX_WIDTH + SLACK;
export const OUTPUT = INPUT + WINDOW + SLACK;
/** The hash table. It has twice as many slots as there are cache entries, and a slot holds the address of an entry. */
export const SLOTS = OUTPUT + OUTPUT_BYTES + SLACK;
/** The address of the cache's entries, of 64 bytes each. */
export const CELLS = SLOTS + 8 * MAX_CELLS;
export const MEMORY_BYTES = CELLS + 64 * (MAX_CELLS + 1);
