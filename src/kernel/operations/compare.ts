import { COPY } from '../../scales/plan.js';
import { applyPlan, asReading, interceptOf, isClosePair, justAbove, slopeOf } from '../arithmetic.js';
import type { NumericArray } from '../elements.js';
import { codeFor, setMarkers, setPlan } from '../header.js';
import type { Instance } from '../instance.js';
import { nearRun } from '../js-near.js';
import { converted, replaceGaps, spare } from '../js-spare.js';
import type { Comparison, Criteria, Kernel, Side, Tolerance } from '../kernel.js';
import * as at from '../layout.js';

/**
 * Compares two chunks. `task` is STOP_AT_MISS, WRITE_FLAGS or TALLY. Only TALLY fills in the whole result, with a
 * `maxDifference` of −1 if there is none. For the first two tasks, only whether `mismatches` is 0 has a meaning.
 */
export function compareChunks(
  { wasm }: Kernel,
  task: number,
  a: NumericArray,
  b: NumericArray,
  criteria: Criteria,
  flags?: NumericArray,
): Comparison {
  return wasm ? inWasm(wasm, task, a, b, criteria, flags) : inJs(task, a, b, criteria, flags);
}

function inWasm(
  wasm: Instance,
  task: number,
  a: NumericArray,
  b: NumericArray,
  criteria: Criteria,
  flags?: NumericArray,
): Comparison {
  const { loops, doubles, integers, results } = wasm;
  const { plan, epsilon, relative, equalNaN } = criteria.tolerance;
  setPlan(wasm, plan);
  doubles[at.SLOPE / 8] = slopeOf(plan);
  doubles[at.INTERCEPT / 8] = interceptOf(plan);
  // Equal values are close even if epsilon is 0. So 0 becomes the least positive double, which only equal values differ
  // by less than.
  doubles[at.EPSILON / 8] = epsilon || Number.MIN_VALUE;
  doubles[at.RELATIVE / 8] = relative;
  doubles[at.EQUAL_NAN / 8] = equalNaN ? 1 : 0;
  doubles[at.SKIP_GAPS / 8] = criteria.skipGaps ? 1 : 0;
  doubles[at.DECIMAL_BOUND / 8] = criteria.decimalBound;
  integers[at.MARKER_COUNT / 4] = setMarkers(wasm, criteria.a.gaps?.markers, 0);
  integers[at.MARKER_COUNT_B / 4] = setMarkers(wasm, criteria.b.gaps?.markers, integers[at.MARKER_COUNT / 4]);
  const flagsAt = flags?.byteOffset ?? 0;
  const mismatches = loops.compare(
    a.byteOffset,
    codeFor(a),
    b.byteOffset,
    codeFor(b),
    flagsAt,
    a.length,
    task,
    plan !== COPY,
  );
  return { mismatches, firstMismatch: results[0], maxDifference: results[1], maxDifferenceAt: results[2] };
}

/**
 * A fast loop skips the pairs that cannot change the result. Each of the others goes through all the rules, in
 * `isCloseAt`.
 */
function inJs(
  task: number,
  storedA: NumericArray,
  storedB: NumericArray,
  criteria: Criteria,
  flags?: NumericArray,
): Comparison {
  const { tolerance } = criteria;
  const a = withoutMarkers(storedA, criteria.a, 1);
  const b = withoutMarkers(storedB, criteria.b, 2);
  const near = task === at.TALLY ? 0 : nearRun(a, b, tolerance);
  const results = converted(b, tolerance.plan, near);
  // For the other tasks `maxDifference` starts as Infinity, so that no pair stops the fast loop to set a new one.
  const found = {
    mismatches: 0,
    firstMismatch: -1,
    maxDifference: task === at.TALLY ? -1 : Infinity,
    maxDifferenceAt: -1,
  };
  flags?.fill(1);
  for (let i = near; ; i++) {
    i = nextToJudge(a, results, i, tolerance, found);
    if (i === a.length) return found;
    const difference = Math.abs(a[i] - results[i]);
    if (difference > found.maxDifference) {
      found.maxDifference = difference;
      found.maxDifferenceAt = i;
    }
    if (isCloseAt(i, a, b, results, criteria)) continue;
    if (!found.mismatches++) found.firstMismatch = i;
    if (flags) flags[i] = 0;
    if (task === at.STOP_AT_MISS) return found;
  }
}

/**
 * The index of the first pair from `start` that is not within epsilon, or that differs by more than `maxDifference`. It
 * does not test the last three pairs, and so may return one of those.
 */
function nextToJudge(
  a: NumericArray,
  b: NumericArray,
  start: number,
  { epsilon }: Tolerance,
  { maxDifference }: Comparison,
): number {
  const limit = Math.min(epsilon, justAbove(maxDifference));
  const count = a.length;
  let i = start;
  // Four pairs at a time, because the loop's own bounds checks cost more than its arithmetic.
  for (; i < count - 3; i += 4) {
    if (!(Math.abs(a[i] - b[i]) < limit)) return i;
    if (!(Math.abs(a[i + 1] - b[i + 1]) < limit)) return i + 1;
    if (!(Math.abs(a[i + 2] - b[i + 2]) < limit)) return i + 2;
    if (!(Math.abs(a[i + 3] - b[i + 3]) < limit)) return i + 3;
  }
  return i;
}

/**
 * The values with NaN for each marker: a copy in scratch array `slot` if there are markers, or else the values
 * themselves.
 */
function withoutMarkers(values: NumericArray, { gaps }: Side, slot: number): NumericArray {
  return gaps ? replaceGaps(values, values, gaps, spare(slot, values.length)) : values;
}

/**
 * Applies every rule to pair `i`. `results` is `b` on the scale of `a`. It takes arrays, since V8 would put number
 * arguments on the heap.
 */
function isCloseAt(i: number, a: NumericArray, b: NumericArray, results: NumericArray, criteria: Criteria): boolean {
  const { tolerance } = criteria;
  const distance = Math.abs(a[i] - results[i]);
  if ((criteria.skipGaps && Number.isNaN(distance)) || isClosePair(a[i], results[i], tolerance)) return true;
  if (!(distance <= criteria.decimalBound)) return false;
  const decimalOfA = criteria.a.singles ? asReading(a[i]) : a[i];
  const decimalOfB = criteria.b.singles ? applyPlan(asReading(b[i]), tolerance.plan) : results[i];
  return Math.abs(decimalOfA - decimalOfB) < tolerance.epsilon;
}
