// One contender's side of a race, in a process or worker of its own.
import { Bench } from 'tinybench';
import { type Case, inputOf, JOBS } from './jobs/index.js';
import { COPY, type Contender } from './jobs/job.js';
import type { Ask } from './measure.js';
import { repeat } from './repeat.js';

/** Long enough for the heap to reach its size, as well as for the code to be compiled. */
const WARM_UP_MS = 300;
const SAMPLE_MS = 3;

/** Contenders that are not the jobs' own, by job and name. */
export type Guests = Record<string, Record<string, Contender>>;

/** Answers requests for the contender called `name`. */
export function contestant(name: string, guests: Guests = {}): Ask {
  let batch = (): unknown => undefined;
  let values = 0;
  let waits = false;

  async function prepare(which: Case): Promise<number> {
    const [job, input] = [JOBS[which.job], inputOf(which)];
    const run = await (job.contenders[name] ?? guests[which.job][name])(input);
    const result = run();
    waits = result instanceof Promise;
    const returned = await result;
    const exact = name === COPY ? undefined : job.check(run.outcome ? await run.outcome() : returned, input);

    // Short calls are timed in batches of about a millisecond, which even a browser's clock can see.
    let calls = 1;
    batch = waits
      ? async () => {
          for (let i = 0; i < calls; i++) await run();
        }
      : () => repeat(run, calls);
    for (const end = performance.now() + WARM_UP_MS; performance.now() < end; ) {
      const start = performance.now();
      await batch();
      if (performance.now() - start < 1) calls *= 2;
    }
    values = calls * which.length;
    return exact ?? 0;
  }

  async function sample(): Promise<number> {
    const bench = new Bench({ time: SAMPLE_MS, iterations: 1, warmup: false, throws: true });
    bench.add('case', batch, { async: waits });
    const [{ result }] = waits ? await bench.run() : bench.runSync();
    if (result.state !== 'completed') throw new Error(`the benchmark ended as ${result.state}`);
    if (!values) throw new Error('a sample was asked for before a case');
    return (1000 * values) / result.latency.p50;
  }

  return (request) => (request === 'sample' ? sample() : prepare(request));
}
