// The WebAssembly kernel: writes each call's settings into the header, and passes pointers to the loops.
import { COPY, type Plan } from '../scales/plan.js';
import type { Rounding } from '../scales/rounding.js';
import { type ArrayType, type NumericArray, typeOf } from './elements.js';
import type { Gaps, Kernel, Tolerance } from './kernel.js';
import * as at from './layout.js';
import { WINDOWS_BYTES, windowsIn } from './windows.js';

/** The exports of assembly/index.ts. */
export interface Loops {
  convert(source: number, sourceType: number, target: number, targetType: number, count: number): void;
  extent(source: number, sourceType: number, count: number, seeksNaN: boolean): number;
  pack(source: number, sourceType: number, target: number, width: number, count: number): void;
  reduce(source: number, sourceType: number, count: number): void;
  compare(a: number, b: number, flags: number, count: number, task: number, converts: boolean): number;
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
    for (let i = 0; i < gaps.markers.length; i++) header[at.MARKERS / 8 + i] = gaps.markers[i];
  }

  function compare(task: number, a: NumericArray, b: NumericArray, tolerance: Tolerance, flags = 0): number {
    setPlan(tolerance.plan);
    header[at.EPSILON / 8] = tolerance.epsilon;
    header[at.RELATIVE / 8] = tolerance.relative;
    header[at.EQUAL_NAN / 8] = tolerance.equalNaN ? 1 : 0;
    return loops.compare(a.byteOffset, b.byteOffset, flags, a.length, task, tolerance.plan !== COPY);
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

    allClose: (a, b, tolerance) => !compare(at.STOP_AT_MISS, a, b, tolerance),
    isClose: (a, b, flags, tolerance) => void compare(at.WRITE_FLAGS, a, b, tolerance, flags.byteOffset),
    tally(a, b, tolerance) {
      results.fill(-1, 0, 3);
      const mismatches = compare(at.TALLY, a, b, tolerance);
      return { mismatches, firstMismatch: results[0], maxDifference: results[1], maxDifferenceAt: results[2] };
    },
  };
}

function codeOf(type: ArrayType | undefined): number {
  if (type === Float64Array) return at.FLOAT64;
  if (type === Float32Array) return at.FLOAT32;
  if (type === Int16Array) return at.INT16;
  return type === Uint16Array ? at.UINT16 : -1;
}

function codeFor(array: NumericArray): number {
  return codeOf(typeOf(array));
}
