import { checkOptions } from '../checks.js';
import type { FloatArray, Fresh } from '../kernel/elements.js';
import type { ConvertOptions } from '../scales/pair.js';
import { ROUNDING_OPTIONS } from '../scales/rounding.js';
import type { ScaleLike } from '../scales/table.js';
import type { Input } from './arguments.js';
import type { BackendOption } from './backend.js';
import type { GapOptions } from './gaps.js';
import { checkPlain } from './stored.js';
import { transform } from './transform.js';

/** The options of `convertArray`. */
export interface ConvertArrayOptions<Out extends FloatArray = FloatArray>
  extends ConvertOptions,
    GapOptions,
    BackendOption {
  /** Where to write, of the same length. It may be the input, or overlap it. */
  out?: Out | undefined;
  /** What to write for a gap. NaN unless given. */
  missingAs?: number | undefined;
}

/** A Float32Array gives a Float32Array, and all else a Float64Array. */
export type Converted<In extends Input> = In extends Float32Array ? Fresh<Float32Array> : Fresh<Float64Array>;

export const CONVERT_OPTIONS = /* @__PURE__ */ [
  'out',
  'delta',
  'fast',
  'missing',
  'missingAs',
  'validRange',
  'backend',
].concat(ROUNDING_OPTIONS);

/**
 * Converts every value, with the same bits as `convert`. Returns `out`, or a new array.
 *
 * @example
 * convertArray([0, 37, null], 'C', 'F'); // Float64Array [32, 98.6, NaN]
 * convertArray(Float32Array.of(300.15), 'K', 'C', { digits: 2 }); // Float32Array [27]
 * convertArray(grid, 'K', 'C', { out: grid, missing: -9999 });
 * @throws TypeError or RangeError for a bad argument, before anything is written.
 */
export function convertArray<In extends Input, Out extends FloatArray = Converted<In>>(
  values: In,
  from: ScaleLike,
  to: ScaleLike,
  options?: ConvertArrayOptions<Out>,
): NoInfer<Out>;
export function convertArray(
  values: Input,
  from: ScaleLike,
  to: ScaleLike,
  options: ConvertArrayOptions = {},
): FloatArray {
  checkOptions(options, CONVERT_OPTIONS);
  const stored = checkPlain(values, from, to, options, options.missingAs);
  return transform(values, stored.type, stored, options);
}
