// Times calls with tinybench, in turns.
import { Bench } from 'tinybench';

export const ROUNDS = 41;
/** Long enough for the heap to reach its size, as well as for the code to be compiled. */
const WARM_UP_MS = 300;
/** Long enough that most calls find their arrays in the cache again, after the others' turns. */
const SAMPLE_MS = 12;

/** Times a call for a moment, and answers in values per second. */
export type Sample = () => Promise<number>;

/** Warms up `run`, which does `length` values, and returns a promise if it `waits`. A sample takes `time` ms. */
export async function warmUp(run: () => unknown, length: number, waits = false, time = SAMPLE_MS): Promise<Sample> {
  // Short calls are timed in batches of about a millisecond, which even a browser's clock can see.
  let calls = 1;
  const batch = waits
    ? async () => {
        for (let i = 0; i < calls; i++) await run();
      }
    : () => repeat(run, calls);
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end; ) {
    const start = performance.now();
    await batch();
    if (performance.now() - start < 1) calls *= 2;
  }

  return async () => {
    const bench = new Bench({ time, iterations: 1, warmup: false, throws: true });
    bench.add('case', batch, { async: waits });
    const [{ result }] = waits ? await bench.run() : bench.runSync();
    if (result.state !== 'completed') throw new Error(`the benchmark ended as ${result.state}`);
    return (1000 * calls * length) / result.latency.p50;
  };
}

/**
 * The speeds of each, one for each round. They take turns, so that a noisy moment hits them alike. `goesOn` is told how
 * many rounds are done, and may end the run early.
 */
export async function inTurns(samples: Sample[], goesOn = (_rounds: number): boolean => true): Promise<number[][]> {
  const speeds = samples.map((): number[] => []);
  for (let round = 1; round <= ROUNDS; round++) {
    for (const [i, sample] of samples.entries()) speeds[i].push(await sample());
    if (!goesOn(round)) break;
  }
  return speeds;
}

export function median(numbers: number[]): number {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

export function repeat(call: () => unknown, times: number): void {
  for (let i = 0; i < times; i++) call();
}

// Once it has seen several calls, V8 inlines none into it. Inlined, a loop can stay in code that is four times as slow.
for (const call of [() => 0, () => 1, () => 2]) repeat(call, 10_000);
