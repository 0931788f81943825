import { checkOptions, wrongValue } from '../checks.js';
import { type ArrayType, type Fresh, type IntegerArray, isInteger, rangeOf, typeOf } from '../kernel/elements.js';
import { CHUNK, type Gaps, type Kernel } from '../kernel/kernel.js';
import { evaluate, invert, type Line } from '../scales/line.js';
import { exactPlan, type Plan } from '../scales/plan.js';
import { decimal, toNumber } from '../scales/ratio.js';
import { resolveScale } from '../scales/scale.js';
import type { ScaleLike } from '../scales/table.js';
import { checkLength, checkValues, safeFrom, type Values } from './arguments.js';
import { chooseKernel } from './backend.js';
import { Channel } from './channel.js';
import { markerList } from './gaps.js';
import { checkIntegers, PACKING_OPTIONS, type Packing, reused, unpacking } from './packing.js';

export interface PackOptions<Out extends IntegerArray = IntegerArray> extends Packing {
  out?: Out | undefined;
}

/**
 * Converts to the scale `to` and packs, rounding to nearest with ties to even. NaN becomes the first marker.
 *
 * @example
 * pack([71.06, NaN], 'F', 'C', { scaleFactor: 0.1, missing: -9999 }); // Int16Array [217, -9999]
 * @throws RangeError, naming the index, for a value that does not fit or lands on a marker, or a NaN with
 * no marker. Nothing is written then.
 */
export function pack<Out extends IntegerArray = Fresh<Int16Array>>(
  values: Values,
  from: ScaleLike,
  to: ScaleLike,
  options?: PackOptions<Out>,
): NoInfer<Out>;
export function pack(values: Values, from: ScaleLike, to: ScaleLike, options: PackOptions = {}): IntegerArray {
  checkValues('values', values);
  checkOptions(options, PACKING_OPTIONS);
  const [given, stored] = [resolveScale('from', from), resolveScale('to', to)];
  const line = (): Line => invert(unpacking(stored, given, options));
  const plan = reused(['pack', given, stored], options, () => exactPlan(line()));
  const { out = new Int16Array(values.length) } = options;
  const type = checkIntegers('out', out);
  checkLength('out', out, values.length);

  const [least, most] = rangeOf(type);
  const markers = markerList(options.missing);
  const [fill = NaN] = markers;
  if (markers.length && !(Number.isInteger(fill) && fill >= least && fill <= most)) {
    wrongValue('the first marker', fill, `a whole number from ${least} to ${most}, to fit ${type.name}`);
  }

  const kernel = chooseKernel(options.backend, 'other', values.length, values, out);
  const job = { kernel, plan, gaps: { markers, ranged: true, least, most, fill } };
  const source = safeFrom(values, out);
  // The caller's array gets a dry run first, so that a refusal writes nothing.
  for (const target of options.out ? [undefined, out] : [out]) {
    const index = packInto(target, source, job);
    if (index >= 0)
      throw new RangeError(`values[${index}] ${whyRefused(source[index] ?? NaN, line(), job.gaps, type)}`);
  }
  return out;
}

/** Returns the index of the first value that cannot be packed, or −1. Without `out`, it only looks for one. */
function packInto(
  out: IntegerArray | undefined,
  values: Values,
  job: { kernel: Kernel; plan: Plan; gaps: Gaps },
): number {
  const { kernel, plan, gaps } = job;
  const type = typeOf(values);
  const source = new Channel(kernel, 0, values, type && isInteger(type) ? Float64Array : undefined);
  const target = out && new Channel(kernel, 1, out);
  for (let start = 0; start < values.length; start += CHUNK) {
    const chunk = source.read(start);
    const codes = target?.open(start) ?? kernel.window(1, Float64Array, chunk.length);
    const index = kernel.pack(chunk, codes, plan, gaps);
    if (index >= 0) return start + index;
    target?.commit(start, codes);
  }
  return -1;
}

function whyRefused(value: number, line: Line, { least, most, markers }: Gaps, type: ArrayType): string {
  if (Number.isNaN(value)) return 'is NaN, and there is no marker to store for it: pass missing';
  const code = Number.isFinite(value) ? toNumber(evaluate(line, decimal(value))) : value;
  const marker = markers.find((marker) => Math.abs(marker - code) <= 0.5 && marker >= least && marker <= most);
  if (marker !== undefined) return `is ${value}, which packs to the marker ${marker}: choose another marker`;
  return `is ${value}, which packs to ${code}, but ${type.name} holds ${least} to ${most}: change scaleFactor or addOffset`;
}
