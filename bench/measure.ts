// Timing and statistics, shared by the Node benchmark and the web page.
import { Bench } from 'tinybench';
import { PAIRS } from './inputs.js';
import { BASELINE, type Case, type Contender, inputOf, JOBS } from './jobs.js';

export const ROUNDS = 13;
export const SAMPLE_MS = 10;

/** One contender, somewhere that its JIT state is its own. */
export interface Runner {
  /** Builds the case, checks the output and warms up. Resolves to the share of exactly right results. */
  prepare(which: Case): Promise<number | undefined>;
  /** Values per second. */
  sample(): Promise<number>;
}

export interface Result extends Case {
  contender: string;
  exact: number | undefined;
  /** Values per second, one for each round. */
  speeds: number[];
  /** Multiples of the plain loop's speed in the same round. */
  ratios: number[];
}

/** A runner in this thread. Without `checked`, the output is not a conversion, and is not looked at. */
export function localRunner(contender: Contender, checked = true): Runner {
  let batch = (): void => {};
  let values = 0;

  function time(ms: number): number {
    const bench = new Bench({ time: ms, iterations: 1, warmup: false, throws: true });
    const [{ result }] = bench.add('case', batch, { async: false }).runSync();
    if (result.state !== 'completed') throw new Error(`the benchmark ended as ${result.state}`);
    return (1000 * values) / result.latency.p50;
  }

  return {
    async prepare(which) {
      const input = inputOf(which);
      const run = contender(input, PAIRS[which.pair]);
      const result = run();
      const exact = checked ? JOBS[which.job].check(result, input, PAIRS[which.pair]) : undefined;

      // Short calls are timed in batches of about a millisecond, which even a browser's clock can see.
      let calls = 1;
      batch = () => {
        for (let i = 0; i < calls; i++) run();
      };
      for (const end = performance.now() + 8 * SAMPLE_MS; performance.now() < end; ) {
        const start = performance.now();
        batch();
        if (performance.now() - start < 1) calls *= 2;
      }
      values = calls * which.length;
      return exact;
    },
    sample: async () => time(SAMPLE_MS),
  };
}

/** Times the runners in turns, so that a noisy moment hits them alike. */
export async function race(which: Case, runners: Map<string, Runner>, onRound?: () => void): Promise<Result[]> {
  const results: Result[] = [];
  for (const [contender, runner] of runners) {
    results.push({ ...which, contender, exact: await runner.prepare(which), speeds: [], ratios: [] });
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const result of results) result.speeds.push(await (runners.get(result.contender) as Runner).sample());
    onRound?.();
  }
  const baseline = results.find((result) => result.contender === BASELINE) as Result;
  return results.map((result) => ({ ...result, ratios: result.speeds.map((speed, i) => speed / baseline.speeds[i]) }));
}

export function median(numbers: number[]): number {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

export function geometricMean(numbers: number[]): number {
  return Math.exp(numbers.reduce((sum, x) => sum + Math.log(x), 0) / numbers.length);
}

/** Three significant digits. */
export function brief(number: number): string {
  return String(Number(number.toPrecision(3)));
}
