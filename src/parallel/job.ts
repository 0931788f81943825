// A job is one call, cut into slices. Every thread claims the next slice, and runs the plain function on it.
import { type CompareOptions, compareArrays } from '../arrays/compare.js';
import { convertArray } from '../arrays/convert-array.js';
import { type SummarizeOptions, summarizeChunk, summaryInputOf } from '../arrays/summarize.js';
import { unpack } from '../arrays/unpack.js';
import type { NumericArray } from '../kernel/elements.js';
import { CHUNK } from '../kernel/kernel.js';
import type { ScaleLike } from '../scales/table.js';
import { sharedIntegers, viewOf } from './shared-arrays.js';

/**
 * The length of a slice. It is whole chunks, since the mean is summed by chunk, and short, so that threads finish
 * together.
 */
export const SLICE = 8 * CHUNK;

type Transform = (values: NumericArray, from: ScaleLike, to: ScaleLike, options: object) => NumericArray;

export const TRANSFORMS = { convertArray: convertArray as Transform, unpack: unpack as Transform };

function writing(transform: Transform) {
  return ([values, out]: NumericArray[], from: ScaleLike, to: ScaleLike, options: object): void => {
    transform(values, from, to, { ...options, out });
  };
}

const TASKS = {
  convertArray: writing(TRANSFORMS.convertArray),
  unpack: writing(TRANSFORMS.unpack),
  summarize([values]: NumericArray[], scale: ScaleLike, options: SummarizeOptions) {
    const input = summaryInputOf(values, scale, options);
    return Array.from({ length: Math.ceil(values.length / CHUNK) }, (_, i) => summarizeChunk(input, i * CHUNK));
  },
  compareArrays: ([a, b]: NumericArray[], single: number | bigint | undefined, options: CompareOptions) =>
    compareArrays(a, single ?? b, options),
};

export type Task = keyof typeof TASKS;

/** What a task makes of one slice. */
export type Part<T extends Task> = ReturnType<(typeof TASKS)[T]>;

export interface Job<Arrays = NumericArray> {
  readonly task: Task;
  /** They are all on shared memory, and of one length. */
  readonly arrays: Arrays[];
  readonly args: unknown[];
  /**
   * How many slices there are. The last also takes the remainder, since a short slice might run in JS, whose NaN has
   * other bits.
   */
  readonly slices: number;
  /** Holds the number of the next slice to claim. */
  readonly counter: Int32Array;
  /** By thread index, 1 for each thread that has claimed a slice. */
  readonly claimants: Int32Array;
}

export function newJob(task: Task, arrays: NumericArray[], args: unknown[], threads: number): Job {
  const slices = Math.floor(arrays[0].length / SLICE);
  return { task, arrays, args, slices, counter: sharedIntegers(1), claimants: sharedIntegers(threads) };
}

/**
 * Claims the next slice for this thread, runs the task on it, and puts the result in `parts`. Returns false if none was
 * left.
 */
export function workOnce(job: Job, threadIndex: number, parts: Map<number, unknown>): boolean {
  const { task, arrays, args, slices, counter, claimants } = job;
  const slice = Atomics.add(counter, 0, 1);
  if (slice >= slices) return false;
  Atomics.store(claimants, threadIndex, 1);
  const start = slice * SLICE;
  const length = slice < slices - 1 ? SLICE : arrays[0].length - start;
  const views = arrays.map((array) => viewOf(array, start, length));
  parts.set(slice, Reflect.apply(TASKS[task], undefined, [views, ...args]));
  return true;
}

export function hasClaimed({ claimants }: Job, threadIndex: number): boolean {
  return Atomics.load(claimants, threadIndex) === 1;
}

/** Stops the job: threads finish the slices that they have, and can claim no more. */
export function cancel({ counter, slices }: Job): void {
  Atomics.store(counter, 0, slices);
}
