import { checkOptions, wrongValue } from '../checks.js';
import { applyPlan, applyRounding, asReading, isGap, nearestInteger } from '../kernel/arithmetic.js';
import { type ArrayType, type Fresh, type IntegerArray, isInteger, rangeOf } from '../kernel/elements.js';
import { CHUNK, type Conversion, type Gaps, type Kernel } from '../kernel/kernel.js';
import { evaluate, invert, type Line } from '../scales/line.js';
import { COPY, exactPlan } from '../scales/plan.js';
import { decimal, toNumber } from '../scales/ratio.js';
import { type RoundingModeOption, roundingOf } from '../scales/rounding.js';
import { resolveScale } from '../scales/scale.js';
import type { ScaleLike } from '../scales/table.js';
import { checkLength, checkValues, type Input, safeFrom } from './arguments.js';
import { chooseKernel } from './backend.js';
import { Channel } from './channel.js';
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

  const job: Job = {
    kernel: chooseKernel(options.backend, 'other', values.length, values, out),
    values: safeFrom(values, out),
    valuesType,
    conversion: { plan, gaps: undefined, rounding, singles: valuesType === Float32Array },
    gaps: unusableCodes(options.missing, type),
    type,
  };
  // The caller's array gets a dry run first, so that a refusal writes nothing.
  for (const target of options.out ? [undefined, out] : [out]) {
    const start = packInto(target, job);
    if (start >= 0) throw new RangeError(whyRefused(job, start, line()));
  }
  return out;
}

interface Job {
  kernel: Kernel;
  values: Input;
  valuesType: ArrayType;
  /** From values to codes. */
  conversion: Conversion;
  gaps: Gaps;
  type: ArrayType;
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

/** Returns the start of the first chunk that cannot be packed, or −1. Without `out`, it only looks for one. */
function packInto(out: IntegerArray | undefined, { kernel, values, valuesType, conversion, gaps, type }: Job): number {
  const source = new Channel(kernel, 0, values, isInteger(valuesType) ? Float64Array : undefined);
  const codeType = kernel.handles(type) ? type : Int32Array;
  const target = out && new Channel(kernel, 1, out, codeType);
  for (let start = 0; start < values.length; start += CHUNK) {
    let chunk = source.read(start);
    if (conversion.rounding) {
      const rounded = kernel.window(2, Float64Array, chunk.length);
      kernel.convert(chunk, rounded, conversion);
      chunk = rounded;
    }
    const codes = target?.open(start) ?? kernel.window(1, codeType, chunk.length);
    if (!kernel.pack(chunk, codes, conversion.rounding ? COPY : conversion.plan, gaps)) return start;
    target?.commit(start, codes);
  }
  return -1;
}

/** Names the first value from `start` that cannot be packed. */
function whyRefused({ values, conversion, gaps, type }: Job, start: number, line: Line): string {
  const { plan, rounding, singles } = conversion;
  for (let i = start; i < values.length; i++) {
    const value = Number(values[i] ?? NaN);
    if (Number.isNaN(value)) {
      if (gaps.markers.length) continue;
      return `values[${i}] is NaN, and there is no marker to store for it: pass missing`;
    }
    const code = rounding
      ? applyRounding(applyPlan(singles ? asReading(value) : value, plan), rounding)
      : nearestInteger(applyPlan(value, plan));
    if (!isGap(code, gaps)) continue;
    const packs = `values[${i}] is ${value}, which packs to`;
    if (gaps.markers.includes(code)) return `${packs} the marker ${code}: choose another marker`;
    const exact = Number.isFinite(value) ? toNumber(evaluate(line, decimal(value))) : value;
    return `${packs} ${exact}, but ${type.name} holds ${gaps.least} to ${gaps.most}: change scaleFactor or addOffset`;
  }
  return 'values changed while they were being packed';
}
