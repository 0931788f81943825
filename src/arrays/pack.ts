import { checkOptions, wrongValue } from '../checks.js';
import { isGap } from '../kernel/arithmetic.js';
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
import { HALF_EVEN } from '../scales/method.js';
import { exactPlan, type Plan } from '../scales/plan.js';
import { decimal, toInteger, toNumber } from '../scales/ratio.js';
import { type Rounding, type RoundingModeOption, roundingOf } from '../scales/rounding.js';
import { resolveScale } from '../scales/scale.js';
import type { ScaleLike } from '../scales/table.js';
import { checkLength, checkValues, type Input, safeFrom } from './arguments.js';
import { chooseKernel } from './backend.js';
import { Channel } from './channel.js';
import { codeOf, firstRefused, mayBeRefused, writeCodes } from './codes.js';
import { markerList } from './gaps.js';
import { checkIntegers, PACKING_OPTIONS, type Packing, refuseOut, reused, unpacking } from './packing.js';

/** The options of `pack`. */
export interface PackOptions<Out extends IntegerArray = IntegerArray> extends Packing, RoundingModeOption {
  /** Where to write, of the same length. Its type is that of the codes: a new Int16Array unless given. */
  out?: Out | undefined;
}

/** The range of integers that the codes must fit in, and its name for error messages. */
interface CodeRange {
  readonly name: string;
  readonly least: number;
  readonly most: number;
}

const SAFE_INTEGERS: CodeRange = { name: 'a safe integer', least: -9_007_199_254_740_991, most: 9_007_199_254_740_991 };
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
/**
 * Converts one value to the scale `to`, and gives its code: the one that an array would hold, but any safe integer.
 *
 * @example
 * pack(65, 'F', 'C', { scaleFactor: 0.01 }); // 1833
 * @throws RangeError if the code is no safe integer or is a marker, or for NaN with no marker.
 */
export function pack(value: number, from: ScaleLike, to: ScaleLike, options?: Omit<PackOptions, 'out'>): number;
// The array form comes first for an argument of type any, and last for ReturnType and Parameters.
/** Converts values to the scale `to`, and stores each as a whole number. It undoes `unpack`. */
export function pack<Out extends IntegerArray = Fresh<Int16Array>>(
  values: Input,
  from: ScaleLike,
  to: ScaleLike,
  options?: PackOptions<Out>,
): NoInfer<Out>;
export function pack(
  values: Input | number,
  from: ScaleLike,
  to: ScaleLike,
  options: PackOptions = {},
): IntegerArray | number {
  return typeof values === 'number' ? packOne(values, from, to, options) : packAll(values, from, to, options);
}

function packOne(value: number, from: ScaleLike, to: ScaleLike, options: PackOptions): number {
  const [line, plan] = packing(from, to, options);
  refuseOut(options);
  // One value needs no kernel. This call only checks `backend`, as it would be checked for an array.
  chooseKernel(options.backend, 'other', 1);
  const rounding = roundingFor(options);
  const gaps = unusableCodes(options.missing, SAFE_INTEGERS);
  if (Number.isNaN(value) && gaps.markers.length) return gaps.fill;

  let code = codeOf(value, { plan, rounding });
  // For a code of over 32 bits the plan may be inexact, so it is computed in fractions.
  if (Math.abs(code) > 2 ** 32 && Number.isFinite(value)) {
    code = Number(toInteger(evaluate(line(), decimal(value)), rounding?.mode ?? HALF_EVEN));
  }
  if (isGap(code, gaps)) throw new RangeError(`value ${whyRefused(value, code, gaps, line(), SAFE_INTEGERS)}`);
  return code;
}

function packAll(values: Input, from: ScaleLike, to: ScaleLike, options: PackOptions): IntegerArray {
  const valuesType = checkValues('values', values);
  const [line, plan] = packing(from, to, options);
  const { out = new Int16Array(values.length) } = options;
  const type = checkIntegers('out', out);
  checkLength('out', out, values.length);
  const rounding = roundingFor(options);

  const kernel = chooseKernel(options.backend, 'other', values.length, values, out);
  const codeType = kernel.handles(type) ? type : Int32Array;
  const conversion = { plan, rounding, singles: valuesType === Float32Array };
  const range = codeRangeOf(type);
  const job = { kernel, codeType, conversion, gaps: unusableCodes(options.missing, range) };
  const source = new Channel(kernel, 0, safeFrom(values, out), isInteger(valuesType) ? Float64Array : undefined);
  const target = new Channel(kernel, 1, out, codeType);

  const check = (chunk: NumericArray, start: number): void => {
    const index = mayBeRefused(chunk, job) ? firstRefused(chunk, job) : -1;
    if (index < 0) return;
    const reason = whyRefused(chunk[index], codeOf(chunk[index], conversion), job.gaps, line(), range);
    throw new RangeError(`values[${start + index}] ${reason}`);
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

/**
 * Checks the arguments. Returns the plan from a value to its code, and a function that builds the same line in exact
 * fractions, which is seldom needed.
 */
function packing(from: ScaleLike, to: ScaleLike, options: PackOptions): [line: () => Line, plan: Plan] {
  checkOptions(options, OPTIONS);
  const [given, stored] = [resolveScale('from', from), resolveScale('to', to)];
  const line = (): Line => invert(unpacking(stored, given, options));
  return [line, reused(['pack', given, stored], options, () => exactPlan(line()))];
}

function roundingFor({ roundingMode }: PackOptions): Rounding | undefined {
  return roundingMode === undefined ? undefined : roundingOf({ digits: 0, roundingMode });
}

function codeRangeOf(type: ArrayType): CodeRange {
  const [least, most] = rangeOf(type);
  return { name: type.name, least, most };
}

function unusableCodes(missing: unknown, { name, least, most }: CodeRange): Gaps {
  const fits = (code: number): boolean => Number.isInteger(code) && code >= least && code <= most;
  const markers = markerList(missing).map(Number);
  const [fill = NaN] = markers;
  if (markers.length && !fits(fill)) {
    wrongValue('the first marker', fill, `a whole number from ${least} to ${most}, to fit ${name}`);
  }
  return { markers: markers.filter(fits), ranged: true, least, most, fill };
}

function whyRefused(value: number, code: number, gaps: Gaps, line: Line, range: CodeRange): string {
  if (Number.isNaN(value)) return 'is NaN, and there is no marker to store for it: pass missing';
  if (gaps.markers.includes(code)) return `is ${value}, which packs to the marker ${code}: choose another marker`;
  const exact = Number.isFinite(value) ? toNumber(evaluate(line, decimal(value))) : value;
  return `is ${value}, which packs to ${exact}, but ${range.name} holds ${range.least} to ${range.most}: change scaleFactor or addOffset`;
}
