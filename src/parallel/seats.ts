// A pool's memory starts with a seat for each thread: a header and windows, laid out as in any kernel's memory.
// The caller has seat 0, and the array follows the last.
import { instantiateSync } from '@assemblyscript/loader';
import type { Kernel } from '../kernel/kernel.js';
import { DATA_START, type Loops, wasmKernel } from '../kernel/wasm.js';

export function seatStart(seat: number): number {
  return seat * DATA_START;
}

export function kernelAt(seat: number, memory: WebAssembly.Memory, module: WebAssembly.Module): Kernel {
  const base = seatStart(seat);
  const imports = { env: { memory }, header: { base } };
  const { instance } = instantiateSync(module, imports);
  return wasmKernel(instance.exports as unknown as Loops, memory.buffer, base);
}
