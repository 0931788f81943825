import type { Rounding } from '../../scales/rounding.js';
import { applyRounding, asReading } from '../arithmetic.js';
import type { NumericArray } from '../elements.js';
import { codeFor, setGaps, setPlan } from '../header.js';
import type { Instance } from '../instance.js';
import { runPlan } from '../js-convert.js';
import { replaceGaps, spare } from '../js-spare.js';
import type { Conversion, Kernel } from '../kernel.js';
import * as at from '../layout.js';

export function convertChunk(
  { wasm }: Kernel,
  source: NumericArray,
  target: NumericArray,
  conversion: Conversion,
): void {
  if (wasm) inWasm(wasm, source, target, conversion);
  else inJs(source, target, conversion);
}

function inWasm(
  wasm: Instance,
  source: NumericArray,
  target: NumericArray,
  { plan, gaps, rounding, singles }: Conversion,
): void {
  setPlan(wasm, plan);
  setRounding(wasm, rounding, singles);
  setGaps(wasm, gaps);
  wasm.loops.convert(source.byteOffset, codeFor(source), target.byteOffset, codeFor(target), source.length);
}

function setRounding(
  { doubles, integers }: Instance,
  rounding: Rounding | undefined,
  singles: boolean | undefined,
): void {
  integers[at.MODE / 4] = rounding ? rounding.mode : at.UNROUNDED;
  if (!rounding) return;
  integers[at.SINGLES / 4] = singles ? 1 : 0;
  doubles[at.NUMERATOR / 8] = rounding.numerator;
  doubles[at.DENOMINATOR / 8] = rounding.denominator;
  doubles[at.INVERSE / 8] = rounding.inverse;
  doubles[at.LIMIT / 8] = rounding.limit;
}

function inJs(source: NumericArray, target: NumericArray, conversion: Conversion): void {
  const { plan, gaps, rounding } = conversion;
  // With gaps, the results go to a scratch array first. The gaps are found in the source afterwards, and the target may
  // be the source.
  const results = gaps ? spare(0, source.length) : target;
  if (!gaps && !rounding) runPlan(source, target, plan);
  else for (const stage of STAGES) stage(source, results, conversion, target);
}

/**
 * The stages are called through this list so that V8 does not inline them. An inlined loop can stay half optimised, at
 * half the speed.
 */
const STAGES = [convertValues, round, fillGaps];

function convertValues(source: NumericArray, results: NumericArray, { plan, rounding, singles }: Conversion): void {
  const areReadings = rounding && singles;
  if (areReadings) for (let i = 0, count = source.length; i < count; i++) results[i] = asReading(source[i]);
  runPlan(areReadings ? results : source, results, plan);
}

function round(_: NumericArray, results: NumericArray, { rounding }: Conversion): void {
  if (!rounding) return;
  for (let i = 0, count = results.length; i < count; i++) results[i] = applyRounding(results[i], rounding);
}

function fillGaps(source: NumericArray, results: NumericArray, { gaps }: Conversion, target: NumericArray): void {
  if (gaps) replaceGaps(source, results, gaps, target);
}
