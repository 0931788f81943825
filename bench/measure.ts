// Times contenders in turns. Every engine's benchmark, and the web page, use it.
import { baselineOf, type Case } from './jobs/index.js';

export const ROUNDS = 41;
export const SAMPLE_MS = 3;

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
  /** Multiples of the speed of the job's baseline in the same round. */
  ratios: number[];
}

/** What a contender's process or worker is asked. It answers with a number, or NaN for none. */
export type Request = Case | 'sample' | 'offsets';

export function runnerOf(ask: (request: Request) => Promise<number>): Runner {
  return {
    async prepare(which) {
      const exact = await ask(which);
      return Number.isNaN(exact) ? undefined : exact;
    },
    sample: () => ask('sample'),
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
  const baseline = results.find((result) => result.contender === baselineOf(which.job)) as Result;
  return results.map((result) => ({ ...result, ratios: result.speeds.map((speed, i) => speed / baseline.speeds[i]) }));
}
