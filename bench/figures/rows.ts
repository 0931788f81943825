// What the README, the chart and docs/performance.md show.
import type { Comparison } from '../comparison.js';
import { BASELINE, COPY, OURS } from '../jobs/job.js';
import { LOOPS } from '../jobs/loop-modules.js';
import { CALLS, LARGE, LISTS } from '../schedule.js';

/** One of our calls, and what it is set beside. A rival with several contenders counts at its fastest. */
export interface Race {
  call: string;
  job: string;
  contender: string;
  rivals: { label: string; against: string[]; lengths?: number[] }[];
}

const JAX_JS = ['new array, jax-js', 'new array, jax-js, async'];

/** The README's table, and the chart. */
export const RACES: Race[] = [
  {
    call: "`convertArray(x, 'C', 'F')`",
    job: 'convert',
    contender: 'new array, exact',
    rivals: [
      { label: '`x.map(c => c * 1.8 + 32)`', against: ['Float64Array.map'] },
      { label: 'a loop into a new array', against: ['new array, plain loop'] },
      { label: 'numpy-ts', against: ['new array, numpy-ts'] },
      { label: 'jax-js', against: JAX_JS },
    ],
  },
  {
    call: 'on arrays from `allocate`',
    job: 'convert',
    contender: 'allocated, exact',
    rivals: [
      { label: 'numpy-ts, in its own memory', against: ['own memory, numpy-ts'] },
      { label: 'jax-js, in its own memory', against: ['own memory, jax-js'] },
    ],
  },
  {
    call: 'into an existing array, with `out`',
    job: 'convert',
    contender: 'ordinary, exact',
    rivals: [
      { label: 'a loop in a function', against: [BASELINE] },
      { label: 'a loop over module-level arrays', against: ['module-level loop'] },
      { label: 'a loop, on only 64 values', against: [BASELINE], lengths: [64] },
    ],
  },
  {
    call: 'with `out`, rounded to 0.1',
    job: 'digits',
    contender: 'ordinary',
    rivals: [{ label: 'the fastest loop', against: LOOPS }],
  },
  {
    call: 'with `out`, and no WebAssembly',
    job: 'convert',
    contender: 'fallback, exact',
    rivals: [{ label: 'a loop in a function', against: [BASELINE] }],
  },
];

export function comparisonOf(
  { job, contender }: Race,
  { against, lengths = LARGE }: Race['rivals'][number],
): Comparison {
  return { job, contender, against, lengths };
}

/** A row of times. Of several contenders, the fastest counts. */
export type Timed = [label: string, job: string, contenders: string[]];

export const ARRAY_LENGTHS = [1024, ...LARGE];

export const ARRAY_ROWS: Timed[] = [
  ['**Into a new array:** `convertArray`', 'convert', ['new array, exact']],
  ['`x.map`', 'convert', ['Float64Array.map']],
  ['a loop', 'convert', ['new array, plain loop']],
  ['numpy-ts', 'convert', ['new array, numpy-ts']],
  ['jax-js', 'convert', JAX_JS],
  ["**In the library's memory:** `allocate`", 'convert', ['allocated, exact']],
  ['numpy-ts', 'convert', ['own memory, numpy-ts']],
  ['jax-js', 'convert', ['own memory, jax-js']],
  ['**Into an existing array:** `out`', 'convert', ['ordinary, exact']],
  ['the same with no WebAssembly', 'convert', ['fallback, exact']],
  ['a loop in a function', 'convert', [BASELINE]],
  ['a loop over module-level arrays', 'convert', ['module-level loop']],
  ['a memory copy', 'convert', [COPY]],
  ['**Rounded to 0.1:** `out` and `digits`', 'digits', ['ordinary']],
  ['the fastest loop', 'digits', LOOPS],
];

/** A call of ours, and the contenders beside it by their names in the docs. */
export interface CallRow {
  call: string;
  job: string;
  contender: string;
  length: number;
  beside: Record<string, string>;
}

const LIBRARIES = { 'js-quantities': 'js-quantities', mathjs: 'mathjs' };

function callRow(call: string, job: string, beside: CallRow['beside'], contender = OURS, length = CALLS[0]): CallRow {
  return { call, job, contender, length, beside };
}

export const CALL_ROWS: CallRow[] = [
  callRow('`parseTemperature(text)`', 'parse', LIBRARIES),
  callRow('`t.toLocaleString(locale, { digits: 1 })`', 'format in locales', { Intl: 'Intl' }),
  callRow('`formatTemperature(t, { digits: 1 })`', 'format', { ...LIBRARIES, Intl: 'Intl', 'by hand': 'by hand' }),
  callRow("`celsius(x).to('F')`", 'typed value', LIBRARIES),
  callRow('`convert` with `digits: 1`', 'one value', { ...LIBRARIES, 'by hand': 'by hand' }),
  callRow('`converter` with `digits: 1`', 'one value', {}, 'converter'),
  callRow('`convertList`, a tenth of it null', 'list with gaps', { 'by hand': 'map' }, OURS, LISTS[0]),
  callRow('`convertList`, with no null', 'list', { 'by hand': 'map' }, OURS, LISTS[0]),
];

/** All that must be measured to show the above. */
export const PUBLISHED: Comparison[] = [
  ...RACES.flatMap((race) => race.rivals.map((rival) => comparisonOf(race, rival))),
  ...ARRAY_ROWS.map(([, job, against]) => ({ job, contender: BASELINE, against, lengths: ARRAY_LENGTHS })),
  ...CALL_ROWS.map(({ job, contender, length, beside }) => ({
    job,
    contender,
    against: Object.values(beside),
    lengths: [length],
  })),
];
