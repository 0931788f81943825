// A pool's workers, and how they share one job with the caller.
import type { NumericArray } from '../kernel/elements.js';
import { cancel, hasClaimed, type Job, newJob, type Part, type Task, workOnce } from './job.js';
import type { Memories } from './memories.js';
import type { Answer } from './messages.js';
import type { Platform } from './platform.js';
import { WorkerHandle } from './worker-handle.js';

/** Shorter arrays stay on the caller's thread: a worker takes about as long to wake and answer as it would save. */
export const SPLIT_FROM = 2 ** 22;
/** No more threads are woken than can each have this many values. */
const LEAST_SHARE = 2 ** 19;
/** How long the caller's thread works before it yields to its event loop. */
const BURST_MS = 5;
/** The thread index of the caller. Workers count from 1. */
const CALLER = 0;

export class WorkerGroup {
  readonly memories: Memories;
  readonly platform: Platform;
  /** By thread index. */
  private readonly workers = new Map<number, WorkerHandle>();

  constructor(platform: Platform, memories: Memories) {
    this.platform = platform;
    this.memories = memories;
  }

  async start(): Promise<void> {
    try {
      const workers = Array.from({ length: this.memories.threads - 1 }, (_, i) => this.workerAt(i + 1));
      hold(workers, true);
      await Promise.all(workers.map((worker) => worker.ready));
      hold(workers, false);
    } catch (error) {
      await this.stop();
      throw new Error(`no worker could start (${(error as Error).message})`);
    }
  }

  async stop(): Promise<void> {
    await Promise.all(Array.from(this.workers.values(), (worker) => worker.stop()));
  }

  /**
   * Runs a job, and returns the result of each slice. Call it for one job at a time. Once it settles, no thread writes
   * any more.
   */
  async run<T extends Task>(task: T, arrays: NumericArray[], args: unknown[]): Promise<Part<T>[]> {
    const threads = Math.min(this.memories.threads, Math.floor(arrays[0].length / LEAST_SHARE));
    const job = newJob(task, arrays, args, threads);
    const workers = this.runningWorkers(threads - 1);
    hold(workers, true);
    try {
      const parts = await this.share(job, workers);
      return Array.from({ length: job.slices }, (_, slice) => parts.get(slice) as Part<T>);
    } finally {
      hold(workers, false);
    }
  }

  /**
   * Has the caller and the workers claim slices until all are done. It rejects only if a thread fails with a slice
   * unfinished.
   */
  private async share(job: Job, workers: WorkerHandle[]): Promise<Answer> {
    const parts: Answer = new Map();
    const failures: { threadIndex: number; error: unknown }[] = [];
    const fail = (threadIndex: number, error: unknown): void => {
      failures.push({ threadIndex, error });
      if (hasClaimed(job, threadIndex)) cancel(job);
    };
    const pending = new Set<Promise<unknown>>();
    for (const worker of workers) {
      const answered: Promise<unknown> = worker
        .run(job, this.memories)
        .then(
          (answer) => {
            for (const [slice, part] of answer) parts.set(slice, part);
          },
          (error) => fail(worker.threadIndex, error),
        )
        .then(() => pending.delete(answered));
      pending.add(answered);
    }

    await this.work(job, parts).catch((error) => fail(CALLER, error));
    // Waits only while a slice is unfinished, so a worker that has not yet woken causes no delay.
    while (parts.size < job.slices && pending.size) await Promise.race(pending);
    if (parts.size === job.slices) return parts;
    // Blames a thread that had claimed a slice. There may be none, if a worker was ended just before it recorded its
    // claim.
    throw (failures.find(({ threadIndex }) => hasClaimed(job, threadIndex)) ?? failures[0]).error;
  }

  private async work(job: Job, parts: Answer): Promise<void> {
    for (let since = performance.now(); workOnce(job, CALLER, parts); ) {
      if (performance.now() - since < BURST_MS) continue;
      await this.platform.nextTask();
      since = performance.now();
    }
  }

  /** Up to `count` running workers. The caller can do a job alone, so a worker that cannot be started is left out. */
  private runningWorkers(count: number): WorkerHandle[] {
    const workers: WorkerHandle[] = [];
    for (let threadIndex = 1; threadIndex <= count; threadIndex++) {
      try {
        workers.push(this.workerAt(threadIndex));
      } catch {
        // The next job tries again.
      }
    }
    return workers;
  }

  /** The worker with this thread index. If there is none, or it has ended, a new one is started. */
  private workerAt(threadIndex: number): WorkerHandle {
    const existing = this.workers.get(threadIndex);
    if (existing?.alive) return existing;
    const worker = new WorkerHandle(this.platform, threadIndex);
    this.workers.set(threadIndex, worker);
    return worker;
  }
}

function hold(workers: WorkerHandle[], held: boolean): void {
  for (const worker of workers) if (worker.alive) worker.thread.hold(held);
}
