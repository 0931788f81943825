import { checkValues, type Input, type Values } from '../arrays/arguments.js';
import { allClose, type CompareOptions } from '../arrays/compare.js';
import { type ConvertArrayOptions, type Converted, convertArray } from '../arrays/convert-array.js';
import { asStored } from '../arrays/gaps.js';
import { type PackOptions, pack } from '../arrays/pack.js';
import { type SummarizeOptions, type Summary, summarize } from '../arrays/summarize.js';
import { type Codes, type UnpackOptions, unpack } from '../arrays/unpack.js';
import { checkFlag, checkNumber, checkOptions, copyOptions, wrongType, wrongValue } from '../checks.js';
import { type FloatArray, type Fresh, type IntegerArray, typeOf } from '../kernel/elements.js';
import { absoluteZero, isBelowAbsoluteZero } from '../scales/limits.js';
import { resolveScale } from '../scales/scale.js';
import type { Scale, ScaleLike, SymbolOf } from '../scales/table.js';
import type { ScalesOption } from '../text/spellings.js';
import { storedScale, storedValues } from './json.js';
import { kindOf, marked, wrongKind } from './kind.js';
import { Temperature } from './temperature.js';

const ALL_CLOSE_OPTIONS = ['epsilon', 'within', 'relative', 'equalNaN', 'missing', 'skipGaps', 'backend'];

/** An array of numbers, labelled with their scale. It neither copies nor judges them. */
export class TemperatureArray<S extends string = string, V extends Input = Values> extends /* @__PURE__ */ marked(
  'TemperatureArray',
) {
  /** The array that it was made with, not a copy. */
  readonly values: V;
  /** The scale of every value. */
  readonly scale: Scale<S>;

  private constructor(values: V, scale: unknown) {
    super();
    checkValues('values', values);
    this.values = values;
    this.scale = resolveScale('scale', scale) as Scale<S>;
    Object.freeze(this);
  }

  /**
   * Labels an array with its scale, without copying it.
   *
   * @example
   * TemperatureArray.of(Float64Array.of(300, NaN), 'K').to('C').at(0); // 26.85 °C
   */
  static of<T extends ScaleLike, V extends Input>(values: V, scale: T): TemperatureArray<SymbolOf<T>, V> {
    return new TemperatureArray(values, scale);
  }

  /** Reads the JSON of any release, into a Float64Array with NaN for null. Custom scales go in `scales`. */
  static from<T extends ScaleLike>(
    json: { values: Values; scale: T },
    options?: ScalesOption,
  ): TemperatureArray<SymbolOf<T>, Fresh<Float64Array>>;
  /** Checks and reads the JSON of any release, into a Float64Array with NaN for null. */
  static from(json: unknown, options?: ScalesOption): TemperatureArray<string, Fresh<Float64Array>>;
  static from(json: unknown, options: ScalesOption = {}): TemperatureArray {
    if (typeof json !== 'object' || !json) wrongType('json', json, 'an object such as { values: [37], scale: "C" }');
    const { values: stored, scale, delta } = json as { values: unknown; scale: unknown; delta?: unknown };
    if (checkFlag('delta', delta)) throw new TypeError('json holds differences, and a TemperatureArray cannot');
    const values = storedValues(stored, scale) as Values;
    checkValues('values', values);
    return new TemperatureArray(
      Float64Array.from(values, (value) => Number(value ?? NaN)),
      storedScale(scale, options),
    );
  }

  /** The `unpack` function, with the result labelled `to`. */
  static unpack<T extends ScaleLike, Out extends FloatArray = Fresh<Float64Array>>(
    raw: Codes,
    from: ScaleLike,
    to: T,
    options: Omit<UnpackOptions<Out>, 'delta'> = {},
  ): NoInfer<TemperatureArray<SymbolOf<T>, Out>> {
    refuseDelta(options);
    if (typeof raw === 'number') wrongType('raw', raw, 'an array');
    return new TemperatureArray(unpack(raw, from, to, options), to);
  }

  /** How many values it has, gaps included. */
  get length(): number {
    return this.values.length;
  }

  /**
   * One value, counted from the end if `index` is negative; undefined for NaN, and past either end.
   * @throws RangeError if the value there is infinite or below absolute zero.
   */
  at(index: number): Temperature<S> | undefined {
    if (!Number.isInteger(checkNumber('index', index))) wrongValue('index', index, 'a whole number');
    const value = Number(this.values[index < 0 ? index + this.length : index] ?? NaN);
    if (Number.isNaN(value)) return undefined;
    return Temperature.of(asTemperature(value, this.scale, this.values, index), this.scale);
  }

  /** `convertArray`, with the result labelled. */
  to<T extends ScaleLike, Out extends FloatArray = Converted<V>>(
    scale: T,
    options: Omit<ConvertArrayOptions<Out>, 'delta'> = {},
  ): NoInfer<TemperatureArray<SymbolOf<T>, Out>> {
    refuseDelta(options);
    return new TemperatureArray(convertArray(this.values, this.scale, scale, options), scale);
  }

  /** `allClose` across scales, with `epsilon` or `within` in this array's degrees. */
  allClose(
    other: TemperatureArray<string, Input> | Temperature,
    options: Omit<CompareOptions, 'scales' | 'delta'> = {},
  ): boolean {
    const kind = kindOf(other);
    if (kind !== 'TemperatureArray' && kind !== 'Temperature') {
      wrongKind('other', other, 'a TemperatureArray or a Temperature');
    }
    checkOptions(options, ALL_CLOSE_OPTIONS);
    const values = 'values' in other ? other.values : other.value;
    return allClose(this.values, values, {
      ...copyOptions(options, ALL_CLOSE_OPTIONS),
      scales: [this.scale, other.scale],
    });
  }

  /** The count, least, greatest and mean, as the `summarize` function gives them. */
  summarize(options: Omit<SummarizeOptions, 'delta'> = {}): Summary {
    refuseDelta(options);
    return summarize(this.values, this.scale, options);
  }

  /** The `pack` function, storing on the scale `to`. */
  pack<Out extends IntegerArray = Fresh<Int16Array>>(
    to: ScaleLike,
    options: Omit<PackOptions<Out>, 'delta'> = {},
  ): NoInfer<Out> {
    refuseDelta(options);
    return pack(this.values, this.scale, to, options);
  }

  /** JSON has no NaN or infinity, so each is written as null. */
  toJSON(): { values: (number | null)[]; scale: S } {
    const values = Array.from<unknown, number>(this.values, (value) => Number(value ?? NaN)).map((value) =>
      Number.isFinite(value) ? value : null,
    );
    return { values, scale: this.scale.symbol };
  }
}

/**
 * Checks one element as `summarize` does. The Float32 nearest to absolute zero counts as absolute zero, even if it lies
 * just below.
 */
function asTemperature(value: number, scale: Scale, values: Input, index: number): number {
  const zero = absoluteZero(scale);
  if (value === asStored(zero, typeOf(values) ?? Float64Array)) return zero;
  if (Number.isFinite(value) && !isBelowAbsoluteZero(value, scale)) return value;
  return wrongValue(`the value at index ${index}`, value, `finite, and no colder than absolute zero (${zero})`);
}

/** Throws if the options have `delta`. The array functions check all the others. */
function refuseDelta(options: object): void {
  if ('delta' in Object(options))
    throw new TypeError('delta is no option here: a TemperatureArray holds no differences');
}
