import { instantiateSync } from '@assemblyscript/loader';
import { compile } from './compile.js';
import type { Loops } from './instance.js';
import { type WasmKernel, WORKSPACE_BYTES, wasmKernel } from './wasm.js';

const PAGE = 65536;
/** One page short of 4 GiB, so that no pointer wraps. */
const MAX_PAGES = 65535;

let compiled: WebAssembly.Module | undefined;

/**
 * A new kernel, with `arrayBytes` for arrays. Undefined if no memory can be that large. It throws if the engine
 * refuses.
 */
export function loadKernel(arrayBytes: number): WasmKernel | undefined {
  if (typeof WebAssembly === 'undefined') throw new Error('this runtime has no WebAssembly');
  compiled ??= compile();
  const size = memorySize(arrayBytes, 1);
  return size && kernelIn(new WebAssembly.Memory(size), compiled, arrayBytes, 0);
}

/**
 * The size of a memory with `arrayBytes` and a workspace for each thread. It is fixed, since growing a memory detaches
 * its views.
 */
export function memorySize(arrayBytes: number, threads: number): WebAssembly.MemoryDescriptor | undefined {
  const pages = Math.ceil((arrayBytes + threads * WORKSPACE_BYTES) / PAGE);
  return pages > MAX_PAGES ? undefined : { initial: pages, maximum: pages };
}

/**
 * The kernel for one thread on this memory. Workspaces are counted from the memory's end, so that arrays start at byte
 * 0.
 */
export function kernelIn(
  memory: WebAssembly.Memory,
  module: WebAssembly.Module,
  arrayBytes: number,
  threadIndex: number,
): WasmKernel {
  const base = memory.buffer.byteLength - (threadIndex + 1) * WORKSPACE_BYTES;
  // The instance's raw exports are used. The loader's own `exports` wrap each function, which slows a short call.
  const imports = { env: { memory }, header: { base } };
  const { instance } = instantiateSync(module, imports);
  return wasmKernel(instance.exports as unknown as Loops, memory.buffer, arrayBytes, base);
}
