// The stage that converts, with no rounding.
import { BLOCK, FACTOR, HIGH, LOW, METHOD, OFFSET } from '../../src/kernel/layout';
import { AFFINE, DIVIDE, SPLIT } from '../../src/scales/method';
import { applyPlanWith } from '../arithmetic';
import { integer, SNAP_MASK, setting } from '../header';
import { loadPair, storeBlock } from '../lanes';

export function runPlan<T>(from: usize, to: usize, width: i32, count: i32): void {
  if (integer(METHOD) === SPLIT) inline.always(loop<T>(from, to, width, count, SPLIT));
  else runRarePlan<T>(from, to, width, count);
}

/** AFFINE and DIVIDE plans are rare here, so they share one copy of the loop, which branches between them. */
function runRarePlan<T>(from: usize, to: usize, width: i32, count: i32): void {
  inline.always(loop<T>(from, to, width, count, integer(METHOD) === AFFINE ? AFFINE : DIVIDE));
}

function loop<T>(from: usize, to: usize, width: i32, count: i32, method: i32): void {
  const factor = setting(FACTOR);
  const offset = setting(OFFSET);
  const mask = setting(SNAP_MASK);
  const high = setting(HIGH);
  const low = setting(LOW);
  for (const end = from + count * sizeof<T>(); from < end; from += BLOCK * sizeof<T>(), to += BLOCK * width) {
    const y0 = inline.always(applyPlanWith(loadPair<T>(from, 0), method, factor, offset, mask, high, low));
    const y1 = inline.always(applyPlanWith(loadPair<T>(from, 1), method, factor, offset, mask, high, low));
    const y2 = inline.always(applyPlanWith(loadPair<T>(from, 2), method, factor, offset, mask, high, low));
    const y3 = inline.always(applyPlanWith(loadPair<T>(from, 3), method, factor, offset, mask, high, low));
    inline.always(storeBlock(to, width, y0, y1, y2, y3));
  }
}
