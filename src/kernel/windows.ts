import type { ArrayType, NumericArray } from './elements.js';
import { CHUNK, type Kernel, WINDOWS } from './kernel.js';

/** The processor's, and not WebAssembly's. */
export const PAGE = 4096;
/** Each window may start anywhere in its first page. */
const STRIDE = /* @__PURE__ */ (() => CHUNK * 8 + PAGE)();

export const WINDOWS_BYTES = /* @__PURE__ */ (() => WINDOWS * STRIDE)();

/**
 * Where in a page a window starts, for an array at `byteOffset`: about half a page from it. On some processors a
 * copy is many times slower when its target lies just past its source, modulo a page (glibc bug 30994). Large
 * buffers start at a page's edge, or 16 bytes in, so the offset says where the array is. Copies are a little
 * faster between like alignments, hence the 16.
 */
export function windowOffset(byteOffset: number): number {
  return ((byteOffset + PAGE / 2 + 512) & (PAGE - 1024)) + 16;
}

/** Hands out views of the windows that start at `start`. The last view of each is kept, as most calls want it again. */
export function windowsIn(buffer: ArrayBuffer, start: number): Kernel['window'] {
  const last: { view: NumericArray; type: ArrayType; length: number; offset: number }[] = [];
  return (slot, type, length, beside = 0) => {
    const offset = start + slot * STRIDE + windowOffset(beside);
    const kept = last[slot];
    if (kept?.length === length && kept.type === type && kept.offset === offset) return kept.view;
    last[slot] = { view: new type(buffer, offset, length), type, length, offset };
    return last[slot].view;
  };
}
