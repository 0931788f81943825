// How each function's call becomes a job, and the job's parts a result. The plain function checks the arguments first,
// on none of the values. A call that cannot be split gives undefined, and the plain function takes it or refuses it.
import { overlap } from '../arrays/arguments.js';
import { addComparison, type CompareOptions, compareArrays, emptyComparison } from '../arrays/compare.js';
import type { Operand } from '../arrays/criteria.js';
import { mergeChunks, type SummarizeOptions, type Summary, surveyOf } from '../arrays/summarize.js';
import { type ArrayType, type NumericArray, typeOf } from '../kernel/elements.js';
import { CHUNK, type Comparison } from '../kernel/kernel.js';
import type { ScaleLike } from '../scales/table.js';
import type { Crew } from './crew.js';
import { SLICE, TRANSFORMS } from './job.js';
import { isShared, sharedArray, viewOf } from './shared-arrays.js';

export const SPLIT = {
  convertArray: transformer('convertArray'),
  unpack: transformer('unpack'),

  async summarize(crew: Crew, values: NumericArray, scale: ScaleLike, options: SummarizeOptions): Promise<Summary> {
    const survey = surveyOf(values, scale, options);
    const chunks = (await crew.run('summarize', [values], [scale, options])).flat();
    return mergeChunks(survey, (_, start) => chunks[start / CHUNK]);
  },

  async compareArrays(
    crew: Crew,
    a: NumericArray,
    b: Operand,
    options: CompareOptions,
  ): Promise<Comparison | undefined> {
    const single = typeof b === 'number' || typeof b === 'bigint';
    if (!single && !matches(b, a)) return undefined;
    compareArrays(none(a), single ? b : 0, options);
    const parts = await crew.run('compareArrays', single ? [a] : [a, b], [single ? b : undefined, options]);
    const total = emptyComparison();
    for (const [slice, part] of parts.entries()) addComparison(total, part, slice * SLICE);
    return total;
  },
};

function transformer(task: keyof typeof TRANSFORMS) {
  return async (
    crew: Crew,
    values: NumericArray,
    from: ScaleLike,
    to: ScaleLike,
    { out, ...options }: { out?: unknown },
  ): Promise<NumericArray | undefined> => {
    if (out !== undefined && !matches(out, values)) return undefined;
    const sample = TRANSFORMS[task](none(values), from, to, { ...options, out: out && none(out) });
    // One thread's slice of `out` would be another's slice of `values`.
    if (out && !alignedWith(values, out) && overlap(values, out)) return undefined;
    const result = out ?? sharedArray(values.length, typeOf(sample) as ArrayType);
    await crew.run(task, [values, result], [from, to, options]);
    return result;
  };
}

function matches(other: unknown, values: NumericArray): other is NumericArray {
  return isShared(other) && other.length === values.length;
}

/** Whether the elements would coincide one for one, if the two were in one memory. */
function alignedWith(values: NumericArray, out: NumericArray): boolean {
  return values.byteOffset === out.byteOffset && values.byteLength === out.byteLength;
}

function none(array: NumericArray): NumericArray {
  return viewOf(array, 0, 0);
}
