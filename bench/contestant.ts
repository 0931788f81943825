// One contender's side of a race, in a process or worker of its own.
import { Bench } from 'tinybench';
import { PAIRS } from './inputs.js';
import { type Case, inputOf, JOBS } from './jobs/index.js';
import { COPY, type Contender } from './jobs/job.js';
import { type Request, SAMPLE_MS } from './measure.js';
import { worstOffset } from './offsets.js';

/** Answers requests for the contender called `name`, which is the job's own unless one is given. */
export function contestant(name: string, given?: Contender): (request: Request) => Promise<number> {
  let batch = (): unknown => undefined;
  let values = 0;
  let waits = false;

  async function prepare(which: Case): Promise<number> {
    const [job, pair, input] = [JOBS[which.job], PAIRS[which.pair], inputOf(which)];
    const run = await (given ?? job.contenders[name])(input, pair);
    const result = run();
    waits = result instanceof Promise;
    const exact = name === COPY ? undefined : job.check(await result, input, pair);

    // Short calls are timed in batches of about a millisecond, which even a browser's clock can see.
    let calls = 1;
    batch = waits
      ? async () => {
          for (let i = 0; i < calls; i++) await run();
        }
      : () => {
          for (let i = 0; i < calls; i++) run();
        };
    for (const end = performance.now() + 8 * SAMPLE_MS; performance.now() < end; ) {
      const start = performance.now();
      await batch();
      if (performance.now() - start < 1) calls *= 2;
    }
    values = calls * which.length;
    return exact ?? NaN;
  }

  async function sample(): Promise<number> {
    const bench = new Bench({ time: SAMPLE_MS, iterations: 1, warmup: false, throws: true });
    bench.add('case', batch, { async: waits });
    const [{ result }] = waits ? await bench.run() : bench.runSync();
    if (result.state !== 'completed') throw new Error(`the benchmark ended as ${result.state}`);
    return (1000 * values) / result.latency.p50;
  }

  return async (request) =>
    request === 'sample' ? sample() : request === 'offsets' ? worstOffset() : prepare(request);
}
