// Times contenders in turns. Every engine's benchmark, and the web page, use it.
import type { Case } from './jobs/index.js';
import { median } from './statistics.js';

export const ROUNDS = 41;

/**
 * Given a case, a contender builds it, has its output checked, warms up, and answers with its share of exactly right
 * results. Asked for a sample, it answers with values per second.
 */
export type Request = Case | 'sample';
export type Ask = (request: Request) => Promise<number>;

export interface Result extends Case {
  contender: string;
  exact: number;
  /** Values per second, one for each round. */
  speeds: number[];
}

/** Times the contenders in turns, so that a noisy moment hits them alike. */
export async function race(
  which: Case,
  contenders: [name: string, ask: Ask][],
  onRound?: () => void,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const [contender, ask] of contenders) results.push({ ...which, contender, exact: await ask(which), speeds: [] });
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, [, ask]] of contenders.entries()) results[i].speeds.push(await ask('sample'));
    onRound?.();
  }
  return results;
}

/** One result's speed as a multiple of another's, taken within each round. */
export function timesAsFast(ours: Result, theirs: Result): number {
  return median(ours.speeds.map((speed, round) => speed / theirs.speeds[round]));
}
