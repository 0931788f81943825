import { instantiateSync } from '@assemblyscript/loader';
import { compile } from './compile.js';
import type { Kernel } from './kernel.js';
import { BLOCK } from './layout.js';
import { DATA_START, type Loops, wasmKernel } from './wasm.js';

const PAGE = 65536;
/** One page short of 4 GiB, so that no pointer wraps. */
export const MAX_PAGES = 65535;

let compiled: WebAssembly.Module | undefined;

/** The size of a memory whose data ends at `end`. The loops may read one block past that. */
export function pagesFor(end: number): number {
  return Math.ceil((end + 8 * BLOCK) / PAGE);
}

/**
 * A new kernel, and its memory with `bytes` of room at DATA_START; undefined if no memory is that large.
 * Throws whatever the engine does.
 */
export function loadKernel(bytes: number): [Kernel, ArrayBuffer] | undefined {
  if (typeof WebAssembly === 'undefined') throw new Error('this runtime has no WebAssembly');
  const pages = pagesFor(DATA_START + bytes);
  if (pages > MAX_PAGES) return undefined;
  compiled ??= compile();
  // Never grown: that would detach every view of it.
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  // The loader's own `exports` wrap each function, which hot calls cannot afford.
  const { instance } = instantiateSync(compiled, { env: { memory } });
  return [wasmKernel(instance.exports as unknown as Loops, memory.buffer), memory.buffer];
}
