// From the arguments of a comparison of arrays to what decides each pair.
import { checkFlag, wrongType, wrongValue } from '../checks.js';
import { interceptOf, slopeOf } from '../kernel/arithmetic.js';
import type { Criteria, Side, Tolerance } from '../kernel/kernel.js';
import { checkValues, type Input, isUnsafeBigInt } from './arguments.js';
import { gapsOf, type Marker, type MissingOption, markerList, markerType } from './gaps.js';
import { type CloseOptions, toleranceOf } from './tolerance.js';

/** What an array is compared with: another, or one value. */
export type Operand = Input | number | bigint;

type Options = CloseOptions & MissingOption & { skipGaps?: boolean | undefined };

/** 2^-14, which is twice the most that a Float32 below 1,024 differs from the decimal that it stands for. */
const FLOAT32_ERROR = 0.00006103515625;
/** Far above the relative error of converting and subtracting doubles. */
const FLOAT64_ERROR = 1e-12;

// Made once, since a call on a short array feels each new object.
const PLAIN: Side = { gaps: undefined, singles: false };
const PLAIN_SINGLES: Side = { gaps: undefined, singles: true };

/** Checks both operands, which errors call by these names, and the options' values. */
export function criteriaOf(aName: string, a: Input, bName: string, b: Operand, options: Options): Criteria {
  const markers = markerList(options.missing);
  const aSide = sideOf(aName, a, markers);
  const bSide =
    typeof b === 'number' || typeof b === 'bigint' ? sideOfOne(bName, b, markers) : sideOf(bName, b, markers);
  const tolerance = toleranceOf(options);
  const skipGaps = checkFlag('skipGaps', options.skipGaps);
  if (skipGaps && options.equalNaN === false) wrongType('equalNaN', false, 'true or left out with skipGaps');
  const hasDecimals = (aSide.singles || bSide.singles) && options.within !== undefined;
  return { tolerance, skipGaps, a: aSide, b: bSide, decimalBound: hasDecimals ? decimalBoundOf(tolerance) : 0 };
}

function sideOf(name: string, values: Input, markers: readonly Marker[]): Side {
  const type = checkValues(name, values, markers);
  const singles = type === Float32Array;
  if (!markers.length) return singles ? PLAIN_SINGLES : PLAIN;
  return { gaps: gapsOf(markers, undefined, markerType(values, type)), singles };
}

function sideOfOne(name: string, value: number | bigint, markers: readonly Marker[]): Side {
  if (typeof value === 'bigint' && isUnsafeBigInt(value, markers)) wrongValue(name, value, 'within ±2^53');
  return sideOf(name, [value], markers);
}

function decimalBoundOf({ epsilon, plan }: Tolerance): number {
  const float32Error = FLOAT32_ERROR * (1 + Math.abs(slopeOf(plan)));
  return epsilon + float32Error + FLOAT64_ERROR * (epsilon + Math.abs(interceptOf(plan)));
}
