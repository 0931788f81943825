// What the README and docs/performance.md publish: the comparisons behind each figure, by its name in those pages.
import { CONTENDER_NAMES } from '../../src/benchmark/contenders.js';
import { USUAL_LENGTH } from '../../src/benchmark/job.js';
import { CALLS, type Comparison, LISTS } from '../comparison.js';
import { OURS } from '../jobs/job.js';
import { LOOPS } from '../jobs/loops.js';
import { HEADLINE_JOBS } from '../jobs/workloads.js';
import { peers } from '../peers/index.js';

/** It has a column for each engine, and a cell shows all of its row's comparisons. */
export interface Table {
  heading: string;
  rows: [label: string, ...comparisons: Comparison[]][];
}

/** With no rival it is a time, and otherwise a ratio. */
function figure(job: string, contender: string, against: string[] = [], length = USUAL_LENGTH): Comparison {
  return { job, contender, against, lengths: [length] };
}

const overBestLoop = (job: string, length?: number): Comparison[] =>
  ['ordinary', 'allocated'].map((contender) => figure(job, contender, LOOPS, length));

export const HEADLINE: Comparison[] = Object.values(HEADLINE_JOBS).flatMap((job) =>
  CONTENDER_NAMES.map((contender) => figure(job, contender)),
);

const JOBS = {
  convert: 'Convert doubles',
  marker: 'Convert, with gaps',
  Float32: 'Convert Float32',
  unpack: 'Unpack 16 bits, with gaps',
  digits: '`digits: 1`',
  'Float32, digits, marker': '`digits: 1`, Float32, with gaps',
  'step 0.5': '`step: 0.5`',
  'Int16, digits, marker, range': '`decodeCF`, 16 bits, `digits: 1`',
  pack: '`pack`',
  summarize: '`summarize`',
  'allClose across': '`allClose`, arrays that agree',
  'compareArrays, Float64': '`compareArrays`, two sensors',
  'compareArrays, Float64, gaps': '`compareArrays`, with gaps',
  'compareArrays, Float32': '`compareArrays`, Float32',
  'isClose, Float64': '`isClose`, two sensors',
  'isClose, Float32': '`isClose`, Float32',
  'countWhere, 16 bits': '`countWhere`, 16 bits',
  'countWhere, Float32': '`countWhere`, Float32',
  'countWhere, Float64': '`countWhere`, doubles',
  'flagWhere, 16 bits': '`flagWhere`, 16 bits',
  'extremes, 16 bits': '`extremes`, 16 bits',
  'extremes, Float32': '`extremes`, Float32',
  'extremes, Float64': '`extremes`, doubles',
};

const convertingBeside = (peer: string): Comparison[] => [
  figure('convert', 'new array', peers(`new array, ${peer}`)),
  figure('convert', 'allocated', peers(`own memory, ${peer}`)),
];

const besideNumpyTs = (job: string): Comparison[] => [
  figure(job, 'ordinary', ['copied in, numpy-ts']),
  figure(job, 'allocated', ['own memory, numpy-ts']),
];

export const TABLES: Record<string, Table> = {
  jobs: { heading: 'job', rows: Object.entries(JOBS).map(([job, label]) => [label, ...overBestLoop(job)]) },
  lengths: {
    heading: 'values',
    rows: [64, 1024, 2 ** 16, USUAL_LENGTH, 2 ** 24].map((length) => [
      length.toLocaleString('en'),
      ...overBestLoop('convert', length),
    ]),
  },
  peers: {
    heading: 'against',
    rows: [
      ['jax-js: convert doubles', ...convertingBeside('jax-js')],
      ['numpy-ts: convert doubles', ...convertingBeside('numpy-ts')],
      ['numpy-ts: count, 16 bits', ...besideNumpyTs('countWhere, 16 bits')],
      ['numpy-ts: extremes, 16 bits', ...besideNumpyTs('extremes, 16 bits')],
      ['numpy-ts: extremes, Float32', ...besideNumpyTs('extremes, Float32')],
    ],
  },
};

const timesOf = (job: string, contenders: string[], [length] = CALLS): [string, Comparison][] =>
  contenders.map((contender) => [`${job}, ${contender}`, figure(job, contender, [], length)]);

/** The figures that stand in a sentence. They are Node's. */
export const SINGLE_FIGURES: Record<string, Comparison> = Object.fromEntries([
  ...timesOf('one value', [OURS, 'converter', 'hand', 'js-quantities']),
  ...timesOf('parse', [OURS, 'js-quantities']),
  ...timesOf('format', [OURS, 'hand', 'js-quantities']),
  ...timesOf('list', [OURS, 'map'], LISTS),
  ...['convert', 'digits'].map((job) => [`${job}, threads`, figure(job, 'threads', ['allocated'], 2 ** 24)]),
]);
