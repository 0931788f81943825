import { checkOptions, show, wrongType } from '../checks.js';
import { applyRounding } from '../kernel/arithmetic.js';
import { direction, notBelowAbsoluteZero } from '../scales/limits.js';
import { toNumber } from '../scales/ratio.js';
import { ROUNDING_OPTIONS, type Rounding, type RoundingOptions, roundingOf } from '../scales/rounding.js';
import type { Scale } from '../scales/table.js';
import { unitOf } from '../text/spellings.js';
import { exactlyIn, order } from './paper.js';
import { multipleToward } from './round.js';
import { checkTemperature, Temperature } from './temperature.js';

declare const proven: unique symbol;

/** A temperature that the range called `Name` has accepted. The proof exists in the type alone. */
export interface Within<Name extends string, S extends string = string> extends Temperature<S> {
  /** Exists only in the type. */
  readonly [proven]: { readonly range: Name };
}

/** The temperatures from `low` to `high`, both included. Its methods take any scale, and keep it. */
export interface TemperatureRange<Name extends string = string> {
  /** What errors and the type `Within` call it. */
  readonly name: Name;
  /** The coldest temperature that it holds. */
  readonly low: Temperature;
  /** The hottest temperature that it holds. */
  readonly high: Temperature;
  /** Whether the temperature is inside. If so, TypeScript narrows its type to `Within`. */
  has<S extends string>(temperature: Temperature<S>): temperature is Within<Name, S>;
  /**
   * The temperature, with a type that says that it is inside.
   *
   * @throws RangeError if the temperature is outside.
   */
  check<S extends string>(temperature: Temperature<S>): Within<Name, S>;
  /**
   * The temperature if it is inside, or else the nearer limit. With `digits` or `step`, the nearest multiple inside.
   * An index or key in place of the options is ignored, so that `map` and `mapValues` can take this method.
   * @throws RangeError if the range holds no multiple.
   */
  clamp<S extends string>(temperature: Temperature<S>, options?: RoundingOptions | number | string): Within<Name, S>;
}

/**
 * A named range of temperatures, such as the limits of a thermostat, to test or clamp others against.
 *
 * @example
 * const living = defineRange('living', celsius(30), celsius(45));
 * living.check(fahrenheit(98.6)); // Within<'living', 'F'>
 * @throws RangeError if `low` is hotter than `high`.
 */
export function defineRange<const Name extends string>(
  name: Name,
  low: Temperature,
  high: Temperature,
): TemperatureRange<Name> {
  if (typeof name !== 'string') wrongType('name', name, 'a string');
  const [coldest, hottest] = [checkTemperature('low', low), checkTemperature('high', high)];
  if (coldest.greaterThan(hottest)) throw new RangeError(`low must not be hotter than high, got ${low} and ${high}`);

  function has<S extends string>(temperature: Temperature<S>): temperature is Within<Name, S> {
    return checkTemperature('temperature', temperature).greaterOrEqual(coldest) && hottest.greaterOrEqual(temperature);
  }

  function check<S extends string>(temperature: Temperature<S>): Within<Name, S> {
    if (has(temperature)) return temperature;
    throw new RangeError(`${temperature} is outside the range ${show(name)}, ${low} to ${high}`);
  }

  function clamp<S extends string>(
    temperature: Temperature<S>,
    options: RoundingOptions | number | string = {},
  ): Within<Name, S> {
    const nearest = nearestTo(temperature);
    if (Number.isInteger(options) || typeof options === 'string') return check(nearest);
    checkOptions(options, ROUNDING_OPTIONS);
    const rounding = roundingOf(options as RoundingOptions);
    return check(rounding ? multipleNear(nearest, rounding) : nearest);
  }

  function nearestTo<S extends string>(temperature: Temperature<S>): Temperature<S> {
    if (has(temperature)) return temperature;
    const { scale } = checkTemperature('temperature', temperature);
    return coldest.greaterThan(temperature) ? justInside(coldest, scale, 1) : justInside(hottest, scale, -1);
  }

  /** The multiple of the step that is nearest to a temperature within the range, and is itself within it. */
  function multipleNear<S extends string>(inside: Temperature<S>, rounding: Rounding): Temperature<S> {
    const { scale } = inside;
    const candidates = [
      applyRounding(inside.value, rounding),
      ...[1, -1].map((side) => multipleToward(inside, rounding, side)),
    ];
    const found = candidates.find(
      (value) => order({ value, scale }, coldest) >= 0 && order({ value, scale }, hottest) <= 0,
    );
    if (found !== undefined) return Temperature.of(found, scale);
    const step = `${rounding.numerator / rounding.denominator} ${unitOf(scale)}`;
    throw new RangeError(`the range ${show(name)}, ${low} to ${high}, holds no multiple of ${step}`);
  }

  return Object.freeze({ name, low: coldest, high: hottest, has, check, clamp });
}

/**
 * A limit of the range, on another scale. If rounding leaves it just outside the range, it is moved by one ulp: hotter
 * if `inward` is 1, colder if −1.
 */
function justInside<S extends string>(limit: Temperature, scale: Scale<S>, inward: number): Temperature<S> {
  let value = toNumber(exactlyIn(limit, scale, false));
  if (order({ value, scale }, limit) === -inward) {
    value += inward * direction(scale) * Math.max(Math.abs(value) * Number.EPSILON, Number.MIN_VALUE);
  }
  return Temperature.of(notBelowAbsoluteZero(value, scale), scale);
}
