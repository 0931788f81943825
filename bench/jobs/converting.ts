// Plain conversion of doubles, in every way that one can ask for it.
import {
  allocate,
  allocatePair,
  backend,
  type ConvertArrayOptions,
  convert,
  convertArray,
  converter,
  isAllocated,
} from 'thermocast';
import { createPool, type Pool } from 'thermocast/parallel';
import { checkResults } from '../../src/benchmark/check.js';
import { USUAL_JOB } from '../../src/benchmark/job.js';
import { CONTENDER_NAMES, CONTENDERS, type ContenderName } from '../../src/benchmark/rows.js';
import { converting } from './conversions.js';
import { allocated, COPY, type Contender, convertedWithin, doubles, type Job, on, perValue } from './job.js';
import { loops } from './loops.js';

function usualLoop(values: Float64Array, out: Float64Array): Float64Array {
  for (let i = 0, n = values.length; i < n; i++) out[i] = values[i] * 1.8 + 32;
  return out;
}

function loopIntoNew(values: Float64Array): Float64Array {
  const out = new Float64Array(values.length);
  for (let i = 0, n = values.length; i < n; i++) out[i] = values[i] * 1.8 + 32;
  return out;
}

let started: Promise<Pool> | undefined;

export function threaded(options: ConvertArrayOptions = {}): Contender {
  return async (values) => {
    started ??= createPool();
    const pool = await started;
    if (pool.reason) throw new Error(pool.reason);
    const arrays = allocated(doubles, (length) => pool.allocate(length));
    return converting(arrays, options, (input, all) => pool.convertArray(input, 'C', 'F', all))(values);
  };
}

function convertingIn(make: (length: number) => [Float64Array, Float64Array]): Contender {
  return converting((values) => {
    const arrays = make(values.length);
    arrays[0].set(values);
    return arrays;
  });
}

export const plainConversion: Job = {
  check: convertedWithin(1e-9),
  contenders: {
    ...loops(doubles, usualLoop),
    allocated: converting(allocated(doubles)),
    ordinary: converting(doubles),
    fallback: converting(doubles, { backend: 'js' }),
    'allocated, fast': converting(allocated(doubles), { fast: true }),
    pair: convertingIn((length) => allocatePair(length)),
    'two allocations': convertingIn((length) => [allocate(length), allocate(length)]),
    threads: threaded(),
    'new array': (values) => () => convertArray(values, 'C', 'F'),
    'new array, loop': (values) => loopIntoNew.bind(undefined, values),
    map: (values) => () => values.map((c) => c * 1.8 + 32),
    convert: perValue((x) => convert(x, 'C', 'F')),
    converter: perValue(converter('C', 'F')),
    [COPY]: on(doubles, (input, out) => out.set(input)),
  },
};

function row(name: ContenderName): Contender {
  return (values) => {
    const run = CONTENDERS[name].prepare({ allocatePair, backend, convertArray, isAllocated }, USUAL_JOB, values);
    if (typeof run === 'string') throw new Error(run);
    return run;
  };
}

/** The four rows of `thermocast --bench`, and the others to show beside them. */
export const headline: Job = {
  check: (results, values) => checkResults(USUAL_JOB, values, results as Float64Array),
  contenders: {
    ...plainConversion.contenders,
    ...Object.fromEntries(CONTENDER_NAMES.map((name) => [name, row(name)])),
  },
};
