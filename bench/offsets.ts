// Looks for a cliff: an offset of input or `out` at which copying into or out of the kernel's memory is slow.
import { convertArray } from 'thermocast';
import { PAIRS, temperatures } from './inputs.js';
import { median } from './statistics.js';

const LENGTH = 2 ** 16;
/** One page of doubles. */
const OFFSETS = 512;

/** The speed at the worst offset, as a share of the median's. Each keeps its best time, since noise only adds. */
export function worstOffset(): number {
  const values = temperatures(PAIRS['C-F'], 'readings', LENGTH + OFFSETS);
  const results = new Float64Array(values.length);
  const best = Array<number>(2 * OFFSETS).fill(Infinity);
  for (let round = 0; round < 7; round++) {
    for (let i = 0; i < best.length; i++) {
      const [from, to] = i < OFFSETS ? [i, 0] : [0, i - OFFSETS];
      const [input, out] = [values.subarray(from, from + LENGTH), results.subarray(to, to + LENGTH)];
      const start = performance.now();
      for (let call = 0; call < 5; call++) convertArray(input, 'C', 'F', { out });
      best[i] = Math.min(best[i], performance.now() - start);
    }
  }
  return median(best) / Math.max(...best);
}
