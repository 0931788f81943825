import { checkOptions, copyOptions } from '../checks.js';
import { applyPlan } from '../kernel/arithmetic.js';
import { type FloatArray, type NumericArray, typeOf } from '../kernel/elements.js';
import { CHUNK } from '../kernel/kernel.js';
import { convertChunk } from '../kernel/operations/convert.js';
import { planFor } from '../scales/pair.js';
import type { Plan } from '../scales/plan.js';
import type { ScaleLike } from '../scales/table.js';
import type { Input } from './arguments.js';
import { chooseKernel } from './backend.js';
import { CONVERT_OPTIONS, type ConvertArrayOptions, convertArray } from './convert-array.js';

type List = (number | null)[];
type Options = Omit<ConvertArrayOptions, 'out' | 'missingAs'>;

const OPTIONS = /* @__PURE__ */ CONVERT_OPTIONS.filter(
  (name) => name !== 'out' && name !== 'missingAs',
) as (keyof Options)[];

/**
 * `convertArray` for JSON and charts: a plain array, with `null` for every gap and NaN. It always computes in doubles.
 *
 * @example
 * convertList([21.5, null], 'C', 'F'); // [70.7, null]
 * @throws TypeError or RangeError for a bad argument, such as a nested array.
 */
export function convertList(values: Input, from: ScaleLike, to: ScaleLike, options: Options = {}): (number | null)[] {
  checkOptions(options, OPTIONS);
  const isArithmeticOnly = OPTIONS.every((name) => name === 'delta' || name === 'fast' || options[name] === undefined);
  const list =
    Array.isArray(values) && isArithmeticOnly
      ? inOnePass(values, planFor(from, to, options.delta, options.fast))
      : undefined;
  return list ?? asList(convertArray(values, from, to, inDoubles(values, options)));
}

/** A plain array holds doubles, in which the Float32 nearest to 70.7 would show as 70.69999694824219. */
function inDoubles(values: Input, options: Options): ConvertArrayOptions {
  if (typeOf(values) !== Float32Array) return options;
  return { ...copyOptions(options, OPTIONS), out: new Float64Array(values.length) };
}

/**
 * A copy of the list is converted where it lies, which spares a typed array of its whole length.
 * V8 keeps the numbers in a list bare, or else, beside a null, each in an object of its own. A loop that meets both
 * kinds is compiled again and again, and ends up slow, so each has its own.
 */
function inOnePass(values: readonly unknown[], plan: Plan): List | undefined {
  const numbers = values.includes(null) ? undefined : convertNumbers([...values], plan);
  return numbers ?? convertWithGaps([...values], plan);
}

/** A window at a time. Undefined at the first element that gives no number. */
function convertNumbers(list: unknown[], plan: Plan): List | undefined {
  const kernel = chooseKernel(undefined, 'exact', list.length);
  for (let start = 0; start < list.length; start += CHUNK) {
    const chunk = kernel.window(0, Float64Array, Math.min(CHUNK, list.length - start));
    if (!readNumbers(list, start, chunk)) return undefined;
    convertChunk(kernel, chunk, chunk, { plan });
    if (!writeNumbers(chunk, list, start)) return undefined;
  }
  return list as List;
}

function readNumbers(list: unknown[], start: number, chunk: NumericArray): boolean {
  for (let i = 0, count = chunk.length; i < count; i++) {
    const value = list[start + i];
    if (typeof value !== 'number') return false;
    chunk[i] = value;
  }
  return true;
}

function writeNumbers(chunk: NumericArray, list: unknown[], start: number): boolean {
  for (let i = 0, count = chunk.length; i < count; i++) {
    const result = chunk[i];
    if (isNotANumber(result)) return false;
    list[start + i] = result;
  }
  return true;
}

/** Undefined at the first element that is neither a number nor a gap, which `convertArray` then takes or refuses. */
function convertWithGaps(list: unknown[], { method, factor, offset, high, low, unit }: Plan): List | undefined {
  // V8 holds a local copy in registers, but would read the original again for each value.
  const plan = { method, factor, offset, high, low, unit };
  for (let i = 0; i < list.length; i++) {
    const value = list[i];
    if (typeof value === 'number') store(list, i, applyPlan(value, plan));
    else if (value === undefined) list[i] = null;
    else if (value !== null) return undefined;
  }
  return list as List;
}

/** `Array.from`, or growing the list, takes several times as long. */
function asList(results: FloatArray): List {
  const list: List = new Array(results.length);
  for (let i = 0; i < results.length; i++) store(list, i, results[i]);
  return list;
}

/** Two stores, since V8 would box a number that might have come from either branch. */
function store(list: unknown[], index: number, result: number): void {
  if (isNotANumber(result)) list[index] = null;
  else list[index] = result;
}

/** A loop in a call that is seldom made can stay in V8's middle tier, which boxes the argument of `Number.isNaN`. */
function isNotANumber(x: number): boolean {
  // biome-ignore lint/suspicious/noSelfCompare: only NaN differs from itself.
  return x !== x;
}
