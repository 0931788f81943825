// The part of `pack` that turns a chunk of values into codes, the integers that are stored, and checks that they can
// be.

import { applyPlan, applyRounding, asReading, isGap, nearestInteger } from '../kernel/arithmetic.js';
import type { ArrayType, NumericArray } from '../kernel/elements.js';
import type { Conversion, Gaps, Kernel } from '../kernel/kernel.js';
import { convertChunk } from '../kernel/operations/convert.js';
import { extremesOfChunk } from '../kernel/operations/extremes.js';
import { packChunk } from '../kernel/operations/pack.js';
import { countInChunk } from '../kernel/operations/select.js';
import { COPY } from '../scales/plan.js';

export interface Packer {
  readonly kernel: Kernel;
  /** The type of array that the kernel writes the codes to. */
  readonly codeType: ArrayType;
  readonly conversion: Conversion;
  /**
   * The codes that no value may have: markers, and those out of range. Its `fill` is the marker to store for NaN, if
   * there is one.
   */
  readonly gaps: Gaps;
}

export function codeOf(value: number, { plan, rounding, singles }: Conversion): number {
  if (!rounding) return nearestInteger(applyPlan(value, plan));
  return applyRounding(applyPlan(singles ? asReading(value) : value, plan), rounding);
}

export function writeCodes(
  chunk: NumericArray,
  codes: NumericArray,
  { kernel, conversion }: Packer,
  fill: number,
): void {
  if (conversion.rounding) {
    const rounded = kernel.window(2, Float64Array, chunk.length);
    convertChunk(kernel, chunk, rounded, conversion);
    packChunk(kernel, rounded, codes, COPY, fill);
  } else packChunk(kernel, chunk, codes, conversion.plan, fill);
}

/**
 * Whether some value in the chunk may be impossible to store. Conversion keeps order, so only the least and greatest
 * need a check, unless a marker lies between their codes.
 */
export function mayBeRefused(chunk: NumericArray, packer: Packer): boolean {
  const { kernel, codeType, conversion, gaps } = packer;
  const hasNaNWithoutMarker = !gaps.markers.length && countInChunk(kernel, chunk, [-Infinity, Infinity]) < chunk.length;
  if (hasNaNWithoutMarker) return true;
  const { min, max } = extremesOfChunk(kernel, chunk);
  if (Number.isNaN(min)) return false;
  const [first, last] = [codeOf(min, conversion), codeOf(max, conversion)];
  if (isGap(first, gaps) || isGap(last, gaps)) return true;
  const between = gaps.markers.filter((marker) => marker > first !== marker > last);
  if (!between.length) return false;
  const codes = kernel.window(1, codeType, chunk.length);
  writeCodes(chunk, codes, packer, first);
  // The codes of a Uint32Array are computed in an Int32Array, so the marker is compared as a signed integer.
  return between.some((marker) => codes.includes(marker | 0));
}

export function firstRefused(chunk: NumericArray, { conversion, gaps }: Packer): number {
  return chunk.findIndex((x) => (Number.isNaN(x) ? !gaps.markers.length : isGap(codeOf(x, conversion), gaps)));
}
