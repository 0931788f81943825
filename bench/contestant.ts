// One contender's side of a race, in a process or worker of its own.
import { readings } from '../src/benchmark/inputs.js';
import { type Sample, warmUp } from '../src/benchmark/timing.js';
import { type Case, JOBS } from './jobs/index.js';
import { COPY, type Contender } from './jobs/job.js';
import type { Ask } from './measure.js';

/** Contenders that are not the jobs' own, by job and name. */
export type Guests = Record<string, Record<string, Contender>>;

/** Answers requests for the contender called `name`. */
export function contestant(name: string, guests: Guests = {}): Ask {
  let sample: Sample;

  async function prepare(which: Case): Promise<number> {
    const job = JOBS[which.job];
    const input = job.alter?.(readings(which.length)) ?? readings(which.length);
    const run = await (job.contenders[name] ?? guests[which.job][name])(input);
    const result = run();
    const returned = await result;
    const exact = name === COPY ? undefined : job.check(run.outcome ? await run.outcome() : returned, input);
    sample = await warmUp(run, which.length, result instanceof Promise);
    return exact ?? 0;
  }

  return (request) => (request === 'sample' ? sample() : prepare(request));
}
