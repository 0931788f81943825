// Counting the values over a limit, which lies exactly on one of them. About a tenth pass.
import { inputFor, markerOf } from '../inputs.js';
import { type BenchJob, given, type Stored, symbolsOf, type Workload } from '../job.js';
import { checkVerdicts, formulaOf, lineOf, onPaper, remembered } from '../paper.js';

export function counting(job: BenchJob, length: number): Workload {
  const { delta, digits, missing, scaleFactor, flags } = job;
  const values = inputFor(job, length);
  const marker = markerOf(job);
  const resultOf = onPaper(job);
  const limit = resultOf(inputFor({ ...job, missing: undefined }, 1000).sort()[900]);
  const { slope, offset } = formulaOf(lineOf(job));
  // The largest stored values pass. Where one scale runs backwards, those are the smallest results.
  const side = Math.sign(slope);
  const halfStep = digits === undefined ? 0 : 0.5 / 10 ** digits;
  const threshold = (limit + side * halfStep - offset) / slope;

  const passes = remembered((x) => Number(x !== marker && side * resultOf(x) > side * limit));
  const verdicts = {
    flags: new Uint8Array(length).map((_, i) => passes(values[i])),
    isOnLimit: new Uint8Array(length).map((_, i) => Number(Math.abs(values[i] - threshold) < 1e-4)),
  };
  const [whole, withGaps] = flags ? [flag, flagWithGaps] : [count, countWithGaps];
  return {
    inputs: [values],
    outputType: flags ? Uint8Array : undefined,
    call({ countWhere, flagWhere }, [input, out], backend) {
      const [from, to] = symbolsOf(job);
      const bound = side > 0 ? { above: limit } : { below: limit };
      const options = given({ ...bound, delta, digits, missing, scaleFactor, backend, out: out as Uint8Array });
      return flags ? () => flagWhere(input, from, to, options) : () => countWhere(input, from, to, options);
    },
    // A marker under the threshold fails the comparison anyway, so the loop need not test for it.
    loop: marker > threshold ? withGaps : whole,
    // `| 0` makes the engine hold the threshold as an integer, so that the loop compares integers.
    constants: { threshold: scaleFactor ? Math.floor(threshold) | 0 : threshold, marker },
    check: (result) => checkVerdicts(result as Uint8Array | number, verdicts),
  };
}

// The loops compare the stored values with a limit that was converted once, and have no branch.

type Constants = Record<'threshold' | 'marker', number>;

function count(values: Stored, constants: Constants): number {
  const { threshold } = constants;
  let total = 0;
  for (let i = 0, n = values.length; i < n; i++) total += +(values[i] > threshold);
  return total;
}

function countWithGaps(values: Stored, constants: Constants): number {
  const { threshold, marker } = constants;
  let total = 0;
  for (let i = 0, n = values.length; i < n; i++) {
    const x = values[i];
    total += +(x > threshold) & +(x !== marker);
  }
  return total;
}

function flag(values: Stored, out: Uint8Array, constants: Constants): Uint8Array {
  const { threshold } = constants;
  for (let i = 0, n = values.length; i < n; i++) out[i] = +(values[i] > threshold);
  return out;
}

function flagWithGaps(values: Stored, out: Uint8Array, constants: Constants): Uint8Array {
  const { threshold, marker } = constants;
  for (let i = 0, n = values.length; i < n; i++) {
    const x = values[i];
    out[i] = +(x > threshold) & +(x !== marker);
  }
  return out;
}
