import { checkAllocation } from '../arrays/allocate.js';
import type { Input } from '../arrays/arguments.js';
import type { CompareOptions } from '../arrays/compare.js';
import type { ConvertArrayOptions } from '../arrays/convert-array.js';
import type { Operand } from '../arrays/criteria.js';
import type { SummarizeOptions, Summary } from '../arrays/summarize.js';
import type { UnpackOptions } from '../arrays/unpack.js';
import { checkNumber, checkOptions, wrongValue } from '../checks.js';
import type { BigIntArray, FloatArray, IntegerArray, NumericArray } from '../kernel/elements.js';
import type { Comparison } from '../kernel/kernel.js';
import type { ScaleLike } from '../scales/table.js';
import { Memories } from './memories.js';
import { findPlatform } from './platform.js';
import { Scheduler } from './scheduler.js';
import { WorkerGroup } from './worker-group.js';

/** The options of `createPool`. */
export interface PoolOptions {
  /** How many threads share a call, counting the caller's. One for each core, up to 8, unless given. */
  threads?: number | undefined;
}

/**
 * The array functions on several threads, with the plain functions' arguments, errors and bits. Calls take effect in
 * the order in which they were made. Leave their arrays alone until they settle.
 */
export interface Pool {
  /** How many threads it got, counting the caller's. */
  readonly threads: number;
  /** Why it has one thread, unless that was asked for. */
  readonly reason: string | undefined;

  /** A zeroed, shared array that every thread reaches without a copy. It starts at byte 0 of its `buffer`. */
  allocate(length: number): Float64Array;
  /** The same, of another type, such as Float32Array. */
  allocate<T extends NumericArray>(length: number, type: new (length: number) => T): T;

  /** Without `out`, the result of a call that was split is on a SharedArrayBuffer. */
  convertArray<In extends Input, Out extends FloatArray = In extends Float32Array ? Float32Array : Float64Array>(
    values: In,
    from: ScaleLike,
    to: ScaleLike,
    options?: ConvertArrayOptions<Out>,
  ): Promise<NoInfer<Out>>;
  /** Without `out`, the result of a call that was split is on a SharedArrayBuffer. */
  unpack<Out extends FloatArray = Float64Array>(
    raw: IntegerArray | BigIntArray,
    from: ScaleLike,
    to: ScaleLike,
    options?: UnpackOptions<Out>,
  ): Promise<NoInfer<Out>>;
  /** The count, least, greatest and mean of the values, leaving out gaps. */
  summarize(values: Input, scale: ScaleLike, options?: SummarizeOptions): Promise<Summary>;
  /** How many pairs are not close, the first of them, and the largest difference. */
  compareArrays(a: Input, b: Operand, options?: CompareOptions): Promise<Comparison>;

  /** Finishes the calls already made, refuses later ones, and ends the threads. Arrays stay readable. */
  close(): Promise<void>;
}

/**
 * What `await using` needs, if the user's `lib` has the symbol. It is not part of `Pool`, which users may implement.
 */
type Disposal = SymbolConstructor extends { asyncDispose: infer Key extends symbol }
  ? Record<Key, () => Promise<void>>
  : unknown;

/** The most threads by default. A few cores already saturate the memory bus, and each idle worker holds a JS heap. */
const USUAL_THREADS = 8;
const MAX_THREADS = 256;

/**
 * Starts a pool of threads. Where there are none to be had, `threads` is 1, `reason` says why, and every call works.
 *
 * @example
 * await using pool = await createPool(); // or call pool.close() when done
 * const grid = pool.allocate(1e8);
 * await pool.convertArray(grid, 'K', 'C', { out: grid });
 * @throws RangeError if `threads` is not a whole number from 1 to 256.
 */
export async function createPool(options: PoolOptions = {}): Promise<Pool & Disposal> {
  checkOptions(options, ['threads']);
  const { threads: wanted } = options;
  if (wanted !== undefined) checkThreads(wanted);

  let group: WorkerGroup | undefined;
  let reason: string | undefined;
  try {
    if (wanted !== 1) group = await startGroup(wanted);
  } catch (error) {
    reason = String((error as Error)?.message || error);
  }
  const memories = group?.memories ?? new Memories(1);
  const scheduler = new Scheduler(group);

  return Object.freeze({
    threads: memories.threads,
    reason,
    allocate(length: number, type: new (length: number) => NumericArray = Float64Array) {
      scheduler.checkOpen();
      checkAllocation(length, type);
      return memories.allocate(length, type);
    },
    convertArray: (values, from, to, options) => scheduler.call('convertArray', [values, from, to, options]),
    unpack: (raw, from, to, options) => scheduler.call('unpack', [raw, from, to, options]),
    summarize: (values, scale, options) => scheduler.call('summarize', [values, scale, options]),
    compareArrays: (a, b, options) => scheduler.call('compareArrays', [a, b, options]),
    close: () => scheduler.close(),
    [disposalKey()]: () => scheduler.close(),
  } as Pool);
}

/**
 * The key of the method for `await using`. Without `Symbol.asyncDispose`, esbuild and Babel use the registered symbol.
 * It is read for each pool, since a polyfill may load late.
 */
function disposalKey(): symbol {
  return (Symbol as { asyncDispose?: symbol }).asyncDispose ?? Symbol.for('Symbol.asyncDispose');
}

function checkThreads(threads: number): void {
  if (!Number.isInteger(checkNumber('threads', threads)) || threads < 1 || threads > MAX_THREADS) {
    wrongValue('threads', threads, `a whole number from 1 to ${MAX_THREADS}`);
  }
}

async function startGroup(wanted: number | undefined): Promise<WorkerGroup> {
  const platform = await findPlatform();
  const threads = wanted ?? Math.min(platform.cores, USUAL_THREADS);
  if (threads < 2) throw new Error('this machine has one core');
  const group = new WorkerGroup(platform, new Memories(threads));
  await group.start();
  return group;
}
