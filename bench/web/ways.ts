// The ways to convert that the page times by length: the four of `thermocast --bench`, and two more.
import { backend } from 'thermocast';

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
  fallback: { label: 'JS fallback', call: converting("out, backend: 'js'"), shortest: 0 },
  loop: { label: 'A loop', call: 'out[i] = x[i] * 1.8 + 32', shortest: 0 },
};

/** By the names of the contenders, less those that cannot run here. Only an isolated page has threads. */
export const WAYS: Record<string, Way> =
  backend().name === 'js'
    ? IN_JS
    : {
        allocated: {
          label: 'Allocated arrays',
          call: `[x, out] = allocatePair(n); ${converting('out')}`,
          shortest: 2 ** 12,
        },
        ordinary: { label: 'Ordinary arrays', call: converting('out'), shortest: 0 },
        ...IN_JS,
        'allocated, fast': {
          label: 'Allocated, by the usual formula',
          call: converting('out, fast: true'),
          shortest: 2 ** 12,
        },
        ...(crossOriginIsolated &&
          navigator.hardwareConcurrency > 1 && {
            threads: { label: 'Allocated, on several cores', call: `pool.${converting('out')}`, shortest: 2 ** 22 },
          }),
      };
