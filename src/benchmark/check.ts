// Checks a contender's output, against fractions and not against a kernel.
import type { FloatArray } from '../kernel/elements.js';
import { evaluate, lineBetween } from '../scales/line.js';
import { HALF_EXPAND } from '../scales/method.js';
import { decimal, multiply, type Ratio, toInteger, toNumber } from '../scales/ratio.js';
import { type BenchJob, markerOf } from './job.js';

/** The input is shuffled, so its start is a fair sample. */
const SAMPLE = 15_000;

/** Throws if any result is far from right. Returns the share of a sample that is the answer on paper. */
export function checkResults(job: BenchJob, values: FloatArray, results: FloatArray): number {
  const line = lineBetween(job.from, job.to, job.delta);
  const [slope, offset, marker] = [toNumber(line.slope), toNumber(line.offset), markerOf(job)];
  const tolerance = (job.digits === undefined ? 0 : 0.5 / 10 ** job.digits) + (job.type === Float32Array ? 1e-3 : 1e-9);
  for (let i = 0; i < values.length; i++) {
    const x = values[i];
    const isNear = x === marker ? Number.isNaN(results[i]) : Math.abs(results[i] - (x * slope + offset)) < tolerance;
    if (!isNear) throw new Error(`${x} became ${results[i]} at index ${i}`);
  }

  const sample = [...values.subarray(0, SAMPLE).entries()].filter(([, x]) => x !== marker);
  const onPaper = job.type.from(sample.map(([, x]) => rounded(evaluate(line, meaningOf(x, job)), job.digits)));
  const exact = sample.filter(([index], i) => results[index] === onPaper[i]);
  return sample.length ? exact.length / sample.length : 1;
}

/** A reading stands for its decimal. So does a Float32 that is to be rounded, and any other for the number it holds. */
function meaningOf(x: number, { type, digits }: BenchJob): Ratio {
  const isDecimal = type === Float64Array || digits !== undefined;
  return isDecimal ? decimal(Number(x.toFixed(2))) : [BigInt(x * 2 ** 60), 2n ** 60n];
}

function rounded(exact: Ratio, digits: number | undefined): number {
  if (digits === undefined) return toNumber(exact);
  const power = 10n ** BigInt(digits);
  return toNumber([toInteger(multiply(exact, [power, 1n]), HALF_EXPAND), power]);
}
