import { checkNumber, checkOptions } from '../checks.js';
import type { ArrayType, FloatArray, Fresh } from '../kernel/elements.js';
import type { Gaps } from '../kernel/kernel.js';
import { AFFINE } from '../scales/method.js';
import { type ConvertOptions, planFor } from '../scales/pair.js';
import type { Plan } from '../scales/plan.js';
import type { ScaleLike } from '../scales/table.js';
import { checkOut, checkValues, safeFrom, type Values } from './arguments.js';
import { type BackendOption, chooseKernel } from './backend.js';
import { Channel } from './channel.js';
import { gapsOf, type MissingOption } from './gaps.js';

export interface ConvertArrayOptions<Out extends FloatArray = FloatArray>
  extends ConvertOptions,
    MissingOption,
    BackendOption {
  /** Where to write, of the same length. It may be the input, or overlap it. */
  out?: Out | undefined;
  /** What to write for a marker. NaN unless given. */
  missingAs?: number | undefined;
}

/** A Float32Array gives a Float32Array, and all else a Float64Array. */
export type Converted<In extends Values> = In extends Float32Array ? Fresh<Float32Array> : Fresh<Float64Array>;

const OPTIONS = ['out', 'delta', 'fast', 'missing', 'missingAs', 'backend'];
const FLOATS = [Float64Array, Float32Array];

/**
 * Converts every value, with the same bits as `convert`. Returns `out`, or a new array.
 *
 * @example
 * convertArray([0, 37, null], 'C', 'F'); // Float64Array [32, 98.6, NaN]
 * convertArray(grid, 'K', 'C', { out: grid, missing: -9999 });
 * @throws TypeError or RangeError for a bad argument, before anything is written.
 */
export function convertArray<In extends Values, Out extends FloatArray = Converted<In>>(
  values: In,
  from: ScaleLike,
  to: ScaleLike,
  options?: ConvertArrayOptions<Out>,
): NoInfer<Out>;
export function convertArray(
  values: Values,
  from: ScaleLike,
  to: ScaleLike,
  options: ConvertArrayOptions = {},
): FloatArray {
  const type = checkValues('values', values);
  checkOptions(options, OPTIONS);
  const plan = planFor(from, to, options.delta, options.fast);
  const { missing, missingAs = NaN } = options;
  checkNumber('missingAs', missingAs);
  return transform(values, type, plan, missing === undefined ? undefined : gapsOf(missing, type, missingAs), options);
}

/** Runs a plan over checked values of `type`, into `out` or a new array. */
export function transform(
  values: Values,
  type: ArrayType,
  plan: Plan,
  gaps: Gaps | undefined,
  { out, backend }: Pick<ConvertArrayOptions, 'out' | 'backend'>,
): FloatArray {
  const { length } = values;
  const work = gaps || type !== Float64Array ? 'other' : plan.method === AFFINE ? 'fast' : 'exact';
  const kernel = chooseKernel(backend, work, length, out, values);
  if (out !== undefined) checkOut(out, length, FLOATS);
  const result = out ?? (type === Float32Array ? new Float32Array(length) : new Float64Array(length));

  const source = new Channel(kernel, 0, out ? safeFrom(values, out) : values);
  const target = new Channel(kernel, 1, result);
  const step = Math.min(source.reach, target.reach);
  for (let start = 0; start < length; start += step) {
    const chunk = target.open(start, step);
    kernel.convert(source.read(start, step), chunk, plan, gaps);
    target.commit(start, chunk);
  }
  return result;
}
