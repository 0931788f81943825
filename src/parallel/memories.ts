import { allocate } from '../arrays/allocate.js';
import { backend } from '../arrays/backend.js';
import { decodeBinary } from '../kernel/binary-text.js';
import { compile } from '../kernel/compile.js';
import type { ArrayType, NumericArray } from '../kernel/elements.js';
import { kernelIn, memorySize } from '../kernel/load.js';
import { allocateBuffer } from '../kernel/memory.js';
import type { WasmKernel } from '../kernel/wasm.js';
import { KERNEL_TEXT } from './binary.generated.js';
import type { Modules } from './messages.js';
import { sharedArray, whyNoSharing, withBallast } from './shared-arrays.js';

let compiled: Modules | undefined;

export function compileModules(): Modules | undefined {
  if (backend().name !== 'wasm') return undefined;
  compiled ??= { plain: compile(), shared: new WebAssembly.Module(decodeBinary(KERNEL_TEXT)) };
  return compiled;
}

/**
 * Allocates one pool's arrays, each in a shared memory with a workspace for each of that pool's threads. Another pool
 * has no workspace there, so it treats them as plain shared arrays.
 */
export class Memories {
  readonly threads: number;
  private readonly memories = new WeakMap<ArrayBufferLike, WebAssembly.Memory>();

  constructor(threads: number) {
    this.threads = threads;
  }

  allocate(length: number, type: ArrayType): NumericArray {
    if (whyNoSharing()) return allocate(length, type);
    const buffer = allocateBuffer(length * type.BYTES_PER_ELEMENT, (arrayBytes) => this.load(arrayBytes));
    return buffer ? withBallast(new type(buffer, 0, length)) : sharedArray(length, type);
  }

  /**
   * What to send a worker so that it can reach `buffer`: its WebAssembly memory if it has one, or else the buffer
   * itself.
   */
  storageOf(buffer: ArrayBufferLike): WebAssembly.Memory | ArrayBufferLike {
    return this.memories.get(buffer) ?? buffer;
  }

  /** Makes a shared memory, and returns the kernel for the caller's thread, whose index is 0. */
  private load(arrayBytes: number): WasmKernel | undefined {
    const size = memorySize(arrayBytes, this.threads);
    if (!size) return undefined;
    const memory = new WebAssembly.Memory({ ...size, shared: true });
    this.memories.set(memory.buffer, memory);
    return kernelIn(memory, (compileModules() as Modules).shared, arrayBytes, 0);
  }
}
