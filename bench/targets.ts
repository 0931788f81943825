// The floors that the project holds itself to, and the aims beyond them. A floor that is missed stays as it is.
import { LATEST } from '../scripts/releases.js';
import { CALLS, type Comparison, LISTS } from './comparison.js';
import { CALL_JOBS } from './jobs/calls.js';
import { COMPARING_JOBS } from './jobs/comparing.js';
import { CONVERSION_JOBS } from './jobs/conversions.js';
import { COPY, OURS } from './jobs/job.js';
import { LIST_JOBS } from './jobs/lists.js';
import { LOOP, LOOPS } from './jobs/loops.js';
import { CONVERTING, LIMIT_TYPES, SENSORS } from './jobs/workloads.js';
import { peers } from './peers/index.js';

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
const CACHED = [2 ** 16, 2 ** 20];
const LARGE = [...CACHED, 2 ** 24];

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
  return target(job, contender, commit, [`${contender}@${commit}`], goals, lengths);
}

const atWorst = (targets: Target[]): Target[] => targets.map((each) => ({ ...each, worst: true }));

/** For each kind of sensors: the least gain over b556103, and the aims over the best loop for a tally and for flags. */
const SENSOR_GOALS: Record<string, [floor: number, tallyAim: number, flagsAim: number]> = {
  Float64: [1.8, 2, 1.2],
  'Float32, epsilon': [2, 2, 1.2],
  Float32: [1, 1, 1],
  'one of each': [1, 1, 1],
};

const SENSOR_TARGETS = atWorst([
  ...Object.entries(SENSOR_GOALS).flatMap(([kind, [floor, ...aims]]) =>
    [`compareArrays, ${kind}`, `isClose, ${kind}`].flatMap((job, i) => [
      overRelease('b556103', job, 'allocated', [{ floor }], CACHED),
      target(job, 'allocated', 'the best loop', LOOPS, [{ aim: aims[i] }], CACHED),
      overRelease('b556103', job, 'fallback', [KEEPS_UP], CACHED),
      target(job, 'fallback', 'loop', [LOOP], [{ aim: 1 }], CACHED),
    ]),
  ),
  ...Object.keys(SENSORS)
    .filter((job) => SENSORS[job].missing)
    .flatMap((job) => [
      target(job, 'allocated', 'loop', [LOOP], SENSORS[job].flags ? [] : [{ floor: 1.2, aim: 2 }], CACHED),
      target(job, 'allocated', 'the best loop', LOOPS, [], CACHED),
      target(job, 'fallback', 'loop', [LOOP], [{ aim: 1 }], CACHED),
    ]),
]);

/** Over the best loop, for 16 bits, Float32 and Float64: the floor and aim on ordinary arrays, and on allocated ones. */
const LIMIT_GOALS: Record<string, number[][]> = {
  countWhere: [
    [3, 5, 5, 7.8],
    [1.4, 1.9, 2.2, 3.2],
    [0.75, 1, 1.2, 1.6],
  ],
  flagWhere: [
    [2.5, 3.6, 4, 7.1],
    [1.2, 1.7, 2, 2.8],
    [0.7, 0.9, 1.1, 1.5],
  ],
  extremes: [
    [4, 10, 7, 19],
    [3, 4.7, 5, 9.2],
    [2, 3.2, 3.5, 5.9],
  ],
};

const LIMIT_TARGETS = atWorst(
  Object.entries(LIMIT_GOALS).flatMap(([name, goals]) =>
    Object.keys(LIMIT_TYPES).flatMap((kind, i) => {
      const [job, [floor, aim, allocatedFloor, allocatedAim]] = [`${name}, ${kind}`, goals[i]];
      const overPeer = [{ floor: job === 'extremes, 16 bits' ? 1 : 2 }];
      return [
        target(`${job}, marker`, 'ordinary', 'the best loop', LOOPS, [{ floor, aim }], CACHED),
        target(
          `${job}, marker`,
          'allocated',
          'the best loop',
          LOOPS,
          [{ floor: allocatedFloor, aim: allocatedAim }],
          CACHED,
        ),
        target(`${job}, marker`, 'fallback', 'loop', [LOOP], [{ floor: 0.5 }], CACHED),
        // With no marker, which would cost numpy-ts more passes.
        target(job, 'ordinary', 'numpy-ts', ['copied in, numpy-ts'], overPeer, CACHED),
        target(job, 'allocated', 'numpy-ts', ['own memory, numpy-ts'], overPeer, CACHED),
      ];
    }),
  ),
);

const AGAINST_OUR_OWN = atWorst([
  ...['digits, halfEven', 'step 0.5'].map((job) =>
    target(job, 'allocated, halfCeil', 'halfEven', ['allocated, halfEven'], [{ floor: 0.91 }], CACHED),
  ),
  target('short count', OURS, 'convertArray', ['convertArray'], [{ floor: 0.05 }], [24]),
]);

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

const ARRAY_JOBS = [...Object.keys({ ...CONVERTING, ...CONVERSION_JOBS, ...COMPARING_JOBS }), 'summarize', 'pack'];
const RELEASED_SENSORS = Object.keys(SENSORS).filter((job) => !SENSORS[job].missing);

/** No call falls a tenth behind the latest release. */
const RELEASE: Target[] = [
  ...keepingUp(ARRAY_JOBS, ['ordinary', 'allocated', 'fallback'], CACHED),
  ...keepingUp([...ARRAY_JOBS, ...RELEASED_SENSORS], ['ordinary'], [64], ', 64 values'),
  ...keepingUp(['convert'], ['new array', 'allocated, fast', 'convert', 'converter'], CACHED),
  ...keepingUp(Object.keys(LIST_JOBS), [OURS], LISTS),
  ...keepingUp(Object.keys(CALL_JOBS), [OURS], CALLS),
  ...keepingUp(['one value'], ['converter'], CALLS),
];

export const TARGETS: Target[] = [
  ...SENSOR_TARGETS,
  ...LIMIT_TARGETS,
  ...AGAINST_OUR_OWN,
  ...LOOPS_AND_PEERS,
  ...RELEASE,
];
