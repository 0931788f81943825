// Converting with the options that `thermocast --bench` lacks, and on data that defeats a fast path.
import { type ConvertArrayOptions, convertArray, decodeCF, type RoundingOptions } from 'thermocast';
import type { Stored } from '../../src/benchmark/job.js';
import { MARKER, withGaps, withOutliers } from '../inputs.js';
import { type Arrays, allocated, type Contender, convertedWithin, doubles, type Job } from './job.js';
import { loopOf, loops } from './loops.js';

type Floats = Float64Array | Float32Array;
type Options = ConvertArrayOptions & { out: Floats };

interface Conversion {
  options: ConvertArrayOptions;
  /** What a loop makes of `x`. V8's `Math.round` has a branch, which varied data makes slow, so none uses it. */
  formula: string;
  /** When a loop takes `x` for a gap. */
  isGap?: string;
  alter?: NonNullable<Job['alter']>;
  arrays?: Arrays<[Stored, Floats]>;
  call?(input: Stored, options: Options): unknown;
}

export const codeOf = (x: number): number => (x === MARKER ? MARKER : Math.round(x * 100));
const codes: Arrays<[Stored, Floats]> = (values) => [
  new Int16Array(values.map(codeOf)),
  new Float64Array(values.length),
];
const singles: Arrays<[Stored, Floats]> = (values) => [new Float32Array(values), new Float32Array(values.length)];

const digits = 1;
const TENTHS = 'Math.floor(x * 18 + 320.5) / 10';
/** The marker lies within the range, so that both must be looked for. */
const CF = { units: 'degC', scale_factor: 0.01, _FillValue: MARKER, valid_range: Int16Array.of(-10_000, 10_000) };

const withMode = (roundingMode: RoundingOptions['roundingMode'], formula: string): Conversion => ({
  options: { digits, roundingMode },
  formula,
});

const CONVERSIONS: Record<string, Conversion> = {
  validRange: {
    options: { validRange: [-100, 100] },
    formula: 'x * 1.8 + 32',
    isGap: 'x < -100 || x > 100',
    alter: withGaps,
  },
  'digits, marker 1e20': {
    options: { digits, missing: 1e20 },
    formula: TENTHS,
    isGap: 'x === 1e20',
    alter: (values) => withOutliers(values, 1e20),
  },
  'digits, huge values': { options: { digits }, formula: TENTHS, alter: (values) => withOutliers(values, 1e9) },
  // In °F, 37.25 °C is 99.05: a tie at one decimal.
  'digits, near ties': { options: { digits }, formula: TENTHS, alter: (values) => withOutliers(values, 37.25 - 2e-14) },
  'digits, Float32 of many decimals': {
    options: { digits },
    formula: TENTHS,
    arrays: singles,
    alter: (values) => values.map((x, i) => x + Math.sin(i) / 200),
  },
  // Adding 1.5 · 2^52 leaves no room for a fraction.
  'digits, halfEven': withMode('halfEven', '(x * 18 + 6755399441056064 - 6755399441055744) / 10'),
  'digits, floor': withMode('floor', 'Math.floor(x * 18 + 320) / 10'),
  'digits, ceil': withMode('ceil', 'Math.ceil(x * 18 + 320) / 10'),
  'Int16, digits, marker, range': {
    options: { digits },
    formula: 'Math.floor(x * 0.18 + 320.5) / 10',
    isGap: `x === ${MARKER} || x < -10000 || x > 10000`,
    alter: withGaps,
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

function jobOf({ options, formula, isGap, alter, arrays = doubles, call }: Conversion): Job {
  const step = options.step ?? (options.digits ? 0.1 : 0);
  return {
    ...(alter && { alter }),
    check: convertedWithin((options.roundingMode ? step : step / 2) + 1e-4),
    contenders: {
      ...loops(arrays, loopOf(formula, isGap)),
      allocated: converting(allocated(arrays), options, call),
      'allocated, halfEven': converting(allocated(arrays), { ...options, roundingMode: 'halfEven' }, call),
      'allocated, halfCeil': converting(allocated(arrays), { ...options, roundingMode: 'halfCeil' }, call),
      ordinary: converting(arrays, options, call),
      fallback: converting(arrays, { ...options, backend: 'js' }, call),
    },
  };
}

export const CONVERSION_JOBS: Record<string, Job> = Object.fromEntries(
  Object.entries(CONVERSIONS).map(([name, conversion]) => [name, jobOf(conversion)]),
);
