// The right answers, from fractions and not from a kernel.
import { compose, evaluate, type Line, lineBetween } from '../scales/line.js';
import { HALF_EXPAND } from '../scales/method.js';
import { decimal, multiply, type Ratio, toInteger, toNumber } from '../scales/ratio.js';
import type { BenchJob } from './job.js';

/** From a stored value to its result. */
export function lineOf({ from, to, delta = false, scaleFactor = 1 }: BenchJob): Line {
  return compose({ slope: decimal(scaleFactor), offset: [0n, 1n] }, lineBetween(from, to, delta));
}

/** The two constants of the usual formula, for results that are multiplied by `power`. */
export function formulaOf({ slope, offset }: Line, power = 1): { slope: number; offset: number } {
  const scaled = (ratio: Ratio): number => toNumber(multiply(ratio, [BigInt(power), 1n]));
  return { slope: scaled(slope), offset: scaled(offset) };
}

/** Every input has at most two decimals, also where a Float32 cannot hold them. */
export const asDecimal = (x: number): Ratio => decimal(Number(x.toFixed(2)));

/** The number that a Float32 holds. */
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

/** Fractions are slow, and an input has few distinct values. */
export function remembered<Result>(compute: (x: number) => Result): (x: number) => Result {
  const known = new Map<number, Result>();
  return (x) => {
    if (!known.has(x)) known.set(x, compute(x));
    return known.get(x) as Result;
  };
}

/** How far from right the usual formula may be. */
export function toleranceOf({ digits, type }: BenchJob, result: number): number {
  const step = digits === undefined ? 0 : 10 ** -digits;
  return step / 2 + (type === Float32Array ? 1e-3 : 1e-9) + 1e-12 * Math.abs(result);
}

/** What a check of flags expects of each value. A value on the limit is right with one flag, and near with the other. */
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
