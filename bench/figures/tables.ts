// The tables of docs/performance.md. Each has a column for each engine.
import { CONTENDERS, type ContenderName, twoDigits } from '../../src/benchmark/rows.js';
import { CALLS, type Comparison, LARGE, LISTS } from '../comparison.js';
import { OURS } from '../jobs/job.js';
import { LOOP, LOOPS } from '../jobs/loops.js';
import { peers } from '../peers/index.js';
import { table } from '../report.js';
import { type Figures, HEADLINE } from './reading.js';

export interface Row {
  labels: string[];
  /** A cell shows all of these. One with no rival is a time, and any other a ratio. */
  comparisons: Comparison[];
}

export interface Table {
  headings: string[];
  rows: Row[];
}

function bothKinds(label: string, job: string, lengths = LARGE, against = LOOPS): Row {
  const comparisons = ['ordinary', 'allocated'].map((contender) => ({ job, contender, against, lengths }));
  return { labels: [label], comparisons };
}

function ratio(labels: string[], job: string, contender: string, against: string[], lengths = LARGE): Row {
  return { labels, comparisons: [{ job, contender, against, lengths }] };
}

const time = (labels: string[], job: string, contender: string, length: number): Row =>
  ratio(labels, job, contender, [], [length]);

/** The time of our call, and under it those of the other ways to do its job. */
function call(label: string, job: string, others: string[], [length] = CALLS): Row[] {
  return [OURS, ...others].map((name, i) => time([i ? '' : label, name], job, name, length));
}

const MAIN_JOBS = {
  convert: 'Convert',
  allClose: 'Compare, with `allClose`',
  marker: 'Convert data with gaps',
  Float32: 'Convert Float32',
  unpack: 'Unpack 16-bit integers',
  digits: 'Convert and round',
};

const ALL_JOBS = {
  ...MAIN_JOBS,
  'digits, marker': '`digits` and `missing`',
  'Float32, digits, marker': 'The same on Float32',
  'Int16, digits, marker, range': '`decodeCF`, Int16, `digits`',
  'digits, floor': '`digits` with `floor`',
  'step 0.5': '`step: 0.5`',
  'allClose across': '`allClose` across scales',
  'compareArrays across': '`compareArrays`, likewise',
  summarize: '`summarize`',
  pack: '`pack`',
};

const jobsAgainst = (rivals: string[], jobs: Record<string, string>, lengths = LARGE): Table => ({
  headings: ['job'],
  rows: Object.entries(jobs).map(([job, label]) => bothKinds(label, job, lengths, rivals)),
});

export const PEERS = ['numpy-ts', 'jax-js'];
const LIBRARIES = ['js-quantities', 'mathjs'];

/** By the names of their places in the pages. */
export const TABLES: Record<string, Table> = {
  'against the fallback': jobsAgainst(['fallback'], ALL_JOBS, [2 ** 20]),
  'against the best loop': jobsAgainst(LOOPS, ALL_JOBS),
  'against a function': jobsAgainst([LOOP], MAIN_JOBS),
  peers: {
    headings: ['thermocast', 'against'],
    rows: [
      ratio(['into a new array', '`map`'], 'convert', 'new array', ['map']),
      ratio(['', 'a loop'], 'convert', 'new array', ['new array, loop']),
      ...PEERS.map((peer) => ratio(['', peer], 'convert', 'new array', peers(`new array, ${peer}`))),
      ...PEERS.map((peer, i) =>
        ratio([i ? '' : 'each in its own memory', peer], 'convert', 'allocated', peers(`own memory, ${peer}`)),
      ),
    ],
  },
  lengths: {
    headings: ['values'],
    rows: [64, 1024, ...LARGE].map((length) => bothKinds(length.toLocaleString('en'), 'convert', [length])),
  },
  times: {
    headings: ['nanoseconds a value'],
    rows: HEADLINE.map((each) => ({
      labels: [CONTENDERS[each.contender as ContenderName]?.label ?? 'A module-level loop'],
      comparisons: [each],
    })),
  },
  threads: {
    headings: ['job'],
    rows: [
      ratio(['Convert'], 'convert', 'threads', ['allocated'], [2 ** 24]),
      ratio(['Convert and round'], 'digits', 'threads', ['allocated'], [2 ** 24]),
    ],
  },
  calls: {
    headings: ['nanoseconds', 'done by'],
    rows: [
      ...call('`parseTemperature(text)`', 'parse', LIBRARIES),
      ...call('`t.toLocaleString(locale, { digits: 1 })`', 'format in locales', ['Intl']),
      ...call('`formatTemperature(t, { digits: 1 })`', 'format', [...LIBRARIES, 'Intl', 'hand']),
      ...call("`celsius(x).to('F')`", 'typed value', LIBRARIES),
      ...call('`convert` with `digits: 1`', 'one value', [...LIBRARIES, 'hand']),
      time(['`converter` with `digits: 1`', OURS], 'one value', 'converter', CALLS[0]),
      ...call('`convertList`, a tenth of it null', 'list with gaps', ['map'], LISTS),
      ...call('`convertList`, with no null', 'list', ['map'], LISTS),
    ],
  },
};

/** The least ratio that is shown in bold: within a tenth, two contenders are level. */
const CLEARLY_FASTER = 1.15;

function figureOf(comparison: Comparison, engine: Figures): string {
  if (!comparison.against.length) return twoDigits(engine.nanoseconds(comparison));
  const ratio = engine.ratio(comparison);
  return ratio < CLEARLY_FASTER ? `${twoDigits(ratio)}×` : `**${twoDigits(ratio)}×**`;
}

export function markdown({ headings, rows }: Table, engines: Figures[]): string {
  const cells = ({ comparisons }: Row): string[] =>
    engines.map((engine) => comparisons.map((each) => figureOf(each, engine)).join(' / '));
  return table([
    [...headings, ...engines.map(({ title }) => title)],
    ...rows.map((row) => [...row.labels, ...cells(row)]),
  ]);
}
