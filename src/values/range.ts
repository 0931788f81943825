import { show, wrongType } from '../checks.js';
import { direction, notBelowAbsoluteZero } from '../scales/limits.js';
import { toNumber } from '../scales/ratio.js';
import type { Scale } from '../scales/table.js';
import { exactlyIn, order } from './paper.js';
import { checkTemperature, Temperature } from './temperature.js';

declare const proven: unique symbol;

/** A temperature that the range called `Name` has accepted. The proof exists in the type alone. */
export interface Within<Name extends string, S extends string = string> extends Temperature<S> {
  readonly [proven]: { readonly range: Name };
}

/** The temperatures from `low` to `high`, both included. Its methods take any scale, and keep it. */
export interface TemperatureRange<Name extends string = string> {
  readonly name: Name;
  readonly low: Temperature;
  readonly high: Temperature;
  has<S extends string>(temperature: Temperature<S>): temperature is Within<Name, S>;
  /** @throws RangeError if the temperature is outside. */
  check<S extends string>(temperature: Temperature<S>): Within<Name, S>;
  /** The temperature if it is inside, or else the nearer limit. */
  clamp<S extends string>(temperature: Temperature<S>): Within<Name, S>;
}

/**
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

  function clamp<S extends string>(temperature: Temperature<S>): Within<Name, S> {
    if (has(temperature)) return temperature;
    const { scale } = checkTemperature('temperature', temperature);
    return check(coldest.greaterThan(temperature) ? justInside(coldest, scale, 1) : justInside(hottest, scale, -1));
  }

  return Object.freeze({ name, low: coldest, high: hottest, has, check, clamp });
}

/** A limit on another scale, moved a step hotter (`inward` 1) or colder (−1) if rounding left it outside. */
function justInside<S extends string>(limit: Temperature, scale: Scale<S>, inward: number): Temperature<S> {
  let value = toNumber(exactlyIn(limit, scale, false));
  if (order({ value, scale }, limit) === -inward) {
    value += inward * direction(scale) * Math.max(Math.abs(value) * Number.EPSILON, Number.MIN_VALUE);
  }
  return Temperature.of(notBelowAbsoluteZero(value, scale), scale);
}
