import { checkNumber, checkOptions, wrongType } from '../checks.js';
import type { FloatArray, Fresh, IntegerArray } from '../kernel/elements.js';
import type { Gaps } from '../kernel/kernel.js';
import { exactPlan } from '../scales/plan.js';
import { resolveScale } from '../scales/scale.js';
import type { ScaleLike } from '../scales/table.js';
import { transform } from './convert-array.js';
import { gapsOf } from './gaps.js';
import { checkIntegers, PACKING_OPTIONS, type Packing, reused, unpacking } from './packing.js';

export interface UnpackOptions<Out extends FloatArray = FloatArray> extends Packing {
  /** The least and greatest valid raw value. Any other gives NaN. */
  validRange?: readonly [low: number, high: number] | undefined;
  out?: Out | undefined;
}

const OPTIONS = /* @__PURE__ */ PACKING_OPTIONS.concat('validRange');

/**
 * Unpacks integers stored on the scale `from`, and converts them, in one pass. Gaps become NaN.
 *
 * @example
 * unpack(Int16Array.of(217, -9999), 'C', 'F', { scaleFactor: 0.1, missing: -9999 }); // [71.06, NaN]
 * @throws RangeError for a zero or non-finite factor, or a reversed range.
 */
export function unpack<Out extends FloatArray = Fresh<Float64Array>>(
  raw: IntegerArray,
  from: ScaleLike,
  to: ScaleLike,
  options?: UnpackOptions<Out>,
): NoInfer<Out>;
export function unpack(raw: IntegerArray, from: ScaleLike, to: ScaleLike, options: UnpackOptions = {}): FloatArray {
  const type = checkIntegers('raw', raw);
  checkOptions(options, OPTIONS);
  const [stored, wanted] = [resolveScale('from', from), resolveScale('to', to)];
  const bound = type.BYTES_PER_ELEMENT > 2 ? 2n ** 32n : 2n ** 16n;
  const plan = reused([bound, stored, wanted], options, () => exactPlan(unpacking(stored, wanted, options), 1n, bound));
  return transform(raw, type, plan, { ...gapsOf(options.missing, type), ...limitsOf(options.validRange) }, options);
}

function limitsOf(range: unknown): Partial<Gaps> {
  if (range === undefined) return {};
  if (!Array.isArray(range) || range.length !== 2) wrongType('validRange', range, 'a pair [low, high]');
  const [least, most] = [0, 1].map((i) => checkNumber(`validRange[${i}]`, range[i]));
  if (!(least <= most)) throw new RangeError(`validRange must be [low, high] with low ≤ high, got [${least}, ${most}]`);
  return { ranged: true, least, most };
}
