// The JS kernel's scratch arrays, and the passes that its loops share to fill them.
import { COPY, type Plan } from '../scales/plan.js';
import { isGap } from './arithmetic.js';
import type { NumericArray } from './elements.js';
import { runPlan } from './js-convert.js';
import type { Gaps, Kernel } from './kernel.js';
import { WINDOWS_BYTES, windowsIn } from './windows.js';

let windows: Kernel['window'] | undefined;

/** A scratch array of doubles. An operation may use it until it returns, and each `slot` is a different one. */
export function spare(slot: number, length: number): NumericArray {
  windows ??= windowsIn(new ArrayBuffer(WINDOWS_BYTES), 0);
  return windows(slot, Float64Array, length);
}

/**
 * The converted values: `source` itself if the plan changes nothing, or else scratch array 0. Those before `first` may
 * be left out.
 */
export function converted(source: NumericArray, plan: Plan, first = 0): NumericArray {
  if (plan === COPY) return source;
  const result = spare(0, source.length);
  runPlan(source, result, plan, first);
  return result;
}

/** Copies `results` to `target`, with the fill value wherever `source` has a gap. Returns `target`. */
export function replaceGaps(
  source: NumericArray,
  results: NumericArray,
  gaps: Gaps,
  target: NumericArray,
): NumericArray {
  // The unary plus tells V8 that these are numbers, so that it keeps them off the heap in the loop.
  const fill = +gaps.fill;
  const first = +gaps.markers[0];
  const more = gaps.ranged || gaps.markers.length > 1;
  for (let i = 0, count = source.length; i < count; i++) {
    const x = source[i];
    target[i] = x === first || (more && isGap(x, gaps)) ? fill : results[i];
  }
  return target;
}
