// What a job is, and the pieces that its contenders are made of.
import { allocate, type ConvertArrayOptions, convertArray } from 'thermocast';
import { MARKER, type Pair } from '../inputs.js';

/** The call to time. It may return a promise. */
export interface Call {
  (): unknown;
  /** Fetches what is to be checked, untimed, where that is not what the call returns. */
  outcome?: () => unknown;
}

export const withOutcome = (call: Call, outcome: () => unknown): Call => Object.assign(call, { outcome });

/** Sets up, untimed. */
export type Contender = (values: Float64Array, pair: Pair) => Call | Promise<Call>;

export interface Job {
  addGaps?(values: Float64Array): Float64Array;
  /** Throws on a wrong result. Returns the share of results that are exactly right, where that applies. */
  check(result: unknown, values: Float64Array, pair: Pair): number | undefined;
  /** The first is the one that the others' ratios are taken against. */
  contenders: Record<string, Contender>;
}

export const BASELINE = 'plain loop';
/** Our call, in a job that has only one. */
export const OURS = 'thermocast';
/** A contender whose result is its input, and is not checked. */
export const COPY = 'memory copy';

export type Place = (values: Float64Array) => [input: Float64Array, out: Float64Array];

export const ordinary: Place = (values) => [values, new Float64Array(values.length)];

/** Input and output as the halves of one allocation. */
export function halves(memory: Float64Array, values: Float64Array): ReturnType<Place> {
  memory.set(values);
  return [memory.subarray(0, values.length), memory.subarray(values.length)];
}

export const allocated: Place = (values) => halves(allocate(2 * values.length), values);

export function on(place: Place, run: (input: Float64Array, out: Float64Array, pair: Pair) => unknown): Contender {
  return (values, pair) => {
    const [input, out] = place(values);
    return () => run(input, out, pair);
  };
}

export function converting(place: Place, options: ConvertArrayOptions = {}): Contender {
  return (values, { from, to }) => {
    const [input, out] = place(values);
    const all = { out, ...options };
    return () => convertArray(input, from, to, all);
  };
}

export function onFloat32(run: (input: Float32Array, out: Float32Array) => unknown): Contender {
  return (values) => {
    const [input, out] = [new Float32Array(values), new Float32Array(values.length)];
    return () => run(input, out);
  };
}

/** For a converter that takes one value at a time. */
export function perValue(bind: (pair: Pair) => (value: number) => number): Contender {
  return (values, pair) => {
    const [out, one] = [new Float64Array(values.length), bind(pair)];
    return () => {
      for (let i = 0; i < values.length; i++) out[i] = one(values[i]);
      return out;
    };
  };
}

/** °C to tenths of °F, with ties away from zero. The answer is a whole number of five-hundredths. */
export function inTenths(hundredths: number, pair: Pair): number {
  const parts = Math.round(pair.exact(hundredths) * 500);
  return (Math.sign(parts) * Math.floor((Math.abs(parts) + 25) / 50)) / 10;
}

/** Checks results to within `tolerance` of the usual formula, and counts those that equal the `right` one. */
export function convertedWithin(
  tolerance: number,
  right = (hundredths: number, pair: Pair): number => pair.exact(hundredths),
): Job['check'] {
  return (result, values, pair) => {
    const results = result as Float64Array | Float32Array;
    const stored = results instanceof Float32Array ? Math.fround : Number;
    let readings = 0;
    let exact = 0;
    for (let i = 0; i < values.length; i++) {
      const x = values[i];
      const isGap = x === MARKER || x === 1e20 || Number.isNaN(x);
      const near = isGap ? Number.isNaN(results[i]) : Math.abs(results[i] - pair.formula(x)) < tolerance;
      if (!near) throw new Error(`${x} became ${results[i]} at index ${i}`);
      const hundredths = Math.round(x * 100);
      if (isGap || hundredths / 100 !== x) continue;
      readings++;
      if (results[i] === stored(right(hundredths, pair))) exact++;
    }
    return exact && readings > values.length / 2 ? exact / readings : undefined;
  };
}
