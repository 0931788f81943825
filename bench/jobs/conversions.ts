// The options that real data needs, alone and together, from °C to °F. Each runs beside the fastest loop for it.
import { allocate, type ConvertArrayOptions, convertArray, decodeCF, type RoundingOptions } from 'thermocast';
import { MARKER, type Pair, withGaps, withOutliers } from '../inputs.js';
import { threaded } from './converting.js';
import { type Contender, convertedWithin, inTenths, type Job } from './job.js';
import { loops, type Stored, type StoredType } from './loop-modules.js';

type Floats = Float64Array | Float32Array;

interface Mix {
  options: ConvertArrayOptions;
  /** What a loop makes of `x`. V8's `Math.round` has a branch, which varied data makes slow, so none uses it. */
  formula: string;
  /** When a loop takes `x` for a gap, and how the input gets its gaps. */
  gaps?: [test: string, add: Required<Job>['addGaps']];
  type?: StoredType;
}

const digits = 1;
const TENTHS = 'Math.floor(x * 18 + 320.5) / 10';
const MARKED: Mix['gaps'] = [`x === ${MARKER}`, withGaps];

const withMode = (roundingMode: RoundingOptions['roundingMode'], formula: string): Mix => ({
  options: { digits, roundingMode },
  formula,
});

const MIXES: Record<string, Mix> = {
  digits: { options: { digits }, formula: TENTHS },
  'digits, marker': { options: { digits, missing: MARKER }, formula: TENTHS, gaps: MARKED },
  'digits, marker 1e20': {
    options: { digits, missing: 1e20 },
    formula: TENTHS,
    gaps: ['x === 1e20', (values) => withOutliers(values, 1e20)],
  },
  // Adding 1.5 · 2^52 leaves no room for a fraction.
  'digits, halfEven': withMode('halfEven', '(x * 18 + 6755399441056064 - 6755399441055744) / 10'),
  'digits, floor': withMode('floor', 'Math.floor(x * 18 + 320) / 10'),
  'digits, ceil': withMode('ceil', 'Math.ceil(x * 18 + 320) / 10'),
  'Float32, digits, marker': {
    options: { digits, missing: MARKER },
    formula: TENTHS,
    gaps: MARKED,
    type: Float32Array,
  },
  'Int16, digits, marker, range': {
    options: { digits },
    formula: 'Math.floor(x * 0.18 + 320.5) / 10',
    gaps: [`x === ${MARKER} || x < -10000 || x > 10000`, withGaps],
    type: Int16Array,
  },
  validRange: {
    options: { validRange: [-100, 100] },
    formula: 'x * 1.8 + 32',
    gaps: ['x < -100 || x > 100', withGaps],
  },
  'step 0.5': { options: { step: 0.5 }, formula: 'Math.floor(x * 3.6 + 64.5) * 0.5' },
};

/** The marker lies within the range, so that both must be looked for. */
const PACKED = { units: 'degC', scale_factor: 0.01, _FillValue: MARKER, valid_range: Int16Array.of(-10_000, 10_000) };

/** An input and an output as parts of one allocation. */
function allocatedFor(input: Stored, out: Floats): [Stored, Floats] {
  const { buffer, byteOffset } = allocate(out.byteLength + input.byteLength, Uint8Array);
  const part = <T extends Stored>(like: T, start: number): T =>
    new (like.constructor as StoredType)(buffer as ArrayBuffer, byteOffset + start, like.length) as T;
  const copy = part(input, out.byteLength);
  copy.set(input);
  return [copy, part(out, 0)];
}

function jobOf({ options, formula, gaps, type = Float64Array }: Mix): Job {
  const stored = (values: Float64Array): [Stored, Floats] => [
    new type(type === Int16Array ? values.map((x) => (x === MARKER ? x : Math.round(x * 100))) : values),
    type === Float32Array ? new Float32Array(values.length) : new Float64Array(values.length),
  ];

  function ours(place: (input: Stored, out: Floats) => [Stored, Floats], backend?: 'js'): Contender {
    return (values) => {
      const [input, out] = place(...stored(values));
      const all = { ...options, out, backend };
      return type === Int16Array ? () => decodeCF(input, PACKED, 'F', all) : () => convertArray(input, 'C', 'F', all);
    };
  }

  const size = options.step ?? (options.digits ? 0.1 : 0);
  const right = (hundredths: number, pair: Pair): number => {
    if (options.step || options.roundingMode) return NaN;
    return options.digits ? inTenths(hundredths, pair) : pair.exact(hundredths);
  };
  return {
    ...(gaps && { addGaps: gaps[1] }),
    check: convertedWithin((options.roundingMode ? size : size / 2) + 1e-4, right),
    contenders: {
      ...loops(stored, formula, gaps?.[0]),
      allocated: ours(allocatedFor),
      ordinary: ours((input, out) => [input, out]),
      fallback: ours((input, out) => [input, out], 'js'),
    },
  };
}

export const MIX_JOBS: Record<string, Job> = Object.fromEntries(
  Object.entries(MIXES).map(([name, mix]) => [name, jobOf(mix)]),
);
MIX_JOBS.digits.contenders.threads = threaded({ digits });
