// The WebAssembly kernel: writes each call's settings into the header, and passes pointers to the loops.
import { COPY, type Plan } from '../scales/plan.js';
import type { Rounding } from '../scales/rounding.js';
import { interceptOf, slopeOf } from './arithmetic.js';
import type { NumericArray } from './elements.js';
import type { Comparison, Criteria, Gaps, Kernel } from './kernel.js';
import * as at from './layout.js';
import { WINDOWS_BYTES, windowsIn } from './windows.js';

/** The exports of assembly/index.ts. */
export interface Loops {
  convert(source: number, sourceType: number, target: number, targetType: number, count: number): void;
  extent(source: number, sourceType: number, count: number, seeksNaN: boolean): number;
  pack(source: number, sourceType: number, target: number, width: number, count: number): void;
  reduce(source: number, sourceType: number, count: number): void;
  compare(
    a: number,
    aType: number,
    b: number,
    bType: number,
    flags: number,
    count: number,
    task: number,
    converts: boolean,
  ): number;
}

/** A kernel's own part of a memory: its header, and then its windows. */
export const WORKSPACE_BYTES = /* @__PURE__ */ (() => at.HEADER_BYTES + WINDOWS_BYTES)();

export interface WasmKernel extends Kernel {
  readonly buffer: ArrayBuffer;
  /** How many bytes at the start of `buffer` were allocated for arrays. */
  readonly room: number;
}

/** `base` is where the workspace of these loops starts. */
export function wasmKernel(loops: Loops, buffer: ArrayBuffer, room: number, base: number): WasmKernel {
  const header = new Float64Array(buffer, base, at.HEADER_BYTES / 8);
  const integers = new Int32Array(buffer, base, at.CONSTANTS / 4);
  const results = header.subarray(at.RESULTS / 8);

  function setPlan(plan: Plan): void {
    integers[at.METHOD / 4] = plan.method;
    header[at.FACTOR / 8] = plan.factor;
    header[at.OFFSET / 8] = plan.offset;
    header[at.HIGH / 8] = plan.high;
    header[at.LOW / 8] = plan.low;
    header[at.UNIT / 8] = plan.unit;
  }

  function setRounding(rounding: Rounding | undefined, singles: boolean | undefined): void {
    integers[at.MODE / 4] = rounding ? rounding.mode : at.UNROUNDED;
    if (!rounding) return;
    integers[at.SINGLES / 4] = singles ? 1 : 0;
    header[at.NUMERATOR / 8] = rounding.numerator;
    header[at.DENOMINATOR / 8] = rounding.denominator;
    header[at.INVERSE / 8] = rounding.inverse;
    header[at.LIMIT / 8] = rounding.limit;
  }

  function setGaps(gaps: Gaps | undefined): void {
    integers[at.MARKER_COUNT / 4] = gaps ? gaps.markers.length : 0;
    integers[at.RANGED / 4] = gaps?.ranged ? 1 : 0;
    // The first two markers are read even when there are fewer, and NaN equals nothing.
    header[at.MARKERS / 8] = NaN;
    header[at.MARKERS / 8 + 1] = NaN;
    if (!gaps) return;
    header[at.FILL / 8] = gaps.fill;
    header[at.LEAST / 8] = gaps.least;
    header[at.MOST / 8] = gaps.most;
    setMarkers(gaps, 0);
  }

  /** Writes the markers after `before` others, and returns how many there are. */
  function setMarkers(gaps: Gaps | undefined, before: number): number {
    if (!gaps) return 0;
    for (let i = 0; i < gaps.markers.length; i++) header[at.MARKERS / 8 + before + i] = gaps.markers[i];
    return gaps.markers.length;
  }

  function compare(
    task: number,
    a: NumericArray,
    b: NumericArray,
    criteria: Criteria,
    flags?: NumericArray,
  ): Comparison {
    const { plan, epsilon, relative, equalNaN } = criteria.tolerance;
    setPlan(plan);
    header[at.SLOPE / 8] = slopeOf(plan);
    header[at.INTERCEPT / 8] = interceptOf(plan);
    // Equal values are close even if epsilon is 0, and only they differ by less than the least double.
    header[at.EPSILON / 8] = epsilon || Number.MIN_VALUE;
    header[at.RELATIVE / 8] = relative;
    header[at.EQUAL_NAN / 8] = equalNaN ? 1 : 0;
    header[at.SKIP_GAPS / 8] = criteria.skipGaps ? 1 : 0;
    header[at.DECIMAL_BOUND / 8] = criteria.decimalBound;
    integers[at.MARKER_COUNT / 4] = setMarkers(criteria.a.gaps, 0);
    integers[at.MARKER_COUNT_B / 4] = setMarkers(criteria.b.gaps, integers[at.MARKER_COUNT / 4]);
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

  return {
    name: 'wasm',
    // Not all at once: V8 switches to its optimised code between calls only.
    longest: 2 ** 17,
    buffer,
    room,
    reaches: (array) => array.byteOffset + array.byteLength <= room && array.buffer === buffer,
    handles: (type) => codeOf(type) >= 0,
    window: windowsIn(buffer, base + at.HEADER_BYTES),

    convert(source, target, { plan, gaps, rounding, singles }) {
      setPlan(plan);
      setRounding(rounding, singles);
      setGaps(gaps);
      loops.convert(source.byteOffset, codeFor(source), target.byteOffset, codeFor(target), source.length);
    },
    extent: (source, refusesNaN) =>
      loops.extent(source.byteOffset, codeFor(source), source.length, refusesNaN)
        ? [NaN, NaN]
        : [results[0], results[1]],
    pack(source, target, plan, fill) {
      setPlan(plan);
      header[at.FILL / 8] = fill;
      loops.pack(source.byteOffset, codeFor(source), target.byteOffset, target.BYTES_PER_ELEMENT, source.length);
    },
    reduce(source, gaps) {
      setGaps(gaps);
      loops.reduce(source.byteOffset, codeFor(source), source.length);
      return { count: results[0], min: results[1], max: results[2], sum: results[3] };
    },
    compare,
  };
}

function codeOf(type: unknown): number {
  if (type === Float64Array) return at.FLOAT64;
  if (type === Float32Array) return at.FLOAT32;
  if (type === Int16Array) return at.INT16;
  return type === Uint16Array ? at.UINT16 : -1;
}

/** A kernel is given only plain typed arrays of this realm, so the constructor tells the type. */
function codeFor(array: NumericArray): number {
  return codeOf(array.constructor);
}
