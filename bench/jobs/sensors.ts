// Comparing two real sensors: a probe in tenths of °C, and a reference in hundredths of °F. 5% of their pairs miss.
import { type CompareOptions, compareArrays, isClose } from 'thermocast';
import { LIMIT_IN_TENTHS, sensorErrors } from '../../src/benchmark/sensors.js';
import { MARKER, onPaper, withGaps } from '../inputs.js';
import { type Arrays, type Job, type Stored, type StoredType, threeWays } from './job.js';
import { loops } from './loops.js';

interface Sensors {
  types: [probe: StoredType, reference: StoredType];
  options: CompareOptions;
  /** The greatest distance that a loop takes for close. */
  limit: number;
}

const within = LIMIT_IN_TENTHS / 10;

/** A loop allows for the error of a Float32 with a margin, which is right on this data but not on all. */
const SENSORS: Record<string, Sensors> = {
  Float64: { types: [Float64Array, Float64Array], options: { within }, limit: within + 1e-9 },
  Float32: { types: [Float32Array, Float32Array], options: { within }, limit: within + 1e-4 },
  'Float32 and Float64': { types: [Float32Array, Float64Array], options: { within }, limit: within + 1e-4 },
  'Float32, epsilon': { types: [Float32Array, Float32Array], options: { epsilon: 0.35 }, limit: 0.35 },
};

/** The reference has the gaps of the probe, later by half of their length. */
const isReferenceGap = (values: Float64Array, i: number): boolean => values[i - 50] === MARKER;

function arraysOf([Probe, Reference]: Sensors['types']): Arrays<[Stored, Stored, Uint8Array]> {
  return (values) => {
    const errors = sensorErrors(values.length);
    const tenths = values.map((x) => (x === MARKER ? 0 : Math.round(x * 10)));
    const probe = tenths.map((x, i) => (values[i] === MARKER ? MARKER : x / 10));
    const reference = tenths.map((x, i) => (isReferenceGap(values, i) ? MARKER : onPaper(10 * (x + errors[i]))));
    return [new Probe(probe), new Reference(reference), new Uint8Array(values.length)];
  };
}

/** Only pairs on the limit may be judged wrongly, as b556103 judges those of Float32. */
function checkMisses(misses: number, values: Float64Array): number {
  const errors = sensorErrors(values.length).filter((_, i) => values[i] !== MARKER && !isReferenceGap(values, i));
  const countFrom = (tenths: number): number => errors.filter((error) => Math.abs(error) >= tenths).length;
  const [least, most] = [countFrom(LIMIT_IN_TENTHS + 1), countFrom(LIMIT_IN_TENTHS)];
  if (!(misses >= least && misses <= most)) throw new Error(`found ${misses} misses, where there are ${least}`);
  return 1 - (misses - least) / values.length;
}

const DISTANCE = 'Math.abs(a[i] - (b[i] * (5 / 9) - 160 / 9))';
const IS_GAP = `a[i] === ${MARKER} || b[i] === ${MARKER}`;

/** It counts with no branch, and does not look for the first miss. A NaN is no miss, as with `skipGaps`. */
function tallyLoop(limit: number, hasGaps: boolean): string {
  return `function (a, b) {
    let mismatches = 0, maxDifference = -1, maxDifferenceAt = -1;
    for (let i = 0, n = a.length; i < n; i++) {
      ${hasGaps ? `if (${IS_GAP}) continue;` : ''}
      const difference = ${DISTANCE};
      mismatches += +(difference > ${limit});
      if (difference > maxDifference) { maxDifference = difference; maxDifferenceAt = i; }
    }
    return { mismatches, maxDifference, maxDifferenceAt };
  }`;
}

function flagLoop(limit: number, hasGaps: boolean): string {
  return `function (a, b, out) {
    for (let i = 0, n = a.length; i < n; i++) {
      ${hasGaps ? `if (${IS_GAP}) out[i] = 1; else` : ''} out[i] = +(${DISTANCE} <= ${limit});
    }
    return out;
  }`;
}

function jobsOf(name: string, { types, options, limit }: Sensors, hasGaps: boolean): [string, Job][] {
  const arrays = arraysOf(types);
  // Made once, as a program would have them. Only `backend` and `out` are set in each call.
  const all: CompareOptions = { scales: ['C', 'F'], ...options, ...(hasGaps && { missing: MARKER, skipGaps: true }) };
  const withOut: CompareOptions & { out?: Uint8Array } = { ...all };
  const gaps = hasGaps && { addGaps: withGaps };
  const tally: Job = {
    ...gaps,
    check: (result, values) => checkMisses((result as { mismatches: number }).mismatches, values),
    contenders: {
      ...loops(arrays, tallyLoop(limit, hasGaps)),
      ...threeWays(arrays, (backend, a, b, _) => {
        all.backend = backend;
        return compareArrays(a, b, all);
      }),
    },
  };
  const flags: Job = {
    ...gaps,
    check: (result, values) => checkMisses((result as Uint8Array).filter((flag) => !flag).length, values),
    contenders: {
      ...loops(arrays, flagLoop(limit, hasGaps)),
      ...threeWays(arrays, (backend, a, b, out) => {
        withOut.backend = backend;
        withOut.out = out;
        return isClose(a, b, withOut);
      }),
    },
  };
  return [
    [`sensors, compareArrays, ${name}`, tally],
    [`sensors, isClose, ${name}`, flags],
  ];
}

const ALL = Object.entries(SENSORS);

export const SENSOR_JOBS: Record<string, Job> = Object.fromEntries(
  ALL.flatMap(([name, sensors]) => jobsOf(name, sensors, false)),
);

export const SENSOR_JOBS_WITH_GAPS: Record<string, Job> = Object.fromEntries(
  ALL.filter(([, { options }]) => options.within).flatMap(([name, sensors]) => jobsOf(`${name}, gaps`, sensors, true)),
);
