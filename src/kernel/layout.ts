// The header at the start of every kernel memory, as byte addresses. The AssemblyScript side
// imports this file too, so it holds plain constants only.

// 32-bit integers. As doubles, V8 would convert them again in every turn of a loop.
export const METHOD = 0;
export const MARKER_COUNT = 4;
/** 1 if values outside LEAST..MOST, and so NaN, are gaps. */
export const RANGED = 8;

/** 64 bits, all set but the last two. As a constant in the code, V8 would rebuild it in every turn. */
export const SNAP_MASK = 16;

// Doubles: a Plan, a Tolerance and Gaps.
export const FACTOR = 32;
export const OFFSET = 40;
export const HIGH = 48;
export const LOW = 56;
export const EPSILON = 64;
export const RELATIVE = 72;
export const EQUAL_NAN = 80;
export const FILL = 88;
export const LEAST = 96;
export const MOST = 104;

/** Four results, in the order that the function which returns them documents. */
export const RESULTS = 128;
/** Room for one block of output, so that a partial last block never spills into its neighbours. */
export const SPARE = 192;
export const MARKERS = 256;
export const MAX_MARKERS = 256;
export const HEADER_BYTES = 4096;

/** The loops take this many values at a time, and may read, but never write, up to a block past the end. */
export const BLOCK = 8;

// The element types that have loops of their own.
export const FLOAT64 = 0;
export const FLOAT32 = 1;
export const INT16 = 2;
export const UINT16 = 3;

// What `compare` is asked for.
export const STOP_AT_MISS = 0;
export const WRITE_FLAGS = 1;
export const TALLY = 2;
