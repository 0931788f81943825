// Checks the limits of `countWhere` and `flagWhere`.
import { checkNumber, wrongValue } from '../checks.js';

/** Numbers on the scale `to`. They act on the number, so on Delisle's scale `above` means colder. */
export interface Limits {
  /** Picks the values that are greater than this. */
  above?: number | undefined;
  /** In place of `above`: picks those that are equal to it too. */
  atLeast?: number | undefined;
  /** Picks the values that are less than this. */
  below?: number | undefined;
  /** In place of `below`: picks those that are equal to it too. */
  atMost?: number | undefined;
  /** Picks the values that fail the limits instead. A gap is never picked, either way. */
  outside?: boolean | undefined;
}

export const LIMIT_OPTIONS = ['above', 'atLeast', 'below', 'atMost', 'outside'];

export interface Limit {
  readonly name: string;
  readonly value: number;
  /** Whether a result that equals it passes. */
  readonly isIncluded: boolean;
}

export function checkLimits({
  above,
  atLeast,
  below,
  atMost,
}: Limits): [lower: Limit | undefined, upper: Limit | undefined] {
  const lower = oneOf('above', above, 'atLeast', atLeast);
  const upper = oneOf('below', below, 'atMost', atMost);
  if (!lower && !upper) throw new TypeError('pass a limit: above, atLeast, below or atMost');
  if (lower && upper && lower.value > upper.value) {
    const [from, to] = [upper.isIncluded ? 'above' : 'atLeast', lower.isIncluded ? 'below' : 'atMost'];
    throw new RangeError(
      `${lower.name} is ${lower.value}, which is more than ${upper.name}, ${upper.value}. ` +
        `To pick the values on both sides of a range, pass ${from}: ${upper.value}, ${to}: ${lower.value} and outside: true`,
    );
  }
  return [lower, upper];
}

function oneOf(excludedName: string, excluded: unknown, includedName: string, included: unknown): Limit | undefined {
  if (included === undefined) return excluded === undefined ? undefined : limitOf(excludedName, excluded, false);
  if (excluded !== undefined) throw new TypeError(`pass ${excludedName} or ${includedName}, not both`);
  return limitOf(includedName, included, true);
}

function limitOf(name: string, given: unknown, isIncluded: boolean): Limit {
  const value = checkNumber(name, given);
  return Number.isNaN(value) ? wrongValue(name, value, 'a number other than NaN') : { name, value, isIncluded };
}
