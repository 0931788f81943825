// The header at the start of every kernel memory, as byte addresses. The AssemblyScript side
// imports this file too, so it holds plain constants only. Every field is a double.

// A Plan.
export const METHOD = 0;
export const FACTOR = 8;
export const OFFSET = 16;
export const HIGH = 24;
export const LOW = 32;

// A Tolerance.
export const EPSILON = 40;
export const RELATIVE = 48;
export const EQUAL_NAN = 56;

// Gaps. RANGED is 1 if values outside LEAST..MOST, and so NaN, are gaps.
export const FILL = 64;
export const RANGED = 72;
export const LEAST = 80;
export const MOST = 88;
export const MARKER_COUNT = 96;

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
