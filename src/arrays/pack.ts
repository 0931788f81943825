import { checkOptions, wrongValue } from '../checks.js';
import {
  type ArrayType,
  type Fresh,
  type IntegerArray,
  isInteger,
  type NumericArray,
  rangeOf,
} from '../kernel/elements.js';
import { CHUNK, type Gaps } from '../kernel/kernel.js';
import { evaluate, invert, type Line } from '../scales/line.js';
import { exactPlan } from '../scales/plan.js';
import { decimal, toNumber } from '../scales/ratio.js';
import { type RoundingModeOption, roundingOf } from '../scales/rounding.js';
import { resolveScale } from '../scales/scale.js';
import type { ScaleLike } from '../scales/table.js';
import { checkLength, checkValues, type Input, safeFrom } from './arguments.js';
import { chooseKernel } from './backend.js';
import { Channel } from './channel.js';
import { codeOf, firstRefused, mayBeRefused, type Packer, writeCodes } from './codes.js';
import { markerList } from './gaps.js';
import { checkIntegers, PACKING_OPTIONS, type Packing, reused, unpacking } from './packing.js';

export interface PackOptions<Out extends IntegerArray = IntegerArray> extends Packing, RoundingModeOption {
  out?: Out | undefined;
}

const OPTIONS = /* @__PURE__ */ PACKING_OPTIONS.concat('roundingMode');

/**
 * Converts to the scale `to` and packs, rounding to nearest with ties to even unless `roundingMode` says
 * otherwise. NaN becomes the first marker.
 *
 * @example
 * pack([71.06, NaN], 'F', 'C', { scaleFactor: 0.1, missing: -9999 }); // Int16Array [217, -9999]
 * @throws RangeError, naming the index, for a value that does not fit or lands on a marker, or a NaN with
 * no marker. Nothing is written then.
 */
export function pack<Out extends IntegerArray = Fresh<Int16Array>>(
  values: Input,
  from: ScaleLike,
  to: ScaleLike,
  options?: PackOptions<Out>,
): NoInfer<Out>;
export function pack(values: Input, from: ScaleLike, to: ScaleLike, options: PackOptions = {}): IntegerArray {
  const valuesType = checkValues('values', values);
  checkOptions(options, OPTIONS);
  const [given, stored] = [resolveScale('from', from), resolveScale('to', to)];
  const line = (): Line => invert(unpacking(stored, given, options));
  const plan = reused(['pack', given, stored], options, () => exactPlan(line()));
  const { out = new Int16Array(values.length) } = options;
  const type = checkIntegers('out', out);
  checkLength('out', out, values.length);

  const { roundingMode } = options;
  const rounding = roundingMode === undefined ? undefined : roundingOf({ digits: 0, roundingMode });

  const kernel = chooseKernel(options.backend, 'other', values.length, values, out);
  const codeType = kernel.handles(type) ? type : Int32Array;
  const conversion = { plan, gaps: undefined, rounding, singles: valuesType === Float32Array };
  const job = { kernel, codeType, conversion, gaps: unusableCodes(options.missing, type) };
  const source = new Channel(kernel, 0, safeFrom(values, out), isInteger(valuesType) ? Float64Array : undefined);
  const target = new Channel(kernel, 1, out, codeType);

  const check = (chunk: NumericArray, start: number): void => {
    const index = mayBeRefused(chunk, job) ? firstRefused(chunk, job) : -1;
    if (index >= 0) throw new RangeError(`values[${start + index}] ${whyRefused(chunk[index], job, line(), type)}`);
  };
  // The caller's array is written only after all has been checked, so that a refusal writes nothing.
  const checksFirst = options.out && values.length > CHUNK;
  for (let start = 0; checksFirst && start < values.length; start += CHUNK) check(source.read(start), start);
  for (let start = 0; start < values.length; start += CHUNK) {
    const chunk = source.read(start);
    if (!checksFirst) check(chunk, start);
    const codes = target.open(start);
    writeCodes(chunk, codes, job, job.gaps.fill);
    target.commit(start, codes);
  }
  return out;
}

function unusableCodes(missing: unknown, type: ArrayType): Gaps {
  const [least, most] = rangeOf(type);
  const fits = (code: number): boolean => Number.isInteger(code) && code >= least && code <= most;
  const markers = markerList(missing).map(Number);
  const [fill = NaN] = markers;
  if (markers.length && !fits(fill)) {
    wrongValue('the first marker', fill, `a whole number from ${least} to ${most}, to fit ${type.name}`);
  }
  return { markers: markers.filter(fits), ranged: true, least, most, fill };
}

function whyRefused(value: number, { conversion, gaps }: Packer, line: Line, type: ArrayType): string {
  if (Number.isNaN(value)) return 'is NaN, and there is no marker to store for it: pass missing';
  const code = codeOf(value, conversion);
  if (gaps.markers.includes(code)) return `is ${value}, which packs to the marker ${code}: choose another marker`;
  const exact = Number.isFinite(value) ? toNumber(evaluate(line, decimal(value))) : value;
  return `is ${value}, which packs to ${exact}, but ${type.name} holds ${gaps.least} to ${gaps.most}: change scaleFactor or addOffset`;
}
