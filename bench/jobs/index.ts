// The jobs and their contenders. Every engine's benchmark, and the web page, run these.
import { CALL_JOBS } from './calls.js';
import { COMPARING_JOBS } from './comparing.js';
import { CONVERSION_JOBS } from './conversions.js';
import { OTHER_WAYS, threaded } from './converting.js';
import { packing, summarizing } from './datasets.js';
import type { Job } from './job.js';
import { LIST_JOBS } from './lists.js';
import { shortCount } from './short-count.js';
import { jobOf, WORKLOADS } from './workloads.js';

export interface Case {
  job: string;
  length: number;
}

export const JOBS: Record<string, Job> = {
  ...Object.fromEntries(Object.entries(WORKLOADS).map(([name, job]) => [name, jobOf(job)])),
  ...CONVERSION_JOBS,
  ...COMPARING_JOBS,
  summarize: summarizing,
  pack: packing,
  'short count': shortCount,
  ...LIST_JOBS,
  ...CALL_JOBS,
};

Object.assign(JOBS.convert.contenders, OTHER_WAYS);
JOBS.digits.contenders.threads = threaded({ digits: 1 });
