// Which contenders run on which cases.
import type { Data } from './inputs.js';
import { BASELINE, type Case, JOBS } from './jobs.js';
import { PEERS } from './peers.js';

export const SMALL = [16, 64, 256, 1024, 4096];
/** The sizes that the floors are averaged over. */
export const LARGE = [2 ** 16, 2 ** 20, 2 ** 24];

export interface Heat extends Case {
  contenders: string[];
}

const CORE = [BASELINE, 'allocated, fast', 'allocated, exact', 'ordinary, fast', 'ordinary, exact', 'fallback, fast'];

function heats(job: string, pair: string, data: Data, lengths: number[], at: (length: number) => string[]): Heat[] {
  return lengths.map((length) => ({ job, pair, data, length, contenders: at(length) }));
}

// Converters that take microseconds a value run only where a pass is short.
const peersAt = (length: number): string[] => (length === 2 ** 16 ? Object.keys(PEERS) : []);
const all = (job: string): string[] => Object.keys(JOBS[job].contenders);

export const HEATS: Heat[] = [
  ...heats('convert', 'C-F', 'readings', [...SMALL, ...LARGE], (length) => [
    ...all('convert'),
    ...['memory copy', 'C loop', 'NumPy'],
    ...peersAt(length),
  ]),
  ...heats('convert', 'C-F', 'doubles', LARGE, () => CORE),
  ...['F-C', 'K-C'].flatMap((pair) =>
    heats('convert', pair, 'readings', LARGE, (length) => [...CORE, ...peersAt(length)]),
  ),
  ...heats('convert', 'N-C', 'readings', LARGE, () => [BASELINE, 'allocated, exact', 'ordinary, exact']),
  ...heats('allClose', 'C-F', 'readings', [...SMALL, ...LARGE], () => [...all('allClose'), 'NumPy']),
  ...['marker', 'unpack', 'summarize'].flatMap((job) => heats(job, 'C-F', 'readings', LARGE, () => all(job))),
];
