// What a pool and its workers say to each other. A worker answers every message once.
import type { Job } from './job.js';

/** The first message to a worker. `threadIndex` says which workspace in the pool's memories is its own. */
export interface Setup {
  readonly threadIndex: number;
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

/** Describes an array to a worker. Its storage is sent the first time only, and after that is known by `id`. */
export interface Place {
  readonly id: number;
  readonly storage: WebAssembly.Memory | ArrayBufferLike | undefined;
  readonly type: string;
  readonly byteOffset: number;
  readonly length: number;
}

/** Tells a worker that the caller's thread has garbage-collected the storage with this id. */
export interface Release {
  readonly dropped: number;
  /** The worker sets this to 1 once it has collected the storage too. */
  readonly freed: Int32Array;
}

export type Request = Setup | Job<Place> | Release;

/** The results of the slices that the worker claimed, by number. */
export type Answer = Map<number, unknown>;
