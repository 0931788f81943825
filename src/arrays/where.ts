import { checkFlag, checkOptions } from '../checks.js';
import type { Fresh } from '../kernel/elements.js';
import { countInChunk, flagInChunk } from '../kernel/operations/select.js';
import type { ScaleLike } from '../scales/table.js';
import { checkOut, type Input, safeFrom } from './arguments.js';
import { checkStored, type ExtremesOptions, STORED_OPTIONS } from './as-converted.js';
import { chooseKernel } from './backend.js';
import { Channel } from './channel.js';
import { boundsOf } from './intervals.js';
import { checkLimits, LIMIT_OPTIONS, type Limits } from './limits.js';

/** The options of `countWhere`: at least one limit, and how the values are stored. */
export interface CountWhereOptions extends Limits, ExtremesOptions {}

/** The options of `flagWhere`. */
export interface FlagWhereOptions<Out extends Uint8Array = Uint8Array> extends CountWhereOptions {
  /** Where to write the flags, of the same length. */
  out?: Out | undefined;
}

const COUNT_OPTIONS = /* @__PURE__ */ LIMIT_OPTIONS.concat(STORED_OPTIONS);
const FLAG_OPTIONS = /* @__PURE__ */ COUNT_OPTIONS.concat('out');

/**
 * How many values pass the limits, which are on the scale `to`. It answers as if `convertArray` had converted them, or
 * with a factor or an offset, `unpack`. A Float32 counts as the decimal that it stands for.
 *
 * @example
 * countWhere(Uint16Array.of(33335, 33336), 'K', 'C', { scaleFactor: 0.01, above: 60.2 }); // 1
 * countWhere([34, 40, 50, null], 'F', 'C', { atLeast: 2, atMost: 8, outside: true }); // 2
 * @throws TypeError for no limit, or two for one side. RangeError for NaN, or a lower limit above the upper one.
 */
export function countWhere(values: Input, from: ScaleLike, to: ScaleLike, options: CountWhereOptions): number {
  const bounds = check(values, from, to, COUNT_OPTIONS, options);
  const kernel = chooseKernel(options.backend, 'other', values.length, values);
  if (!bounds.length) return 0;
  const source = new Channel(kernel, 0, values);
  let count = 0;
  for (let start = 0; start < values.length; start += source.reach) {
    count += countInChunk(kernel, source.read(start, source.reach), bounds);
  }
  return count;
}

/**
 * 1 for each value that `countWhere` would count, and 0 for each other. Returns `out`, or a new array.
 *
 * @example
 * flagWhere([20, 35, NaN], 'C', 'F', { atLeast: 95 }); // Uint8Array [0, 1, 0]
 * @throws As `countWhere` does, before anything is written.
 */
export function flagWhere<Out extends Uint8Array = Fresh<Uint8Array>>(
  values: Input,
  from: ScaleLike,
  to: ScaleLike,
  options: FlagWhereOptions<Out>,
): NoInfer<Out>;
export function flagWhere(values: Input, from: ScaleLike, to: ScaleLike, options: FlagWhereOptions): Uint8Array {
  const bounds = check(values, from, to, FLAG_OPTIONS, options);
  const kernel = chooseKernel(options.backend, 'other', values.length, values, options.out);
  const { out = new Uint8Array(values.length) } = options;
  checkOut(out, values.length, [Uint8Array]);
  if (!bounds.length) return out.fill(0);
  const source = new Channel(kernel, 0, safeFrom(values, out));
  const target = new Channel(kernel, 1, out, Uint8Array);
  const step = Math.min(source.reach, target.reach);
  for (let start = 0; start < values.length; start += step) {
    const flags = target.open(start, step);
    flagInChunk(kernel, source.read(start, step), bounds, flags);
    target.commit(start, flags);
  }
  return out;
}

/**
 * Checks the arguments, and returns the intervals of stored values to pick. `options` defaults to {}, so that the error
 * asks for a limit.
 */
function check(
  values: Input,
  from: ScaleLike,
  to: ScaleLike,
  known: readonly string[],
  options: CountWhereOptions = {},
): number[] {
  checkOptions(options, known);
  const stored = checkStored(values, from, to, options);
  const [lower, upper] = checkLimits(options);
  return boundsOf(stored, lower, upper, checkFlag('outside', options.outside));
}
