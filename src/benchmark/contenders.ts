// The four ways to do a job that the command, the README and the web page show.
import { PAGE } from '../kernel/windows.js';
import type { BenchJob, Library, Stored, StoredType, Workload } from './job.js';
import { repeat } from './timing.js';
import { comparing } from './workloads/compare.js';
import { converting } from './workloads/convert.js';
import { counting } from './workloads/count.js';
import { findingExtremes } from './workloads/extremes.js';

const WORKLOADS = { convert: converting, compare: comparing, count: counting, extremes: findingExtremes };

export const workloadOf = (job: BenchJob, length: number): Workload => WORKLOADS[job.name](job, length);

export const CONTENDER_NAMES = ['allocated', 'ordinary', 'fallback', 'loop'] as const;
export type ContenderName = (typeof CONTENDER_NAMES)[number];

/** For fewer bytes than this, `allocate` returns an ordinary array. */
const LEAST_ALLOCATED_BYTES = 65_536;

/** Sets up, and returns the call to time, or the reason why it cannot run. */
export function prepare(name: ContenderName, library: Library, workload: Workload): (() => unknown) | string {
  const arrays = arraysOf(workload);
  if (name === 'loop') return compiledLoop(workload, arrays);
  if (name === 'fallback') return workload.call(library, arrays, 'js');
  const live = library.backend();
  if (live.name === 'js') return live.reason;
  if (name === 'ordinary') return workload.call(library, arrays, 'wasm');
  const copies = inOneMemory(arrays, library.allocate);
  return library.isAllocated(...copies) ? workload.call(library, copies, 'wasm') : 'the runtime refused the memory';
}

/**
 * Returns the hand-written loop, bound to its arrays. It is first called many times on a few values, since V8 may never
 * fully optimise a function that is seldom called.
 */
function compiledLoop({ loop, constants }: Workload, arrays: Stored[]): () => unknown {
  // `bind` and not an arrow function, so that the loop is compiled by itself and not inlined.
  const on = (some: Stored[]): (() => unknown) =>
    (loop as (...all: unknown[]) => unknown).bind(undefined, ...some, constants);
  repeat(on(arrays.map((array) => array.subarray(0, 512))), 5000);
  return on(arrays);
}

/** The inputs, and a new output, so that no contender is checked on what another wrote. */
export function arraysOf({ inputs, outputType }: Workload): Stored[] {
  return outputType ? [...inputs, new outputType(inputs[0].length)] : inputs;
}

/** Copies of the arrays in one allocation, a whole number of pages apart, as `allocatePair` lays out two. */
export function inOneMemory<All extends Stored[]>(arrays: All, allocate: (length: number) => Float64Array): All {
  const bytesIn = (some: Stored[]): number =>
    some.reduce((sum, { byteLength }) => sum + Math.ceil(byteLength / PAGE) * PAGE, 0);
  const { buffer } = allocate(Math.max(bytesIn(arrays), LEAST_ALLOCATED_BYTES) / 8);
  return arrays.map((array, i) => {
    const copy = new (array.constructor as StoredType)(buffer, bytesIn(arrays.slice(0, i)), array.length);
    copy.set(array);
    return copy;
  }) as All;
}
