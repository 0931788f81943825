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
import { sharedArray, weigh, whyNoSharing } from './shared-arrays.js';

let compiled: Modules | undefined;

export function compileModules(): Modules | undefined {
  if (backend().name !== 'wasm') return undefined;
  compiled ??= { plain: compile(), shared: new WebAssembly.Module(decodeBinary(KERNEL_TEXT)) };
  return compiled;
}

/** One pool's arrays, each in a memory of its own. To another pool they are plain shared arrays: the seats are taken. */
export class Memories {
  readonly threads: number;
  private readonly memories = new WeakMap<ArrayBufferLike, WebAssembly.Memory>();

  constructor(threads: number) {
    this.threads = threads;
  }

  allocate(length: number, type: ArrayType): NumericArray {
    if (whyNoSharing()) return allocate(length, type);
    const buffer = allocateBuffer(length * type.BYTES_PER_ELEMENT, (room) => this.load(room));
    return buffer ? weigh(new type(buffer, 0, length)) : sharedArray(length, type);
  }

  /** What a worker needs in order to reach `buffer`. */
  storageOf(buffer: ArrayBufferLike): WebAssembly.Memory | ArrayBufferLike {
    return this.memories.get(buffer) ?? buffer;
  }

  /** The memory ends with a workspace for each thread, and the caller's kernel has seat 0. */
  private load(room: number): WasmKernel | undefined {
    const size = memorySize(room, this.threads);
    if (!size) return undefined;
    const memory = new WebAssembly.Memory({ ...size, shared: true });
    this.memories.set(memory.buffer, memory);
    return kernelIn(memory, (compileModules() as Modules).shared, room, 0);
  }
}
