import { checkFinite } from '../checks.js';
import { applyRounding } from '../kernel/arithmetic.js';
import { add, multiply, toNumber } from '../scales/ratio.js';
import type { RoundingOptions } from '../scales/rounding.js';
import { resolveScale } from '../scales/scale.js';
import type { Scale, ScaleLike, SymbolOf } from '../scales/table.js';
import type { Locales } from '../text/locale.js';
import { type LocaleStringOptions, localPresentationOf } from '../text/locale-string.js';
import { type ScalesOption, unitOf } from '../text/spellings.js';
import { write } from '../text/write.js';
import { readJSON } from './json.js';
import { kindOf, quantity, wrongKind } from './kind.js';
import { agree, difference, exactlyIn, onPaper, order, valueIn } from './paper.js';
import { roundingOrWhole } from './round.js';

/** An immutable, finite difference between two temperatures. It converts without an offset. */
export class TemperatureDelta<S extends string = string> extends /* @__PURE__ */ quantity('TemperatureDelta') {
  /** The number of degrees, on its own scale. */
  readonly value: number;
  /** The scale whose degrees it counts. */
  readonly scale: Scale<S>;
  /** Keeps a spread or cloned copy from being read as a temperature. */
  readonly delta = true;
  /** Exists only in the type, so that the compiler never takes a temperature for a difference. */
  declare readonly '~kind'?: 'TemperatureDelta';

  private constructor(value: number, scale: unknown) {
    super();
    this.value = checkFinite('value', value) + 0;
    this.scale = resolveScale('scale', scale) as Scale<S>;
    Object.freeze(this);
  }

  /**
   * A difference of so many degrees on any scale.
   *
   * @example
   * TemperatureDelta.of(10, 'C').to('F').value; // 18
   */
  static of<T extends ScaleLike>(value: number, scale: T): TemperatureDelta<SymbolOf<T>> {
    return new TemperatureDelta(value, scale);
  }

  /** Reads what `toJSON` wrote. Custom scales go in `scales`. */
  static from<T extends ScaleLike>(
    json: { value: number; scale: T; delta: true },
    options?: ScalesOption,
  ): TemperatureDelta<SymbolOf<T>>;
  /** Checks and reads what `toJSON` wrote. Custom scales go in `scales`. */
  static from(json: unknown, options?: ScalesOption): TemperatureDelta;
  static from(json: unknown, options: ScalesOption = {}): TemperatureDelta {
    return new TemperatureDelta(...readJSON(json, true, options));
  }

  /** For `sort`: −1 if `a` is less of a warming than `b`, 1 if more, 0 if neither. Signs count, and no tolerance. */
  static compare(a: TemperatureDelta, b: TemperatureDelta): number {
    return order(checkDelta('a', a), checkDelta('b', b), true);
  }

  /**
   * The same difference on another scale.
   *
   * @example
   * TemperatureDelta.of(10, 'C').to('F'); // Δ18 °F
   */
  to<T extends ScaleLike>(scale: T): TemperatureDelta<SymbolOf<T>> {
    const target = resolveScale('scale', scale);
    return new TemperatureDelta(valueIn(this, target, true), target);
  }

  /** Rounds on paper, to whole degrees unless told otherwise. */
  round(options: RoundingOptions = {}): TemperatureDelta<S> {
    return new TemperatureDelta(applyRounding(this.value, roundingOrWhole(options)), this.scale);
  }

  /** The sum, exact on paper, on this scale. */
  plus(other: TemperatureDelta): TemperatureDelta<S> {
    const sum = add(onPaper(this.value), exactlyIn(checkDelta('other', other), this.scale, true));
    return new TemperatureDelta(toNumber(sum), this.scale);
  }

  /** This less `other`, exact on paper, on this scale. */
  minus(other: TemperatureDelta): TemperatureDelta<S> {
    return new TemperatureDelta(toNumber(difference(this, checkDelta('other', other), true)), this.scale);
  }

  /** This difference multiplied by a number, exact on paper. */
  times(factor: number): TemperatureDelta<S> {
    const product = multiply(onPaper(this.value), onPaper(checkFinite('factor', factor)));
    return new TemperatureDelta(toNumber(product), this.scale);
  }

  /** The opposite change: a rise of 5 degrees becomes a fall of 5. */
  negate(): TemperatureDelta<S> {
    return new TemperatureDelta(-this.value, this.scale);
  }

  /** Its size, with no sign. */
  abs(): TemperatureDelta<S> {
    return new TemperatureDelta(Math.abs(this.value), this.scale);
  }

  /** Whether the two differ by at most `tolerance`: by default, 1e-6 of the smaller degree. */
  equals(other: TemperatureDelta, tolerance?: TemperatureDelta): boolean {
    return agree(this, checkDelta('other', other), true, checkTolerance(tolerance));
  }

  /** Less of a warming than `other`, whatever the scales: a fall of 5 is less than a rise of 1. */
  lessThan(other: TemperatureDelta): boolean {
    return order(this, checkDelta('other', other), true) < 0;
  }

  /** No more of a warming than `other`, whatever the scales. */
  lessOrEqual(other: TemperatureDelta): boolean {
    return !this.greaterThan(other);
  }

  /** More of a warming than `other`, whatever the scales. */
  greaterThan(other: TemperatureDelta): boolean {
    return order(this, checkDelta('other', other), true) > 0;
  }

  /** No less of a warming than `other`, whatever the scales. */
  greaterOrEqual(other: TemperatureDelta): boolean {
    return !this.lessThan(other);
  }

  /** Plain data to store or send, which `TemperatureDelta.from` reads back. */
  toJSON(): { value: number; scale: S; delta: true } {
    return { value: this.value, scale: this.scale.symbol, delta: true };
  }

  /** "Δ1.8 °F", which `parseTemperature` reads with `delta: true`. */
  toString(): string {
    return `Δ${this.value} ${unitOf(this.scale)}`;
  }

  /**
   * `formatTemperature` in this locale, or else the runtime's, and in the 'native' style unless told otherwise.
   * It takes Intl's fraction digits, `roundingMode`, `signDisplay` and `useGrouping` too, and ignores its other
   * options.
   */
  toLocaleString(locale?: Locales, options?: LocaleStringOptions): string {
    return write(this, true, localPresentationOf(locale, options));
  }
}

/** The argument as a difference of this copy of the library. */
export function checkDelta(name: string, delta: TemperatureDelta): TemperatureDelta {
  if (kindOf(delta) !== 'TemperatureDelta') wrongKind(name, delta, 'a TemperatureDelta');
  const { value, scale } = delta;
  return delta instanceof TemperatureDelta ? delta : TemperatureDelta.of(value, scale);
}

export function checkTolerance(tolerance: TemperatureDelta | undefined): TemperatureDelta | undefined {
  return tolerance === undefined ? undefined : checkDelta('tolerance', tolerance);
}
