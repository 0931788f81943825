import { allClose, compareArrays } from 'thermocast';
import { allocated, BASELINE, type Contender, type Job, ordinary, type Place } from './job.js';
import { allCloseAcrossLoop, allCloseLoop, mismatchesAcrossLoop } from './loops.js';

type Agrees = (a: Float64Array, b: Float64Array) => boolean;

/** `b` holds the values, and `a` the same, a little off, and converted if `across`. */
function comparing(place: Place, agrees: Agrees, across = false): Contender {
  return (values, pair) => {
    const [b, a] = place(values);
    for (let i = 0; i < a.length; i++) a[i] = (across ? pair.formula(b[i]) : b[i]) + 1e-9;
    a[a.length - 1] += 1;
    if (agrees(a, b)) throw new Error('missed a difference in the last value');
    a[a.length - 1] -= 1;
    return () => agrees(a, b);
  };
}

function check(result: unknown): undefined {
  if (result !== true) throw new Error('found a difference where there is none');
}

export const sameScale: Job = {
  check,
  contenders: {
    [BASELINE]: comparing(ordinary, allCloseLoop),
    allocated: comparing(allocated, allClose),
    'forced wasm': comparing(ordinary, (a, b) => allClose(a, b, { backend: 'wasm' })),
    ordinary: comparing(ordinary, allClose),
    fallback: comparing(ordinary, (a, b) => allClose(a, b, { backend: 'js' })),
  },
};

function across(loop: Agrees, ours: Agrees): Job {
  const contenders = {
    [BASELINE]: comparing(ordinary, loop, true),
    allocated: comparing(allocated, ours, true),
    ordinary: comparing(ordinary, ours, true),
  };
  return { check, contenders };
}

const scales = ['F', 'C'] as const;

export const allCloseAcross = across(allCloseAcrossLoop, (a, b) => allClose(a, b, { scales }));

export const compareAcross = across(
  (a, b) => !mismatchesAcrossLoop(a, b).mismatches,
  (a, b) => !compareArrays(a, b, { scales }).mismatches,
);
