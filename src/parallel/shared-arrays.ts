import { tagOf } from '../checks.js';
import { type ArrayType, type NumericArray, typeOf } from '../kernel/elements.js';
import { ownerOf } from '../kernel/memory.js';

/** Enough to make any engine think of collecting garbage. */
const MAX_BALLAST = 2 ** 28;

const ballasts = /* @__PURE__ */ new WeakMap<ArrayBufferLike, ArrayBuffer | undefined>();

export function whyNoSharing(): string | undefined {
  if (typeof SharedArrayBuffer === 'function') return undefined;
  return globalThis.crossOriginIsolated === false
    ? 'this page is not cross-origin isolated, so it has no shared memory'
    : 'this runtime has no SharedArrayBuffer';
}

/** Whether threads can share this: a typed array of numbers on a SharedArrayBuffer, and clear of their workspaces. */
export function isShared(value: unknown): value is NumericArray {
  if (!typeOf(value) || ownerOf(value) === null) return false;
  return tagOf((value as NumericArray).buffer) === 'SharedArrayBuffer';
}

export function sharedArray(length: number, type: ArrayType): NumericArray {
  const buffer: ArrayBufferLike = new SharedArrayBuffer(length * type.BYTES_PER_ELEMENT);
  return weigh(new type(buffer as unknown as ArrayBuffer, 0, length));
}

/** For threads to signal through, with `Atomics`. */
export function sharedIntegers(length: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(length * Int32Array.BYTES_PER_ELEMENT));
}

/**
 * V8 and Firefox are slow to collect garbage for the sake of shared memory, so dropped arrays would pile up. They do
 * count an ordinary buffer that lives as long. That one is never touched, and so takes address space but no memory.
 */
export function weigh(array: NumericArray): NumericArray {
  ballasts.set(array.buffer, ballast(array.byteLength));
  return array;
}

/** A thread that allocates nothing never collects garbage. This much at once makes V8 do so. */
export function promptCollection(): void {
  ballast(MAX_BALLAST);
}

function ballast(bytes: number): ArrayBuffer | undefined {
  // The engine of WebKit and Bun counts shared memory, and would fill the ballast. Only its errors have a `line`.
  if ('line' in new Error()) return undefined;
  try {
    return new ArrayBuffer(Math.min(bytes, MAX_BALLAST));
  } catch {
    // It is only a hint.
    return undefined;
  }
}

/** Not `subarray`, which calls a subclass's constructor. */
export function viewOf(array: NumericArray, start: number, length: number): NumericArray {
  const type = typeOf(array) as ArrayType;
  return new type(array.buffer as ArrayBuffer, array.byteOffset + start * type.BYTES_PER_ELEMENT, length);
}
