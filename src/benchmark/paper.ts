// The right answers, from fractions and not from a kernel.
import { compose, evaluate, type Line, lineBetween } from '../scales/line.js';
import { HALF_EXPAND } from '../scales/method.js';
import { decimal, multiply, type Ratio, toInteger, toNumber } from '../scales/ratio.js';
import type { BenchJob } from './job.js';

/** The exact line from a stored value to its result. */
export function lineOf({ from, to, delta = false, scaleFactor = 1 }: BenchJob): Line {
  return compose({ slope: decimal(scaleFactor), offset: [0n, 1n] }, lineBetween(from, to, delta));
}

/** The two constants of the usual formula, for results that are multiplied by `power`. */
export function formulaOf({ slope, offset }: Line, power = 1): { slope: number; offset: number } {
  const scaled = (ratio: Ratio): number => toNumber(multiply(ratio, [BigInt(power), 1n]));
  return { slope: scaled(slope), offset: scaled(offset) };
}

/**
 * The decimal that an input stands for. Every input has at most two decimals, even where a Float32 cannot hold them
 * exactly.
 */
export const asDecimal = (x: number): Ratio => decimal(Number(x.toFixed(2)));

/** The exact value of a Float32, as a fraction. */
export const asHeld = (x: number): Ratio => [BigInt(x * 2 ** 60), 2n ** 60n];

export function rounded(exact: Ratio, digits: number | undefined): Ratio {
  if (digits === undefined) return exact;
  const power = 10n ** BigInt(digits);
  return [toInteger(multiply(exact, [power, 1n]), HALF_EXPAND), power];
}

/** A function from a stored value to the double nearest to its result. */
export function onPaper(job: BenchJob, meaningOf = asDecimal): (x: number) => number {
  const line = lineOf(job);
  return remembered((x) => toNumber(rounded(evaluate(line, meaningOf(x)), job.digits)));
}

/** Caches a function's results. Exact fractions are slow, and an input has few distinct values. */
export function remembered<Result>(compute: (x: number) => Result): (x: number) => Result {
  const known = new Map<number, Result>();
  return (x) => {
    if (!known.has(x)) known.set(x, compute(x));
    return known.get(x) as Result;
  };
}

/** The largest error that a check allows in a result. It is loose enough for the hand-written loop. */
export function toleranceOf({ digits, type }: BenchJob, result: number): number {
  const step = digits === undefined ? 0 : 10 ** -digits;
  return step / 2 + (type === Float32Array ? 1e-3 : 1e-9) + 1e-12 * Math.abs(result);
}

/**
 * The right flag for each value. For one that `isOnLimit`, the other flag is inexact but is no error, since the loop
 * may give it.
 */
export interface Verdicts {
  readonly flags: Uint8Array;
  readonly isOnLimit: Uint8Array;
}

/** Checks flags, or a count of those that are 1. Returns the share of the values that were judged rightly. */
export function checkVerdicts(result: Uint8Array | number, { flags, isOnLimit }: Verdicts): number {
  const sum = (all: Uint8Array): number => all.reduce((total, flag) => total + flag, 0);
  if (typeof result === 'number') {
    const error = Math.abs(result - sum(flags));
    if (!(error <= sum(isOnLimit))) throw new Error(`counted ${result}, where there are ${sum(flags)}`);
    return 1 - error / flags.length;
  }
  const wrong = flags.map((flag, i) => Number(flag !== result[i]));
  const index = wrong.findIndex((isWrong, i) => isWrong === 1 && !isOnLimit[i]);
  if (index >= 0) throw new Error(`the flag at index ${index} is ${result[index]}`);
  return 1 - sum(wrong) / flags.length;
}
