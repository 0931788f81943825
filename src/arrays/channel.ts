import { type ArrayType, type NumericArray, typeOf } from '../kernel/elements.js';
import { CHUNK, type Kernel } from '../kernel/kernel.js';
import { windowOffset } from '../kernel/windows.js';
import type { Input } from './arguments.js';

let readers = 0;

/** Whether this call comes from the getter of an array that another call is reading into a window. */
export function isNested(): boolean {
  return readers > 0;
}

/**
 * Whether the kernel can take the array whole, as it is. That saves making a Channel, which doubles the time of a short
 * call.
 */
export function needsNoChannel(kernel: Kernel, array: unknown): array is Float64Array {
  return kernel.name === 'js' && array instanceof Float64Array && array.length <= CHUNK;
}

/**
 * Hands an array to a kernel a chunk at a time: in place if the kernel can reach it, and otherwise copied through a
 * window.
 */
export class Channel {
  // With `declare`, no class fields are emitted. Those would be set twice, to undefined first, which slows a short
  // call.
  declare private readonly kernel: Kernel;
  declare private readonly slot: number;
  declare private readonly array: Input;
  /** Whether the array is a typed array of numbers, which `set` can copy. */
  declare private readonly typed: boolean;
  declare private readonly type: ArrayType;
  declare private readonly direct: boolean;
  /** The longest chunk that it can hand over at once. */
  declare readonly reach: number;

  /** The kernel sees elements of `type`; left out, the array's own if the kernel handles that, or else doubles. */
  constructor(kernel: Kernel, slot: number, array: Input, type?: ArrayType) {
    const own = typeOf(array);
    this.kernel = kernel;
    this.slot = slot;
    this.array = own && array.constructor !== own ? plainView(array as NumericArray, own) : array;
    this.typed = own !== undefined;
    this.type = type ?? (own && kernel.handles(own) ? own : Float64Array);
    this.direct = own === this.type && kernel.reaches(array as NumericArray);
    this.reach = this.direct ? kernel.longest : CHUNK;
  }

  /** A chunk to write up to `step` results to, for the elements from `start`. Pass it to `commit` afterwards. */
  open(start: number, step = CHUNK): NumericArray {
    if (this.direct) return this.part(start, step);
    return this.kernel.window(this.slot, this.type, Math.min(step, this.array.length - start), this.byteOffset());
  }

  commit(start: number, chunk: NumericArray): void {
    if (!this.direct) (this.array as NumericArray).set(chunk, start);
  }

  /** Up to `step` values from `start`. */
  read(start: number, step = CHUNK): NumericArray {
    const chunk = this.open(start, step);
    if (!this.typed) gather(this.array, start, chunk);
    else if (!this.direct) chunk.set(this.part(start, step));
    return chunk;
  }

  /**
   * Whether this channel and the other can use one window: both need one, of the same type and at the same offset in a
   * page.
   */
  canShareWindow(other: Channel): boolean {
    if (this.direct || other.direct || this.type !== other.type) return false;
    return windowOffset(this.byteOffset()) === windowOffset(other.byteOffset());
  }

  private byteOffset(): number {
    return this.typed ? (this.array as NumericArray).byteOffset : 0;
  }

  private part(start: number, step: number): NumericArray {
    const array = this.array as NumericArray;
    return array.length <= step ? array : array.subarray(start, start + step);
  }
}

/** Copies from a plain array, or from bigints. */
function gather(array: Input, start: number, chunk: NumericArray): void {
  readers++;
  try {
    for (let i = 0, count = chunk.length; i < count; i++) {
      const value = array[start + i];
      // A store in each branch, since V8 would put the result of a conditional expression on the heap.
      if (typeof value === 'number') chunk[i] = value;
      else chunk[i] = Number(value ?? NaN);
    }
  } finally {
    readers--;
  }
}

/**
 * A view of a subclass's elements as the built-in type. The subclass's own `subarray` would call its constructor, which
 * may take other arguments.
 */
function plainView(array: NumericArray, type: ArrayType): NumericArray {
  return new type(array.buffer as ArrayBuffer, array.byteOffset, array.length);
}
