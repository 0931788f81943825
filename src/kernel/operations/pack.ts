import type { Plan } from '../../scales/plan.js';
import { nearestInteger } from '../arithmetic.js';
import type { NumericArray } from '../elements.js';
import { codeFor, setPlan } from '../header.js';
import type { Instance } from '../instance.js';
import { converted } from '../js-spare.js';
import type { Kernel } from '../kernel.js';
import { FILL } from '../layout.js';

/** Writes the nearest integers, and `fill` for NaN, to 16 bits or an Int32Array. It does not check that they fit. */
export function packChunk(
  { wasm }: Kernel,
  source: NumericArray,
  target: NumericArray,
  plan: Plan,
  fill: number,
): void {
  if (wasm) inWasm(wasm, source, target, plan, fill);
  else inJs(source, target, plan, fill);
}

function inWasm(wasm: Instance, source: NumericArray, target: NumericArray, plan: Plan, fill: number): void {
  setPlan(wasm, plan);
  wasm.doubles[FILL / 8] = fill;
  wasm.loops.pack(source.byteOffset, codeFor(source), target.byteOffset, target.BYTES_PER_ELEMENT, source.length);
}

function inJs(source: NumericArray, target: NumericArray, plan: Plan, fill: number): void {
  const results = converted(source, plan);
  for (let i = 0, count = source.length; i < count; i++) {
    target[i] = Number.isNaN(results[i]) ? fill : nearestInteger(results[i]);
  }
}
