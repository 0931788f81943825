// Intl's nine ways to round. Node 20 has them, but React Native does not, so they are done here.
import { decimal } from '../scales/ratio.js';

/** For each mode, whether a value between two results goes away from zero. A "half" mode asks this only for a tie. */
const GOES_OUTWARD = {
  ceil: (isNegative: boolean) => !isNegative,
  floor: (isNegative: boolean) => isNegative,
  expand: () => true,
  trunc: () => false,
  halfCeil: (isNegative: boolean) => !isNegative,
  halfFloor: (isNegative: boolean) => isNegative,
  halfExpand: () => true,
  halfTrunc: () => false,
  halfEven: (_: boolean, inner: bigint) => inner % 2n === 1n,
} satisfies Record<IntlRoundingMode, (isNegative: boolean, inner: bigint) => boolean>;

/** The values of `roundingMode` in `Intl.NumberFormat`. */
export type IntlRoundingMode =
  'ceil' | 'floor' | 'expand' | 'trunc' | 'halfCeil' | 'halfFloor' | 'halfExpand' | 'halfTrunc' | 'halfEven';

export const INTL_ROUNDING_MODES: string[] = /* @__PURE__ */ Object.keys(GOES_OUTWARD);

/** The decimal that the value prints as, rounded to this many places. It is never minus zero. */
export function roundedBy(mode: IntlRoundingMode, value: number, places: number): number {
  const [numerator, denominator] = decimal(Math.abs(value));
  const scaled = numerator * 10n ** BigInt(places);
  const [inner, twiceRemainder] = [scaled / denominator, 2n * (scaled % denominator)];
  const isNearerOne = mode.startsWith('half') && twiceRemainder !== denominator;
  const isOutward = isNearerOne
    ? twiceRemainder > denominator
    : twiceRemainder > 0n && GOES_OUTWARD[mode](value < 0, inner);
  return Math.sign(value) * Number(`${isOutward ? inner + 1n : inner}e-${places}`) + 0;
}
