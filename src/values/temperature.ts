import { checkFinite } from '../checks.js';
import { applyRounding } from '../kernel/arithmetic.js';
import { absoluteZero, isBelowAbsoluteZero } from '../scales/limits.js';
import { add, toNumber } from '../scales/ratio.js';
import type { RoundingOptions } from '../scales/rounding.js';
import { resolveScale } from '../scales/scale.js';
import type { Scale, ScaleLike, SymbolOf } from '../scales/table.js';
import type { Locales } from '../text/locale.js';
import { type LocaleStringOptions, localPresentationOf } from '../text/locale-string.js';
import { refuse } from '../text/problem.js';
import { type ScalesOption, unitOf } from '../text/spellings.js';
import { write } from '../text/write.js';
import { checkDelta, checkTolerance, TemperatureDelta } from './delta.js';
import { readJSON } from './json.js';
import { kindOf, quantity, wrongKind } from './kind.js';
import { agree, difference, exactlyIn, meanIn, onPaper, order, valueIn } from './paper.js';
import { multipleToward, roundingOrWhole } from './round.js';

/** A temperature that knows its scale. It is immutable, finite, and never below absolute zero. */
export class Temperature<S extends string = string> extends /* @__PURE__ */ quantity('Temperature') {
  // With `declare`, no class fields are emitted. Those would be set twice, to undefined first.
  /** The number, on its own scale. For another, use `to` first. */
  declare readonly value: number;
  /** The scale that `value` is on. */
  declare readonly scale: Scale<S>;
  /** Exists only in the type, so that the compiler never takes a difference for a temperature. */
  declare readonly '~kind'?: 'Temperature';

  /**
   * With `isComputed`, a value below absolute zero is taken for a rounding error, and becomes absolute zero. Otherwise
   * it throws.
   */
  private constructor(value: number, scale: unknown, isComputed = false) {
    super();
    this.value = checkFinite('value', value) + 0;
    this.scale = resolveScale('scale', scale) as Scale<S>;
    if (isBelowAbsoluteZero(value, this.scale)) this.value = isComputed ? absoluteZero(this.scale) : tooCold(this);
    Object.freeze(this);
  }

  /**
   * A temperature on any scale.
   *
   * @example
   * Temperature.of(10, 'De'); // Temperature<'De'>
   * @throws RangeError if the value is not finite, or is below absolute zero.
   */
  static of<T extends ScaleLike>(value: number, scale: T): Temperature<SymbolOf<T>> {
    return new Temperature(value, scale);
  }

  /** Where water freezes on this scale. */
  static freezing<T extends ScaleLike>(scale: T): Temperature<SymbolOf<T>> {
    return new Temperature(resolveScale('scale', scale).freezing, scale);
  }

  /**
   * Reads what `toJSON` wrote. Custom scales go in `scales`.
   *
   * @example
   * Temperature.from({ value: 37, scale: 'C' });
   */
  static from<T extends ScaleLike>(json: { value: number; scale: T }, options?: ScalesOption): Temperature<SymbolOf<T>>;
  /** Checks and reads what `toJSON` wrote. Custom scales go in `scales`. */
  static from(json: unknown, options?: ScalesOption): Temperature;
  static from(json: unknown, options: ScalesOption = {}): Temperature {
    return new Temperature(...readJSON(json, false, options));
  }

  /** For `sort`: −1 if `a` is colder, 1 if it is hotter, 0 if neither. It allows no tolerance. */
  static compare(a: Temperature, b: Temperature): number {
    return order(checkTemperature('a', a), checkTemperature('b', b));
  }

  /**
   * The mean, exact on paper, on the scale of the first.
   *
   * @example
   * Temperature.mean([celsius(20.1), celsius(20.3)]); // 20.2 °C
   * @throws RangeError if there are none.
   */
  static mean<S extends string>(temperatures: readonly [Temperature<S>, ...Temperature[]]): Temperature<S>;
  /** The mean, exact on paper, on the scale of the first. It throws a RangeError if there are none. */
  static mean<S extends string>(temperatures: Iterable<Temperature<S>>): Temperature<S>;
  static mean(temperatures: Iterable<Temperature>): Temperature {
    if (typeof temperatures !== 'object' || !temperatures?.[Symbol.iterator]) {
      wrongKind('temperatures', temperatures, 'a list of temperatures');
    }
    const all = Array.from(temperatures, (each, i) => checkTemperature(`temperatures[${i}]`, each));
    if (!all.length) throw new RangeError('temperatures is empty, so it has no mean');
    const { scale } = all[0];
    return new Temperature(toNumber(meanIn(all, scale)), scale, true);
  }

  /**
   * The same temperature on another scale, as you would get it on paper.
   *
   * @example
   * kelvin(300).to('C'); // 26.85 °C
   */
  to<T extends ScaleLike>(scale: T): Temperature<SymbolOf<T>> {
    const target = resolveScale('scale', scale);
    return new Temperature(valueIn(this, target, false), target, true);
  }

  /**
   * Rounds on paper, to whole degrees unless told otherwise. Where that would pass absolute zero, it takes the
   * next multiple.
   *
   * @example
   * fahrenheit(72).to('C').round({ step: 0.5 }); // 22 °C
   */
  round(options: RoundingOptions = {}): Temperature<S> {
    const rounding = roundingOrWhole(options);
    const value = applyRounding(this.value, rounding);
    return new Temperature(
      isBelowAbsoluteZero(value, this.scale) ? multipleToward(this, rounding, 1) : value,
      this.scale,
    );
  }

  /** Whether the two differ by at most `tolerance`: by default, 1e-6 of the smaller degree. */
  equals(other: Temperature, tolerance?: TemperatureDelta): boolean {
    return agree(this, checkTemperature('other', other), false, checkTolerance(tolerance));
  }

  /** Colder than `other`, whatever the scales. */
  lessThan(other: Temperature): boolean {
    return order(this, checkTemperature('other', other)) < 0;
  }

  /** No hotter than `other`, whatever the scales. */
  lessOrEqual(other: Temperature): boolean {
    return !this.greaterThan(other);
  }

  /** Hotter than `other`, whatever the scales. */
  greaterThan(other: Temperature): boolean {
    return order(this, checkTemperature('other', other)) > 0;
  }

  /** No colder than `other`, whatever the scales. */
  greaterOrEqual(other: Temperature): boolean {
    return !this.lessThan(other);
  }

  /**
   * Warmer by a difference, on this scale.
   *
   * @example
   * celsius(20).plus(TemperatureDelta.of(9, 'F')); // 25 °C
   *
   * @throws RangeError if the result would be below absolute zero.
   */
  plus(delta: TemperatureDelta): Temperature<S> {
    const sum = add(onPaper(this.value), exactlyIn(checkDelta('delta', delta), this.scale, true));
    return new Temperature(toNumber(sum), this.scale);
  }

  /** Colder by a difference, on this scale. */
  minus(delta: TemperatureDelta): Temperature<S>;
  /**
   * The difference from another temperature, on this scale.
   *
   * @example
   * celsius(20.3).minus(celsius(20.1)); // Δ0.2 °C
   */
  minus(other: Temperature): TemperatureDelta<S>;
  minus(other: Temperature | TemperatureDelta): Temperature | TemperatureDelta {
    if (kindOf(other) === 'TemperatureDelta') return this.plus(checkDelta('other', other as TemperatureDelta).negate());
    const gap = difference(this, checkTemperature('other', other as Temperature), false);
    return TemperatureDelta.of(toNumber(gap), this.scale);
  }

  /**
   * The same number with the other sign, on the same scale: 40 °C becomes −40 °C. So the result depends on the scale:
   * 104 °F is as hot as 40 °C, but becomes −104 °F, which is far colder than −40 °C.
   * @throws RangeError if that is below absolute zero, as it is for any kelvins above 0.
   */
  negate(): Temperature<S> {
    return new Temperature(-this.value, this.scale);
  }

  /** Plain data to store or send, which `Temperature.from` reads back. */
  toJSON(): { value: number; scale: S } {
    return { value: this.value, scale: this.scale.symbol };
  }

  /** Every digit, as in "98.6 °F", so that `parseTemperature` gives the same value back. */
  toString(): string {
    return `${this.value} ${unitOf(this.scale)}`;
  }

  /**
   * `formatTemperature` in this locale, or else the runtime's, and in the 'native' style unless told otherwise.
   * It takes Intl's fraction digits, `roundingMode`, `signDisplay` and `useGrouping` too, and ignores its other
   * options.
   */
  toLocaleString(locale?: Locales, options?: LocaleStringOptions): string {
    return write(this, false, localPresentationOf(locale, options));
  }
}

/** The argument as a temperature of this copy of the library. */
export function checkTemperature<S extends string>(name: string, temperature: Temperature<S>): Temperature<S> {
  if (kindOf(temperature) !== 'Temperature') wrongKind(name, temperature, 'a Temperature');
  const { value, scale } = temperature;
  return temperature instanceof Temperature ? temperature : Temperature.of(value, scale);
}

/**
 * A temperature in degrees Celsius.
 *
 * @example
 * celsius(37).to('F'); // 98.6 °F
 *
 * @throws RangeError below −273.15.
 */
export function celsius(value: number): Temperature<'C'> {
  return Temperature.of(value, 'C');
}

/**
 * A temperature in degrees Fahrenheit.
 *
 * @example
 * fahrenheit(98.6).to('C'); // 37 °C
 *
 * @throws RangeError below −459.67.
 */
export function fahrenheit(value: number): Temperature<'F'> {
  return Temperature.of(value, 'F');
}

/**
 * A temperature in kelvins.
 *
 * @example
 * kelvin(300).to('C'); // 26.85 °C
 *
 * @throws RangeError below 0.
 */
export function kelvin(value: number): Temperature<'K'> {
  return Temperature.of(value, 'K');
}

/**
 * Throws the error for a value below absolute zero. It is a function of its own, since V8 inlines the constructor only
 * while that is short.
 */
function tooCold(t: Temperature): never {
  refuse('below-absolute-zero', `${t} is below absolute zero, which is ${absoluteZero(t.scale)} ${unitOf(t.scale)}`);
}
