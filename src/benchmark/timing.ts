// Times calls with tinybench. The contenders take turns, so that noise affects them alike.
import { Bench } from 'tinybench';

export const ROUNDS = 25;
/** Long enough for the heap to reach its size, as well as for the code to be compiled. */
const WARM_UP_MS = 300;
/**
 * How long each contender runs in a round. It is long enough that most calls find their arrays in the processor's
 * cache, as they do in a program that has just read its data, or that reuses one array.
 */
const TURN_MS = 12;

/** Times one contender for one round, and returns nanoseconds for each value. */
export type Sample = () => Promise<number>;

/**
 * Warms up `run`, which handles `length` values, and returns the function that times it. Set `waits` if `run` returns a
 * promise.
 */
export async function warmUp(run: () => unknown, length: number, waits = false): Promise<Sample> {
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
    const bench = new Bench({ time: TURN_MS, iterations: 1, warmup: false, throws: true });
    bench.add('case', batch, { async: waits });
    const [{ result }] = waits ? await bench.run() : bench.runSync();
    if (result.state !== 'completed') throw new Error(`the benchmark ended as ${result.state}`);
    return (1e6 * result.latency.p50) / (calls * length);
  };
}

/**
 * The time of each, in nanoseconds a value. They take turns, so that a noisy moment hits them alike. `goesOn` is told
 * how many rounds are done, and may end the run early.
 */
export async function inTurns(samples: Sample[], goesOn = (_rounds: number): boolean => true): Promise<number[]> {
  const rounds: number[][] = [];
  do {
    const times: number[] = [];
    for (const sample of samples) times.push(await sample());
    rounds.push(times);
  } while (goesOn(rounds.length) && rounds.length < ROUNDS);
  // The machine's speed drifts. So each time is divided by the mean of its round, before the median over the rounds is
  // taken.
  const paces = rounds.map(geometricMean);
  return samples.map((_, i) => median(paces) * median(rounds.map((times, round) => times[i] / paces[round])));
}

export function geometricMean(numbers: number[]): number {
  return Math.exp(numbers.reduce((sum, x) => sum + Math.log(x), 0) / numbers.length);
}

export function median(numbers: number[]): number {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

export function repeat(call: () => unknown, times: number): void {
  for (let i = 0; i < times; i++) call();
}

// Shows V8 that `repeat` calls many functions, so that it inlines none. An inlined loop can stay half optimised, and
// four times as slow.
for (const call of [() => 0, () => 1, () => 2]) repeat(call, 10_000);
