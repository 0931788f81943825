// Packed integers, as the CF conventions define them: value = raw × scaleFactor + addOffset.
import { checkFinite, checkFlag, checkNumber, checkOptions, wrongType, wrongValue } from '../checks.js';
import {
  type ArrayType,
  type FloatArray,
  type Fresh,
  type IntegerArray,
  isInteger,
  rangeOf,
  typeOf,
} from '../kernel/elements.js';
import { CHUNK, type Gaps, type Kernel } from '../kernel/kernel.js';
import { compose, evaluate, invert, type Line, lineBetween } from '../scales/line.js';
import { exactPlan, type Plan } from '../scales/plan.js';
import { decimal, toNumber } from '../scales/ratio.js';
import { resolveScale } from '../scales/scale.js';
import type { Scale, ScaleLike } from '../scales/table.js';
import { checkLength, checkValues, safeFrom, type Values } from './arguments.js';
import { type BackendOption, chooseKernel } from './backend.js';
import { Channel } from './channel.js';
import { transform } from './convert-array.js';
import { gapsOf, type MissingOption, markerList } from './gaps.js';

interface Packing extends MissingOption, BackendOption {
  /** CF's `scale_factor`. 1 unless given. */
  scaleFactor?: number | undefined;
  /** CF's `add_offset`. 0 unless given. */
  addOffset?: number | undefined;
  /** The values are differences. */
  delta?: boolean | undefined;
}

export interface UnpackOptions<Out extends FloatArray = FloatArray> extends Packing {
  /** The least and greatest valid raw value. Any other gives NaN. */
  validRange?: readonly [low: number, high: number] | undefined;
  out?: Out | undefined;
}

export interface PackOptions<Out extends IntegerArray = IntegerArray> extends Packing {
  out?: Out | undefined;
}

const PACK_OPTIONS = ['scaleFactor', 'addOffset', 'missing', 'delta', 'out', 'backend'];
const UNPACK_OPTIONS = /* @__PURE__ */ PACK_OPTIONS.concat('validRange');

/**
 * Unpacks integers stored on the scale `from`, and converts them, in one pass. Gaps become NaN.
 *
 * @example
 * unpack(Int16Array.of(217, -9999), 'C', 'F', { scaleFactor: 0.1, missing: -9999 }); // [71.06, NaN]
 * @throws RangeError for a zero or non-finite factor, or a reversed range.
 */
export function unpack<Out extends FloatArray = Fresh<Float64Array>>(
  raw: IntegerArray,
  from: ScaleLike,
  to: ScaleLike,
  options?: UnpackOptions<Out>,
): NoInfer<Out>;
export function unpack(raw: IntegerArray, from: ScaleLike, to: ScaleLike, options: UnpackOptions = {}): FloatArray {
  const type = checkIntegers('raw', raw);
  checkOptions(options, UNPACK_OPTIONS);
  const [stored, wanted] = [resolveScale('from', from), resolveScale('to', to)];
  const bound = type.BYTES_PER_ELEMENT > 2 ? 2n ** 32n : 2n ** 16n;
  const plan = reused([bound, stored, wanted], options, () => exactPlan(unpacking(stored, wanted, options), 1n, bound));
  return transform(raw, type, plan, { ...gapsOf(options.missing, type), ...limitsOf(options.validRange) }, options);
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
  checkOptions(options, PACK_OPTIONS);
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

function checkIntegers(name: string, array: unknown): ArrayType {
  const type = typeOf(array);
  return type && isInteger(type)
    ? type
    : wrongType(name, array, 'an 8-, 16- or 32-bit integer array such as Int16Array');
}

/** From raw values, stored on the scale `stored`, to values on the scale `wanted`. */
function unpacking(stored: Scale, wanted: Scale, { scaleFactor = 1, addOffset = 0, delta }: Packing): Line {
  if (!checkFinite('scaleFactor', scaleFactor)) wrongValue('scaleFactor', scaleFactor, 'other than 0');
  const scaling = { slope: decimal(scaleFactor), offset: decimal(checkFinite('addOffset', addOffset)) };
  return compose(scaling, lineBetween(stored, wanted, checkFlag('delta', delta)));
}

let last: { key: unknown[]; plan: Plan } | undefined;

/** Building a plan takes microseconds, and a file is usually unpacked row by row with the same one. */
function reused(job: unknown[], { scaleFactor, addOffset, delta }: Packing, build: () => Plan): Plan {
  const key = [...job, scaleFactor, addOffset, delta];
  if (!last?.key.every((part, i) => part === key[i])) last = { key, plan: build() };
  return last.plan;
}

function limitsOf(range: unknown): Partial<Gaps> {
  if (range === undefined) return {};
  if (!Array.isArray(range) || range.length !== 2) wrongType('validRange', range, 'a pair [low, high]');
  const [least, most] = [0, 1].map((i) => checkNumber(`validRange[${i}]`, range[i]));
  if (!(least <= most)) throw new RangeError(`validRange must be [low, high] with low ≤ high, got [${least}, ${most}]`);
  return { ranged: true, least, most };
}
