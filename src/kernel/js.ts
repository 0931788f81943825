// The JS kernel. Its loops see Float64Array alone, since a loop that has met several array types slows down.
import { COPY, type Plan } from '../scales/plan.js';
import { isClosePair, isGap } from './arithmetic.js';
import type { NumericArray } from './elements.js';
import { runPlan } from './js-convert.js';
import { CHUNK, type Comparison, type Gaps, type Kernel, type Reduction, type Tolerance } from './kernel.js';
import { BLOCK } from './layout.js';
import { WINDOWS_BYTES, windowsIn } from './windows.js';

/** 1.5 · 2^52: adding and subtracting it rounds to the nearest integer, ties to even. */
const SHIFTER = 6755399441055744;

let kernel: Kernel | undefined;
let spare: Kernel['window'];

export function jsKernel(): Kernel {
  if (!kernel) {
    spare = windowsIn(new ArrayBuffer(CHUNK * 8), 0);
    kernel = {
      name: 'js',
      longest: CHUNK,
      reaches: () => true,
      handles: (type) => type === Float64Array,
      window: windowsIn(new ArrayBuffer(WINDOWS_BYTES), 0),
      convert,
      pack,
      reduce,
      allClose,
      isClose,
      tally,
    };
  }
  return kernel;
}

/** The converted values, in the spare window if any changed. */
function converted(source: NumericArray, plan: Plan): NumericArray {
  if (plan === COPY) return source;
  const result = spare(0, Float64Array, source.length);
  runPlan(source, result, plan);
  return result;
}

function convert(source: NumericArray, target: NumericArray, plan: Plan, gaps?: Gaps): void {
  if (gaps) fillGaps(source, converted(source, plan), target, gaps);
  else runPlan(source, target, plan);
}

function fillGaps(source: NumericArray, results: NumericArray, target: NumericArray, gaps: Gaps): void {
  // The pluses tell the compiler that these are numbers, so that it boxes nothing in the loop.
  const fill = +gaps.fill;
  const first = +gaps.markers[0];
  const more = gaps.ranged || gaps.markers.length > 1;
  for (let i = 0, count = source.length; i < count; i++) {
    const x = source[i];
    target[i] = x === first || (more && isGap(x, gaps)) ? fill : results[i];
  }
}

function pack(source: NumericArray, target: NumericArray, plan: Plan, gaps: Gaps): number {
  const results = converted(source, plan);
  for (let i = 0; i < source.length; i++) {
    const code = results[i] + SHIFTER - SHIFTER;
    const filled = Number.isNaN(source[i]) && !Number.isNaN(gaps.fill);
    if (!filled && isGap(code, gaps)) return i;
    target[i] = filled ? gaps.fill : code;
  }
  return -1;
}

function reduce(source: NumericArray, gaps: Gaps): Reduction {
  const terms = spare(0, Float64Array, Math.ceil(source.length / BLOCK) * BLOCK).fill(0);
  let count = 0;
  let min = Infinity;
  let max = -Infinity;
  for (let i = 0; i < source.length; i++) {
    const x = source[i];
    if (Number.isNaN(x) || isGap(x, gaps)) continue;
    terms[i] = x;
    count++;
    if (x < min) min = x;
    if (x > max) max = x;
  }
  return { count, min, max, sum: sumLane(terms, 0) + sumLane(terms, 1) };
}

/** A compensated sum of every other term, in the order that one SIMD lane adds them. */
function sumLane(terms: NumericArray, lane: number): number {
  let sum = 0;
  let lost = 0;
  for (let i = lane; i < terms.length; i += BLOCK) {
    const block = terms[i] + terms[i + 2] + (terms[i + 4] + terms[i + 6]);
    const next = sum + block;
    lost += block - (next - sum);
    sum = next;
  }
  return sum + lost;
}

function allClose(a: NumericArray, stored: NumericArray, tolerance: Tolerance): boolean {
  const b = converted(stored, tolerance.plan);
  const { epsilon } = tolerance;
  for (let i = 0, count = a.length; i < count; i++) {
    if (!(Math.abs(a[i] - b[i]) < epsilon || isClosePair(a[i], b[i], tolerance))) return false;
  }
  return true;
}

function isClose(a: NumericArray, stored: NumericArray, flags: NumericArray, tolerance: Tolerance): void {
  const b = converted(stored, tolerance.plan);
  for (let i = 0; i < a.length; i++) flags[i] = isClosePair(a[i], b[i], tolerance) ? 1 : 0;
}

function tally(a: NumericArray, stored: NumericArray, tolerance: Tolerance): Comparison {
  const b = converted(stored, tolerance.plan);
  let mismatches = 0;
  let firstMismatch = -1;
  let maxDifference = -1;
  let maxDifferenceAt = -1;
  for (let i = 0; i < a.length; i++) {
    if (!isClosePair(a[i], b[i], tolerance) && !mismatches++) firstMismatch = i;
    const difference = Math.abs(a[i] - b[i]);
    if (difference > maxDifference) {
      maxDifference = difference;
      maxDifferenceAt = i;
    }
  }
  return { mismatches, firstMismatch, maxDifference, maxDifferenceAt };
}
