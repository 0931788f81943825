// Two sensors in the same air: a probe with one decimal on the first scale, and a reference with two on the second.
import { evaluate, invert } from '../../scales/line.js';
import { subtract, toNumber } from '../../scales/ratio.js';
import { markerOf, randomIntegers, readings, weatherOf, withGaps } from '../inputs.js';
import { type BenchJob, given, type Stored, symbolsOf, type Workload } from '../job.js';
import { checkVerdicts, formulaOf, lineOf, remembered, rounded, type Verdicts } from '../paper.js';

/** In degrees of the probe. */
export const WITHIN = 0.3;

/**
 * How many of a hundred pairs are 0, 1, 2… tenths of a degree apart. It is a bell curve with 11 on the limit, and 5
 * past it.
 */
const PAIRS_APART = [22, 38, 24, 11, 4, 1];

export function comparing(job: BenchJob, length: number): Workload {
  const { type, referenceType = type, delta, missing, epsilon, flags } = job;
  const { probe, reference, verdicts } = sensorsFor(job, length);
  const hasGaps = missing !== undefined;
  // A loop allows for the error of a Float32 with a margin, which is right on this data but not on all.
  const margin = type === Float32Array || referenceType === Float32Array ? 1e-4 : 1e-9;
  const [whole, skippingGaps] = flags ? [flag, flagWithGaps] : [tally, tallyWithGaps];
  return {
    inputs: [new type(probe), new referenceType(reference)],
    outputType: flags ? Uint8Array : undefined,
    call({ compareArrays, isClose }, [a, b, out], backend) {
      const limit = epsilon ? { epsilon } : { within: WITHIN };
      const options = given({
        scales: symbolsOf(job),
        ...limit,
        delta,
        missing,
        skipGaps: hasGaps,
        backend,
        out: out as Uint8Array,
      });
      return flags ? () => isClose(a, b, options) : () => compareArrays(a, b, options);
    },
    loop: hasGaps ? skippingGaps : whole,
    constants: {
      ...formulaOf(invert(lineOf(job))),
      limit: epsilon ?? WITHIN + margin,
      markerOfA: markerOf(job),
      markerOfB: markerOf({ missing, type: referenceType }),
    },
    check: (result) => checkVerdicts(flags ? (result as Uint8Array) : length - (result as Tally).mismatches, verdicts),
  };
}

function sensorsFor(
  job: BenchJob,
  length: number,
): { probe: Float64Array; reference: Float64Array; verdicts: Verdicts } {
  const line = lineOf(job);
  const limitInTenths = 10 * (job.epsilon ?? WITHIN);
  /**
   * For a true temperature in tenths: the reference's reading, and the error that rounding it to two decimals adds, in
   * tenths.
   */
  const readingAt = remembered((tenths) => {
    const reading = rounded(evaluate(line, [BigInt(tenths), 10n]), 2);
    const moved = subtract(evaluate(invert(line), reading), [BigInt(tenths), 10n]);
    return { value: toNumber(reading), moved: 10 * toNumber(moved) };
  });

  const sizes = PAIRS_APART.flatMap((pairs, tenths) => Array<number>(pairs).fill(tenths));
  const errors = [...sizes, ...sizes.map((size) => -size)];
  const next = randomIntegers();
  const probe = readings(length, weatherOf(job), 10);
  const reference = new Float64Array(length);
  const [flags, isOnLimit] = [new Uint8Array(length), new Uint8Array(length)];
  for (let i = 0; i < length; i++) {
    const error = errors[next() % errors.length];
    const { value, moved } = readingAt(Math.round(10 * probe[i]) + error);
    const excess = Math.abs(error + moved) - limitInTenths;
    reference[i] = value;
    flags[i] = Number(excess <= 0);
    isOnLimit[i] = Number(Math.abs(excess) < 0.005);
  }

  const { missing } = job;
  if (missing !== undefined) {
    withGaps(probe, missing);
    // The reference's gaps are shifted, so that half of each overlaps one of the probe's.
    withGaps(reference, missing, 0.45);
    for (let i = 0; i < length; i++)
      if (probe[i] === missing || reference[i] === missing) [flags[i], isOnLimit[i]] = [1, 0];
  }
  return { probe, reference, verdicts: { flags, isOnLimit } };
}

// The loops count with no branch, and do not look for the first miss.

type Constants = Record<'slope' | 'offset' | 'limit' | 'markerOfA' | 'markerOfB', number>;
type Tally = Record<'mismatches' | 'maxDifference' | 'maxDifferenceAt', number>;

function tally(a: Stored, b: Stored, constants: Constants): Tally {
  const { slope, offset, limit } = constants;
  let mismatches = 0;
  let maxDifference = -1;
  let maxDifferenceAt = -1;
  for (let i = 0, n = a.length; i < n; i++) {
    const difference = Math.abs(a[i] - (b[i] * slope + offset));
    mismatches += +(difference > limit);
    if (difference > maxDifference) {
      maxDifference = difference;
      maxDifferenceAt = i;
    }
  }
  return { mismatches, maxDifference, maxDifferenceAt };
}

function tallyWithGaps(a: Stored, b: Stored, constants: Constants): Tally {
  const { slope, offset, limit, markerOfA, markerOfB } = constants;
  let mismatches = 0;
  let maxDifference = -1;
  let maxDifferenceAt = -1;
  for (let i = 0, n = a.length; i < n; i++) {
    const x = a[i];
    const y = b[i];
    if (x === markerOfA || y === markerOfB) continue;
    const difference = Math.abs(x - (y * slope + offset));
    mismatches += +(difference > limit);
    if (difference > maxDifference) {
      maxDifference = difference;
      maxDifferenceAt = i;
    }
  }
  return { mismatches, maxDifference, maxDifferenceAt };
}

function flag(a: Stored, b: Stored, out: Uint8Array, constants: Constants): Uint8Array {
  const { slope, offset, limit } = constants;
  for (let i = 0, n = a.length; i < n; i++) out[i] = +(Math.abs(a[i] - (b[i] * slope + offset)) <= limit);
  return out;
}

function flagWithGaps(a: Stored, b: Stored, out: Uint8Array, constants: Constants): Uint8Array {
  const { slope, offset, limit, markerOfA, markerOfB } = constants;
  for (let i = 0, n = a.length; i < n; i++) {
    const x = a[i];
    const y = b[i];
    if (x === markerOfA || y === markerOfB) out[i] = 1;
    else out[i] = +(Math.abs(x - (y * slope + offset)) <= limit);
  }
  return out;
}
