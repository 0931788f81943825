// The four rows that the command, the README and the web page show.
import type * as thermocast from '../index.js';
import type { FloatArray } from '../kernel/elements.js';
import type { BenchJob } from './job.js';
import { loopFor } from './loop.js';
import { median } from './timing.js';

/** It is passed in, so that what is timed is the built package. */
export type Library = Pick<typeof thermocast, 'allocatePair' | 'backend' | 'convertArray' | 'isAllocated'>;

export type ContenderName = 'allocated' | 'ordinary' | 'fallback' | 'loop';

interface Contender {
  readonly label: string;
  /** Sets up, and returns the call to time, or the reason why it cannot run. */
  prepare(library: Library, job: BenchJob, values: FloatArray): (() => FloatArray) | string;
}

/** A shorter pair would be ordinary arrays. */
const LEAST_ALLOCATED = 8192;

export const CONTENDERS: Record<ContenderName, Contender> = {
  allocated: {
    label: 'WebAssembly, on allocated arrays',
    prepare(library, job, values) {
      const pair = library.allocatePair<FloatArray>(Math.max(values.length, LEAST_ALLOCATED), job.type);
      if (!library.isAllocated(...pair)) return whyNoKernel(library) ?? 'the runtime refused the memory';
      const [input, out] = pair.map((array) => array.subarray(0, values.length));
      input.set(values);
      return converting(library, job, 'wasm', input, out);
    },
  },
  ordinary: {
    label: 'WebAssembly, on ordinary arrays',
    prepare: (library, job, values) => whyNoKernel(library) ?? converting(library, job, 'wasm', values),
  },
  fallback: { label: 'The JS fallback', prepare: (library, job, values) => converting(library, job, 'js', values) },
  loop: {
    label: 'A hand-written loop',
    prepare: (_, job, values) => loopFor(job, values, new job.type(values.length)),
  },
};

export const CONTENDER_NAMES = Object.keys(CONTENDERS) as ContenderName[];

function whyNoKernel(library: Library): string | undefined {
  const live = library.backend();
  return live.name === 'js' ? live.reason : undefined;
}

function converting(
  { convertArray }: Library,
  { from, to, type, ...settings }: BenchJob,
  backend: 'wasm' | 'js',
  values: FloatArray,
  out: FloatArray = new type(values.length),
): () => FloatArray {
  // Only the options that a program would pass, since each is checked in every call.
  const given = Object.entries(settings).filter(([, value]) => value !== undefined && value !== false);
  const options = { ...Object.fromEntries(given), out, backend };
  return () => convertArray(values, from.symbol as 'C', to.symbol as 'C', options);
}

export interface Measured {
  readonly contender: string;
  /** Values per second, one for each round. */
  readonly speeds: number[];
  /** The share of results that are the answer on paper. */
  readonly exact: number;
}

export interface Row {
  readonly contender: string;
  readonly nsPerValue: number;
  /** Its speed as a multiple of the fallback's. */
  readonly gain: number;
  readonly exact: number;
}

/** From contenders that took turns, the fallback among them. */
export function rowsOf(all: Measured[]): Row[] {
  const fallback = median(all.find(({ contender }) => contender === 'fallback')?.speeds ?? []);
  return all.map(({ contender, speeds, exact }) => {
    const speed = median(speeds);
    return { contender, nsPerValue: 1e9 / speed, gain: speed / fallback, exact };
  });
}

export const HEADINGS = ['ns a value', 'gain over the fallback', 'results that are exact'];

/** Its label, and a text for each of the headings. */
export function cellsOf({ contender, nsPerValue, gain, exact }: Row): string[] {
  const label = CONTENDERS[contender as ContenderName].label;
  return [label, twoDigits(nsPerValue), `${twoDigits(gain)}×`, `${Math.floor(100 * exact)}%`];
}

/** That is all that two runs agree on. */
export function twoDigits(figure: number): string {
  return figure.toLocaleString('en', { minimumSignificantDigits: 2, maximumSignificantDigits: 2 });
}
