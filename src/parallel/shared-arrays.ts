import { tagOf } from '../checks.js';
import { type ArrayType, type NumericArray, typeOf } from '../kernel/elements.js';
import { ownerOf } from '../kernel/memory.js';

/**
 * The largest ballast: an unused buffer that only makes the engine collect garbage sooner. This much is enough in any
 * engine.
 */
const MAX_BALLAST = 2 ** 28;

const ballasts = /* @__PURE__ */ new WeakMap<ArrayBufferLike, ArrayBuffer | undefined>();

export function whyNoSharing(): string | undefined {
  if (typeof SharedArrayBuffer === 'function') return undefined;
  return globalThis.crossOriginIsolated === false
    ? 'this page is not cross-origin isolated, so it has no shared memory'
    : 'this runtime has no SharedArrayBuffer';
}

/**
 * Whether threads can work on this: a typed array of numbers on a SharedArrayBuffer, which overlaps no kernel's
 * workspace.
 */
export function isShared(value: unknown): value is NumericArray {
  if (!typeOf(value) || ownerOf(value) === null) return false;
  return tagOf((value as NumericArray).buffer) === 'SharedArrayBuffer';
}

export function sharedArray(length: number, type: ArrayType): NumericArray {
  const buffer: ArrayBufferLike = new SharedArrayBuffer(length * type.BYTES_PER_ELEMENT);
  return withBallast(new type(buffer as unknown as ArrayBuffer, 0, length));
}

/** For threads to signal through, with `Atomics`. */
export function sharedIntegers(length: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(length * Int32Array.BYTES_PER_ELEMENT));
}

/**
 * Pairs a shared array with an ordinary buffer of the same size and lifetime. V8 and Firefox hardly count shared memory
 * when they decide to collect garbage, so dropped arrays would pile up. They do count that buffer, which is never
 * touched, and so takes no physical memory.
 */
export function withBallast(array: NumericArray): NumericArray {
  ballasts.set(array.buffer, ballast(array.byteLength));
  return array;
}

/** Makes V8 collect garbage, by allocating a large buffer. An idle worker would otherwise never do so. */
export function promptCollection(): void {
  ballast(MAX_BALLAST);
}

function ballast(bytes: number): ArrayBuffer | undefined {
  // JavaScriptCore, in WebKit and Bun, needs no ballast and would give it real memory. It is the only engine whose
  // errors have a `line`.
  if ('line' in new Error()) return undefined;
  try {
    return new ArrayBuffer(Math.min(bytes, MAX_BALLAST));
  } catch {
    // The ballast only hastens garbage collection, so everything works without it.
    return undefined;
  }
}

/** A view of part of the array. `subarray` would call a subclass's constructor, which may take other arguments. */
export function viewOf(array: NumericArray, start: number, length: number): NumericArray {
  const type = typeOf(array) as ArrayType;
  return new type(array.buffer as ArrayBuffer, array.byteOffset + start * type.BYTES_PER_ELEMENT, length);
}
