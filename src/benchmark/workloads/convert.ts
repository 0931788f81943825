import type { FloatArray } from '../../kernel/elements.js';
import { inputFor, markerOf } from '../inputs.js';
import { type BenchJob, given, type Stored, symbolsOf, type Workload } from '../job.js';
import { asDecimal, asHeld, formulaOf, lineOf, onPaper, toleranceOf } from '../paper.js';

/** How many results are checked for being exact. The input is shuffled, so its start is a fair sample. */
const SAMPLE = 15_000;

export function converting(job: BenchJob, length: number): Workload {
  const { delta, digits, missing, scaleFactor } = job;
  const values = inputFor(job, length);
  const power = 10 ** (digits ?? 0);
  const { slope, offset } = formulaOf(lineOf(job), power);
  const [whole, withGaps] = digits === undefined ? [plain, plainWithGaps] : [rounding, roundingWithGaps];
  return {
    inputs: [values],
    outputType: job.type === Float32Array ? Float32Array : Float64Array,
    call({ convertArray, unpack }, [input, out], backend) {
      const [from, to] = symbolsOf(job);
      const options = given({ delta, digits, missing, scaleFactor, backend, out: out as FloatArray });
      return scaleFactor
        ? () => unpack(input as Int16Array, from, to, options)
        : () => convertArray(input, from, to, options);
    },
    loop: missing === undefined ? whole : withGaps,
    // The loop rounds with Math.floor, and the half is added to its offset. V8's Math.round has a branch, which is slow
    // on varied data.
    constants: { slope, offset: digits === undefined ? offset : offset + 0.5, power, marker: markerOf(job) },
    check: (results) => checkResults(job, values, results as FloatArray),
  };
}

/**
 * Whether a Float32 is converted as the exact number that it holds, and not as its decimal. `convertArray` does that
 * when it does not round.
 */
export const countsAsHeld = ({ name, type, digits }: BenchJob): boolean =>
  name === 'convert' && type === Float32Array && digits === undefined;

function checkResults(job: BenchJob, values: Stored, results: FloatArray): number {
  const { slope, offset } = formulaOf(lineOf(job));
  const marker = markerOf(job);
  for (let i = 0; i < values.length; i++) {
    const x = values[i];
    const usual = x * slope + offset;
    const isNear = x === marker ? Number.isNaN(results[i]) : Math.abs(results[i] - usual) < toleranceOf(job, usual);
    if (!isNear) throw new Error(`${x} became ${results[i]} at index ${i}`);
  }

  const resultOf = onPaper(job, countsAsHeld(job) ? asHeld : asDecimal);
  const asStored = job.type === Float32Array ? Math.fround : Number;
  const sample = [...values.subarray(0, SAMPLE).entries()].filter(([, x]) => x !== marker);
  const exact = sample.filter(([i, x]) => results[i] === asStored(resultOf(x)));
  return sample.length ? exact.length / sample.length : 1;
}

// There is a hand-written loop for each mix of options, so that none has a test that it does not need.

type Constants = Record<'slope' | 'offset' | 'power' | 'marker', number>;

function plain(values: Stored, out: FloatArray, constants: Constants): FloatArray {
  const { slope, offset } = constants;
  for (let i = 0, n = values.length; i < n; i++) out[i] = values[i] * slope + offset;
  return out;
}

function rounding(values: Stored, out: FloatArray, constants: Constants): FloatArray {
  const { slope, offset, power } = constants;
  for (let i = 0, n = values.length; i < n; i++) out[i] = Math.floor(values[i] * slope + offset) / power;
  return out;
}

// These have a store in each branch, since some versions of V8 put the result of `x ? NaN : y` on the heap.

function plainWithGaps(values: Stored, out: FloatArray, constants: Constants): FloatArray {
  const { slope, offset, marker } = constants;
  for (let i = 0, n = values.length; i < n; i++) {
    const x = values[i];
    if (x === marker) out[i] = NaN;
    else out[i] = x * slope + offset;
  }
  return out;
}

function roundingWithGaps(values: Stored, out: FloatArray, constants: Constants): FloatArray {
  const { slope, offset, power, marker } = constants;
  for (let i = 0, n = values.length; i < n; i++) {
    const x = values[i];
    if (x === marker) out[i] = NaN;
    else out[i] = Math.floor(x * slope + offset) / power;
  }
  return out;
}
