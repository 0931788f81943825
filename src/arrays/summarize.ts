import { checkFlag, checkOptions } from '../checks.js';
import { isGap } from '../kernel/arithmetic.js';
import type { ArrayType, NumericArray } from '../kernel/elements.js';
import { CHUNK, type Gaps, type Kernel } from '../kernel/kernel.js';
import { type Reduction, reduceChunk } from '../kernel/operations/reduce.js';
import { absoluteZero, direction } from '../scales/limits.js';
import { resolveScale } from '../scales/scale.js';
import type { Scale, ScaleLike } from '../scales/table.js';
import { checkValues, type Input } from './arguments.js';
import { type BackendOption, chooseKernel } from './backend.js';
import { Channel } from './channel.js';
import { type GapOptions, gapsOf, limitAsStored, markerList, markerType } from './gaps.js';

/** The options of `summarize`. */
export interface SummarizeOptions extends GapOptions, BackendOption {
  /** The values are differences, so none is below absolute zero. */
  delta?: boolean | undefined;
}

/** `count`, `min`, `max` and `mean` cover what is neither missing nor invalid. The last three are NaN if none is. */
export interface Summary {
  /** How many values are neither missing nor invalid. */
  count: number;
  /** Markers, NaN, and values outside `validRange`. */
  missing: number;
  /** Infinite, or below absolute zero. */
  invalid: number;
  /** The index of the first invalid value, or −1. */
  firstInvalid: number;
  /** The smallest number, which on Delisle's scale is the hottest. */
  min: number;
  /** The largest number. */
  max: number;
  /** The mean of the values that count. */
  mean: number;
}

/**
 * Counts, judges and averages temperatures in one pass.
 *
 * @example
 * summarize([20, -9999, 22, -300], 'C', { missing: -9999 });
 * // { count: 2, missing: 1, invalid: 1, firstInvalid: 3, min: 20, max: 22, mean: 21 }
 */
export function summarize(values: Input, scale: ScaleLike, options: SummarizeOptions = {}): Summary {
  return mergeChunks(summaryInputOf(values, scale, options), summarizeChunk);
}

/** The checked arguments of `summarize`. */
export interface SummaryInput {
  readonly kernel: Kernel;
  readonly source: Channel;
  readonly length: number;
  readonly marked: Gaps;
  /** The gaps, and also the values that are infinite or below absolute zero. */
  readonly unusable: Gaps;
}

export interface ChunkSummary extends Reduction {
  readonly missing: number;
  readonly invalid: number;
}

export function summaryInputOf(values: Input, scale: ScaleLike, options: SummarizeOptions): SummaryInput {
  checkOptions(options, ['missing', 'validRange', 'delta', 'backend']);
  const markers = markerList(options.missing);
  const type = checkValues('values', values, markers);
  const marked = gapsOf(markers, options.validRange, markerType(values, type));
  const [least, most] = validLimits(resolveScale('scale', scale), checkFlag('delta', options.delta), type);
  const unusable = { ...marked, ranged: true, least: Math.max(least, marked.least), most: Math.min(most, marked.most) };
  const kernel = chooseKernel(options.backend, 'other', values.length, values);
  return { kernel, source: new Channel(kernel, 0, values), length: values.length, marked, unusable };
}

export function summarizeChunk({ kernel, source, marked, unusable }: SummaryInput, start: number): ChunkSummary {
  const chunk = source.read(start);
  const all = reduceChunk(kernel, chunk, marked);
  // An invalid value would be the chunk's least or greatest. That is rare, and only then is a second pass needed to
  // leave it out.
  const suspect = all.min < unusable.least || all.max > unusable.most;
  const { count, min, max, sum } = suspect ? reduceChunk(kernel, chunk, unusable) : all;
  return { count, min, max, sum, missing: chunk.length - all.count, invalid: all.count - count };
}

/** Adds up the chunks in order, so that the mean has the same bits wherever they were summarized. */
export function mergeChunks(
  input: SummaryInput,
  chunkAt: (input: SummaryInput, start: number) => ChunkSummary,
): Summary {
  const { source, length, marked, unusable } = input;
  const total = { count: 0, missing: 0, invalid: 0, firstInvalid: -1, min: Infinity, max: -Infinity, mean: 0 };
  let sum = 0;
  let lost = 0;
  for (let start = 0; start < length; start += CHUNK) {
    const part = chunkAt(input, start);
    if (part.invalid && !total.invalid) total.firstInvalid = start + firstInvalid(source.read(start), marked, unusable);
    total.count += part.count;
    total.missing += part.missing;
    total.invalid += part.invalid;
    total.min = Math.min(total.min, part.min + 0);
    total.max = Math.max(total.max, part.max + 0);

    const next = sum + part.sum;
    lost += Math.abs(sum) > Math.abs(part.sum) ? part.sum - (next - sum) : sum - (next - part.sum);
    sum = next;
  }
  if (!total.count) return { ...total, min: NaN, max: NaN, mean: NaN };

  let mean = (sum + lost) / total.count;
  if (!Number.isFinite(mean)) mean = meanOfHuge(source, length, unusable, total.count);
  return { ...total, mean: Math.min(Math.max(mean, total.min), total.max) };
}

function validLimits(scale: Scale, delta: boolean, type: ArrayType): [least: number, most: number] {
  const huge = Number.MAX_VALUE;
  if (delta) return [-huge, huge];
  // The limit is rounded to the array's type, because the Float32 nearest to −459.67 lies just below it, and must be
  // valid.
  const zero = limitAsStored(absoluteZero(scale), type);
  return direction(scale) > 0 ? [zero, huge] : [-huge, zero];
}

function firstInvalid(chunk: NumericArray, marked: Gaps, unusable: Gaps): number {
  return chunk.findIndex((x) => isGap(x, unusable) && !isGap(x, marked) && !Number.isNaN(x));
}

/** The mean of values whose sum would overflow. Each is divided by the count before it is added. */
function meanOfHuge(source: Channel, length: number, unusable: Gaps, count: number): number {
  let mean = 0;
  for (let start = 0; start < length; start += CHUNK) {
    for (const x of source.read(start)) if (!isGap(x, unusable)) mean += x / count;
  }
  return mean;
}
