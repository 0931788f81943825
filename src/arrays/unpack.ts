import { checkOptions, wrongType, wrongValue } from '../checks.js';
import { type BigIntArray, type FloatArray, type Fresh, type IntegerArray, isBigIntArray } from '../kernel/elements.js';
import { ROUNDING_OPTIONS, type RoundingOptions, roundingOf } from '../scales/rounding.js';
import { resolveScale } from '../scales/scale.js';
import type { ScaleLike } from '../scales/table.js';
import { checkValues } from './arguments.js';
import { type GapOptions, gapsOf, type Marker, markerList } from './gaps.js';
import { checkIntegers, integerPlan, PACKING_OPTIONS, type Packing, refuseOut, reused, unpacking } from './packing.js';
import { transform } from './transform.js';

/** The options of `unpack`. */
export interface UnpackOptions<Out extends FloatArray = FloatArray> extends Packing, GapOptions, RoundingOptions {
  /** Where to write, of the same length. A new Float64Array unless given. */
  out?: Out | undefined;
}

/** Packed values. In a plain array, `null`, `undefined`, NaN and holes are gaps. */
export type Codes = IntegerArray | BigIntArray | readonly (number | bigint | null | undefined)[];

const A_CODE = 'a whole number within ±2^53, or a marker';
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
  if (!isCode(raw, markerList(options.missing))) wrongValue('raw', raw, A_CODE);
  return unpackAll([raw], from, to, options)[0];
}

function unpackAll(raw: Codes, from: ScaleLike, to: ScaleLike, options: UnpackOptions): FloatArray {
  if (typeof raw !== 'object' || !raw) wrongType('raw', raw, 'a whole number, or an array of them');
  if (!Array.isArray(raw) && !isBigIntArray(raw)) checkIntegers('raw', raw);
  checkOptions(options, OPTIONS);
  const markers = markerList(options.missing);
  const type = checkValues('raw', raw, markers);
  if (Array.isArray(raw)) checkCodes(raw, markers);
  const [stored, wanted] = [resolveScale('from', from), resolveScale('to', to)];
  const width = type.BYTES_PER_ELEMENT;
  const plan = reused([width, stored, wanted], options, () => integerPlan(unpacking(stored, wanted, options), width));
  // Codes are whole in any array, so a marker never stands for its nearest Float32.
  const gaps = gapsOf(markers, options.validRange, Int32Array);
  return transform(raw, type, { plan, gaps, rounding: roundingOf(options) }, options);
}

/** A fraction means that the values are unpacked already. */
function checkCodes(list: readonly unknown[], markers: readonly Marker[]): void {
  const index = list.findIndex((code) => typeof code === 'number' && !isCode(code, markers));
  if (index >= 0) wrongValue(`raw[${index}]`, list[index], A_CODE);
}

function isCode(code: number, markers: readonly Marker[]): boolean {
  return Number.isSafeInteger(code) || Number.isNaN(code) || markers.includes(code);
}
