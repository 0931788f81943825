// The floors that the project holds itself to, and the aims beyond them. A floor that is missed stays as it is.
import type { Comparison } from './comparison.js';
import type { Data } from './inputs.js';
import { BASELINE, COPY, OURS } from './jobs/job.js';
import { LOOPS } from './jobs/loop-modules.js';
import { NEW_ARRAY_PEERS, OWN_MEMORY_PEERS } from './peers/index.js';
import { FIRST, LATEST, released } from './release.js';
import { sizeLabel } from './report.js';
import type { Run } from './run.js';
import { CACHED, CALLS, LARGE, LISTS, SMALL, THREADED } from './schedule.js';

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

// A promised gain names its release, so that a later release does not move it.
const SECOND = '50cfd4d';

const onNode24 = (floor: number, aim?: number): Goal => ({ on: ['node24'], floor, ...(aim && { aim }) });
const NO_SLOWER_IN_CHROMIUM: Goal = { on: ['chromium'], floor: 1 };
/** Two processes that run the same code differ by up to a tenth. */
const KEEPS_UP = onNode24(0.9);

function target(
  label: string,
  job: string,
  contender: string,
  against: string | string[],
  goals: Goal[],
  lengths = LARGE,
): Target {
  return { label, job, contender, against: [against].flat(), lengths, goals };
}

function overRelease(
  commit: string,
  label: string,
  job: string,
  contender: string,
  goals: Goal[],
  lengths = LARGE,
): Target {
  return target(`${label} / ${commit}`, job, contender, released(contender, commit), goals, lengths);
}

function overSecond(label: string, job: string, contender: string, goal: Goal, lengths: number[]): Target {
  return overRelease(SECOND, label, job, contender, [goal, NO_SLOWER_IN_CHROMIUM], lengths);
}

const atWorst = (each: Target): Target => ({ ...each, worst: true });

/** The calls that apps make, and the race against other array libraries. */
export const HEADLINE_TARGETS: Target[] = [
  overSecond('parseTemperature', 'parse', OURS, onNode24(8, 25), CALLS),
  overSecond('toLocaleString', 'format in locales', OURS, onNode24(4, 8), CALLS),
  overSecond('formatTemperature, digits', 'format', OURS, onNode24(2, 6), CALLS),
  overSecond("celsius(x).to('F')", 'typed value', OURS, onNode24(2, 4), CALLS),
  overSecond('convert, digits', 'one value', OURS, onNode24(1.5, 3), CALLS),
  overSecond('converter, digits', 'one value', 'converter', onNode24(1.5, 3), CALLS),
  atWorst(target('convertList / map, with nulls, worst size', 'list with gaps', OURS, 'map', [onNode24(1, 3)], LISTS)),
  atWorst(target('convertList / map, no nulls, worst size', 'list', OURS, 'map', [onNode24(1, 3)], LISTS)),
  target('new array / the faster peer', 'convert', 'new array, exact', NEW_ARRAY_PEERS, [onNode24(1.1, 2)]),
  target('allocated / the faster peer', 'convert', 'allocated, exact', OWN_MEMORY_PEERS, [onNode24(1.3, 3)]),
  ...['allocated', 'ordinary'].flatMap((kind) =>
    CACHED.map((length) =>
      overSecond(`${kind}, ${sizeLabel(length)}`, 'convert', `${kind}, exact`, onNode24(1, 1.25), [length]),
    ),
  ),
  overRelease(SECOND, 'new array', 'convert', 'new array, exact', [NO_SLOWER_IN_CHROMIUM]),
  overRelease(SECOND, 'allocated', 'convert', 'allocated, exact', [NO_SLOWER_IN_CHROMIUM]),
  target(
    `convertList / convertArray of ${SECOND}`,
    'list with gaps',
    OURS,
    released('through convertArray', SECOND),
    [NO_SLOWER_IN_CHROMIUM],
    LISTS,
  ),
];

// A plain loop's speed differs severalfold between engines and processors, so where memory is the limit the measure
// is a memory copy.
const AGAINST_LOOPS: Target[] = [
  target('ordinary arrays / loop', 'convert', 'ordinary, exact', BASELINE, [
    { floor: 0.55, aim: 1, on: ['bun'] },
    { floor: 0.8, aim: 1.5 },
  ]),
  target('allocated / loop', 'convert', 'allocated, exact', BASELINE, [{ floor: 0.9, aim: 2 }]),
  target('allocated / copy, 2^24', 'convert', 'allocated, exact', COPY, [{ floor: 0.5, aim: 0.9 }], LARGE.slice(2)),
  target('ordinary arrays / copy, 2^24', 'convert', 'ordinary, exact', COPY, [{ floor: 0.35 }], LARGE.slice(2)),
  target('fallback / loop', 'convert', 'fallback, exact', BASELINE, [{ aim: 1 }]),
  target('Float32 / loop', 'Float32', 'ordinary', BASELINE, []),
  target('unpack / loop', 'unpack', 'ordinary', BASELINE, [onNode24(1)]),
  target('allClose across scales / loop', 'allClose across', 'ordinary', BASELINE, []),
  target('allClose, allocated / loop', 'allClose', 'allocated', BASELINE, [
    { floor: 2, aim: 4, on: ['node20', 'node24'] },
  ]),
  ...['marker', 'unpack', 'summarize'].map((job) =>
    target(`${job}, allocated / loop`, job, 'allocated', BASELINE, [{ floor: 2, on: ['node20', 'node24'] }]),
  ),
  target('decodeCF / unpack', 'unpack', 'decodeCF', 'ordinary', [onNode24(0.9)]),
  target('decodeCF / convertArray', 'marker Float32', 'decodeCF', 'ordinary', [onNode24(0.9)]),
];

/** The automatic choice, and the two backends that it chooses from. */
const CHOICES = [
  ['convertArray', 'convert', 'ordinary, exact', 'forced wasm, exact', 'fallback, exact'],
  ['fast', 'convert', 'ordinary, fast', 'forced wasm, fast', 'fallback, fast'],
  ['allClose', 'allClose', 'ordinary', 'forced wasm', 'fallback'],
].map(([label, job, automatic, ...forced]) =>
  atWorst(
    target(
      `${label} / the better backend, worst size`,
      job,
      automatic,
      forced,
      [{ floor: 0.85 }],
      [...SMALL, ...LARGE],
    ),
  ),
);

/** Each must keep up with the latest release, and keep any gain that was promised over the first. */
const GUARDED: [label: string, job: string, contender: string, overFirst?: Goal, lengths?: number[]][] = [
  ['ordinary arrays', 'convert', 'ordinary, exact'],
  ['Float32', 'Float32', 'ordinary', onNode24(1.15, 1.5)],
  ['allClose across scales', 'allClose across', 'ordinary', onNode24(1.4, 2)],
  ['pack', 'pack', 'ordinary', onNode24(2.5, 4)],
  ['fallback', 'convert', 'fallback, exact', onNode24(1.2)],
  ['64 values', 'convert', 'ordinary, exact', onNode24(1, 2), [64]],
  ['plain array', 'plain array', 'ordinary', onNode24(1, 2)],
  ['converter', 'convert', 'converter', onNode24(1, 2), LARGE.slice(0, 1)],
  ['marker', 'marker', 'ordinary'],
  ['summarize', 'summarize', 'ordinary'],
  ['allClose on one scale', 'allClose', 'ordinary'],
];

const AGAINST_RELEASES = GUARDED.flatMap(([label, job, contender, overFirst, lengths]) => [
  overRelease(LATEST, label, job, contender, [KEEPS_UP], lengths),
  ...(overFirst ? [overRelease(FIRST, label, job, contender, [overFirst], lengths)] : []),
]);

const THIRD = 'bbb7717';
const ANY_DATA: Data[] = ['readings', 'doubles', 'with NaN'];

/** Each mix of options, its floor against the last kernel that had no stages, and its aim against the fastest loop. */
const MIXES: [job: string, floor: number, aim: number, data?: Data[]][] = [
  ['digits', 1.3, 1.5],
  ['digits, marker', 1.8, 1.5],
  ['digits, marker 1e20', 1.8, 1.5],
  ['digits, halfEven', 1.3, 1.25],
  ['digits, floor', 1.3, 1.25],
  ['digits, ceil', 1.3, 1.25],
  ['Float32, digits, marker', 1.6, 1.25],
  ['Int16, digits, marker, range', 1.8, 1.5, ['readings']],
  ['validRange', 1, 1.5],
  ['step 0.5', 1, 1],
];

function overThird(job: string, data: Data, goals: Goal[]): Target {
  return atWorst({ ...overRelease(THIRD, `${job}, ${data}`, job, 'ordinary', goals, LARGE.slice(0, 2)), data });
}

export const KERNEL_TARGETS: Target[] = [
  ...MIXES.flatMap(([job, floor, aim, kinds = ANY_DATA]) => [
    ...kinds.map((data) => overThird(job, data, [onNode24(floor), { floor: 0.9 }])),
    target(`${job} / the fastest loop`, job, 'ordinary', LOOPS, [{ aim }], LARGE.slice(0, 2)),
  ]),
  // These defeat the quick rounding in every batch.
  ...['digits', 'digits, marker'].flatMap((job) => [
    overThird(job, 'with huge values', [{ floor: 0.8 }]),
    overThird(job, 'with near ties', [{ floor: 0.8 }]),
  ]),
];

export const ONE_CORE_TARGETS: Target[] = [
  ...KERNEL_TARGETS,
  ...HEADLINE_TARGETS,
  ...AGAINST_LOOPS,
  ...CHOICES,
  ...AGAINST_RELEASES,
];

/** What is worth measuring on an engine: the targets that bind it, and the loops, by which engines are compared. */
export function targetsOn(engine: string): Target[] {
  return ONE_CORE_TARGETS.filter((each) => AGAINST_LOOPS.includes(each) || goalOn(engine, each.goals));
}

/** Only `npm run bench` measures these, as the largest takes a gigabyte for each contender. */
export const THREAD_TARGETS: Target[] = [
  ...THREADED.map((length) => {
    const goal = length < 2 ** 24 ? { floor: 0.85 } : { floor: 1.3, aim: 1.8 };
    return target(
      `threads / one, ${sizeLabel(length)}`,
      'threads',
      'threads, exact',
      'allocated, exact',
      [goal],
      [length],
    );
  }),
  // On some machines one core nearly fills the memory bus, and then no program gains much from a second.
  target(
    'threads / C on all cores',
    'threads',
    'threads, exact',
    'C loop, all cores',
    [{ floor: 0.7, aim: 1 }],
    THREADED.slice(-2),
  ),
  target('threads / one, digits: 1, 2^24', 'digits', 'threads', 'allocated', [{ floor: 1.1, aim: 1.8 }], [2 ** 24]),
];

/** A target that is measured apart from the heats. NaN where it was not. */
interface RunTarget {
  label: string;
  goals: Goal[];
  measured(run: Run): number;
}

export const RUN_TARGETS: RunTarget[] = [
  {
    label: 'worst offset / median offset',
    goals: [{ floor: 0.6, aim: 0.9 }],
    measured: (run) => run.worstOffset ?? NaN,
  },
  {
    label: `first call / ${LATEST}`,
    goals: [KEEPS_UP],
    measured: ({ firstCall }) => (firstCall ? firstCall.release / firstCall.ours : NaN),
  },
  {
    label: 'first call / one of 5 ms',
    goals: [{ floor: 1, on: ['node20', 'node24'] }],
    measured: ({ firstCall }) => 5 / (firstCall?.ours ?? NaN),
  },
];
