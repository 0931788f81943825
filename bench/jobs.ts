// The jobs and their contenders. The Node benchmark and the web page both run these.
import { allClose, allocate, type ConvertArrayOptions, convert, convertArray, summarize, unpack } from 'thermocast';
import { type Data, MARKER, PAIRS, type Pair, temperatures, withGaps } from './inputs.js';
import { allCloseLoop, markerLoop, summarizeLoop, unpackLoop } from './loops.js';

export interface Case {
  job: string;
  pair: string;
  data: Data;
  length: number;
}

/** Sets up, untimed, and returns the call to time. */
export type Contender = (values: Float64Array, pair: Pair) => () => unknown;

interface Job {
  gaps?: boolean;
  /** Throws on a wrong result. Returns the share of results that are exactly right, where that applies. */
  check(result: unknown, values: Float64Array, pair: Pair): number | undefined;
  contenders: Record<string, Contender>;
}

export const BASELINE = 'plain loop';

type Place = (values: Float64Array) => [input: Float64Array, out: Float64Array];

const ordinary: Place = (values) => [values, new Float64Array(values.length)];

const allocated: Place = (values) => {
  const memory = allocate(2 * values.length);
  memory.set(values);
  return [memory.subarray(0, values.length), memory.subarray(values.length)];
};

const twoAllocations: Place = (values) => {
  const input = allocate(values.length);
  input.set(values);
  return [input, allocate(values.length)];
};

function converting(place: Place, options: ConvertArrayOptions = {}): Contender {
  return (values, { from, to }) => {
    const [input, out] = place(values);
    const all = { out, ...options };
    return () => convertArray(input, from, to, all);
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

function comparing(place: Place, compare: (a: Float64Array, b: Float64Array) => boolean): Contender {
  return (values) => {
    const [a, b] = place(values);
    b.set(values);
    b[b.length - 1] += 1;
    if (compare(a, b)) throw new Error('missed a difference in the last value');
    for (let i = 0; i < b.length; i++) b[i] = a[i] + 1e-9;
    return () => compare(a, b);
  };
}

function unpacking(
  makeOut: (length: number) => Float64Array,
  run: (raw: Int16Array, out: Float64Array) => unknown,
): Contender {
  return (values) => {
    const [raw, out] = [new Int16Array(values.length), makeOut(values.length)];
    for (let i = 0; i < raw.length; i++) raw[i] = values[i] === MARKER ? MARKER : Math.round(values[i] * 100);
    return () => run(raw, out);
  };
}

function on(place: Place, run: (input: Float64Array, out: Float64Array, pair: Pair) => unknown): Contender {
  return (values, pair) => {
    const [input, out] = place(values);
    return () => run(input, out, pair);
  };
}

function checkConverted(result: unknown, values: Float64Array, pair: Pair): number | undefined {
  const results = result as Float64Array;
  let readings = 0;
  let exact = 0;
  for (let i = 0; i < values.length; i++) {
    const x = values[i];
    const right = x === MARKER ? Number.isNaN(results[i]) : Math.abs(results[i] - pair.formula(x)) < 1e-9;
    if (!right) throw new Error(`${x} became ${results[i]} at index ${i}`);
    const hundredths = Math.round(x * 100);
    if (x === MARKER || hundredths / 100 !== x) continue;
    readings++;
    if (results[i] === pair.exact(hundredths)) exact++;
  }
  return readings > values.length / 2 ? exact / readings : undefined;
}

const packing = { scaleFactor: 0.01, missing: MARKER };
const newArray = (length: number): Float64Array => new Float64Array(length);

export const JOBS: Record<string, Job> = {
  convert: {
    check: checkConverted,
    contenders: {
      [BASELINE]: on(ordinary, (input, out, pair) => pair.loop(input, out)),
      'allocated, fast': converting(allocated, { fast: true }),
      'allocated, exact': converting(allocated),
      'two allocations, exact': converting(twoAllocations),
      // The automatic choice runs between the two that it is compared with.
      'forced wasm, fast': converting(ordinary, { fast: true, backend: 'wasm' }),
      'ordinary, fast': converting(ordinary, { fast: true }),
      'fallback, fast': converting(ordinary, { fast: true, backend: 'js' }),
      'forced wasm, exact': converting(ordinary, { backend: 'wasm' }),
      'ordinary, exact': converting(ordinary),
      'fallback, exact': converting(ordinary, { backend: 'js' }),
      'new array, exact':
        (values, { from, to }) =>
        () =>
          convertArray(values, from, to),
      'new array, plain loop': (values, pair) => () => pair.loop(values, newArray(values.length)),
      'Float64Array.map': (values, pair) => () => values.map(pair.formula),
      'scalar convert': perValue(
        ({ from, to }) =>
          (x) =>
            convert(x, from, to),
      ),
    },
  },
  allClose: {
    check(result) {
      if (result !== true) throw new Error('found a difference where there is none');
      return undefined;
    },
    contenders: {
      [BASELINE]: comparing(ordinary, allCloseLoop),
      allocated: comparing(allocated, allClose),
      'forced wasm': comparing(ordinary, (a, b) => allClose(a, b, { backend: 'wasm' })),
      ordinary: comparing(ordinary, allClose),
      fallback: comparing(ordinary, (a, b) => allClose(a, b, { backend: 'js' })),
    },
  },
  marker: {
    gaps: true,
    check: checkConverted,
    contenders: {
      [BASELINE]: on(ordinary, markerLoop),
      allocated: converting(allocated, { missing: MARKER }),
      ordinary: converting(ordinary, { missing: MARKER }),
      fallback: converting(ordinary, { missing: MARKER, backend: 'js' }),
    },
  },
  unpack: {
    gaps: true,
    check: checkConverted,
    contenders: {
      [BASELINE]: unpacking(newArray, unpackLoop),
      allocated: unpacking(allocate, (raw, out) => unpack(raw, 'C', 'F', { out, ...packing })),
      ordinary: unpacking(newArray, (raw, out) => unpack(raw, 'C', 'F', { out, ...packing })),
      fallback: unpacking(newArray, (raw, out) => unpack(raw, 'C', 'F', { out, backend: 'js', ...packing })),
    },
  },
  summarize: {
    gaps: true,
    check(result, values) {
      for (const [key, expected] of Object.entries(summarizeLoop(values))) {
        const actual = (result as Record<string, number>)[key];
        if (!(Math.abs(actual - expected) < 1e-6)) throw new Error(`${key} is ${actual}, not ${expected}`);
      }
      return undefined;
    },
    contenders: {
      [BASELINE]: on(ordinary, summarizeLoop),
      allocated: on(allocated, (input) => summarize(input, 'C', { missing: MARKER })),
      ordinary: on(ordinary, (input) => summarize(input, 'C', { missing: MARKER })),
      fallback: on(ordinary, (input) => summarize(input, 'C', { missing: MARKER, backend: 'js' })),
    },
  },
};

export function inputOf({ job, pair, data, length }: Case): Float64Array {
  const values = temperatures(PAIRS[pair], data, length);
  return JOBS[job].gaps ? withGaps(values) : values;
}
