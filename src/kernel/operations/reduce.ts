import { isGap } from '../arithmetic.js';
import type { NumericArray } from '../elements.js';
import { codeFor, setGaps } from '../header.js';
import { spare } from '../js-spare.js';
import type { Gaps, Kernel } from '../kernel.js';
import { BLOCK } from '../layout.js';

/** The count, least, greatest and sum of the values that are neither gaps nor NaN. */
export interface Reduction {
  readonly count: number;
  readonly min: number;
  readonly max: number;
  readonly sum: number;
}

export function reduceChunk({ wasm }: Kernel, source: NumericArray, gaps: Gaps): Reduction {
  if (!wasm) return inJs(source, gaps);
  const { loops, results } = wasm;
  setGaps(wasm, gaps);
  loops.reduce(source.byteOffset, codeFor(source), source.length);
  return { count: results[0], min: results[1], max: results[2], sum: results[3] };
}

function inJs(source: NumericArray, gaps: Gaps): Reduction {
  const terms = spare(0, Math.ceil(source.length / BLOCK) * BLOCK).fill(0);
  let count = 0;
  let min = Infinity;
  let max = -Infinity;
  for (let i = 0; i < source.length; i++) {
    const x = source[i];
    if (Number.isNaN(x) || isGap(x, gaps)) continue;
    terms[i] = x;
    count++;
    if (x < min) min = x;
    if (x > max) max = x;
  }
  return { count, min, max, sum: sumLane(terms, 0) + sumLane(terms, 1) };
}

/**
 * A compensated sum of the terms at even indices (`lane` 0) or odd ones (1), in the order in which the SIMD kernel adds
 * them.
 */
function sumLane(terms: NumericArray, lane: number): number {
  let sum = 0;
  let lost = 0;
  for (let i = lane; i < terms.length; i += BLOCK) {
    const block = terms[i] + terms[i + 2] + (terms[i + 4] + terms[i + 6]);
    const next = sum + block;
    lost += block - (next - sum);
    sum = next;
  }
  return sum + lost;
}
