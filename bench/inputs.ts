// Seeded inputs, and their right answers by integer arithmetic that does not involve thermocast.

type Unit = 'C' | 'F' | 'K' | 'N';

export interface Pair {
  from: Unit;
  to: Unit;
  /** The span of weather readings on `from`. */
  span: [number, number];
  slope: number;
  /** The answer on paper for this many hundredths. One division of integers rounds correctly. */
  exact(hundredths: number): number;
  /** The usual formula, each in a loop of its own so that it stays monomorphic. */
  loop(values: Float64Array, out: Float64Array): Float64Array;
  formula(value: number): number;
}

export const PAIRS: Record<string, Pair> = {
  'C-F': {
    from: 'C',
    to: 'F',
    span: [-90, 60],
    slope: 1.8,
    exact: (n) => (9 * n + 16_000) / 500,
    formula: (x) => x * 1.8 + 32,
    loop(values, out) {
      for (let i = 0, n = values.length; i < n; i++) out[i] = values[i] * 1.8 + 32;
      return out;
    },
  },
  'F-C': {
    from: 'F',
    to: 'C',
    span: [-130, 140],
    slope: 5 / 9,
    exact: (n) => (n - 3200) / 180,
    formula: (x) => (x - 32) * (5 / 9),
    loop(values, out) {
      for (let i = 0, n = values.length; i < n; i++) out[i] = (values[i] - 32) * (5 / 9);
      return out;
    },
  },
  'K-C': {
    from: 'K',
    to: 'C',
    span: [180, 330],
    slope: 1,
    exact: (n) => (n - 27_315) / 100,
    formula: (x) => x - 273.15,
    loop(values, out) {
      for (let i = 0, n = values.length; i < n; i++) out[i] = values[i] - 273.15;
      return out;
    },
  },
  // One of the pairs for which thermocast has to divide.
  'N-C': {
    from: 'N',
    to: 'C',
    span: [-30, 20],
    slope: 100 / 33,
    exact: (n) => n / 33,
    formula: (x) => x * (100 / 33),
    loop(values, out) {
      for (let i = 0, n = values.length; i < n; i++) out[i] = values[i] * (100 / 33);
      return out;
    },
  },
};

/** The last three have NaN, a value that is too large to round quickly, or one just short of a tie, every so often. */
export type Data = 'readings' | 'doubles' | 'with NaN' | 'with huge values' | 'with near ties';

/** In °F, 37.25 °C is 99.05: a tie at one decimal. */
const OUTLIERS: Partial<Record<Data, number>> = {
  'with NaN': NaN,
  'with huge values': 1e9,
  'with near ties': 37.25 - 2e-14,
};

/** Every two-decimal reading in the pair's span, shuffled and repeated; or the same with random digits added. */
export function temperatures({ span: [low, high] }: Pair, data: Data, length: number): Float64Array {
  let state = 27_315;
  const random = (): number => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  const tile = Float64Array.from(
    { length: (high - low) * 100 + 1 },
    (_, i) => (low * 100 + i + (data === 'doubles' ? random() : 0)) / 100,
  );
  for (let i = tile.length - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1));
    [tile[i], tile[j]] = [tile[j], tile[i]];
  }
  const values = new Float64Array(length);
  for (let start = 0; start < length; start += tile.length) values.set(tile.subarray(0, length - start), start);
  const outlier = OUTLIERS[data];
  return outlier === undefined ? values : withOutliers(values, outlier);
}

/** Puts `outlier` in every batch of the kernel. */
export function withOutliers(values: Float64Array, outlier: number): Float64Array {
  for (let i = 7; i < values.length; i += 50) values[i] = outlier;
  return values;
}

export const MARKER = -9999;

/** Marks a tenth of the values, in runs as real outages are. A loop's branch predicts those well. */
export function withGaps(values: Float64Array): Float64Array {
  for (let start = 5; start < values.length; start += 1000) values.fill(MARKER, start, start + 100);
  return values;
}
