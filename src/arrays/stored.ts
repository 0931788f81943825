// Checks an array and the options that say what its values mean, for every function that converts them or acts as if it
// had.
import { checkNumber, wrongValue } from '../checks.js';
import { type ArrayType, isBigIntArray } from '../kernel/elements.js';
import type { Conversion } from '../kernel/kernel.js';
import { type ConvertOptions, planFor } from '../scales/pair.js';
import { type RoundingOptions, roundingOf } from '../scales/rounding.js';
import { resolveScale } from '../scales/scale.js';
import type { ScaleLike } from '../scales/table.js';
import { checkValues, type Input } from './arguments.js';
import { type GapOptions, gapsOf, type Marker, markerList, markerType } from './gaps.js';
import { checkIntegers, integerPlan, type Packing, reused, unpacking } from './packing.js';

/** How an array's values are stored, and how each becomes a result. */
export interface Stored extends Conversion {
  /** Float64Array for a plain array, and for bigints. */
  readonly type: ArrayType;
}

/** For values that are temperatures as they stand, as `convertArray` takes them. */
export function checkPlain(
  values: Input,
  from: ScaleLike,
  to: ScaleLike,
  options: ConvertOptions & GapOptions,
  missingAs = NaN,
): Stored {
  const { missing, validRange } = options;
  const markers = markerList(missing);
  const type = checkValues('values', values, markers);
  const plan = planFor(from, to, options.delta, options.fast);
  checkNumber('missingAs', missingAs);
  const hasGaps = markers.length || validRange !== undefined;
  const gaps = hasGaps ? gapsOf(markers, validRange, markerType(values, type), missingAs) : undefined;
  return { type, plan, gaps, rounding: roundingOf(options), singles: type === Float32Array };
}

/** For whole numbers with a factor and an offset, as `unpack` takes them. */
export function checkPacked(
  raw: Input,
  from: ScaleLike,
  to: ScaleLike,
  options: Packing & GapOptions & RoundingOptions,
): Stored {
  if (!Array.isArray(raw) && !isBigIntArray(raw)) checkIntegers('raw', raw);
  const markers = markerList(options.missing);
  const type = checkValues('raw', raw, markers);
  if (Array.isArray(raw)) checkCodes(raw, markers);
  const [stored, wanted] = [resolveScale('from', from), resolveScale('to', to)];
  const width = type.BYTES_PER_ELEMENT;
  const plan = reused([width, stored, wanted], options, () => integerPlan(unpacking(stored, wanted, options), width));
  // Packed values are integers even in a plain array, so markers are matched as integers, with no Float32 rounding.
  const gaps = gapsOf(markers, options.validRange, Int32Array);
  return { type, plan, gaps, rounding: roundingOf(options), singles: false };
}

/** Refuses a fraction in a plain array of packed values. It means that they have been unpacked already. */
function checkCodes(list: readonly unknown[], markers: readonly Marker[]): void {
  const index = list.findIndex((code) => typeof code === 'number' && !isCode(code, markers));
  if (index >= 0) notACode(`raw[${index}]`, list[index]);
}

export function isCode(code: number, markers: readonly Marker[]): boolean {
  return Number.isSafeInteger(code) || Number.isNaN(code) || markers.includes(code);
}

export function notACode(name: string, value: unknown): never {
  return wrongValue(name, value, 'a whole number within ±2^53, or a marker');
}
