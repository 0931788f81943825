// A pool's workers, and how they share one job with the caller.
import type { NumericArray } from '../kernel/elements.js';
import { Helper } from './helper.js';
import { cancel, type Job, newJob, type Part, type Task, workOnce } from './job.js';
import type { Memories } from './memories.js';
import type { Answer } from './messages.js';
import type { Platform } from './platform.js';

/** Shorter arrays stay on the caller's thread: a worker takes about as long to wake and answer as it would save. */
export const SPLIT_FROM = 2 ** 22;
/** No more threads are woken than can each have this many values. */
const LEAST_SHARE = 2 ** 19;
/** How long the caller works before it lets its event loop turn. */
const BURST_MS = 5;
/** How long workers keep a dropped array, so that a stream of them does not keep the workers starting. */
const RENEW_AFTER_MS = 200;

export class Crew {
  readonly memories: Memories;
  private readonly platform: Platform;
  /** Each has the seat after its index. */
  private readonly helpers: Helper[] = [];
  /** Reports the end of each buffer that was sent to a worker. */
  private readonly dropped = new FinalizationRegistry<undefined>(() => this.renewSoon());
  private readonly watched = new WeakSet<ArrayBufferLike>();
  private renewal: ReturnType<typeof setTimeout> | 'after this job' | undefined;
  private state: 'idle' | 'busy' | 'stopped' = 'idle';

  constructor(platform: Platform, memories: Memories) {
    this.platform = platform;
    this.memories = memories;
  }

  async start(): Promise<void> {
    try {
      const helpers = this.recruit(this.memories.threads - 1);
      hold(helpers, true);
      await Promise.all(helpers.map((helper) => helper.ready));
      hold(helpers, false);
    } catch (error) {
      await this.stop();
      throw new Error(`no worker could start (${(error as Error).message})`);
    }
  }

  async stop(): Promise<void> {
    this.state = 'stopped';
    await Promise.all(this.helpers.map((helper) => helper.stop()));
  }

  /** Runs one job at a time, and returns the result of each slice. Once it settles, no thread writes any more. */
  async run<T extends Task>(task: T, arrays: NumericArray[], args: unknown[]): Promise<Part<T>[]> {
    const job = newJob(task, arrays, args);
    const threads = Math.min(this.memories.threads, Math.floor(arrays[0].length / LEAST_SHARE));
    const helpers = this.recruit(threads - 1);
    for (const { buffer } of arrays) this.watch(buffer);
    this.state = 'busy';
    hold(helpers, true);
    try {
      const parts = await this.share(job, helpers);
      return Array.from({ length: job.slices }, (_, slice) => parts.get(slice) as Part<T>);
    } finally {
      hold(helpers, false);
      this.state = 'idle';
      if (this.renewal === 'after this job') this.renew();
    }
  }

  private async share(job: Job, helpers: Helper[]): Promise<Answer> {
    const parts: Answer = new Map();
    const failures: unknown[] = [];
    const fail = (error: unknown): void => {
      failures.push(error);
      cancel(job);
    };
    const pending = new Set<Promise<unknown>>();
    for (const helper of helpers) {
      const answered: Promise<unknown> = helper
        .help(job, this.memories)
        .then((answer) => {
          for (const [slice, part] of answer) parts.set(slice, part);
        }, fail)
        .then(() => pending.delete(answered));
      pending.add(answered);
    }

    await this.work(job, parts).catch(fail);
    // A worker that has yet to wake is not waited for, unless it may hold a slice.
    while (parts.size < job.slices && pending.size) await Promise.race(pending);
    if (failures.length) throw failures[0];
    return parts;
  }

  private async work(job: Job, parts: Answer): Promise<void> {
    for (let since = performance.now(); workOnce(job, parts); ) {
      if (performance.now() - since < BURST_MS) continue;
      await this.nextTask();
      since = performance.now();
    }
  }

  /** Not a timer, which browsers delay, and by a second in a hidden tab. */
  private nextTask(): Promise<void> {
    const { port1, port2 } = new this.platform.MessageChannel();
    return new Promise((resolve) => {
      port1.onmessage = () => resolve(port1.close());
      port2.postMessage(0);
    });
  }

  /** The first `count` helpers, with new ones in place of the dead. */
  private recruit(count: number): Helper[] {
    for (let i = 0; i < count; i++) {
      if (this.helpers[i]?.alive) continue;
      this.helpers[i] = new Helper(this.platform, i + 1);
      this.helpers[i].thread.hold(false);
    }
    return this.helpers.slice(0, count);
  }

  private watch(buffer: ArrayBufferLike): void {
    if (!this.watched.has(buffer)) this.dropped.register(buffer, undefined);
    this.watched.add(buffer);
  }

  private renewSoon(): void {
    if (this.renewal !== undefined) return;
    this.renewal = setTimeout(() => this.renew(), RENEW_AFTER_MS);
    (this.renewal as { unref?(): void }).unref?.();
  }

  /** An idle worker never collects garbage, so the only sure way to make it let go of an array is to replace it. */
  private renew(): void {
    this.renewal = this.state === 'busy' ? 'after this job' : undefined;
    if (this.state !== 'idle') return;
    for (const helper of this.helpers) void helper.stop();
    try {
      this.recruit(this.helpers.length);
    } catch {
      // The next job tries again, and has a caller to tell.
    }
  }
}

function hold(helpers: Helper[], held: boolean): void {
  for (const helper of helpers) if (helper.alive) helper.thread.hold(held);
}
