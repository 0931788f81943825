// Writes the settings that several operations share into an instance's header, and names element types for its loops.
import type { Plan } from '../scales/plan.js';
import type { NumericArray } from './elements.js';
import type { Instance } from './instance.js';
import type { Gaps } from './kernel.js';
import * as at from './layout.js';

export function setPlan({ doubles, integers }: Instance, plan: Plan): void {
  integers[at.METHOD / 4] = plan.method;
  doubles[at.FACTOR / 8] = plan.factor;
  doubles[at.OFFSET / 8] = plan.offset;
  doubles[at.HIGH / 8] = plan.high;
  doubles[at.LOW / 8] = plan.low;
  doubles[at.UNIT / 8] = plan.unit;
}

export function setGaps(wasm: Instance, gaps: Gaps | undefined): void {
  const { doubles, integers } = wasm;
  integers[at.MARKER_COUNT / 4] = gaps ? gaps.markers.length : 0;
  integers[at.RANGED / 4] = gaps?.ranged ? 1 : 0;
  // The kernel reads the first two markers even if there are fewer, so unused ones are NaN, which equals no value.
  doubles[at.MARKERS / 8] = NaN;
  doubles[at.MARKERS / 8 + 1] = NaN;
  if (!gaps) return;
  doubles[at.FILL / 8] = gaps.fill;
  doubles[at.LEAST / 8] = gaps.least;
  doubles[at.MOST / 8] = gaps.most;
  setMarkers(wasm, gaps.markers, 0);
}

/** Writes these markers to the header's list, from position `before`. Returns how many it wrote. */
export function setMarkers({ doubles }: Instance, markers: readonly number[] | undefined, before: number): number {
  if (!markers) return 0;
  for (let i = 0; i < markers.length; i++) doubles[at.MARKERS / 8 + before + i] = markers[i];
  return markers.length;
}

/** The number by which the WebAssembly kernel knows an element type, or −1 if it has no loops for that type. */
export function codeOf(type: unknown): number {
  if (type === Float64Array) return at.FLOAT64;
  if (type === Float32Array) return at.FLOAT32;
  if (type === Int16Array) return at.INT16;
  return type === Uint16Array ? at.UINT16 : -1;
}

/** A kernel is given only plain typed arrays of this realm, so the constructor tells the type. */
export function codeFor(array: NumericArray): number {
  return codeOf(array.constructor);
}
