// What a pool and its workers say to each other. A worker answers every message once.
import type { Job } from './job.js';

/** The first message. `seat` says which header and windows of the pool's memories are this worker's. */
export interface Greeting {
  readonly seat: number;
  readonly module: WebAssembly.Module | undefined;
}

/** An array. Its storage is sent the first time only, and after that is known by `id`. */
export interface Place {
  readonly id: number;
  readonly storage: WebAssembly.Memory | ArrayBufferLike | undefined;
  readonly type: string;
  readonly byteOffset: number;
  readonly length: number;
}

export type Request = Greeting | Job<Place>;

/** The results of the slices that the worker claimed, by number. */
export type Answer = Map<number, unknown>;
