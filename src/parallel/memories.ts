import { backend } from '../arrays/backend.js';
import { decodeBinary } from '../kernel/binary-text.js';
import { compile } from '../kernel/compile.js';
import type { ArrayType, NumericArray } from '../kernel/elements.js';
import type { Kernel } from '../kernel/kernel.js';
import { MAX_PAGES, pagesFor } from '../kernel/load.js';
import { allocateOwned } from '../kernel/memory.js';
import { KERNEL_TEXT } from './binary.generated.js';
import type { Modules } from './messages.js';
import { kernelAt, seatStart } from './seats.js';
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
    if (whyNoSharing()) return allocateOwned(length, type) ?? new type(length);
    const owned = allocateOwned(length, type, (bytes) => this.load(bytes), seatStart(this.threads));
    return owned ? weigh(owned) : sharedArray(length, type);
  }

  /** What a worker needs in order to reach `buffer`. */
  storageOf(buffer: ArrayBufferLike): WebAssembly.Memory | ArrayBufferLike {
    return this.memories.get(buffer) ?? buffer;
  }

  private load(bytes: number): [Kernel, ArrayBuffer] | undefined {
    const pages = pagesFor(seatStart(this.threads) + bytes);
    if (pages > MAX_PAGES) return undefined;
    const { shared } = compileModules() as Modules;
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages, shared: true });
    this.memories.set(memory.buffer, memory);
    return [kernelAt(0, memory, shared), memory.buffer];
  }
}
