// The rows of the page: the four of `thermocast --bench`, and two more.
import { backend } from 'thermocast';
import { CONTENDERS } from '../../src/benchmark/rows.js';

export interface Way {
  label: string;
  call: string;
  /** At a shorter length the call would not do what its label says. */
  shortest: number;
}

/** Up to what a phone has memory for. */
export const LENGTHS = [2 ** 8, 2 ** 12, 2 ** 16, 2 ** 22];

const converting = (options: string): string => `convertArray(x, 'C', 'F', { ${options} })`;

const IN_JS: Record<string, Way> = {
  fallback: { ...CONTENDERS.fallback, call: converting("out, backend: 'js'"), shortest: 0 },
  loop: { ...CONTENDERS.loop, call: 'out[i] = x[i] * 1.8 + 32', shortest: 0 },
};

/** By the names of the contenders, less those that cannot run here. Only an isolated page has threads. */
export const WAYS: Record<string, Way> =
  backend().name === 'js'
    ? IN_JS
    : {
        allocated: {
          ...CONTENDERS.allocated,
          call: `[x, out] = allocatePair(n); ${converting('out')}`,
          shortest: 2 ** 12,
        },
        ordinary: { ...CONTENDERS.ordinary, call: converting('out'), shortest: 0 },
        ...IN_JS,
        'allocated, fast': { label: 'Allocated, with fast', call: converting('out, fast: true'), shortest: 2 ** 12 },
        ...(crossOriginIsolated &&
          navigator.hardwareConcurrency > 1 && {
            threads: { label: 'Threads', call: `pool.${converting('out')}`, shortest: 2 ** 22 },
          }),
      };
