// The header of a kernel's memory, as byte offsets from its start. docs/architecture.md draws the whole memory.
// The AssemblyScript side imports this file too, and a bundler drops only plain numbers. So the offsets are written
// out, and test/kernel/layout.test.ts checks that no two fields overlap.

// 32-bit integers. If they were doubles, V8 would convert them again in every iteration of a loop.
export const METHOD = 0;
export const MARKER_COUNT = 4;
/** 1 if values outside LEAST..MOST, and so NaN, are gaps. */
export const RANGED = 8;
/** A rounding mode, or UNROUNDED. */
export const MODE = 12;
export const UNROUNDED = -1;
/** 1 if the source was stored as Float32, so that its decimals are recovered before rounding. */
export const SINGLES = 16;
/** How many markers the second array of a comparison has. They follow those of the first. */
export const MARKER_COUNT_B = 20;

// 64-bit constants, which the kernel writes itself. As literals, V8 would rebuild them in every iteration of a loop.
export const CONSTANTS = 24;

// Doubles: a Plan, a Rounding, Criteria and Gaps.
export const SLOPE = 104;
export const INTERCEPT = 112;
export const DECIMAL_BOUND = 120;
export const FACTOR = 128;
export const OFFSET = 136;
export const HIGH = 144;
export const LOW = 152;
export const NUMERATOR = 160;
export const DENOMINATOR = 168;
export const INVERSE = 176;
export const LIMIT = 184;
export const EPSILON = 192;
export const RELATIVE = 200;
export const EQUAL_NAN = 208;
export const FILL = 216;
export const LEAST = 224;
export const MOST = 232;
export const UNIT = 240;
export const SKIP_GAPS = 248;

/** Four results, in the order that the function which returns them documents. */
export const RESULTS = 256;
/**
 * A buffer of two blocks. An array's last, partial block is written here first, so that nothing past its end is
 * overwritten.
 */
export const SPARE = 320;
/** The constants that assembly/stages/round-quickly-setup.ts works out. */
export const GUESS = 512;
// Scratch buffers between the stages, each for one batch: one of bytes, one of Float32, and four of doubles.
// assembly/convert.ts and assembly/compare.ts say which stages read and write each. assembly/select.ts keeps its flags
// in DOUBLES.
export const FLAGS = 1024;
export const FLOATS = 2048;
export const BLANKED = 4096;
export const DOUBLES = 8192;
export const BLANKED_B = 12288;
export const DISTANCES = 16384;
/** A buffer for one batch of 32-bit indices. */
export const CANDIDATES = 20480;
/**
 * A list of up to 1,028 doubles. A caller may pass 256 markers, and each may add its Float32 rounding. A comparison
 * lists those for both arrays. `select` lists two bounds for each, and two more intervals.
 */
export const MARKERS = 22528;
export const HEADER_BYTES = 32768;

/** How many values pass through the stages at a time. */
export const BATCH = 512;

/** The loops take this many values at a time. They may read up to two blocks past an array's end, but write none. */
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
