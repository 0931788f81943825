// The WebAssembly kernel, on one memory.
import { codeOf } from './header.js';
import type { Loops } from './instance.js';
import type { Kernel } from './kernel.js';
import * as at from './layout.js';
import { WINDOWS_BYTES, windowsIn } from './windows.js';

/** A kernel's own part of a memory: its header, and then its windows. */
export const WORKSPACE_BYTES = /* @__PURE__ */ (() => at.HEADER_BYTES + WINDOWS_BYTES)();

export interface WasmKernel extends Kernel {
  readonly buffer: ArrayBuffer;
  /** How many bytes at the start of `buffer` were allocated for arrays. */
  readonly room: number;
}

/** `base` is where the workspace of these loops starts. */
export function wasmKernel(loops: Loops, buffer: ArrayBuffer, room: number, base: number): WasmKernel {
  const doubles = new Float64Array(buffer, base, at.HEADER_BYTES / 8);
  const integers = new Int32Array(buffer, base, at.CONSTANTS / 4);
  return {
    name: 'wasm',
    wasm: { loops, doubles, integers, results: doubles.subarray(at.RESULTS / 8) },
    // Not all at once: V8 switches to its optimised code between calls only.
    longest: 2 ** 17,
    buffer,
    room,
    reaches: (array) => array.byteOffset + array.byteLength <= room && array.buffer === buffer,
    handles: (type) => codeOf(type) >= 0,
    window: windowsIn(buffer, base + at.HEADER_BYTES),
  };
}
