import type { Job } from './job.js';
import { compileModules, type Memories } from './memories.js';
import type { Answer, Place, Request } from './messages.js';
import type { Platform, Thread } from './platform.js';
import { sharedIntegers } from './shared-arrays.js';

/** How long a worker may take to free a dropped array. */
const FREE_WITHIN_MS = 1000;

/** One worker, as its pool sees it. */
export class WorkerHandle {
  /** Fulfils once the worker has started. Jobs may be sent before that. */
  readonly ready: Promise<unknown>;
  readonly threadIndex: number;
  readonly thread: Thread;
  alive = true;
  /** The promises of the requests that have not been answered yet, oldest first. */
  private readonly waiting: { resolve(answer: Answer): void; reject(error: Error): void }[] = [];
  /** The id of each buffer that has been sent to the worker. */
  private readonly ids = new WeakMap<ArrayBufferLike, number>();
  private nextId = 0;
  private readonly dropped = new FinalizationRegistry<number>((id) => this.release(id));
  /** Whether the worker has failed to free a dropped array within FREE_WITHIN_MS. */
  private isLeaking = false;

  constructor(platform: Platform, threadIndex: number) {
    const modules = compileModules();
    this.threadIndex = threadIndex;
    this.thread = platform.spawn(
      (answer) => {
        this.waiting.shift()?.resolve(answer);
        this.stopIfLeaking();
      },
      (cause) => this.die(cause),
    );
    this.ready = this.ask({ threadIndex, modules });
    // Avoids an unhandled rejection. If the worker fails to start, the next job's promise rejects too.
    this.ready.catch(() => {});
  }

  /** Resolves to the slices that the worker did, or rejects if it dies first. */
  run(job: Job, memories: Memories): Promise<Answer> {
    const arrays = job.arrays.map((array): Place => {
      const { buffer, byteOffset, length } = array;
      const storage = this.ids.has(buffer) ? undefined : memories.storageOf(buffer);
      if (storage) this.remember(buffer, this.nextId++);
      return { id: this.ids.get(buffer) as number, storage, type: array[Symbol.toStringTag], byteOffset, length };
    });
    return this.ask({ ...job, arrays });
  }

  async stop(): Promise<void> {
    this.alive = false;
    await this.thread.stop();
  }

  private remember(buffer: ArrayBufferLike, id: number): void {
    this.ids.set(buffer, id);
    this.dropped.register(buffer, id);
  }

  /**
   * Tells the worker to drop a buffer that the caller has collected. Shared memory is freed only once every thread has
   * done so.
   */
  private release(id: number): void {
    if (!this.alive) return;
    const freed = sharedIntegers(1);
    const check = (): void => {
      this.isLeaking ||= Atomics.load(freed, 0) === 0;
      this.stopIfLeaking();
    };
    this.ask({ dropped: id, freed }).then(
      () => (setTimeout(check, FREE_WITHIN_MS) as { unref?(): void }).unref?.(),
      // The request fails only if the worker has died, which frees the buffer too.
      () => {},
    );
  }

  /**
   * Ends the worker once it is idle, if it has kept a dropped array. Garbage collection cannot be forced, but ending a
   * worker frees its memory.
   */
  private stopIfLeaking(): void {
    if (this.isLeaking && this.alive && !this.waiting.length) void this.stop();
  }

  private ask(request: Request): Promise<Answer> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ resolve, reject });
      try {
        this.thread.post(request);
      } catch (error) {
        this.die(error as Error);
      }
    });
  }

  private die(cause: Error): void {
    if (!this.alive) return;
    void this.stop();
    const error = new Error(`a worker died: ${cause?.message ?? cause}`, { cause });
    for (const { reject } of this.waiting.splice(0)) reject(error);
  }
}
