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

/**
 * Has a Float32Array converted into doubles. A Float32 result of 70.7 would show as 70.69999694824219 in a plain array.
 */
function inDoubles(values: Input, options: Options): ConvertArrayOptions {
  if (typeOf(values) !== Float32Array) return options;
  return { ...copyOptions(options, OPTIONS), out: new Float64Array(values.length) };
}

/**
 * Converts a copy of the list in place, which saves a typed array of its whole length. V8 stores a list of only numbers
 * as raw doubles, and one with a null as heap objects. A loop that sees both kinds is deoptimised and ends up slow, so
 * each kind has its own.
 */
function inOnePass(values: readonly unknown[], plan: Plan): List | undefined {
  const numbers = values.includes(null) ? undefined : convertNumbers([...values], plan);
  return numbers ?? convertWithGaps([...values], plan);
}

/** Converts the list in place, through a window. Returns undefined if an element or a result is not a number. */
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

/**
 * Converts the list in place. Returns undefined at an element that is neither a number nor a gap, which is left to
 * `convertArray`.
 */
function convertWithGaps(list: unknown[], { method, factor, offset, high, low, unit }: Plan): List | undefined {
  // V8 keeps the fields of this local copy in registers. It would read those of the argument again for each value.
  const plan = { method, factor, offset, high, low, unit };
  for (let i = 0; i < list.length; i++) {
    const value = list[i];
    if (typeof value === 'number') store(list, i, applyPlan(value, plan));
    else if (value === undefined) list[i] = null;
    else if (value !== null) return undefined;
  }
  return list as List;
}

/** Fills a list of the final length, since `Array.from` or `push` takes several times as long. */
function asList(results: FloatArray): List {
  const list: List = new Array(results.length);
  for (let i = 0; i < results.length; i++) store(list, i, results[i]);
  return list;
}

/**
 * Stores null for NaN. It has a store in each branch, since V8 would put the result of a conditional expression on the
 * heap.
 */
function store(list: unknown[], index: number, result: number): void {
  if (isNotANumber(result)) list[index] = null;
  else list[index] = result;
}

/** In place of `Number.isNaN`, whose argument V8 puts on the heap until the calling loop is fully optimised. */
function isNotANumber(x: number): boolean {
  // biome-ignore lint/suspicious/noSelfCompare: only NaN differs from itself.
  return x !== x;
}
