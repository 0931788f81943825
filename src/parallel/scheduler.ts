// Runs a pool's calls in order, and decides which of them are split across threads.
import { compareArrays } from '../arrays/compare.js';
import { convertArray } from '../arrays/convert-array.js';
import { summarize } from '../arrays/summarize.js';
import { unpack } from '../arrays/unpack.js';
import type { Task } from './job.js';
import { isShared } from './shared-arrays.js';
import { isOptions, snapshot } from './snapshot.js';
import { SPLIT } from './split.js';
import { SPLIT_FROM, type WorkerGroup } from './worker-group.js';

const PLAIN = { convertArray, unpack, summarize, compareArrays };

export class Scheduler {
  private readonly group: WorkerGroup | undefined;
  /** Fulfils when the latest call has settled. Undefined while none is under way. */
  private last: Promise<void> | undefined;
  private closed: Promise<void> | undefined;

  constructor(group: WorkerGroup | undefined) {
    this.group = group;
  }

  checkOpen(): void {
    if (this.closed) throw new Error('the pool is closed');
  }

  /** `args` are the plain function's, and always end with its options. */
  async call(task: Task, args: unknown[]): Promise<unknown> {
    this.checkOpen();
    if (!this.last && !this.groupFor(args[0])) return Reflect.apply(PLAIN[task], undefined, args);

    const kept = snapshot(args, task === 'compareArrays' ? 2 : 1);
    const result = this.last ? this.runAfter(this.last, task, kept) : this.run(task, kept);
    const settled = (): void => {
      if (this.last === latest) this.last = undefined;
    };
    const latest = result.then(settled, settled);
    this.last = latest;
    return result;
  }

  close(): Promise<void> {
    this.closed ??= Promise.resolve(this.last).then(() => this.group?.stop());
    return this.closed;
  }

  private groupFor(values: unknown): WorkerGroup | undefined {
    return ArrayBuffer.isView(values) && (values as Uint8Array).length >= SPLIT_FROM && isShared(values)
      ? this.group
      : undefined;
  }

  /**
   * Runs a queued call. It first yields to the event loop, or a queue of calls that are not split would block it as one
   * long task.
   */
  private async runAfter(previous: Promise<void>, task: Task, args: unknown[]): Promise<unknown> {
    await previous;
    await this.group?.platform.nextTask();
    return this.run(task, args);
  }

  private async run(task: Task, args: unknown[]): Promise<unknown> {
    const group = isOptions(args.at(-1)) && this.groupFor(args[0]);
    const split = group && (await Reflect.apply(SPLIT[task], undefined, [group, ...args]));
    return split || Reflect.apply(PLAIN[task], undefined, args);
  }
}
