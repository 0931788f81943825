import { tagOf } from '../checks.js';
import { type ArrayType, type NumericArray, typeOf } from '../kernel/elements.js';

/** Enough to make any engine think of collecting garbage. */
const MAX_BALLAST = 2 ** 28;

const ballast = /* @__PURE__ */ new WeakMap<ArrayBufferLike, ArrayBuffer>();

export function whyNoSharing(): string | undefined {
  if (typeof SharedArrayBuffer === 'function') return undefined;
  return globalThis.crossOriginIsolated === false
    ? 'this page is not cross-origin isolated, so it has no shared memory'
    : 'this runtime has no SharedArrayBuffer';
}

/** Whether this is a typed array of numbers on a SharedArrayBuffer. */
export function isShared(value: unknown): value is NumericArray {
  return typeOf(value) !== undefined && tagOf((value as NumericArray).buffer) === 'SharedArrayBuffer';
}

export function sharedArray(length: number, type: ArrayType): NumericArray {
  const buffer: ArrayBufferLike = new SharedArrayBuffer(length * type.BYTES_PER_ELEMENT);
  return weigh(new type(buffer as unknown as ArrayBuffer, 0, length));
}

/**
 * V8 does not count shared memory when it decides to collect garbage, so dropped arrays would pile up. It does count
 * an ordinary buffer that lives as long. That one is never touched, and so takes address space but no memory.
 */
export function weigh(array: NumericArray): NumericArray {
  try {
    ballast.set(array.buffer, new ArrayBuffer(Math.min(array.byteLength, MAX_BALLAST)));
  } catch {
    // The array is good without it.
  }
  return array;
}

/** Not `subarray`, which calls a subclass's constructor. */
export function viewOf(array: NumericArray, start: number, length: number): NumericArray {
  const type = typeOf(array) as ArrayType;
  return new type(array.buffer as ArrayBuffer, array.byteOffset + start * type.BYTES_PER_ELEMENT, length);
}

/** Whether writing one slice of `out` would change another slice of `values`. `out` must be about to be written. */
export function collide(values: NumericArray, out: NumericArray): boolean {
  if (values.byteOffset === out.byteOffset && values.byteLength === out.byteLength) return false;
  const first = Math.max(values.byteOffset, out.byteOffset);
  if (first >= Math.min(values.byteOffset + values.byteLength, out.byteOffset + out.byteLength)) return false;

  // Two buffer objects may stand for one memory, and only a write tells.
  const [read, written] = [values, out].map(({ buffer }) => new Uint8Array(buffer, first, 1));
  const before = Atomics.load(read, 0);
  Atomics.xor(written, 0, 1);
  const changed = Atomics.load(read, 0) !== before;
  Atomics.xor(written, 0, 1);
  return changed;
}
