// What a pool and its workers say to each other. A worker answers every message once.
import type { Job } from './job.js';

/** The first message. `seat` says which workspace in the pool's memories is this worker's. */
export interface Greeting {
  readonly seat: number;
  /** Undefined where WebAssembly does not run. */
  readonly modules: Modules | undefined;
}

/** The kernel, compiled once for all threads. */
export interface Modules {
  /** For the worker's own memory, through which it copies other shared arrays. */
  readonly plain: WebAssembly.Module;
  /** For the pool's memories. */
  readonly shared: WebAssembly.Module;
}

/** An array. Its storage is sent the first time only, and after that is known by `id`. */
export interface Place {
  readonly id: number;
  readonly storage: WebAssembly.Memory | ArrayBufferLike | undefined;
  readonly type: string;
  readonly byteOffset: number;
  readonly length: number;
}

/** The pool's owner has dropped the storage known by this id. */
export interface Release {
  readonly dropped: number;
  /** The worker sets this to 1 once it has collected the storage too. */
  readonly freed: Int32Array;
}

export type Request = Greeting | Job<Place> | Release;

/** The results of the slices that the worker claimed, by number. */
export type Answer = Map<number, unknown>;
