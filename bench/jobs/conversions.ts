// Converting with the options that real data needs, alone and together. Each runs beside the fastest loop for it.
import { type ConvertArrayOptions, convertArray, decodeCF, type RoundingOptions, unpack } from 'thermocast';
import { MARKER, withGaps, withOutliers } from '../inputs.js';
import { type Arrays, allocated, type Contender, convertedWithin, doubles, type Job, type Stored } from './job.js';
import { loopOf, loops } from './loops.js';

type Floats = Float64Array | Float32Array;
type Options = ConvertArrayOptions & { out: Floats };

interface Conversion {
  options: ConvertArrayOptions;
  /** What a loop makes of `x`. V8's `Math.round` has a branch, which varied data makes slow, so none uses it. */
  formula: string;
  /** When a loop takes `x` for a gap, and how the input gets its gaps. */
  gaps?: [test: string, add: Job['addGaps']];
  arrays?: Arrays<[Stored, Floats]>;
  call?(input: Stored, options: Options): unknown;
}

export const codeOf = (x: number): number => (x === MARKER ? MARKER : Math.round(x * 100));
const codes: Arrays<[Stored, Floats]> = (values) => [
  new Int16Array(values.map(codeOf)),
  new Float64Array(values.length),
];
const singles: Arrays<[Stored, Floats]> = (values) => [new Float32Array(values), new Float32Array(values.length)];

const [digits, missing] = [1, MARKER];
const PLAIN = 'x * 1.8 + 32';
const TENTHS = 'Math.floor(x * 18 + 320.5) / 10';
const MARKED: Conversion['gaps'] = [`x === ${MARKER}`, withGaps];
const PACKING = { scaleFactor: 0.01, missing };
/** The marker lies within the range, so that both must be looked for. */
const CF = { units: 'degC', scale_factor: 0.01, _FillValue: MARKER, valid_range: Int16Array.of(-10_000, 10_000) };

const withMode = (roundingMode: RoundingOptions['roundingMode'], formula: string): Conversion => ({
  options: { digits, roundingMode },
  formula,
});

const CONVERSIONS: Record<string, Conversion> = {
  marker: { options: { missing }, formula: PLAIN, gaps: MARKED },
  validRange: { options: { validRange: [-100, 100] }, formula: PLAIN, gaps: ['x < -100 || x > 100', withGaps] },
  Float32: { options: {}, formula: PLAIN, arrays: singles },
  unpack: {
    options: PACKING,
    formula: 'x * 0.018 + 32',
    gaps: MARKED,
    arrays: codes,
    call: (raw, options) => unpack(raw as Int16Array, 'C', 'F', options),
  },
  digits: { options: { digits }, formula: TENTHS },
  'digits, marker': { options: { digits, missing }, formula: TENTHS, gaps: MARKED },
  'digits, marker 1e20': {
    options: { digits, missing: 1e20 },
    formula: TENTHS,
    gaps: ['x === 1e20', (values) => withOutliers(values, 1e20)],
  },
  // Adding 1.5 · 2^52 leaves no room for a fraction.
  'digits, halfEven': withMode('halfEven', '(x * 18 + 6755399441056064 - 6755399441055744) / 10'),
  'digits, halfCeil': withMode('halfCeil', TENTHS),
  'digits, floor': withMode('floor', 'Math.floor(x * 18 + 320) / 10'),
  'digits, ceil': withMode('ceil', 'Math.ceil(x * 18 + 320) / 10'),
  'Float32, digits, marker': { options: { digits, missing }, formula: TENTHS, gaps: MARKED, arrays: singles },
  'Int16, digits, marker, range': {
    options: { digits },
    formula: 'Math.floor(x * 0.18 + 320.5) / 10',
    gaps: [`x === ${MARKER} || x < -10000 || x > 10000`, withGaps],
    arrays: codes,
    call: (raw, options) => decodeCF(raw, CF, 'F', options),
  },
  'step 0.5': { options: { step: 0.5 }, formula: 'Math.floor(x * 3.6 + 64.5) * 0.5' },
};

/** The options are made once, as a program would have them: copying them costs more than a short array does. */
export function converting(
  arrays: Arrays<[Stored, Floats]>,
  options: ConvertArrayOptions = {},
  call: Conversion['call'] = (input, all) => convertArray(input, 'C', 'F', all),
): Contender {
  return (values) => {
    const [input, out] = arrays(values);
    const all = { ...options, out };
    return () => call(input, all);
  };
}

function jobOf({ options, formula, gaps, arrays = doubles, call }: Conversion): Job {
  const step = options.step ?? (options.digits ? 0.1 : 0);
  return {
    ...(gaps?.[1] && { addGaps: gaps[1] }),
    check: convertedWithin((options.roundingMode ? step : step / 2) + 1e-4),
    contenders: {
      ...loops(arrays, loopOf(formula, gaps?.[0])),
      allocated: converting(allocated(arrays), options, call),
      ordinary: converting(arrays, options, call),
      fallback: converting(arrays, { ...options, backend: 'js' }, call),
    },
  };
}

export const CONVERSION_JOBS: Record<string, Job> = Object.fromEntries(
  Object.entries(CONVERSIONS).map(([name, conversion]) => [name, jobOf(conversion)]),
);
