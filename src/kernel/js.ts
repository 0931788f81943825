// The JS kernel. Its loops see Float64Array alone, since a loop that has met several array types slows down.
import type { Plan } from '../scales/plan.js';
import { applyRounding, asReading, isGap, nearestInteger } from './arithmetic.js';
import type { NumericArray } from './elements.js';
import { compare } from './js-compare.js';
import { runPlan } from './js-convert.js';
import { converted, replaceGaps, spare } from './js-spare.js';
import { CHUNK, type Conversion, type Gaps, type Kernel, type Reduction } from './kernel.js';
import { BLOCK } from './layout.js';
import { WINDOWS_BYTES, windowsIn } from './windows.js';

let kernel: Kernel | undefined;

export function jsKernel(): Kernel {
  kernel ??= newJsKernel();
  return kernel;
}

/** A JS kernel with windows of its own. */
export function newJsKernel(): Kernel {
  return {
    name: 'js',
    longest: CHUNK,
    reaches: () => true,
    handles: (type) => type === Float64Array,
    window: windowsIn(new ArrayBuffer(WINDOWS_BYTES), 0),
    convert,
    extent,
    pack,
    reduce,
    compare,
  };
}

function convert(source: NumericArray, target: NumericArray, conversion: Conversion): void {
  const { plan, gaps, rounding } = conversion;
  // Gaps are found in the source, which the target may overlap.
  const results = gaps ? spare(0, source.length) : target;
  if (!gaps && !rounding) runPlan(source, target, plan);
  else for (const stage of STAGES) stage(source, results, conversion, target);
}

/** Called by name, a stage would be inlined, and its loop could then stay in V8's middle tier, at half the speed. */
const STAGES = [convertValues, round, fillGaps];

function convertValues(source: NumericArray, results: NumericArray, { plan, rounding, singles }: Conversion): void {
  const areReadings = rounding && singles;
  if (areReadings) for (let i = 0, count = source.length; i < count; i++) results[i] = asReading(source[i]);
  runPlan(areReadings ? results : source, results, plan);
}

function round(_: NumericArray, results: NumericArray, { rounding }: Conversion): void {
  if (!rounding) return;
  for (let i = 0, count = results.length; i < count; i++) results[i] = applyRounding(results[i], rounding);
}

function fillGaps(source: NumericArray, results: NumericArray, { gaps }: Conversion, target: NumericArray): void {
  if (gaps) replaceGaps(source, results, gaps, target);
}

function extent(source: NumericArray, refusesNaN: boolean): [number, number] {
  let min = Infinity;
  let max = -Infinity;
  for (let i = 0, count = source.length; i < count; i++) {
    const x = source[i];
    if (x < min) min = x;
    if (x > max) max = x;
    if (refusesNaN && Number.isNaN(x)) return [x, x];
  }
  return [min, max];
}

function pack(source: NumericArray, target: NumericArray, plan: Plan, fill: number): void {
  const results = converted(source, plan);
  for (let i = 0, count = source.length; i < count; i++) {
    target[i] = Number.isNaN(results[i]) ? fill : nearestInteger(results[i]);
  }
}

function reduce(source: NumericArray, gaps: Gaps): Reduction {
  const terms = spare(0, Math.ceil(source.length / BLOCK) * BLOCK).fill(0);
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
