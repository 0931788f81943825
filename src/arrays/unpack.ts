import { checkOptions } from '../checks.js';
import { type BigIntArray, type FloatArray, type Fresh, type IntegerArray, isBigIntArray } from '../kernel/elements.js';
import { ROUNDING_OPTIONS, type RoundingOptions, roundingOf } from '../scales/rounding.js';
import { resolveScale } from '../scales/scale.js';
import type { ScaleLike } from '../scales/table.js';
import { checkValues } from './arguments.js';
import { type GapOptions, gapsOf, markerList, markerType } from './gaps.js';
import { checkIntegers, integerPlan, PACKING_OPTIONS, type Packing, reused, unpacking } from './packing.js';
import { transform } from './transform.js';

export interface UnpackOptions<Out extends FloatArray = FloatArray> extends Packing, GapOptions, RoundingOptions {
  out?: Out | undefined;
}

const OPTIONS = /* @__PURE__ */ PACKING_OPTIONS.concat('validRange', ROUNDING_OPTIONS);

/**
 * Unpacks integers stored on the scale `from`, and converts them, in one pass. Gaps become NaN.
 *
 * @example
 * unpack(Int16Array.of(217, -9999), 'C', 'F', { scaleFactor: 0.1, missing: -9999 }); // [71.06, NaN]
 * @throws RangeError for a zero or non-finite factor, or a reversed range.
 */
export function unpack<Out extends FloatArray = Fresh<Float64Array>>(
  raw: IntegerArray | BigIntArray,
  from: ScaleLike,
  to: ScaleLike,
  options?: UnpackOptions<Out>,
): NoInfer<Out>;
export function unpack(
  raw: IntegerArray | BigIntArray,
  from: ScaleLike,
  to: ScaleLike,
  options: UnpackOptions = {},
): FloatArray {
  if (!isBigIntArray(raw)) checkIntegers('raw', raw);
  checkOptions(options, OPTIONS);
  const markers = markerList(options.missing);
  const type = checkValues('raw', raw, markers);
  const [stored, wanted] = [resolveScale('from', from), resolveScale('to', to)];
  const width = type.BYTES_PER_ELEMENT;
  const plan = reused([width, stored, wanted], options, () => integerPlan(unpacking(stored, wanted, options), width));
  const gaps = gapsOf(markers, options.validRange, markerType(raw, type));
  return transform(raw, type, { plan, gaps, rounding: roundingOf(options), singles: false }, options);
}
