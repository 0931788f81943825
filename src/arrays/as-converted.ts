// What `countWhere`, `flagWhere` and `extremes` share. Each answers as if the array had first been converted to
// doubles.
import { applyPlan, applyRounding, asReading } from '../kernel/arithmetic.js';
import { ROUNDING_OPTIONS, type RoundingOptions } from '../scales/rounding.js';
import type { ScaleLike } from '../scales/table.js';
import type { Input } from './arguments.js';
import type { GapOptions } from './gaps.js';
import type { Packing } from './packing.js';
import { checkPacked, checkPlain, type Stored } from './stored.js';

/**
 * The options of `extremes`, which `countWhere` and `flagWhere` share. They mean what they do in `convertArray` and
 * `unpack`.
 */
export interface ExtremesOptions extends Packing, GapOptions, RoundingOptions {}

export const STORED_OPTIONS = /* @__PURE__ */ [
  'scaleFactor',
  'addOffset',
  'missing',
  'validRange',
  'delta',
  'backend',
].concat(ROUNDING_OPTIONS);

/** Checks the arguments as `unpack` does if there is a factor or an offset, and otherwise as `convertArray` does. */
export function checkStored(values: Input, from: ScaleLike, to: ScaleLike, options: ExtremesOptions): Stored {
  const isPacked = options.scaleFactor !== undefined || options.addOffset !== undefined;
  return isPacked ? checkPacked(values, from, to, options) : checkPlain(values, from, to, options);
}

/** What a stored value converts to. A Float32 counts as its decimal, also where nothing is rounded. */
export function resultOf(value: number, { plan, rounding, singles }: Stored): number {
  const result = applyPlan(singles ? asReading(Math.fround(value)) : value, plan);
  return rounding ? applyRounding(result, rounding) : result;
}

/** 1 if a larger stored value gives a larger result. It is −1 to or from Delisle's scale, or with a negative factor. */
export function directionOf({ plan }: Stored): number {
  return plan.factor < 0 ? -1 : 1;
}
