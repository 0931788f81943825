// The floors that the project holds itself to, and the aims beyond them. A floor that is missed stays as it is.
import { CALLS, type Comparison, LARGE, LISTS } from './comparison.js';
import type { Data } from './inputs.js';
import { CALL_JOBS } from './jobs/calls.js';
import { ARRAY_JOBS } from './jobs/index.js';
import { COPY, OURS } from './jobs/job.js';
import { LIST_JOBS } from './jobs/lists.js';
import { LOOP, LOOPS } from './jobs/loops.js';
import { SENSOR_JOBS, SENSOR_JOBS_WITH_GAPS } from './jobs/sensors.js';
import { peers } from './peers/index.js';
import { LATEST, released } from './release.js';

export interface Goal {
  floor?: number;
  aim?: number;
  /** The engines that it binds; all unless given. */
  on?: string[];
}

export interface Target extends Comparison {
  label: string;
  /** The first that binds an engine counts. */
  goals: Goal[];
}

export const goalOn = (engine: string, goals: Goal[]): Goal | undefined =>
  goals.find(({ on }) => !on || on.includes(engine));

const onNode24 = (floor: number, aim?: number): Goal => ({ on: ['node24'], floor, ...(aim && { aim }) });
const OLDER_NODES = ['node20', 'node24'];
/** Two processes that run the same code differ by up to a tenth. */
export const KEEPS_UP: Goal = { floor: 0.9 };
/** Up to a million values, beyond which memory sets the pace. */
const CACHED = LARGE.slice(0, 2);

function target(
  job: string,
  contender: string,
  rival: string,
  against: string[],
  goals: Goal[],
  lengths = LARGE,
): Target {
  return { label: `${job}: ${contender} / ${rival}`, job, contender, against, lengths, goals };
}

function overRelease(commit: string, job: string, contender: string, goals: Goal[], lengths: number[]): Target {
  return target(job, contender, commit, [released(contender, commit)], goals, lengths);
}

/** The gains over 0d1cb8c that must be kept, each at the worse of two lengths, and the aims beyond them. */
const GAINS: Target[] = [
  target('convert', 'pair', 'two allocations', [released('two allocations', '0d1cb8c')], [{ floor: 1.3 }], CACHED),
  target('convert', 'pair', 'two halves', ['allocated'], [{ aim: 0.97 }], CACHED),
  overRelease('0d1cb8c', 'allClose across', 'fallback', [{ floor: 1.8 }], CACHED),
  target('allClose across', 'fallback', 'loop', [LOOP], [{ aim: 1 }], CACHED),
  ...['step 0.5', 'Float32, digits, marker'].flatMap((job) => [
    overRelease('0d1cb8c', job, 'allocated', [{ floor: 1.15 }], CACHED),
    target(job, 'allocated', 'the best loop', LOOPS, [{ aim: 1 }], CACHED),
  ]),
  overRelease('0d1cb8c', 'list', OURS, [onNode24(1.2)], CACHED),
].map((each) => ({ ...each, label: `gain, ${each.label}`, worst: true }));

/** By the end of a job's name: the least gain over b556103, and the aims over the best loop for a tally and for flags. */
const SENSOR_GOALS: Record<string, [floor: number, tallyAim: number, flagsAim: number]> = {
  Float64: [1.8, 2, 1.2],
  'Float32, epsilon': [2, 2, 1.2],
  Float32: [1, 1, 1],
  'Float32 and Float64': [1, 1, 1],
};

const SENSORS: Target[] = [
  ...Object.entries(SENSOR_GOALS).flatMap(([kind, [floor, ...aims]]) =>
    [`sensors, compareArrays, ${kind}`, `sensors, isClose, ${kind}`].flatMap((job, i) => [
      overRelease('b556103', job, 'allocated', [{ floor }], CACHED),
      target(job, 'allocated', 'the best loop', LOOPS, [{ aim: aims[i] }], CACHED),
      overRelease('b556103', job, 'fallback', [KEEPS_UP], CACHED),
      target(job, 'fallback', 'loop', [LOOP], [{ aim: 1 }], CACHED),
    ]),
  ),
  ...Object.keys(SENSOR_JOBS_WITH_GAPS).flatMap((job) => [
    target(job, 'allocated', 'loop', [LOOP], job.includes('isClose') ? [] : [{ floor: 1.2, aim: 2 }], CACHED),
    target(job, 'allocated', 'the best loop', LOOPS, [], CACHED),
    target(job, 'fallback', 'loop', [LOOP], [{ aim: 1 }], CACHED),
  ]),
].map((each) => ({ ...each, worst: true }));

// A loop's speed differs severalfold between engines and processors, so where memory is the limit the measure is a copy.
const LOOPS_AND_PEERS: Target[] = [
  target(
    'convert',
    'ordinary',
    'loop',
    [LOOP],
    [
      { floor: 0.55, aim: 1, on: ['bun', 'webkit'] },
      { floor: 0.8, aim: 1.5 },
    ],
  ),
  target('convert', 'allocated', 'loop', [LOOP], [{ floor: 0.9, aim: 2 }]),
  target('convert', 'allocated', 'copy', [COPY], [{ floor: 0.5, aim: 0.9 }], [2 ** 24]),
  target('convert', 'ordinary', 'copy', [COPY], [{ floor: 0.35 }], [2 ** 24]),
  target('unpack', 'ordinary', 'loop', [LOOP], [onNode24(1)]),
  ...['allClose', 'marker', 'unpack', 'summarize'].map((job) =>
    target(job, 'allocated', 'loop', [LOOP], [{ floor: 2, on: OLDER_NODES }]),
  ),
  ...Object.keys(LIST_JOBS).map((job) => ({
    ...target(job, OURS, 'map', ['map'], [onNode24(1, 2)], LISTS),
    worst: true,
  })),
  target('format', 'formatter', 'formatTemperature', [OURS], [{ floor: 1 }], CALLS),
  target('convert', 'new array', 'the faster peer', peers('new array'), [onNode24(1.1, 2)]),
  target('convert', 'allocated', 'the faster peer', peers('own memory'), [onNode24(1.3, 3)]),
];

function keepingUp(jobs: string[], contenders: string[], lengths: number[], note = ''): Target[] {
  const all = jobs.flatMap((job) => contenders.map((name) => overRelease(LATEST, job, name, [KEEPS_UP], lengths)));
  return all.map((each) => ({ ...each, label: `release, ${each.label}${note}` }));
}

/** These defeat a quick road in every batch. */
const HARD_DATA: [job: string, data: Data][] = [
  ['digits', 'with huge values'],
  ['digits', 'with near ties'],
  ['Float32, digits, marker', 'doubles'],
];

/** No call falls a tenth behind the latest release. */
const RELEASE: Target[] = [
  ...keepingUp(Object.keys(ARRAY_JOBS), ['ordinary', 'allocated', 'fallback'], CACHED),
  ...keepingUp(Object.keys({ ...ARRAY_JOBS, ...SENSOR_JOBS }), ['ordinary'], [64], ', 64 values'),
  ...HARD_DATA.flatMap(([job, data]) =>
    keepingUp([job], ['allocated'], CACHED, `, ${data}`).map((each) => ({ ...each, data })),
  ),
  ...keepingUp(['convert'], ['new array', 'allocated, fast', 'convert', 'converter'], CACHED),
  ...keepingUp(Object.keys(LIST_JOBS), [OURS], LISTS),
  ...keepingUp(Object.keys(CALL_JOBS), [OURS], CALLS),
  ...keepingUp(['one value'], ['converter'], CALLS),
];

export const TARGETS: Target[] = [...GAINS, ...SENSORS, ...LOOPS_AND_PEERS, ...RELEASE];
