import { checkOptions } from '../checks.js';
import { applyRounding } from '../kernel/arithmetic.js';
import { direction } from '../scales/limits.js';
import { CEIL, FLOOR } from '../scales/method.js';
import { ROUNDING_OPTIONS, type Rounding, type RoundingOptions, roundingOf } from '../scales/rounding.js';
import type { Quantity } from '../scales/table.js';

/** Checks the options of a `round` method, which gives whole degrees unless told otherwise. */
export function roundingOrWhole(options: RoundingOptions): Rounding {
  checkOptions(options, ROUNDING_OPTIONS);
  const { step, digits = step === undefined ? 0 : undefined, roundingMode } = options;
  return roundingOf({ step, digits, roundingMode }) as Rounding;
}

/** The value if it is a multiple, or else the next one that is hotter (`side` 1) or colder (−1). */
export function multipleToward({ value, scale }: Quantity, rounding: Rounding, side: number): number {
  return applyRounding(value, { ...rounding, mode: side * direction(scale) > 0 ? CEIL : FLOOR });
}
