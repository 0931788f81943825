// Seeded calls of convertArray that mix every option, on values aimed at where a quick stage must give way.
import { BATCH } from '../../src/kernel/layout.js';
import { exactly, MODES, nearest, step, times, written } from './oracle.js';
import { random, weather } from './samples.js';

const SIZES = [
  ...[0, 1, 1, 2, 2, 3, 4, 5, 8].map((digits) => ({ digits })),
  ...[0.5, 0.25, 0.0003, 2.5, 7].map((step) => ({ step })),
];
const SPECIAL = [0, -0, NaN, Infinity, -Infinity, 5e-324, 1e-300, 1e20, -9.97e36, 1e300, -Number.MAX_VALUE];
const GAPS = [
  {},
  {},
  { missing: -9999 },
  { missing: 1e20 },
  { missing: [-9999, 99.9, Infinity] },
  { missing: NaN },
  { validRange: [-80.1, 50.3] },
  { validRange: [-1e300, 1e-50], missing: -9999 },
];

/** One call for each mode of rounding, and one with none, for each type of input. */
export function hardCalls(from, to, seed, modes = MODES) {
  const next = random(seed);
  const below = (count) => Math.floor(next() * count);
  const oneOf = (items) => items[below(items.length)];

  /** A value that converts to a tie or a multiple, or lies a few ulp from one. */
  function nearDecidingPoint({ digits, step: size = `1e-${digits}`, delta }) {
    const halfSteps = oneOf([below(4000), below(2 ** 28), 2 ** below(56) + below(9), 3 * 2 ** below(54)]);
    const point = times({ top: BigInt(oneOf([1, -1]) * halfSteps), bottom: 2n }, written(size));
    const x = nearest(exactly(point, to, from, delta)) || 1;
    return oneOf([x, step(x, below(9) - 4), step(x, below(81) - 40), step(x, oneOf([1, -1]) * 2 ** below(34))]);
  }

  function call(Type, roundingMode) {
    const gaps = oneOf(GAPS);
    const size = oneOf(SIZES);
    const options = {
      ...(roundingMode ? { ...size, roundingMode } : { fast: next() < 0.25 }),
      ...gaps,
      missingAs: oneOf([NaN, NaN, -999.25, 1e20]),
      delta: next() < 0.25,
    };
    const markers = [gaps.missing ?? [], gaps.validRange ?? []].flat();
    const hard = () => (next() < 0.7 ? nearDecidingPoint({ ...size, ...options }) : oneOf([...SPECIAL, ...markers]));
    // Mostly few, since the first that defeats the quick rounding takes the rest of its batch with it.
    const share = oneOf([0.003, 0.02, 0.1, 1]);
    const length = oneOf([below(40), BATCH + below(40)]);
    const values = Type.from(weather(length, 1 + below(1e9)), (x) => (next() < share ? hard() : x));
    return { values, options, Out: oneOf([Float64Array, Float32Array]) };
  }

  const types = [Float64Array, Float32Array, Int16Array, Uint16Array, Int32Array];
  return types.flatMap((Type) => [undefined, ...modes].map((mode) => call(Type, mode)));
}

/** Makes the call with a package's `convertArray`, in place where the types allow. */
export function resultOf(convertArray, { values, options, Out }, from, to, backend) {
  const input = values.slice();
  const out = input instanceof Out ? input : new Out(input.length);
  return convertArray(input, from, to, { ...options, out, backend });
}

/** Pairs of arrays, on `to` and `from`, that mostly agree. A few values lie at the edge of the tolerance, or are odd. */
export function hardComparisons(from, to, seed) {
  const next = random(seed);
  const oneOf = (items) => items[Math.floor(next() * items.length)];
  return [0, 1e-300, 1e-13, 1e-9, 1e-6, 1e-6, 0.1, 1e200].map((epsilon) => {
    const options = {
      scales: [to, from],
      epsilon,
      relative: oneOf([0, 0, 1e-9]),
      equalNaN: next() < 0.5,
      delta: next() < 0.25,
    };
    const share = oneOf([0, 0.005, 0.2]);
    const sometimes = (odd, usual) => (next() < share ? oneOf(odd) : usual);
    const b = weather(Math.floor(next() * 300), seed).map((x) => sometimes([...SPECIAL, x * 1e4, x * 1e10], x));
    const [offset, one] = [0, 1].map((x) => nearest(exactly(written(x), from, to, options.delta)));
    const edges = [0.98, 63 / 64, 0.99, 1 - 1e-9, 1, 1 + 1e-9, 1.01, NaN].flatMap((edge) => [edge, -edge]);
    const a = b.map((x) => x * (one - offset) + offset + epsilon * sometimes(edges, next() - 0.5));
    return { a, b, options };
  });
}

/** Two sensors, on `to` and `from`, in each mix of types. Many pairs lie on the limit, and a few are odd. */
export function sensorComparisons(from, to, seed) {
  const next = random(seed);
  const oneOf = (items) => items[Math.floor(next() * items.length)];
  const [offset, one] = [0, 1].map((x) => nearest(exactly(written(x), from, to)));
  const types = [Float64Array, Float32Array, Int16Array];
  return types.flatMap((A) =>
    types.map((B) => {
      const limit = oneOf([{ within: 0.3 }, { within: 0.3 }, { within: 0 }, { epsilon: 0.3 }]);
      const options = { scales: [to, from], ...limit, relative: oneOf([0, 0, 0.004]), equalNaN: next() < 0.5 };
      const share = oneOf([0, 0.005, 0.2]);
      const orOdd = (x) => (next() < share ? oneOf(SPECIAL) : x);
      const b = B.from(weather(oneOf([70, BATCH + 37]), seed));
      const a = A.from(b, (x) => orOdd(+(x * (one - offset) + offset + oneOf([0, 0.1, 0.3, -0.3, 0.3001])).toFixed(4)));
      return { a, b: b.map(orOdd), options };
    }),
  );
}
