// Checks the arguments of a comparison of arrays, and turns them into the Criteria that the kernels apply.
import { checkFlag, wrongType, wrongValue } from '../checks.js';
import { interceptOf, slopeOf } from '../kernel/arithmetic.js';
import type { Criteria, Side, Tolerance } from '../kernel/kernel.js';
import { checkValues, type Input, isUnsafeBigInt } from './arguments.js';
import { gapsOf, type Marker, markerType } from './gaps.js';
import { type CloseOptions, toleranceOf } from './tolerance.js';

/** What an array is compared with: another, or one value. */
export type Operand = Input | number | bigint;

type Options = CloseOptions & { skipGaps?: boolean | undefined };

/** 2^-14, which is twice the most that a Float32 below 1,024 differs from the decimal that it stands for. */
const FLOAT32_ERROR = 0.00006103515625;
/** A generous bound on the relative error of converting and subtracting doubles. */
const FLOAT64_ERROR = 1e-12;

// The two kinds of array with no markers. They are made once, since each new object slows a call on a short array.
const PLAIN: Side = { gaps: undefined, singles: false };
const PLAIN_SINGLES: Side = { gaps: undefined, singles: true };

/** Checks the values of the options. */
export function criteriaOf(a: Side, b: Side, options: Options): Criteria {
  const tolerance = toleranceOf(options);
  const skipGaps = checkFlag('skipGaps', options.skipGaps);
  if (skipGaps && options.equalNaN === false) wrongType('equalNaN', false, 'true or left out with skipGaps');
  const hasDecimals = (a.singles || b.singles) && options.within !== undefined;
  return { tolerance, skipGaps, a, b, decimalBound: hasDecimals ? decimalBoundOf(tolerance) : 0 };
}

/** Checks one of the compared arrays, and says how it is stored. `name` is for error messages. */
export function sideOf(name: string, values: Input, markers: readonly Marker[]): Side {
  const type = checkValues(name, values, markers);
  const singles = type === Float32Array;
  if (!markers.length) return singles ? PLAIN_SINGLES : PLAIN;
  return { gaps: gapsOf(markers, undefined, markerType(values, type)), singles };
}

/** Checks an array or one value. */
export function sideOfOperand(name: string, operand: Operand, markers: readonly Marker[]): Side {
  if (typeof operand === 'bigint' && isUnsafeBigInt(operand, markers)) wrongValue(name, operand, 'within ±2^53');
  return sideOf(name, typeof operand === 'number' || typeof operand === 'bigint' ? [operand] : operand, markers);
}

function decimalBoundOf({ epsilon, plan }: Tolerance): number {
  const float32Error = FLOAT32_ERROR * (1 + Math.abs(slopeOf(plan)));
  return epsilon + float32Error + FLOAT64_ERROR * (epsilon + Math.abs(interceptOf(plan)));
}
