// What the benchmark can time. The command, the web page and bench/ all describe a job in these terms.
import type * as thermocast from '../index.js';
import { BUILT_IN, type Scale } from '../scales/table.js';

export const JOB_NAMES = ['convert', 'compare', 'count', 'extremes'] as const;
export type JobName = (typeof JOB_NAMES)[number];

export type Stored = Float64Array | Float32Array | Int16Array | Uint16Array | Uint8Array;
export interface StoredType {
  new (lengthOrValues: number | ArrayLike<number>): Stored;
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): Stored;
  readonly name: string;
}

export interface BenchJob {
  readonly name: JobName;
  readonly from: Scale;
  readonly to: Scale;
  readonly type: StoredType;
  /** Given for 16-bit integers, and only for them. */
  readonly scaleFactor?: number | undefined;
  readonly delta?: boolean | undefined;
  readonly digits?: number | undefined;
  readonly missing?: number | undefined;
  /** Times `isClose` or `flagWhere`, in place of a count. */
  readonly flags?: boolean;
  /** For a comparison: the type of the second array, if it is another. */
  readonly referenceType?: StoredType;
  /** For a comparison: a limit that no pair lies on, in place of `within`. */
  readonly epsilon?: number;
}

export const USUAL_LENGTH = 1e6;

const [from, to] = BUILT_IN;

/** The rows of the README's table, all from °C to °F. */
export const USUAL_JOBS: Record<JobName, BenchJob> = {
  convert: { name: 'convert', from, to, type: Float64Array },
  compare: { name: 'compare', from, to, type: Float64Array },
  count: { name: 'count', from, to, type: Int16Array, scaleFactor: 0.01 },
  extremes: { name: 'extremes', from, to, type: Float32Array },
};

/** The part of the library that is timed. It is passed in, so that the built package is timed and not this source. */
export type Library = Pick<typeof thermocast, 'allocate' | 'backend' | 'isAllocated' | TimedFunction>;
type TimedFunction = 'convertArray' | 'unpack' | 'compareArrays' | 'isClose' | 'countWhere' | 'flagWhere' | 'extremes';

/** A job on some number of values. */
export interface Workload {
  /** The arrays that the job reads, and never writes. */
  readonly inputs: Stored[];
  /** The type of the array that follows the inputs, if the job writes one. */
  readonly outputType: StoredType | undefined;
  /** Returns the library call to time. Its options are made beforehand, as a program would have them. */
  call(library: Library, arrays: Stored[], backend: 'wasm' | 'js' | undefined): () => unknown;
  /**
   * The hand-written loop, which takes the arrays and then `constants`. It must use no outer names, as bench/ also runs
   * it from its source text.
   */
  readonly loop: (...arraysAndConstants: never[]) => unknown;
  readonly constants: Record<string, number>;
  /** Throws if a result is far from right. Returns the share of it that is the answer on paper. */
  check(result: unknown): number;
}

/** Leaves out the options that a program would not pass, since each one is checked in every call. */
export function given<Options extends object>(options: Options): Options {
  const entries = Object.entries(options).filter(([, value]) => value !== undefined && value !== false);
  return Object.fromEntries(entries) as Options;
}

/** The job's two scales as symbols, which is how a program would pass them. */
export const symbolsOf = ({ from, to }: BenchJob): ['C', 'C'] => [from.symbol as 'C', to.symbol as 'C'];
