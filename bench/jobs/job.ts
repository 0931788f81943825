// What a job is, and the pieces that its contenders are made of. Every job goes from °C to °F.
import { allocate } from 'thermocast';
import { MARKER, usual } from '../inputs.js';

/** The call to time. It may return a promise. */
export interface Call {
  (): unknown;
  /** Fetches what is to be checked, untimed, where that is not what the call returns. */
  outcome?: () => unknown;
}

export const withOutcome = (call: Call, outcome: () => unknown): Call => Object.assign(call, { outcome });

/** Sets up, untimed. */
export type Contender = (values: Float64Array) => Call | Promise<Call>;

export interface Job {
  addGaps?(values: Float64Array): Float64Array;
  /** Throws on a wrong result. Returns the share of results that are exactly right, where that applies. */
  check(result: unknown, values: Float64Array): number | undefined;
  contenders: Record<string, Contender>;
}

/** Our call, in a job that has only one. */
export const OURS = 'thermocast';
/** A contender whose result is its input, and is not checked. */
export const COPY = 'memory copy';

export type Stored = Float64Array | Float32Array | Int16Array;
export interface StoredType {
  new (values: ArrayLike<number>): Stored;
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): Stored;
}

/** Makes the two arrays that a job works on, such as its input and its output. */
export type Arrays<A = Stored, B = Stored> = (values: Float64Array) => [A, B];

export const doubles: Arrays<Float64Array, Float64Array> = (values) => [values, new Float64Array(values.length)];

/** The same arrays, as two parts of one allocation. */
export function allocated<A extends Stored, B extends Stored>(
  arrays: Arrays<A, B>,
  allocator: (length: number) => Float64Array = allocate,
): Arrays<A, B> {
  return (values) => {
    const [a, b] = arrays(values);
    const { buffer, byteOffset } = allocator(Math.ceil((a.byteLength + b.byteLength) / 8));
    function copyAt<T extends Stored>(start: number, array: T): T {
      const copy = new (array.constructor as StoredType)(buffer, byteOffset + start, array.length);
      copy.set(array);
      return copy as T;
    }
    return [copyAt(0, a), copyAt(a.byteLength, b)];
  };
}

export function on<A, B>(arrays: Arrays<A, B>, run: (a: A, b: B) => unknown): Contender {
  // Bound and not wrapped, so that a loop is compiled as a function of its own.
  return (values) => run.bind(undefined, ...arrays(values));
}

/** Our call on allocated arrays, on ordinary ones, and with no WebAssembly. */
export function threeWays<A extends Stored, B extends Stored>(
  arrays: Arrays<A, B>,
  run: (a: A, b: B, backend?: 'js') => unknown,
): Record<string, Contender> {
  return {
    allocated: on(allocated(arrays), run),
    ordinary: on(arrays, run),
    fallback: on(arrays, (a, b) => run(a, b, 'js')),
  };
}

/** For a converter that takes one value at a time. */
export function perValue(one: (value: number) => number): Contender {
  return on(doubles, (values, out) => {
    for (let i = 0; i < values.length; i++) out[i] = one(values[i]);
    return out;
  });
}

/** Checks results to within `tolerance` of the usual formula. */
export function convertedWithin(tolerance: number): Job['check'] {
  return (result, values) => {
    const results = result as Float64Array | Float32Array;
    for (let i = 0; i < values.length; i++) {
      const x = values[i];
      const isGap = x === MARKER || x === 1e20;
      const near = isGap ? Number.isNaN(results[i]) : Math.abs(results[i] - usual(x)) < tolerance;
      if (!near) throw new Error(`${x} became ${results[i]} at index ${i}`);
    }
    return undefined;
  };
}
