import { checkOptions, wrongType } from '../checks.js';
import type { BigIntArray, FloatArray, Fresh, IntegerArray } from '../kernel/elements.js';
import { ROUNDING_OPTIONS, type RoundingOptions } from '../scales/rounding.js';
import type { ScaleLike } from '../scales/table.js';
import { type GapOptions, markerList } from './gaps.js';
import { PACKING_OPTIONS, type Packing, refuseOut } from './packing.js';
import { checkPacked, isCode, notACode } from './stored.js';
import { transform } from './transform.js';

/** The options of `unpack`. */
export interface UnpackOptions<Out extends FloatArray = FloatArray> extends Packing, GapOptions, RoundingOptions {
  /** Where to write, of the same length. A new Float64Array unless given. */
  out?: Out | undefined;
}

/** Packed values. In a plain array, `null`, `undefined`, NaN and holes are gaps. */
export type Codes = IntegerArray | BigIntArray | readonly (number | bigint | null | undefined)[];

const OPTIONS = /* @__PURE__ */ PACKING_OPTIONS.concat('validRange', ROUNDING_OPTIONS);

/**
 * Unpacks integers stored on the scale `from`, and converts them, in one pass. Gaps become NaN.
 *
 * @example
 * unpack(Int16Array.of(217, -9999), 'C', 'F', { scaleFactor: 0.1, missing: -9999 }); // [71.06, NaN]
 * @throws RangeError for a zero or non-finite factor, a reversed range, or a fraction in a plain array.
 */
export function unpack<Out extends FloatArray = Fresh<Float64Array>>(
  raw: Codes,
  from: ScaleLike,
  to: ScaleLike,
  options?: UnpackOptions<Out>,
): NoInfer<Out>;
/**
 * Unpacks one whole number stored on the scale `from`, and converts it. A gap becomes NaN.
 *
 * @example
 * unpack(2150, 'C', 'F', { scaleFactor: 0.01 }); // 70.7
 */
export function unpack(raw: number, from: ScaleLike, to: ScaleLike, options?: Omit<UnpackOptions, 'out'>): number;
// The array form comes first for an argument of type any, and last for ReturnType and Parameters.
/** Unpacks whole numbers stored on the scale `from`, and converts them. A gap becomes NaN. */
export function unpack<Out extends FloatArray = Fresh<Float64Array>>(
  raw: Codes,
  from: ScaleLike,
  to: ScaleLike,
  options?: UnpackOptions<Out>,
): NoInfer<Out>;
export function unpack(
  raw: Codes | number,
  from: ScaleLike,
  to: ScaleLike,
  options: UnpackOptions = {},
): FloatArray | number {
  if (typeof raw !== 'number') return unpackAll(raw, from, to, options);
  checkOptions(options, OPTIONS);
  refuseOut(options);
  if (!isCode(raw, markerList(options.missing))) notACode('raw', raw);
  return unpackAll([raw], from, to, options)[0];
}

function unpackAll(raw: Codes, from: ScaleLike, to: ScaleLike, options: UnpackOptions): FloatArray {
  if (typeof raw !== 'object' || !raw) wrongType('raw', raw, 'a whole number, or an array of them');
  checkOptions(options, OPTIONS);
  const stored = checkPacked(raw, from, to, options);
  return transform(raw, stored.type, stored, options);
}
