// Finds where a record and its fields end, 64 bytes at a time. Bit k of a mask stands for byte k of those.
import { COMMENT_MARKS, DELIMITED_ASCII, ENDS, SPACED } from '../../src/tables/kernel/memory';

const TAB: u8 = 9;
export const LF: u8 = 10;
export const CR: u8 = 13;
export const SPACE: u8 = 32;
export const QUOTE: u8 = 34;

let dialect: i32 = 0;
let delimiter: u8 = 0;
let width: i32 = 0;
/**
 * The bytes from the end of a field to the start of the next: 1 for a delimiter, and 0 between spaces, where a field
 * includes its padding.
 */
let gap: usize = 0;

export function setDialect(kind: i32, delimiterByte: u8, columns: i32): void {
  dialect = kind;
  delimiter = delimiterByte;
  width = columns;
  gap = kind === SPACED ? 0 : 1;
}

export function startOf(column: i32): usize {
  return load<usize>(ENDS - 4 + 4 * column) + gap;
}

export function endOf(column: i32): usize {
  return load<usize>(ENDS + 4 * column);
}

/**
 * Writes the end of each field to ENDS, and returns where the record ends, before its line end. Returns 0 unless the
 * record is plainly one line of `width` fields, and no comment. The input must have a line end after `start`.
 */
export function split(start: usize): usize {
  const first = load<u8>(dialect === SPACED ? inline.always(skipSpaces(start)) : start);
  if (load<bool>(<usize>first, COMMENT_MARKS)) return 0;
  store<usize>(ENDS - 4, start - gap);
  return dialect === SPACED ? splitAtSpaces(start) : splitAtDelimiters(start);
}

/**
 * Returns the first byte from `at` that is no space. It tests 16 at once, since a loop over padding of varying length
 * would be mispredicted.
 */
export function skipSpaces(at: usize): usize {
  let others = 0;
  for (; !others; at += 16) others = i8x16.bitmask(i8x16.eq(v128.load(at), i8x16.splat(SPACE))) ^ 0xffff;
  return at - 16 + ctz(others);
}

function splitAtDelimiters(start: usize): usize {
  let fields = 0;
  // The state after the previous 64 bytes. `inside` is all ones within quotes, `mayOpen` is 1 if a quote may start a
  // field here, and `closed` is 1 if the last byte closed one.
  let inside: u64 = 0;
  let mayOpen: u64 = 1;
  let closed: u64 = 0;
  let at = start;
  while (true) {
    const breaks = inline.always(find(at, LF, CR));
    const own = below(breaks);
    const quotes = inline.always(find(at, QUOTE, QUOTE)) & own;
    let delimiters = inline.always(find(at, delimiter, delimiter)) & own;
    if (dialect === DELIMITED_ASCII && pastAscii(at) & own) return 0;

    const edges = delimiters | quotes;
    if (quotes | inside | closed) {
      // Every other quote is taken to open a field. That holds only if each quote opens a field, closes one or is
      // doubled, so any other record is refused.
      const quoted = runningParity(quotes) ^ inside;
      const closing = quotes & ~quoted;
      if (quotes & quoted & ~((edges << 1) | mayOpen) || ((closing << 1) | closed) & own & ~edges) return 0;
      delimiters &= ~quoted;
      inside = <u64>(<i64>quoted >> 63);
      closed = closing >> 63;
    }
    mayOpen = edges >> 63;

    if (fields + <i32>popcnt(delimiters) >= width) return 0;
    fields = inline.always(noteEnds(fields, at, delimiters));
    if (breaks) {
      const end = at + <usize>ctz(breaks);
      store<usize>(ENDS + 4 * fields, end);
      return fields + 1 === width && !inside ? end : 0;
    }
    at += 64;
  }
}

function splitAtSpaces(start: usize): usize {
  let fields = 0;
  let inWord: u64 = 0;
  let at = start;
  while (true) {
    const breaks = inline.always(find(at, LF, CR));
    const own = below(breaks);
    if (inline.always(find(at, QUOTE, TAB)) & own) return 0;
    const words = ~inline.always(find(at, SPACE, SPACE)) & own;
    const ends = ((words << 1) | inWord) & ~words;
    inWord = words >> 63;

    if (fields + <i32>popcnt(ends) > width) return 0;
    fields = inline.always(noteEnds(fields, at, ends));
    if (breaks) return fields === width ? at + <usize>ctz(breaks) : 0;
    at += 64;
  }
}

function noteEnds(fields: i32, at: usize, ends: u64): i32 {
  for (; ends; ends &= ends - 1) store<usize>(ENDS + 4 * fields++, at + <usize>ctz(ends));
  return fields;
}

/** A bit for each of the 64 bytes at `at`, set if it equals `one` or `other`. */
function find(at: usize, one: u8, other: u8): u64 {
  const a = i8x16.splat(one);
  const b = i8x16.splat(other);
  return inline.always(join(either(at, a, b), either(at + 16, a, b), either(at + 32, a, b), either(at + 48, a, b)));
}

function either(at: usize, a: v128, b: v128): v128 {
  return v128.or(i8x16.eq(v128.load(at), a), i8x16.eq(v128.load(at), b));
}

function pastAscii(at: usize): u64 {
  return inline.always(join(v128.load(at), v128.load(at, 16), v128.load(at, 32), v128.load(at, 48)));
}

/** The top bit of each of 64 bytes, as one mask. */
function join(a: v128, b: v128, c: v128, d: v128): u64 {
  const front = <u32>(i8x16.bitmask(a) | (i8x16.bitmask(b) << 16));
  const back = <u32>(i8x16.bitmask(c) | (i8x16.bitmask(d) << 16));
  return <u64>front | ((<u64>back) << 32);
}

/** The bits below the lowest that is set, or all of them. */
function below(mask: u64): u64 {
  return ~mask & (mask - 1);
}

/** Bit k says whether an odd number of the bits up to k are set. */
function runningParity(mask: u64): u64 {
  mask ^= mask << 1;
  mask ^= mask << 2;
  mask ^= mask << 4;
  mask ^= mask << 8;
  mask ^= mask << 16;
  return mask ^ (mask << 32);
}
