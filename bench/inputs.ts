// Seeded inputs, and their right answers by integer arithmetic that does not involve thermocast.

/** The formula that everyone writes, from °C to °F. */
export const usual = (celsius: number): number => celsius * 1.8 + 32;

/** The answer on paper, in °F, for this many hundredths of °C. One division of integers rounds correctly. */
export const onPaper = (hundredths: number): number => (9 * hundredths + 16_000) / 500;

/** The last two have a value that is too large to round quickly, or one just short of a tie, every so often. */
export type Data = 'readings' | 'doubles' | 'with huge values' | 'with near ties';

/** In °F, 37.25 °C is 99.05: a tie at one decimal. */
const OUTLIERS: Partial<Record<Data, number>> = {
  'with huge values': 1e9,
  'with near ties': 37.25 - 2e-14,
};

/** Every two-decimal reading from `low` to `high`, shuffled and repeated; or the same with random digits added. */
export function temperatures(data: Data, length: number, [low, high] = [-90, 60]): Float64Array {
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
