// From the number in a cell to the result on paper.
import { absoluteZero, direction } from '../../scales/limits.js';
import { compose, evaluate, type Line, lineBetween } from '../../scales/line.js';
import { decimal, divide, gcd, multiply, type Ratio, toNumber } from '../../scales/ratio.js';
import type { Scale } from '../../scales/table.js';
import { converter } from '../../values/convert.js';

/**
 * A number of up to this many digits is converted in exact fractions. A longer one is probably a printed double, and is
 * converted as a double.
 */
const EXACT_DIGITS = 12;
const EXACT_BELOW = 10 ** EXACT_DIGITS;

export const POWERS = Array.from({ length: 23 }, (_, i) => Number(`1e${i}`));

export class Arithmetic {
  private readonly factor: Ratio;
  private readonly line: Line;
  private readonly convertDouble: (value: number) => number;
  /** The line as (x · a + b) / d, in integers. */
  private readonly a: number;
  private readonly b: number;
  private readonly d: number;
  /**
   * The least and greatest stored number that is a possible temperature. One of them is absolute zero, except for
   * differences.
   */
  readonly least: number = -Infinity;
  readonly most: number = Infinity;

  constructor(from: Scale, to: Scale, delta: boolean, scaleFactor: number) {
    this.factor = decimal(scaleFactor);
    this.line = compose({ slope: this.factor, offset: [0n, 1n] }, lineBetween(from, to, delta));
    this.convertDouble = converter(from, to, { delta });

    const { slope, offset } = this.line;
    const terms = [slope[0] * offset[1], offset[0] * slope[1], slope[1] * offset[1]];
    const common = terms.reduce(gcd);
    [this.a, this.b, this.d] = terms.map((term) => Number(term / common));

    if (delta) return;
    const zero = toNumber(divide(decimal(absoluteZero(from)), this.factor));
    if (direction(from) * scaleFactor > 0) this.least = zero;
    else this.most = zero;
  }

  /** The result for `whole` / `power`, which are an exact integer and one of POWERS. */
  ofFraction(whole: number, power: number): number {
    if (Math.abs(whole) >= EXACT_BELOW) return this.of(whole / power);
    const product = whole * this.a;
    const offset = this.b * power;
    const divisor = this.d * power;
    // If both terms are exact integers, one division rounds correctly, and no bigints are needed.
    if (Math.abs(product) + Math.abs(offset) < 2 ** 53 && divisor < 2 ** 53) return (product + offset) / divisor;
    return toNumber(evaluate(this.line, [BigInt(whole), BigInt(power)]));
  }

  of(stored: number): number {
    const size = Math.abs(stored);
    if (size >= 1e-9 && size < EXACT_BELOW) {
      let power = POWERS[Math.max(0, EXACT_DIGITS - 1 - Math.floor(Math.log10(size)))];
      let whole = Math.round(stored * power);
      if (whole / power !== stored) return this.ofDouble(stored);
      for (; power > 1 && whole % 10 === 0; power /= 10) whole /= 10;
      return this.ofFraction(whole, power);
    }
    if (!stored) return this.ofFraction(0, 1);
    const short = size < 1e100 && Number(stored.toPrecision(EXACT_DIGITS)) === stored;
    return short ? toNumber(evaluate(this.line, decimal(stored))) : this.ofDouble(stored);
  }

  /** Infinite if the number is too large to convert. */
  private ofDouble(stored: number): number {
    const unscaled = this.factor[0] === this.factor[1] || !Number.isFinite(stored);
    const value = unscaled ? stored : toNumber(multiply(decimal(stored), this.factor));
    return Math.abs(value) <= 1e290 ? this.convertDouble(value) : Infinity;
  }
}
