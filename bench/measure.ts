// Times contenders in turns. Every engine's benchmark, and the web page, use it.
import type { Measured } from '../src/benchmark/table.js';
import { inTurns } from '../src/benchmark/timing.js';
import type { Case } from './jobs/index.js';

/**
 * Given a case, a contender builds it, has its output checked, warms up, and answers with its share of exactly right
 * results. Asked for a sample, it answers with nanoseconds a value.
 */
export type Request = Case | 'sample';
export type Ask = (request: Request) => Promise<number>;

export type Result = Case & Measured;

export async function race(
  which: Case,
  contenders: [name: string, ask: Ask][],
  goesOn?: () => boolean,
): Promise<Result[]> {
  const exact: number[] = [];
  for (const [, ask] of contenders) exact.push(await ask(which));
  const samples = contenders.map(([, ask]) => ask.bind(undefined, 'sample'));
  const times = await inTurns(samples, goesOn);
  return contenders.map(([contender], i) => ({ ...which, contender, exact: exact[i], nsPerValue: times[i] }));
}
