import type { NumericArray } from '../elements.js';
import { codeFor, setMarkers } from '../header.js';
import type { Instance } from '../instance.js';
import { spare } from '../js-spare.js';
import type { Kernel } from '../kernel.js';
import { MARKER_COUNT } from '../layout.js';

// Both functions pick the values that lie in the first interval and in no other. `bounds` has the least and greatest of
// each interval in turn. The later ones lie apart, within the first, and none is empty. For an array of integers, each
// bound is a value of its type.

export function countInChunk({ wasm }: Kernel, source: NumericArray, bounds: readonly number[]): number {
  if (wasm) return inWasm(wasm, source, bounds);
  const [first, ...dropped] = testsOf(bounds);
  return dropped.reduce((count, test) => count - countInside(source, test), countInside(source, first));
}

export function flagInChunk(
  { wasm }: Kernel,
  source: NumericArray,
  bounds: readonly number[],
  flags: NumericArray,
): void {
  if (wasm) return void inWasm(wasm, source, bounds, flags);
  const [first, ...dropped] = testsOf(bounds);
  // The flags may overlap the source, which a later pass reads again.
  const values = dropped.length ? copyOf(source) : source;
  flagInside(values, first, flags);
  for (const test of dropped) clearInside(values, test, flags);
}

function inWasm(wasm: Instance, source: NumericArray, bounds: readonly number[], flags?: NumericArray): number {
  wasm.integers[MARKER_COUNT / 4] = setMarkers(wasm, bounds, 0);
  return wasm.loops.select(source.byteOffset, codeFor(source), flags?.byteOffset ?? 0, source.length, !!flags);
}

/**
 * Turns the intervals into passes for the JS kernel. If the last is a single marker, the first pass excludes it, which
 * saves a pass.
 */
function testsOf(bounds: readonly number[]): Test[] {
  const tests: Test[] = [];
  for (let i = 0; i < bounds.length; i += 2) tests.push({ least: bounds[i], most: bounds[i + 1], marker: NaN });
  const last = tests[tests.length - 1];
  if (tests.length > 1 && last.least === last.most) {
    tests.pop();
    tests[0].marker = last.least;
  }
  return tests;
}

function copyOf(source: NumericArray): NumericArray {
  const copy = spare(0, source.length);
  copy.set(source);
  return copy;
}

/** One pass: the values from `least` to `most`, except `marker`. */
interface Test {
  readonly least: number;
  readonly most: number;
  marker: number;
}

/**
 * 1 if `x` is in the interval and is not the marker, or else 0. It has no branch, which varied data would mispredict.
 */
function inside(x: number, least: number, most: number, marker: number): number {
  return +(x >= least) & +(x <= most) & +(x !== marker);
}

// `countInside` and `flagInside` take four values at a time, because a loop's own bounds checks cost as much as its
// comparisons.

function countInside(values: NumericArray, { least, most, marker }: Test): number {
  let count = 0;
  let i = 0;
  for (const whole = values.length & -4; i < whole; i += 4) {
    count += inside(values[i], least, most, marker) + inside(values[i + 1], least, most, marker);
    count += inside(values[i + 2], least, most, marker) + inside(values[i + 3], least, most, marker);
  }
  for (; i < values.length; i++) count += inside(values[i], least, most, marker);
  return count;
}

function flagInside(values: NumericArray, { least, most, marker }: Test, flags: NumericArray): void {
  let i = 0;
  for (const whole = values.length & -4; i < whole; i += 4) {
    flags[i] = inside(values[i], least, most, marker);
    flags[i + 1] = inside(values[i + 1], least, most, marker);
    flags[i + 2] = inside(values[i + 2], least, most, marker);
    flags[i + 3] = inside(values[i + 3], least, most, marker);
  }
  for (; i < values.length; i++) flags[i] = inside(values[i], least, most, marker);
}

function clearInside(values: NumericArray, { least, most, marker }: Test, flags: NumericArray): void {
  for (let i = 0, count = values.length; i < count; i++) flags[i] -= inside(values[i], least, most, marker);
}
