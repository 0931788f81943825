// The kernels that exist: one shared by ordinary arrays, and one for each large allocated array.
import type { ArrayType, NumericArray } from './elements.js';
import type { Kernel } from './kernel.js';
import { loadKernel } from './load.js';
import { DATA_START } from './wasm.js';

/** Below this, a memory costs more to set up than the copies it saves. */
const MIN_BYTES = 65536;
/** Each memory reserves up to 10 GiB of address space, which other code in the process needs too. */
const MAX_MEMORIES = 100;

const owners = /* @__PURE__ */ new WeakMap<ArrayBufferLike, Kernel>();
let shared: Kernel | string | undefined;
let vacancies = MAX_MEMORIES;
let collected: FinalizationRegistry<undefined> | undefined;

/** The kernel for ordinary arrays, loaded on first use, or the reason why there is none. */
export function sharedKernel(): Kernel | string {
  try {
    shared ??= (loadKernel(0) as [Kernel, ArrayBuffer])[0];
  } catch (error) {
    shared = String((error as Error)?.message || error);
  }
  return shared;
}

/** The kernel in whose memory the array lies. */
export function ownerOf(array: unknown): Kernel | undefined {
  // Reading `buffer` is slow, and the offset rules out most ordinary arrays.
  return ArrayBuffer.isView(array) && array.byteOffset >= DATA_START ? owners.get(array.buffer) : undefined;
}

/** From now on, arrays in `buffer` are worked on by `kernel`. */
export function setOwner(buffer: ArrayBufferLike, kernel: Kernel): void {
  owners.set(buffer, kernel);
}

/** An array in a kernel memory of its own, if that is worthwhile and possible. `load` leaves room at `start`. */
export function allocateOwned<T extends NumericArray>(
  length: number,
  type: ArrayType<T>,
  load: (bytes: number) => [Kernel, ArrayBuffer] | undefined = loadKernel,
  start = DATA_START,
): T | undefined {
  const bytes = length * type.BYTES_PER_ELEMENT;
  if (bytes < MIN_BYTES || vacancies < 1 || typeof sharedKernel() === 'string') return undefined;
  try {
    const loaded = load(bytes);
    if (!loaded) return undefined;
    const [kernel, buffer] = loaded;
    setOwner(buffer, kernel);
    vacancies--;
    // Some runtimes have no FinalizationRegistry; there the vacancies never come back.
    if (typeof FinalizationRegistry === 'function') collected ??= new FinalizationRegistry(() => vacancies++);
    collected?.register(buffer, undefined);
    return new type(buffer, start, length);
  } catch {
    // An engine collects garbage several times before it refuses, so ask again only once a memory is freed.
    vacancies = 0;
    return undefined;
  }
}
