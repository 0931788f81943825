// Other libraries as contenders, by job. Each library is imported only in the process that runs it.
import type { Guests } from '../contestant.js';
import { LIMITS } from '../jobs/workloads.js';
import { CALLS } from './converters.js';
import { JAX_JS } from './jax-js.js';
import { NUMPY_TS, numpyTsOn } from './numpy-ts.js';

export const PEERS: Guests = {
  convert: { ...NUMPY_TS, ...JAX_JS },
  ...Object.fromEntries(Object.entries(LIMITS).map(([name, job]) => [name, numpyTsOn(job)])),
  ...CALLS,
};

/** The names of the array libraries' contenders that match, such as "own memory, jax-js". */
export const peers = (start: string): string[] => Object.keys(PEERS.convert).filter((name) => name.startsWith(start));
