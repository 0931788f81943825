// Comparing two arrays that agree, so that no contender can stop early.
import { allClose, compareArrays } from 'thermocast';
import { MARKER, usual, withGaps } from '../inputs.js';
import { type Arrays, type Job, threeWays } from './job.js';
import { loops } from './loops.js';

type Agrees = (a: Float64Array, b: Float64Array, backend?: 'js') => boolean;

function comparing(toScaleOfA: (x: number) => number, loop: Agrees, ours: Agrees, toB = (x: number): number => x): Job {
  const arrays: Arrays<[Float64Array, Float64Array]> = (values) => [
    values.map((x) => toScaleOfA(x) + 1e-9),
    values.map(toB),
  ];
  return {
    check(result) {
      if (result !== true) throw new Error('found a difference where there is none');
      return undefined;
    },
    contenders: { ...loops(arrays, loop), ...threeWays(arrays, (backend, a, b) => ours(a, b, backend)) },
  };
}

function allCloseLoop(a: Float64Array, b: Float64Array): boolean {
  for (let i = 0, n = a.length; i < n; i++) if (!(Math.abs(a[i] - b[i]) < 1e-6 || a[i] === b[i])) return false;
  return true;
}

function nanLoop(a: Float64Array, b: Float64Array): boolean {
  for (let i = 0, n = a.length; i < n; i++) if (!(Math.abs(a[i] - b[i]) < 1e-6 || Object.is(a[i], b[i]))) return false;
  return true;
}

function acrossLoop(a: Float64Array, b: Float64Array): boolean {
  for (let i = 0, n = a.length; i < n; i++) if (!(Math.abs(a[i] - (b[i] * 1.8 + 32)) < 1e-6)) return false;
  return true;
}

function mismatchesLoop(a: Float64Array, b: Float64Array): boolean {
  let mismatches = 0;
  let maxDifference = -1;
  let maxDifferenceAt = -1;
  for (let i = 0, n = a.length; i < n; i++) {
    const difference = Math.abs(a[i] - (b[i] * 1.8 + 32));
    if (!(difference < 1e-6)) mismatches++;
    if (difference > maxDifference) {
      maxDifference = difference;
      maxDifferenceAt = i;
    }
  }
  return mismatches === 0 && maxDifferenceAt >= 0;
}

const nanForMarker = (x: number): number => (x === MARKER ? NaN : x);
const scales = ['F', 'C'] as const;
const closeAcross: Agrees = (a, b, backend) => allClose(a, b, { scales, backend });

export const COMPARING_JOBS: Record<string, Job> = {
  allClose: comparing(Number, allCloseLoop, (a, b, backend) => allClose(a, b, { backend })),
  'allClose across': comparing(usual, acrossLoop, closeAcross),
  // Each pair is up to 0.99 epsilon apart.
  'allClose across, loosely': comparing((x) => usual(x) + 0.99e-6 * Math.sin(x * 1e3), acrossLoop, closeAcross),
  'allClose with NaN': {
    ...comparing(nanForMarker, nanLoop, (a, b, backend) => allClose(a, b, { equalNaN: true, backend }), nanForMarker),
    alter: withGaps,
  },
  'compareArrays across': comparing(
    usual,
    mismatchesLoop,
    (a, b, backend) => !compareArrays(a, b, { scales, backend }).mismatches,
  ),
};
