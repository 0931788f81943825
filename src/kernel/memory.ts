// The kernels that exist: one shared by ordinary arrays, and one for each large allocation.
import type { Kernel } from './kernel.js';
import { loadKernel } from './load.js';
import type { WasmKernel } from './wasm.js';

/** Below this, a memory costs more to set up than the copies it saves. */
const MIN_BYTES = 65536;
/** Each memory reserves up to 10 GiB of address space, which other code in the process needs too. */
const MAX_MEMORIES = 100;

/**
 * Each allocated buffer's kernel. It is undefined until the first allocation, so other programs skip a slow read of
 * `array.buffer`.
 */
let owners: WeakMap<ArrayBufferLike, WasmKernel> | undefined;
let shared: Kernel | string | undefined;
let liveMemories = 0;
/** The least size that the engine has refused since a memory was last freed. */
let refusedBytes = Infinity;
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
 * The kernel in whose memory the array lies, or undefined if there is none. It is null for a view that reaches into
 * that kernel's workspace, where it would be overwritten.
 */
export function ownerOf(array: unknown): Kernel | null | undefined {
  if (!owners || !ArrayBuffer.isView(array)) return undefined;
  const owner = owners.get(array.buffer);
  return owner && (array.byteOffset + array.byteLength <= owner.arrayBytes ? owner : null);
}

/** Registers a kernel, so that `ownerOf` finds it for the arrays in its memory. */
export function addOwner(kernel: WasmKernel): void {
  owners ??= new WeakMap();
  owners.set(kernel.buffer, kernel);
}

/**
 * The buffer of a new kernel's memory, which starts with `bytes` zeros. Undefined if that is not worthwhile or not
 * possible.
 */
export function allocateBuffer(
  bytes: number,
  load: (arrayBytes: number) => WasmKernel | undefined = loadKernel,
): ArrayBuffer | undefined {
  const mayBeGranted = liveMemories < MAX_MEMORIES && bytes < refusedBytes;
  if (bytes < MIN_BYTES || !mayBeGranted || typeof sharedKernel() === 'string') return undefined;
  try {
    const kernel = load(bytes);
    if (!kernel) return undefined;
    addOwner(kernel);
    liveMemories++;
    // Some runtimes have no FinalizationRegistry. There a memory counts against the limit for good.
    if (typeof FinalizationRegistry === 'function') collected ??= new FinalizationRegistry(onFreed);
    collected?.register(kernel.buffer, undefined);
    return kernel.buffer;
  } catch {
    // A refusal is slow, as the engine collects garbage several times first. So this size is not asked for again for
    // now.
    refusedBytes = bytes;
    return undefined;
  }
}

function onFreed(): void {
  liveMemories--;
  refusedBytes = Infinity;
}
