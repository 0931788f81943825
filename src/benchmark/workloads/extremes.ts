import type { Extremes } from '../../arrays/extremes.js';
import { inputFor, markerOf } from '../inputs.js';
import { type BenchJob, given, type Stored, symbolsOf, type Workload } from '../job.js';
import { formulaOf, lineOf, onPaper, toleranceOf } from '../paper.js';

/**
 * The loop's starting value, larger than every input. It is not Infinity, so that a loop over 16-bit values compares
 * only integers.
 */
const BEYOND = 1e6;

export function findingExtremes(job: BenchJob, length: number): Workload {
  const { delta, digits, missing, scaleFactor } = job;
  const values = inputFor(job, length);
  const power = digits === undefined ? 0 : 10 ** digits;
  return {
    inputs: [values],
    outputType: undefined,
    call({ extremes }, [input], backend) {
      const [from, to] = symbolsOf(job);
      const options = given({ delta, digits, missing, scaleFactor, backend });
      return () => extremes(input, from, to, options);
    },
    loop,
    constants: { ...formulaOf(lineOf(job)), power, marker: markerOf(job), beyond: BEYOND },
    check: (result) => checkExtremes(job, values, result as Extremes),
  };
}

function checkExtremes(job: BenchJob, values: Stored, { min, minAt, max, maxAt }: Extremes): number {
  const marker = markerOf(job);
  let [least, most] = [Infinity, -Infinity];
  for (const x of values) {
    if (x === marker) continue;
    least = Math.min(least, x);
    most = Math.max(most, x);
  }
  const ends = formulaOf(lineOf(job)).slope > 0 ? [least, most] : [most, least];
  const indices = ends.map((x) => values.indexOf(x));
  if (indices[0] !== minAt || indices[1] !== maxAt)
    throw new Error(`found extremes at ${[minAt, maxAt]}, not at ${indices}`);
  if (least > most) return 1;
  const expected = ends.map(onPaper(job));
  const isNear = [min, max].every((y, i) => Math.abs(y - expected[i]) < 2 * toleranceOf(job, y));
  if (!isNear) throw new Error(`found the extremes ${[min, max]}, not ${expected}`);
  return [min, max].filter((y, i) => y === expected[i]).length / 2;
}

/**
 * The hand-written loop. It tests for the marker only in a new least or greatest value, and converts only the two that
 * it finds.
 */
function loop(values: Stored, constants: Record<'slope' | 'offset' | 'power' | 'marker' | 'beyond', number>): Extremes {
  const { slope, offset, power, marker, beyond } = constants;
  let least = beyond;
  let most = -beyond;
  let leastAt = -1;
  let mostAt = -1;
  for (let i = 0, n = values.length; i < n; i++) {
    const x = values[i];
    if (x < least && x !== marker) {
      least = x;
      leastAt = i;
    }
    if (x > most && x !== marker) {
      most = x;
      mostAt = i;
    }
  }
  const [minAt, maxAt] = slope > 0 ? [leastAt, mostAt] : [mostAt, leastAt];
  const [min, max] = [values[minAt] * slope + offset, values[maxAt] * slope + offset];
  if (!power) return { min, minAt, max, maxAt };
  return { min: Math.round(min * power) / power, minAt, max: Math.round(max * power) / power, maxAt };
}
