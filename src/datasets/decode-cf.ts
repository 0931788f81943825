import { checkAttached, checkOut, checkValues, type Input, notAnArray, safeFrom } from '../arrays/arguments.js';
import type { BackendOption } from '../arrays/backend.js';
import type { Converted } from '../arrays/convert-array.js';
import { transform } from '../arrays/transform.js';
import { checkOptions, tagOf, wrongType } from '../checks.js';
import { type ArrayType, type FloatArray, type NumericArray, typeOf } from '../kernel/elements.js';
import { CHUNK, type Conversion } from '../kernel/kernel.js';
import { ROUNDING_OPTIONS, type RoundingOptions, roundingOf } from '../scales/rounding.js';
import { resolveScale } from '../scales/scale.js';
import type { ScaleLike } from '../scales/table.js';
import { decodingFor } from './decoding.js';
import { checkFit, checkStored, type Storage, type StoredType, typeNamed, wrapped } from './storage.js';

/** The options of `decodeCF`. */
export interface DecodeCFOptions<Out extends FloatArray = FloatArray> extends RoundingOptions, BackendOption {
  /**
   * The variable's type in the file, such as `Int16Array`. Pass it if your file library has widened the values, since
   * the default fill value and `_Unsigned` depend on it.
   */
  stored?: StoredType | undefined;
  /** The values are differences. Needed only where `units_metadata` does not say. */
  delta?: boolean | undefined;
  /** Where to write, of the same length. It may be the input, or overlap it. */
  out?: Out | undefined;
}

const OPTIONS = /* @__PURE__ */ ['stored', 'delta', 'out', 'backend'].concat(ROUNDING_OPTIONS);

/**
 * Unpacks and converts a variable from NetCDF, HDF5 or Zarr in one pass, as its attributes say under the CF
 * conventions. Gaps become NaN.
 *
 * @example
 * const attributes = { units: 'K', scale_factor: 0.01, add_offset: 273.15, _FillValue: -999 };
 * decodeCF(Int16Array.of(2500, -999), attributes, 'C'); // Float64Array [25, NaN]
 * @throws TypeError or RangeError, naming the attribute or argument, before anything is written.
 */
export function decodeCF<In extends Input, Out extends FloatArray = Converted<In>>(
  values: In,
  attributes: object,
  to: ScaleLike,
  options?: DecodeCFOptions<Out>,
): NoInfer<Out>;
export function decodeCF(values: Input, attributes: object, to: ScaleLike, options: DecodeCFOptions = {}): FloatArray {
  checkOptions(options, OPTIONS);
  if (typeof attributes !== 'object' || !attributes || Symbol.iterator in attributes) {
    wrongType('attributes', attributes, 'a plain object such as { units: "K" }');
  }
  const own = ArrayBuffer.isView(values) ? (typeOf(values) ?? typeNamed(tagOf(values))) : undefined;
  if (!own && !Array.isArray(values)) notAnArray('values', values, 'a typed array of numbers or an array');
  checkAttached('values', values);

  const type = typeOf(values) ?? Float64Array;
  const declared = options.stored === undefined ? own : checkStored(options.stored);
  const request = { type, declared, to: resolveScale('to', to), delta: options.delta };
  const { storage, markers, plan, gaps } = decodingFor(attributes, request);
  const conversion = { plan, gaps, rounding: roundingOf(options), singles: declared === Float32Array };

  if (own === declared) {
    const codes = storage.wraps ? viewAs(storage.type, values as NumericArray) : values;
    return transform(codes, checkValues('values', codes, markers), conversion, options);
  }
  checkValues('values', values, markers);
  if (storage.integer) checkFit(values, storage);
  return storage.wraps
    ? transformWrapped(values, storage, conversion, options)
    : transform(values, type, conversion, options);
}

function viewAs(type: StoredType, { buffer, byteOffset, length }: NumericArray): Input {
  return new (type as ArrayType)(buffer as ArrayBuffer, byteOffset, length);
}

/**
 * Converts values that `_Unsigned` gives another sign, after a reader has widened them. A view of another type cannot
 * do that, so each chunk is corrected in a copy.
 */
function transformWrapped(
  values: Input,
  storage: Storage,
  conversion: Conversion,
  { out, backend }: DecodeCFOptions,
): FloatArray {
  const { length } = values;
  if (out !== undefined) checkOut(out, length, [Float64Array, Float32Array]);
  const result = out ?? (typeOf(values) === Float32Array ? new Float32Array(length) : new Float64Array(length));
  const source = safeFrom(values, result);
  const scratch = new Float64Array(Math.min(length, CHUNK));
  for (let start = 0; start < length; start += CHUNK) {
    const chunk = scratch.subarray(0, length - start);
    for (let i = 0; i < chunk.length; i++) chunk[i] = wrapped(Number(source[start + i] ?? NaN), storage);
    result.set(transform(chunk, Float64Array, conversion, { out: chunk, backend }), start);
  }
  return result;
}
