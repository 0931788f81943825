// Compares two arrays, a batch at a time, through the stages that the call and the batch need:
//
//   a, b → [integers to floats] → [blank the markers] → distances → [note the largest]
//        → [judge the gaps] → [apply `relative`] → [apply a Float32's decimal] → flags
//
// Every stage after `distances` is skipped for a batch in which all pairs are within EPSILON. The three rules change
// DISTANCES in place: to 0 for a pair that they find close, and to Infinity for a gap that is a miss. A pair then
// misses if its distance is at least EPSILON, so a NaN that is left counts as close.
import {
  BATCH,
  BLANKED,
  BLANKED_B,
  DECIMAL_BOUND,
  DISTANCES,
  EPSILON,
  FLAGS,
  FLOAT64,
  MARKER_COUNT_B,
  MARKERS,
  RELATIVE,
  RESULTS,
  SKIP_GAPS,
  STOP_AT_MISS,
  TALLY,
  WRITE_FLAGS,
} from '../src/kernel/layout';
import { applyDecimals } from './comparing/decimals';
import { measureDistances } from './comparing/distances';
import { flagDistances } from './comparing/flags';
import { nearRun } from './comparing/near';
import { applyRelative, judgeGaps } from './comparing/rules';
import { markersEnd } from './gaps';
import { address, double, integer, setDouble, writeConstants } from './header';
import { bytesOf, floatBytesOf, inWholeVectors } from './lanes';
import { floatsWithoutMarkers } from './stages/blank';

const FIRST_MISS = RESULTS;
const MAX_DIFFERENCE = RESULTS + 8;
const MAX_DIFFERENCE_AT = RESULTS + 16;

/** After a run of at least this many near pairs, the next batch is only this long, since another run is likely soon. */
const SHORT_BATCH = 128;

/**
 * Compares `count` values at `a` with those at `b`, after converting `b` to a's scale if `converts`. Returns the number
 * of misses seen. For TALLY, RESULTS holds the first miss, the largest difference and its index: −1 where there is
 * none.
 */
export function compare(
  a: usize,
  aType: i32,
  b: usize,
  bType: i32,
  flags: usize,
  count: i32,
  task: i32,
  converts: bool,
): i32 {
  writeConstants();
  setDouble(FIRST_MISS, -1);
  setDouble(MAX_DIFFERENCE, -1);
  setDouble(MAX_DIFFERENCE_AT, -1);
  const aMarkersEnd = markersEnd();
  const bMarkersEnd = aMarkersEnd + 8 * integer(MARKER_COUNT_B);
  const seeksNearRuns = task !== WRITE_FLAGS && aType === FLOAT64 && bType === FLOAT64 && bMarkersEnd === MARKERS;
  const aWidth = floatBytesOf(aType);
  const bWidth = floatBytesOf(bType);
  let misses = 0;
  for (let start = 0, length = 0; start < count; start += length) {
    const near = seeksNearRuns ? nearRun(a + 8 * start, b + 8 * start, count - start, nearLimit(task), converts) : 0;
    start += near;
    if (start >= count) break;
    length = min(count - start, near < SHORT_BATCH ? BATCH : SHORT_BATCH);
    const padded = inWholeVectors(length);
    const left = floatsWithoutMarkers(
      a + start * bytesOf(aType),
      aType,
      address(BLANKED),
      padded,
      MARKERS,
      aMarkersEnd,
    );
    const right = floatsWithoutMarkers(
      b + start * bytesOf(bType),
      bType,
      address(BLANKED_B),
      padded,
      aMarkersEnd,
      bMarkersEnd,
    );

    // The values past the end of the batch are measured too. They may raise `largest` or add a NaN, but that only runs
    // a stage for nothing.
    const measured = measureDistances(left, aWidth, right, bWidth, padded, converts);
    const largest = f64x2.extract_lane(measured, 0);
    const hasGapsToJudge = F64.isNaN(f64x2.extract_lane(measured, 1)) && !double(SKIP_GAPS);
    if (task === TALLY && largest > double(MAX_DIFFERENCE)) noteLargest(start, length);
    if (largest < double(EPSILON) && !hasGapsToJudge) {
      if (task === WRITE_FLAGS) memory.fill(flags + start, 1, length);
      continue;
    }

    if (hasGapsToJudge) judgeGaps(left, aWidth, right, bWidth, padded);
    if (double(RELATIVE)) applyRelative(left, aWidth, right, bWidth, padded, converts);
    if (double(DECIMAL_BOUND)) applyDecimals(left, aWidth, right, bWidth, padded);
    const isWrittenInPlace = task === WRITE_FLAGS && length === padded;
    const missed = flagDistances(isWrittenInPlace ? flags + start : address(FLAGS), length);
    if (task === WRITE_FLAGS && !isWrittenInPlace) memory.copy(flags + start, address(FLAGS), length);
    if (task === TALLY && missed && !misses) noteFirstMiss(start);
    misses += missed;
    if (task === STOP_AT_MISS && misses) break;
  }
  return misses;
}

/**
 * A pair that differs by less than this can be skipped: it is no miss, and in a tally it is not the largest difference.
 */
function nearLimit(task: i32): f64 {
  const justAboveRecord = reinterpret<f64>(load<i64>(address(MAX_DIFFERENCE)) + 1);
  return task === TALLY ? min(double(EPSILON), justAboveRecord) : double(EPSILON);
}

function noteLargest(start: i32, length: i32): void {
  let largest = double(MAX_DIFFERENCE);
  for (let i = 0; i < length; i++) {
    const distance = double(DISTANCES + 8 * i);
    if (!(distance > largest)) continue;
    largest = distance;
    setDouble(MAX_DIFFERENCE, distance);
    setDouble(MAX_DIFFERENCE_AT, start + i);
  }
}

function noteFirstMiss(start: i32): void {
  let i = 0;
  while (load<u8>(address(FLAGS + i))) i++;
  setDouble(FIRST_MISS, start + i);
}
