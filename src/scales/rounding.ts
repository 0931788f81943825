import { checkNumber, wrongType, wrongValue } from '../checks.js';
import { HALF_EXPAND } from './method.js';

export interface RoundingModeOption {
  /**
   * As in Intl. Weather services use `'halfCeil'`, which takes −2.5 to −2. A mode acts on the number, so on Delisle's
   * scale `'floor'` is the hotter side.
   */
  roundingMode?: 'halfExpand' | 'halfEven' | 'floor' | 'ceil' | 'halfCeil' | undefined;
}

/** The exact result is rounded once, as on paper; ties go away from zero unless `roundingMode` says otherwise. */
export interface RoundingOptions extends RoundingModeOption {
  /** Round to this many decimals, from 0 to 8. */
  digits?: number | undefined;
  /** Round to a multiple of this, such as 0.5. It may have up to 4 decimals. */
  step?: number | undefined;
}

export const ROUNDING_OPTIONS = ['digits', 'step', 'roundingMode'];

/** Rounding to multiples of `numerator / denominator`, which are whole and have no common factor. */
export interface Rounding {
  readonly mode: number;
  readonly numerator: number;
  readonly denominator: number;
  /** 1 / step. */
  readonly inverse: number;
  /**
   * Values of this magnitude and more are left unrounded. It is itself a multiple of the step, so rounding keeps order
   * across it.
   */
  readonly limit: number;
}

/** In the order of their numbers in method.ts. */
const MODES: unknown[] = ['halfExpand', 'halfEven', 'floor', 'ceil', 'halfCeil'];

type Options = RoundingOptions & { fast?: unknown };

// The last options and their result. A loop repeats its options, and checking them takes longer than rounding.
let last: Options & { rounding?: Rounding | undefined } = {};

/** Checks the rounding options. Undefined if they ask for none. */
export function roundingOf(options: Options): Rounding | undefined {
  const { digits, step, roundingMode, fast } = options;
  const isNew =
    digits !== last.digits || step !== last.step || roundingMode !== last.roundingMode || fast !== last.fast;
  if (isNew) {
    last = { digits, step, roundingMode, fast, rounding: newRounding(options) };
  }
  return last.rounding;
}

function newRounding({ digits, step, roundingMode, fast }: Options): Rounding | undefined {
  if (digits === undefined && step === undefined) {
    if (roundingMode !== undefined) wrongType('roundingMode', roundingMode, 'given with digits or step');
    return undefined;
  }
  if (fast) wrongType('fast', fast, 'left out with digits or step');
  if (step === undefined) {
    const places = checkNumber('digits', digits);
    if (!(places >= 0 && places <= 8) || places % 1) wrongValue('digits', digits, 'a whole number from 0 to 8');
    return roundingTo(1, powerOfTen(places), roundingMode);
  }
  if (digits !== undefined) wrongType('digits', digits, 'left out with step');
  const units = Math.round(checkNumber('step', step) * 1e4);
  if (!(step > 0 && step < 1e5 && units / 1e4 === step)) {
    wrongValue('step', step, 'from 0.0001 to under 100000, with at most 4 decimals');
  }
  let common = units;
  for (let remainder = 1e4; remainder; ) [common, remainder] = [remainder, common % remainder];
  return roundingTo(units / common, 1e4 / common, roundingMode);
}

/** 10 to the power `places`, exact up to 22. For a small exponent, this loop is several times as fast as `**`. */
export function powerOfTen(places: number): number {
  let power = 1;
  for (let i = 0; i < places; i++) power *= 10;
  return power;
}

function roundingTo(numerator: number, denominator: number, name: unknown = MODES[HALF_EXPAND]): Rounding {
  const mode = MODES.indexOf(name);
  if (mode < 0) (typeof name === 'string' ? wrongValue : wrongType)('roundingMode', name, `one of ${MODES.join(', ')}`);
  const step = numerator / denominator;
  // 2^52 steps. For a step above 1 it is fewer: about as many as reach 2^52 degrees, from where doubles have no
  // fraction.
  const limit = (step * 2 ** 52) / (1 << (32 - Math.clz32(Math.ceil(step) - 1)));
  return { mode, numerator, denominator, inverse: 1 / step, limit };
}
