// How each function's call is split into a job, and the slices' results are merged. The arguments are checked first, by
// calling the single-threaded function on an empty array. If a call cannot be split, the result is undefined, and the
// single-threaded function runs it.
import { overlap } from '../arrays/arguments.js';
import { addComparison, type CompareOptions, compareArrays, emptyComparison } from '../arrays/compare.js';
import type { Operand } from '../arrays/criteria.js';
import { mergeChunks, type SummarizeOptions, type Summary, summaryInputOf } from '../arrays/summarize.js';
import { type ArrayType, type NumericArray, typeOf } from '../kernel/elements.js';
import { CHUNK, type Comparison } from '../kernel/kernel.js';
import type { ScaleLike } from '../scales/table.js';
import { SLICE, TRANSFORMS } from './job.js';
import { isShared, sharedArray, viewOf } from './shared-arrays.js';
import type { WorkerGroup } from './worker-group.js';

export const SPLIT = {
  convertArray: transformer('convertArray'),
  unpack: transformer('unpack'),

  async summarize(
    group: WorkerGroup,
    values: NumericArray,
    scale: ScaleLike,
    options: SummarizeOptions,
  ): Promise<Summary> {
    const input = summaryInputOf(values, scale, options);
    const chunks = (await group.run('summarize', [values], [scale, options])).flat();
    return mergeChunks(input, (_, start) => chunks[start / CHUNK]);
  },

  async compareArrays(
    group: WorkerGroup,
    a: NumericArray,
    b: Operand,
    options: CompareOptions,
  ): Promise<Comparison | undefined> {
    const single = typeof b === 'number' || typeof b === 'bigint';
    if (!single && !matches(b, a)) return undefined;
    compareArrays(none(a), single ? b : 0, options);
    const parts = await group.run('compareArrays', single ? [a] : [a, b], [single ? b : undefined, options]);
    const total = emptyComparison();
    for (const [slice, part] of parts.entries()) addComparison(total, part, slice * SLICE);
    return total;
  },
};

function transformer(task: keyof typeof TRANSFORMS) {
  return async (
    group: WorkerGroup,
    values: NumericArray,
    from: ScaleLike,
    to: ScaleLike,
    { out, ...options }: { out?: unknown },
  ): Promise<NumericArray | undefined> => {
    if (out !== undefined && !matches(out, values)) return undefined;
    const sample = TRANSFORMS[task](none(values), from, to, { ...options, out: out && none(out) });
    // If the arrays overlap at an offset, one thread would overwrite values that another has yet to read.
    if (out && !alignedWith(values, out) && overlap(values, out)) return undefined;
    const result = out ?? sharedArray(values.length, typeOf(sample) as ArrayType);
    await group.run(task, [values, result], [from, to, options]);
    return result;
  };
}

function matches(other: unknown, values: NumericArray): other is NumericArray {
  return isShared(other) && other.length === values.length;
}

/**
 * Whether both arrays have the same offset and size. If they then share memory, each result overwrites only its own
 * input.
 */
function alignedWith(values: NumericArray, out: NumericArray): boolean {
  return values.byteOffset === out.byteOffset && values.byteLength === out.byteLength;
}

function none(array: NumericArray): NumericArray {
  return viewOf(array, 0, 0);
}
