// The kernels that exist: one shared by ordinary arrays, and one for each large allocation.
import type { Kernel } from './kernel.js';
import { loadKernel } from './load.js';
import type { WasmKernel } from './wasm.js';

/** Below this, a memory costs more to set up than the copies it saves. */
const MIN_BYTES = 65536;
/** Each memory reserves up to 10 GiB of address space, which other code in the process needs too. */
const MAX_MEMORIES = 100;

/** Made on first use: reading an array's `buffer` is slow, and a program that allocates nothing need not. */
let owners: WeakMap<ArrayBufferLike, WasmKernel> | undefined;
let shared: Kernel | string | undefined;
let vacancies = MAX_MEMORIES;
let collected: FinalizationRegistry<undefined> | undefined;

/** The kernel for ordinary arrays, loaded on first use, or the reason why there is none. */
export function sharedKernel(): Kernel | string {
  try {
    shared ??= loadKernel(0) as Kernel;
  } catch (error) {
    shared = String((error as Error)?.message || error);
  }
  return shared;
}

/**
 * The kernel in whose allocation the array lies. Null for a view that reaches past the allocation: that kernel would
 * overwrite it, so a call with such a view must use another.
 */
export function ownerOf(array: unknown): Kernel | null | undefined {
  if (!owners || !ArrayBuffer.isView(array)) return undefined;
  const owner = owners.get(array.buffer);
  return owner && (array.byteOffset + array.byteLength <= owner.room ? owner : null);
}

/** From now on, arrays in its memory are worked on by `kernel`. */
export function addOwner(kernel: WasmKernel): void {
  owners ??= new WeakMap();
  owners.set(kernel.buffer, kernel);
}

/** A kernel memory of its own that starts with `bytes` zeros, if that is worthwhile and possible. */
export function allocateBuffer(
  bytes: number,
  load: (room: number) => WasmKernel | undefined = loadKernel,
): ArrayBuffer | undefined {
  if (bytes < MIN_BYTES || vacancies < 1 || typeof sharedKernel() === 'string') return undefined;
  try {
    const kernel = load(bytes);
    if (!kernel) return undefined;
    addOwner(kernel);
    vacancies--;
    // Some runtimes have no FinalizationRegistry; there the vacancies never come back.
    if (typeof FinalizationRegistry === 'function') collected ??= new FinalizationRegistry(() => vacancies++);
    collected?.register(kernel.buffer, undefined);
    return kernel.buffer;
  } catch {
    // An engine collects garbage several times before it refuses, so ask again only once a memory is freed.
    vacancies = 0;
    return undefined;
  }
}
