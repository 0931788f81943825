import { AFFINE, SPLIT } from '../scales/method.js';
import type { Plan } from '../scales/plan.js';
import { applyPlan } from './arithmetic.js';
import type { NumericArray } from './elements.js';

// Small enough to stay in the first-level cache between the two passes.
const BATCH = 1024;
const products = /* @__PURE__ */ new Float64Array(BATCH);
const words = /* @__PURE__ */ (() => new Int32Array(products.buffer))();
const LOW_WORD = /* @__PURE__ */ (() => (new Uint8Array(new Uint16Array([1]).buffer)[0] ? 0 : 1))();

/** `applyPlan` on every value, arranged for speed. */
export function runPlan(source: NumericArray, target: NumericArray, plan: Plan): void {
  const count = source.length;
  const whole = count & -4;
  if (plan.method === AFFINE) affine(source, target, whole, plan);
  else {
    // Two passes, because reading a double just after changing half of it stalls the processor.
    for (let start = 0; start < whole; start += BATCH) {
      const length = Math.min(BATCH, whole - start);
      snap(source, start, length, plan);
      finish(target, start, length, plan);
    }
  }
  for (let i = whole; i < count; i++) target[i] = applyPlan(source[i], plan);
}

function affine(source: NumericArray, target: NumericArray, count: number, { factor, offset }: Plan): void {
  for (let i = 0; i < count; i += 4) {
    target[i] = source[i] * factor + offset;
    target[i + 1] = source[i + 1] * factor + offset;
    target[i + 2] = source[i + 2] * factor + offset;
    target[i + 3] = source[i + 3] * factor + offset;
  }
}

function snap(source: NumericArray, start: number, count: number, { factor }: Plan): void {
  for (let i = 0; i < count; i += 2) {
    products[i] = source[start + i] * factor;
    products[i + 1] = source[start + i + 1] * factor;
    words[2 * i + LOW_WORD] &= -4;
    words[2 * i + 2 + LOW_WORD] &= -4;
  }
}

function finish(target: NumericArray, start: number, count: number, { method, offset, high, low }: Plan): void {
  for (let i = 0; i < count; i += 2) {
    const m = products[i] + offset;
    const n = products[i + 1] + offset;
    target[start + i] = method === SPLIT ? m * high + m * low : m / high;
    target[start + i + 1] = method === SPLIT ? n * high + n * low : n / high;
  }
}
