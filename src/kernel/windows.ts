import type { ArrayType, NumericArray } from './elements.js';
import { CHUNK, type Kernel, WINDOWS } from './kernel.js';

/** The size of the processor's memory page. A WebAssembly page is larger. */
export const PAGE = 4096;
/**
 * The bytes reserved for each window: a chunk of doubles, and one page more, so that it can start at any offset in a
 * page.
 */
const STRIDE = /* @__PURE__ */ (() => CHUNK * 8 + PAGE)();

export const WINDOWS_BYTES = /* @__PURE__ */ (() => WINDOWS * STRIDE)();

/**
 * The offset in a page at which a window starts, for an array at `byteOffset`: about half a page from the array's own.
 * On some processors a copy is many times slower if its target's offset is just past its source's (glibc bug 30994).
 * Large buffers start at the edge of a page or 16 bytes in, so `byteOffset` tells the array's offset well enough. The
 * 16 gives the window the same alignment, which makes copies a little faster.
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
