// The jobs and their contenders. Every engine's benchmark, and the web page, run these.
import { type Data, PAIRS, temperatures } from '../inputs.js';
import { CALL_JOBS } from './calls.js';
import { allCloseAcross, compareAcross, sameScale } from './comparing.js';
import { doubles, float32, plainArray } from './converting.js';
import { float32Marker, marker, packingAgain, summarizing, unpacking } from './gaps.js';
import type { Job } from './job.js';
import { listWithGaps, listWithoutGaps } from './lists.js';
import { MIX_JOBS } from './mixes.js';

export interface Case {
  job: string;
  pair: string;
  data: Data;
  length: number;
}

export const JOBS: Record<string, Job> = {
  convert: doubles,
  // The same job, with a schedule of its own.
  threads: doubles,
  Float32: float32,
  'plain array': plainArray,
  ...MIX_JOBS,
  allClose: sameScale,
  'allClose across': allCloseAcross,
  'compareArrays across': compareAcross,
  marker,
  'marker Float32': float32Marker,
  unpack: unpacking,
  pack: packingAgain,
  summarize: summarizing,
  list: listWithoutGaps,
  'list with gaps': listWithGaps,
  ...CALL_JOBS,
};

export const baselineOf = (job: string): string => Object.keys(JOBS[job].contenders)[0];

export function inputOf({ job, pair, data, length }: Case): Float64Array {
  const values = temperatures(PAIRS[pair], data, length);
  return JOBS[job].addGaps?.(values) ?? values;
}
