// The jobs on data with gaps, and packed data.
import { allocate, convertArray, decodeCF, pack, summarize, unpack } from 'thermocast';
import { MARKER, withGaps } from '../inputs.js';
import {
  allocated,
  BASELINE,
  type Contender,
  convertedWithin,
  converting,
  type Job,
  on,
  onFloat32,
  ordinary,
} from './job.js';
import { float32MarkerLoop, markerLoop, packLoop, summarizeLoop, unpackLoop } from './loops.js';

const missing = MARKER;
const packing = { scaleFactor: 0.01, missing };
const attributes = { units: 'degC', _FillValue: MARKER };
const packedAttributes = { ...attributes, scale_factor: 0.01 };
const newArray = (length: number): Float64Array => new Float64Array(length);
const codeOf = (x: number): number => (x === MARKER ? MARKER : Math.round(x * 100));

export const marker: Job = {
  addGaps: withGaps,
  check: convertedWithin(1e-9),
  contenders: {
    [BASELINE]: on(ordinary, markerLoop),
    allocated: converting(allocated, { missing }),
    ordinary: converting(ordinary, { missing }),
    fallback: converting(ordinary, { missing, backend: 'js' }),
  },
};

export const float32Marker: Job = {
  addGaps: withGaps,
  check: convertedWithin(1e-4),
  contenders: {
    [BASELINE]: onFloat32(float32MarkerLoop),
    ordinary: onFloat32((input, out) => convertArray(input, 'C', 'F', { out, missing })),
    decodeCF: onFloat32((input, out) => decodeCF(input, attributes, 'F', { out })),
  },
};

function onCodes(makeOut: typeof newArray, run: (raw: Int16Array, out: Float64Array) => unknown): Contender {
  return (values) => {
    const [raw, out] = [new Int16Array(values.map(codeOf)), makeOut(values.length)];
    return () => run(raw, out);
  };
}

export const unpacking: Job = {
  addGaps: withGaps,
  check: convertedWithin(1e-9),
  contenders: {
    [BASELINE]: onCodes(newArray, unpackLoop),
    allocated: onCodes(allocate, (raw, out) => unpack(raw, 'C', 'F', { out, ...packing })),
    ordinary: onCodes(newArray, (raw, out) => unpack(raw, 'C', 'F', { out, ...packing })),
    decodeCF: onCodes(newArray, (raw, out) => decodeCF(raw, packedAttributes, 'F', { out })),
    fallback: onCodes(newArray, (raw, out) => unpack(raw, 'C', 'F', { out, backend: 'js', ...packing })),
  },
};

/** From °F with NaN for gaps, back to hundredths of °C. */
function toCodes(run: (input: Float64Array, out: Int16Array) => unknown): Contender {
  return (values, pair) => {
    const input = values.map((x) => (x === MARKER ? NaN : pair.exact(codeOf(x))));
    const out = new Int16Array(values.length);
    return () => run(input, out);
  };
}

export const packingAgain: Job = {
  addGaps: withGaps,
  check(result, values) {
    const index = values.findIndex((x, i) => (result as Int16Array)[i] !== codeOf(x));
    if (index >= 0) throw new Error(`wrong code at index ${index}`);
    return undefined;
  },
  contenders: {
    [BASELINE]: toCodes(packLoop),
    ordinary: toCodes((input, out) => pack(input, 'F', 'C', { out, ...packing })),
    fallback: toCodes((input, out) => pack(input, 'F', 'C', { out, backend: 'js', ...packing })),
  },
};

export const summarizing: Job = {
  addGaps: withGaps,
  check(result, values) {
    for (const [key, expected] of Object.entries(summarizeLoop(values))) {
      const actual = (result as Record<string, number>)[key];
      if (!(Math.abs(actual - expected) < 1e-6)) throw new Error(`${key} is ${actual}, not ${expected}`);
    }
    return undefined;
  },
  contenders: {
    [BASELINE]: on(ordinary, summarizeLoop),
    allocated: on(allocated, (input) => summarize(input, 'C', { missing })),
    ordinary: on(ordinary, (input) => summarize(input, 'C', { missing })),
    fallback: on(ordinary, (input) => summarize(input, 'C', { missing, backend: 'js' })),
  },
};
