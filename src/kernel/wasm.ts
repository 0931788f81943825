// The WebAssembly kernel, on one memory.
import { codeOf } from './header.js';
import type { Loops } from './instance.js';
import type { Kernel } from './kernel.js';
import * as at from './layout.js';
import { WINDOWS_BYTES, windowsIn } from './windows.js';

/** The size of a workspace, the part of a memory that a kernel keeps for itself: its header, and then its windows. */
export const WORKSPACE_BYTES = /* @__PURE__ */ (() => at.HEADER_BYTES + WINDOWS_BYTES)();

export interface WasmKernel extends Kernel {
  readonly buffer: ArrayBuffer;
  /** How many bytes at the start of `buffer` were allocated for arrays. */
  readonly arrayBytes: number;
}

/** `base` is the address of this kernel's workspace in `buffer`. */
export function wasmKernel(loops: Loops, buffer: ArrayBuffer, arrayBytes: number, base: number): WasmKernel {
  const doubles = new Float64Array(buffer, base, at.HEADER_BYTES / 8);
  const integers = new Int32Array(buffer, base, at.CONSTANTS / 4);
  return {
    name: 'wasm',
    wasm: { loops, doubles, integers, results: doubles.subarray(at.RESULTS / 8) },
    // A long array is split into several calls, because V8 switches to its optimised code only between calls.
    longest: 2 ** 17,
    buffer,
    arrayBytes,
    reaches: (array) => array.byteOffset + array.byteLength <= arrayBytes && array.buffer === buffer,
    handles: (type) => codeOf(type) >= 0,
    window: windowsIn(buffer, base + at.HEADER_BYTES),
  };
}
