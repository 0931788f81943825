// The loop that one would write by hand for a job. Each mix of options has its own, so that none pays for another's.
import type { FloatArray } from '../kernel/elements.js';
import { lineBetween } from '../scales/line.js';
import { multiply, toNumber } from '../scales/ratio.js';
import { type BenchJob, markerOf } from './job.js';

interface Constants {
  readonly slope: number;
  readonly offset: number;
  readonly power: number;
  readonly marker: number;
}

export function loopFor(job: BenchJob, values: FloatArray, out: FloatArray): () => FloatArray {
  const rounds = job.digits !== undefined;
  const power = 10 ** (job.digits ?? 0);
  const line = lineBetween(job.from, job.to, job.delta);
  const [slope, offset] = [line.slope, line.offset].map((ratio) => toNumber(multiply(ratio, [BigInt(power), 1n])));
  // V8's Math.round has a branch, which varied data makes slow. So the half is added with the offset.
  const constants = { slope, offset: rounds ? offset + 0.5 : offset, power, marker: markerOf(job) };
  const [whole, withGaps] = rounds ? [rounding, roundingWithGaps] : [plain, plainWithGaps];
  // Bound and not wrapped, so that the loop is compiled as a function of its own.
  return (job.missing === undefined ? whole : withGaps).bind(undefined, values, out, constants);
}

function plain(values: FloatArray, out: FloatArray, { slope, offset }: Constants): FloatArray {
  for (let i = 0, n = values.length; i < n; i++) out[i] = values[i] * slope + offset;
  return out;
}

function rounding(values: FloatArray, out: FloatArray, { slope, offset, power }: Constants): FloatArray {
  for (let i = 0, n = values.length; i < n; i++) out[i] = Math.floor(values[i] * slope + offset) / power;
  return out;
}

// A choice is two stores, since some V8s box the result of `x ? NaN : y`.

function plainWithGaps(values: FloatArray, out: FloatArray, { slope, offset, marker }: Constants): FloatArray {
  for (let i = 0, n = values.length; i < n; i++) {
    const x = values[i];
    if (x === marker) out[i] = NaN;
    else out[i] = x * slope + offset;
  }
  return out;
}

function roundingWithGaps(
  values: FloatArray,
  out: FloatArray,
  { slope, offset, power, marker }: Constants,
): FloatArray {
  for (let i = 0, n = values.length; i < n; i++) {
    const x = values[i];
    if (x === marker) out[i] = NaN;
    else out[i] = Math.floor(x * slope + offset) / power;
  }
  return out;
}
