import { checkFinite, tagOf, wrongType } from '../checks.js';
import { add, multiply, toNumber } from '../scales/ratio.js';
import { resolveScale } from '../scales/scale.js';
import type { Scale, ScaleLike, SymbolOf } from '../scales/table.js';
import { type ScalesOption, unitOf } from '../text/spellings.js';
import { readJSON } from './json.js';
import { agree, difference, exactlyIn, onPaper, valueIn } from './paper.js';

/** An immutable, finite difference between two temperatures. It converts without an offset. */
export class TemperatureDelta<S extends string = string> {
  readonly value: number;
  readonly scale: Scale<S>;
  /** Keeps a spread or cloned copy from being read as a temperature. */
  readonly delta = true;

  private constructor(value: number, scale: unknown) {
    this.value = checkFinite('value', value) + 0;
    this.scale = resolveScale('scale', scale) as Scale<S>;
    Object.freeze(this);
  }

  /**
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
  static from(json: unknown, options?: ScalesOption): TemperatureDelta;
  static from(json: unknown, options: ScalesOption = {}): TemperatureDelta {
    return new TemperatureDelta(...readJSON(json, true, options));
  }

  to<T extends ScaleLike>(scale: T): TemperatureDelta<SymbolOf<T>> {
    const target = resolveScale('scale', scale);
    return new TemperatureDelta(valueIn(this, target, true), target);
  }

  plus(other: TemperatureDelta): TemperatureDelta<S> {
    const sum = add(onPaper(this.value), exactlyIn(checkDelta('other', other), this.scale, true));
    return new TemperatureDelta(toNumber(sum), this.scale);
  }

  minus(other: TemperatureDelta): TemperatureDelta<S> {
    return new TemperatureDelta(toNumber(difference(this, checkDelta('other', other), true)), this.scale);
  }

  times(factor: number): TemperatureDelta<S> {
    const product = multiply(onPaper(this.value), onPaper(checkFinite('factor', factor)));
    return new TemperatureDelta(toNumber(product), this.scale);
  }

  negate(): TemperatureDelta<S> {
    return new TemperatureDelta(-this.value, this.scale);
  }

  abs(): TemperatureDelta<S> {
    return new TemperatureDelta(Math.abs(this.value), this.scale);
  }

  /** Whether the two differ by at most `tolerance`: by default, 1e-6 of the smaller degree. */
  equals(other: TemperatureDelta, tolerance?: TemperatureDelta): boolean {
    return agree(this, checkDelta('other', other), true, checkTolerance(tolerance));
  }

  toJSON(): { value: number; scale: S; delta: true } {
    return { value: this.value, scale: this.scale.symbol, delta: true };
  }

  /** "Δ1.8 °F", which `parseTemperature` reads with `delta: true`. */
  toString(): string {
    return `Δ${this.value} ${unitOf(this.scale)}`;
  }

  /** Always throws, since `a < b` and `a + b` would ignore the scales. */
  valueOf(): never {
    throw new TypeError('a TemperatureDelta is not a number: use its methods, or .to(scale).value');
  }

  get [Symbol.toStringTag](): 'TemperatureDelta' {
    return 'TemperatureDelta';
  }
}

/** The argument as a difference of this copy of the library. */
export function checkDelta(name: string, delta: TemperatureDelta): TemperatureDelta {
  if (tagOf(delta) !== 'TemperatureDelta') wrongType(name, delta, 'a TemperatureDelta');
  const { value, scale } = delta;
  return delta instanceof TemperatureDelta ? delta : TemperatureDelta.of(value, scale);
}

export function checkTolerance(tolerance: TemperatureDelta | undefined): TemperatureDelta | undefined {
  return tolerance === undefined ? undefined : checkDelta('tolerance', tolerance);
}
