// What a job is, and the pieces that its contenders are made of. Every job goes from °C to °F.
import { allocate } from 'thermocast';
import { inOneMemory } from '../../src/benchmark/contenders.js';
import type { Stored } from '../../src/benchmark/job.js';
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
  /** Adds gaps or outliers to the readings. */
  alter?(values: Float64Array): Float64Array;
  /** Throws on a wrong result. Returns the share of results that are exactly right, where that applies. */
  check(result: unknown, values: Float64Array): number | undefined;
  contenders: Record<string, Contender>;
}

/** Our call, in a job that has only one. */
export const OURS = 'thermocast';
/** A contender whose result is its input, and is not checked. */
export const COPY = 'memory copy';

/** Makes the arrays that a job works on, such as its input and its output. */
export type Arrays<All extends Stored[]> = (values: Float64Array) => All;

export const doubles: Arrays<[Float64Array, Float64Array]> = (values) => [values, new Float64Array(values.length)];

/** The same arrays, as parts of one allocation. */
export function allocated<All extends Stored[]>(
  arrays: Arrays<All>,
  allocator: (length: number) => Float64Array = allocate,
): Arrays<All> {
  return (values) => inOneMemory(arrays(values), allocator);
}

export function on<All extends Stored[]>(arrays: Arrays<All>, run: (...arrays: NoInfer<All>) => unknown): Contender {
  // Bound and not wrapped, so that a loop is compiled as a function of its own.
  return (values) => (run as (...arrays: Stored[]) => unknown).bind(undefined, ...arrays(values));
}

/** Our call on allocated arrays, on ordinary ones, and with no WebAssembly. */
export function threeWays<All extends Stored[]>(
  arrays: Arrays<All>,
  run: (backend: 'js' | undefined, ...arrays: NoInfer<All>) => unknown,
): Record<string, Contender> {
  return {
    allocated: on(allocated(arrays), (...all) => run(undefined, ...all)),
    ordinary: on(arrays, (...all) => run(undefined, ...all)),
    fallback: on(arrays, (...all) => run('js', ...all)),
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
