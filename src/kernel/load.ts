import { instantiateSync } from '@assemblyscript/loader';
import { compile } from './compile.js';
import type { Loops } from './instance.js';
import { type WasmKernel, WORKSPACE_BYTES, wasmKernel } from './wasm.js';

const PAGE = 65536;
/** One page short of 4 GiB, so that no pointer wraps. */
const MAX_PAGES = 65535;

let compiled: WebAssembly.Module | undefined;

/** A new kernel, with `room` bytes for arrays; undefined if no memory is that large. Throws whatever the engine does. */
export function loadKernel(room: number): WasmKernel | undefined {
  if (typeof WebAssembly === 'undefined') throw new Error('this runtime has no WebAssembly');
  compiled ??= compile();
  const size = memorySize(room, 1);
  return size && kernelIn(new WebAssembly.Memory(size), compiled, room, 0);
}

/** For `room` bytes and a workspace for each thread. A memory is never grown: that would detach every view of it. */
export function memorySize(room: number, threads: number): WebAssembly.MemoryDescriptor | undefined {
  const pages = Math.ceil((room + threads * WORKSPACE_BYTES) / PAGE);
  return pages > MAX_PAGES ? undefined : { initial: pages, maximum: pages };
}

/** The kernel of the thread at `seat`. Workspaces are counted from the memory's end, so that arrays start at byte 0. */
export function kernelIn(
  memory: WebAssembly.Memory,
  module: WebAssembly.Module,
  room: number,
  seat: number,
): WasmKernel {
  const base = memory.buffer.byteLength - (seat + 1) * WORKSPACE_BYTES;
  // The loader's own `exports` wrap each function, which hot calls cannot afford.
  const imports = { env: { memory }, header: { base } };
  const { instance } = instantiateSync(module, imports);
  return wasmKernel(instance.exports as unknown as Loops, memory.buffer, room, base);
}
