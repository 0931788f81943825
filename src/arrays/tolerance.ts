import { checkFlag, checkNumber, wrongType, wrongValue } from '../checks.js';
import type { Tolerance } from '../kernel/kernel.js';
import { planFor } from '../scales/pair.js';
import { COPY } from '../scales/plan.js';
import { resolveScale } from '../scales/scale.js';
import type { ScaleLike } from '../scales/table.js';

/** The options of `closeEnough`, which the comparisons of arrays share. */
export interface CloseOptions {
  /** Values are close if they differ by less than this, in degrees of `a`. 1e-6 unless given. */
  epsilon?: number | undefined;
  /** In place of `epsilon`: values are close if they differ by at most this, as on paper. It allows 1e-9 more. */
  within?: number | undefined;
  /** They are also close if they differ by at most this share of the larger magnitude. 0 unless given. */
  relative?: number | undefined;
  /** Whether NaN is close to NaN. */
  equalNaN?: boolean | undefined;
  /** The scales of `a` and `b`. Each `b` counts as converted to the scale of `a`. */
  scales?: readonly [ScaleLike, ScaleLike] | undefined;
  /** With `scales`: the values are differences. */
  delta?: boolean | undefined;
}

export const CLOSE_OPTIONS = ['epsilon', 'within', 'relative', 'equalNaN', 'scales', 'delta'];

export const USUAL_EPSILON = 1e-6;
/**
 * What is added to `within`, so that a pair exactly on the limit is close. The difference of two readings has an error
 * of under 3e-10, and two such differences on paper are at least 1e-4 / 60 apart.
 */
const SLACK = 1e-9;

export function toleranceOf({ epsilon, within, relative = 0, equalNaN, scales, delta }: CloseOptions): Tolerance {
  const limit = limitOf(epsilon, within);
  checkMargin('relative', relative);
  checkFlag('delta', delta);
  let plan = COPY;
  if (scales !== undefined) {
    if (!Array.isArray(scales) || scales.length !== 2) wrongType('scales', scales, 'a pair such as ["C", "F"]');
    plan = planFor(resolveScale('scales[1]', scales[1]), resolveScale('scales[0]', scales[0]), delta);
  }
  return { epsilon: limit, relative, equalNaN: checkFlag('equalNaN', equalNaN), plan };
}

/** The least difference that is not close. */
function limitOf(epsilon: unknown, within: unknown): number {
  if (within === undefined) return epsilon === undefined ? USUAL_EPSILON : checkMargin('epsilon', epsilon);
  if (epsilon !== undefined) throw new TypeError('pass epsilon or within, not both');
  // For a limit so large that adding SLACK changes nothing, the factor moves it up to the next double.
  return checkMargin('within', within) * (1 + Number.EPSILON) + SLACK;
}

function checkMargin(name: string, margin: unknown): number {
  const number = checkNumber(name, margin);
  return number >= 0 ? number : wrongValue(name, margin, '0 or more');
}
