// `applyPlan` on every value. The loops are unrolled, because a loop's own checks cost more than its arithmetic.
import { AFFINE, SPLIT } from '../scales/method.js';
import type { Plan } from '../scales/plan.js';
import { applyPlan } from './arithmetic.js';
import type { NumericArray } from './elements.js';

/** Small enough to stay in the first-level cache between the two passes. */
const BATCH = 1024;

let scratch: { products: Float64Array; lowWords: Int32Array } | undefined;

/** Converts `source` into `target`. The values before index `first`, a multiple of 4, may be left out. */
export function runPlan(source: NumericArray, target: NumericArray, plan: Plan, first = 0): void {
  const count = source.length;
  const whole = count & -4;
  if (plan.method === AFFINE) affine(source, target, whole, plan);
  else {
    for (let start = first; start < whole; start += BATCH) {
      const end = Math.min(start + BATCH, whole);
      const done = readings(source, target, start, end, plan);
      if (done === end) continue;
      // The general method: one pass clears two bits of each product, and a second reads the products. In one pass,
      // reading a double just after writing half of it would stall the processor.
      const { products, lowWords } = scratch ?? makeScratch();
      snap(source, done, end - done, plan, products, lowWords);
      finish(products, target, done, end - done, plan);
    }
  }
  for (let i = whole; i < count; i++) target[i] = applyPlan(source[i], plan);
}

function makeScratch(): NonNullable<typeof scratch> {
  const products = new Float64Array(BATCH);
  const littleEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
  scratch = { products, lowWords: new Int32Array(products.buffer, littleEndian ? 0 : 4) };
  return scratch;
}

function affine(source: NumericArray, target: NumericArray, count: number, { factor, offset }: Plan): void {
  for (let i = 0; i < count; i += 4) {
    target[i] = source[i] * factor + offset;
    target[i + 1] = source[i + 1] * factor + offset;
    target[i + 2] = source[i + 2] * factor + offset;
    target[i + 3] = source[i + 3] * factor + offset;
  }
}

/**
 * The fast path for everyday readings, whose product with the factor is a 32-bit integer once its last two bits are
 * cleared. Returns the index of the first four values with one for which that fails, or `end`.
 */
function readings(source: NumericArray, target: NumericArray, start: number, end: number, plan: Plan): number {
  const { unit } = plan;
  const split = plan.method === SPLIT;
  const factor = plan.factor * unit;
  const offset = plan.offset * unit;
  const high = split ? plan.high / unit : plan.high * unit;
  const low = plan.low / unit;
  for (let i = start; i < end; i += 4) {
    let a = source[i] * factor;
    let b = source[i + 1] * factor;
    let c = source[i + 2] * factor;
    let d = source[i + 3] * factor;
    if (!(snapsToInteger(a) && snapsToInteger(b) && snapsToInteger(c) && snapsToInteger(d))) return i;
    a = (a | 0) + offset;
    b = (b | 0) + offset;
    c = (c | 0) + offset;
    d = (d | 0) + offset;
    target[i] = split ? a * high + a * low : a / high;
    target[i + 1] = split ? b * high + b * low : b / high;
    target[i + 2] = split ? c * high + c * low : c / high;
    target[i + 3] = split ? d * high + d * low : d / high;
  }
  return end;
}

/** Whether clearing the last two bits of `y` gives `y | 0`: that is, whether `y` is under 4 ulp past that integer. */
function snapsToInteger(y: number): boolean {
  return Math.abs(y - (y | 0)) <= Math.abs((y | 0) * 2 ** -51);
}

function snap(
  source: NumericArray,
  start: number,
  count: number,
  { factor }: Plan,
  products: Float64Array,
  lowWords: Int32Array,
): void {
  for (let i = 0; i < count; i += 2) {
    products[i] = source[start + i] * factor;
    products[i + 1] = source[start + i + 1] * factor;
    lowWords[2 * i] &= -4;
    lowWords[2 * i + 2] &= -4;
  }
}

function finish(products: Float64Array, target: NumericArray, start: number, count: number, plan: Plan): void {
  const { offset, high, low } = plan;
  const split = plan.method === SPLIT;
  for (let i = 0; i < count; i += 2) {
    const m = products[i] + offset;
    const n = products[i + 1] + offset;
    target[start + i] = split ? m * high + m * low : m / high;
    target[start + i + 1] = split ? n * high + n * low : n / high;
  }
}
