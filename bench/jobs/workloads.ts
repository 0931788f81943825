// The jobs that src/benchmark/ describes. They have the inputs, loops and checks of `thermocast --bench`.
import * as library from 'thermocast';
import { arraysOf, CONTENDER_NAMES, type ContenderName, prepare, workloadOf } from '../../src/benchmark/contenders.js';
import { type BenchJob, USUAL_JOBS, type Workload } from '../../src/benchmark/job.js';
import { MARKER } from '../inputs.js';
import type { Contender, Job } from './job.js';
import { atModuleLevel, MODULE_LOOP } from './loops.js';

const { convert, compare, count, extremes } = USUAL_JOBS;
const missing = MARKER;

export const CONVERTING: Record<string, BenchJob> = {
  convert,
  marker: { ...convert, missing },
  Float32: { ...convert, type: Float32Array },
  unpack: { ...convert, type: Int16Array, scaleFactor: 0.01, missing },
  digits: { ...convert, digits: 1 },
  'digits, marker': { ...convert, digits: 1, missing },
  'Float32, digits, marker': { ...convert, type: Float32Array, digits: 1, missing },
};

const SENSOR_TYPES: Record<string, Partial<BenchJob>> = {
  Float64: {},
  Float32: { type: Float32Array },
  'one of each': { type: Float32Array, referenceType: Float64Array },
  'Float32, epsilon': { type: Float32Array, epsilon: 0.35 },
};

/** Named as in "isClose, Float32" and "compareArrays, one of each, gaps". */
export const SENSORS: Record<string, BenchJob> = {};
for (const [kind, types] of Object.entries(SENSOR_TYPES)) {
  for (const name of ['compareArrays', 'isClose']) {
    const job = { ...compare, ...types, flags: name === 'isClose' };
    SENSORS[`${name}, ${kind}`] = job;
    if (!job.epsilon) SENSORS[`${name}, ${kind}, gaps`] = { ...job, missing };
  }
}

export const LIMIT_TYPES: Record<string, Partial<BenchJob>> = {
  '16 bits': { type: Int16Array, scaleFactor: 0.01 },
  Float32: { type: Float32Array, scaleFactor: undefined },
  Float64: { type: Float64Array, scaleFactor: undefined },
};

/** Named as in "flagWhere, 16 bits" and "extremes, Float32, marker". */
export const LIMITS: Record<string, BenchJob> = {};
for (const [name, job] of Object.entries({ countWhere: count, flagWhere: { ...count, flags: true }, extremes })) {
  for (const [kind, type] of Object.entries(LIMIT_TYPES)) {
    LIMITS[`${name}, ${kind}`] = { ...job, ...type };
    // This marker would pass the limit, so every contender has to look for it.
    LIMITS[`${name}, ${kind}, marker`] = { ...job, ...type, missing: 9999 };
  }
}

export const WORKLOADS = { ...CONVERTING, ...SENSORS, ...LIMITS };

/** The name here of each row of the README's table. */
export const HEADLINE_JOBS = {
  convert: 'convert',
  compare: 'compareArrays, Float64',
  count: 'countWhere, 16 bits',
  extremes: 'extremes, Float32',
};

let last: { job: BenchJob; length: number; workload: Workload } | undefined;

/** A contender and its check share one. */
export function workloadFor(job: BenchJob, { length }: Float64Array): Workload {
  if (last?.job !== job || last.length !== length) last = { job, length, workload: workloadOf(job, length) };
  return last.workload;
}

export function jobOf(job: BenchJob): Job {
  function contenderOf(name: ContenderName): Contender {
    return (values) => {
      const run = prepare(name, library, workloadFor(job, values));
      if (typeof run === 'string') throw new Error(run);
      return run;
    };
  }
  return {
    check: (result, values) => workloadFor(job, values).check(result),
    contenders: {
      ...Object.fromEntries(CONTENDER_NAMES.map((name) => [name, contenderOf(name)])),
      // The command forces WebAssembly. This is a program's call, which on a short array chooses the fallback.
      ordinary: (values) => workloadFor(job, values).call(library, arraysOf(workloadFor(job, values)), undefined),
      [MODULE_LOOP](values) {
        const workload = workloadFor(job, values);
        return atModuleLevel(String(workload.loop), arraysOf(workload), workload.constants);
      },
    },
  };
}
