// The jobs and their contenders. Every engine's benchmark, and the web page, run these.
import { type Data, temperatures } from '../inputs.js';
import { CALL_JOBS } from './calls.js';
import { COMPARING_JOBS } from './comparing.js';
import { CONVERSION_JOBS } from './conversions.js';
import { headline, plainConversion, threaded } from './converting.js';
import { packing, summarizing } from './datasets.js';
import type { Job } from './job.js';
import { LIST_JOBS } from './lists.js';
import { SENSOR_JOBS, SENSOR_JOBS_WITH_GAPS } from './sensors.js';

export interface Case {
  job: string;
  data: Data;
  length: number;
}

const { digits } = CONVERSION_JOBS;

export const ARRAY_JOBS: Record<string, Job> = {
  convert: plainConversion,
  ...CONVERSION_JOBS,
  digits: { ...digits, contenders: { ...digits.contenders, threads: threaded({ digits: 1 }) } },
  ...COMPARING_JOBS,
  summarize: summarizing,
  pack: packing,
};

export const JOBS: Record<string, Job> = {
  headline,
  ...ARRAY_JOBS,
  ...SENSOR_JOBS,
  ...SENSOR_JOBS_WITH_GAPS,
  ...LIST_JOBS,
  ...CALL_JOBS,
};

export function inputOf({ job, data, length }: Case): Float64Array {
  const values = temperatures(data, length);
  return JOBS[job].addGaps?.(values) ?? values;
}
