import type { NumericArray } from '../elements.js';
import { codeFor, setGaps } from '../header.js';
import { replaceGaps, spare } from '../js-spare.js';
import type { Gaps, Kernel } from '../kernel.js';

/** The least and greatest of the values that are neither gaps nor NaN. Both are NaN if there is none. */
export interface Extent {
  readonly min: number;
  readonly max: number;
  /** An index from which to search for `min`: its first index, or one shortly before that. */
  readonly minFrom: number;
  readonly maxFrom: number;
}

export function extremesOfChunk({ wasm }: Kernel, source: NumericArray, gaps?: Gaps): Extent {
  if (!wasm) return inJs(source, gaps);
  const { loops, results } = wasm;
  setGaps(wasm, gaps);
  loops.extremes(source.byteOffset, codeFor(source), source.length);
  return { min: results[0], max: results[1], minFrom: results[2], maxFrom: results[3] };
}

function inJs(source: NumericArray, gaps?: Gaps): Extent {
  const values =
    gaps && (gaps.ranged || gaps.markers.length > 1)
      ? replaceGaps(source, source, gaps, spare(0, source.length))
      : source;
  const marker = +(gaps?.markers[0] ?? NaN);
  let min = NaN;
  let max = NaN;
  let minFrom = 0;
  let maxFrom = 0;
  for (let i = 0, count = values.length; i < count; i++) {
    const x = values[i];
    if ((x >= min && x <= max) || x === marker || Number.isNaN(x)) continue;
    // The comparisons are negated so that they hold at the start, when `min` and `max` are NaN.
    if (!(x >= min)) [min, minFrom] = [x, i];
    if (!(x <= max)) [max, maxFrom] = [x, i];
  }
  return { min, max, minFrom, maxFrom };
}
