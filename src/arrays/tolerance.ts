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
  /** They are also close if they differ by at most this share of the larger magnitude. 0 unless given. */
  relative?: number | undefined;
  /** Whether NaN is close to NaN. */
  equalNaN?: boolean | undefined;
  /** The scales of `a` and `b`. Each `b` counts as converted to the scale of `a`. */
  scales?: readonly [ScaleLike, ScaleLike] | undefined;
  /** With `scales`: the values are differences. */
  delta?: boolean | undefined;
}

export const CLOSE_OPTIONS = ['epsilon', 'relative', 'equalNaN', 'scales', 'delta'];

export function toleranceOf({ epsilon = 1e-6, relative = 0, equalNaN, scales, delta }: CloseOptions): Tolerance {
  checkMargin('epsilon', epsilon);
  checkMargin('relative', relative);
  checkFlag('delta', delta);
  let plan = COPY;
  if (scales !== undefined) {
    if (!Array.isArray(scales) || scales.length !== 2) wrongType('scales', scales, 'a pair such as ["C", "F"]');
    plan = planFor(resolveScale('scales[1]', scales[1]), resolveScale('scales[0]', scales[0]), delta);
  }
  return { epsilon, relative, equalNaN: checkFlag('equalNaN', equalNaN), plan };
}

function checkMargin(name: string, margin: unknown): void {
  if (!(checkNumber(name, margin) >= 0)) wrongValue(name, margin, '0 or more');
}
