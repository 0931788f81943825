// Typed uses of what this release added. It is compiled against the release too, and never run.
import * as t from 'thermocast';

const [celsius, fahrenheit]: [Float64Array, Float64Array] = t.allocatePair(8);
export const singles: Float32Array[] = t.allocatePair(8, Float32Array);
export const frames: [Uint16Array, Float32Array] = t.allocatePair(8, Uint16Array, Float32Array);
export const isFast: boolean = t.isAllocated(celsius, fahrenheit, undefined);

const limit: t.CloseOptions = { within: 0.3, scales: ['C', 'F'] };
export const answers: boolean[] = [
  t.closeEnough(20, 68, limit),
  t.allClose(celsius, fahrenheit, limit),
  t.TemperatureArray.of(celsius, 'C').allClose(t.celsius(20), { within: 0.3 }),
];
export const asserts: (actual: t.Values, expected: t.Values, options: t.CompareOptions) => void = t.assertClose;
t.assertClose(20, 20.1, limit);
t.assertClose([20, null], 20n, { equalNaN: false, backend: 'js' });

export const label: (value: unknown) => string = t.formatter('F', { maxDigits: 1, delta: true, gap: '' });

// Code that lists every member, which a new one would break.
export const comparison: Required<t.Comparison> = {
  mismatches: 0,
  firstMismatch: -1,
  maxDifference: 0,
  maxDifferenceAt: -1,
};
