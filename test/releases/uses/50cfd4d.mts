// Typed uses of what this release added. It is compiled against the release too, and never run.
import * as t from 'thermocast';
import { createPool, type Pool, type PoolOptions } from 'thermocast/parallel';

// Rounding, bigints and datasets.
const rounding: t.RoundingOptions = { step: 0.5, roundingMode: 'floor' };
export const rounded: number = t.convert(72, 'F', 'C', rounding);
export const fromBigInts: Float64Array = t.convertArray(new BigInt64Array(1), 'C', 'F', { missing: 1n, digits: 1 });
export const unpacked: Float64Array = t.unpack(new BigUint64Array(1), 'C', 'F', { missing: new BigInt64Array(1) });
export const codes: Int16Array = t.pack([1n, 2], 'C', 'F', { roundingMode: 'ceil' });
export const decoded: Float64Array = t.decodeCF(codes, { units: 'K' }, 'C', { stored: BigInt64Array, delta: true });

// Reading from the option types.
export const formatDefaults: Required<Omit<t.FormatOptions, 'deltaMark'>> = {
  digits: 1,
  maxDigits: 1,
  locale: 'en',
  style: 'native',
  sign: 'auto',
};
export const styles: Record<NonNullable<t.FormatOptions['style']>, number> = {
  short: 0,
  compact: 1,
  long: 2,
  native: 3,
  degree: 4,
};
export const sign = (options: t.FormatOptions): 'auto' | 'always' => options.sign ?? 'auto';
export const locales = (options: t.FormatOptions | t.ParseOptions): Intl.LocalesArgument => options.locale;
export const region = ({ locale }: t.ParseOptions) => (locale instanceof Intl.Locale ? locale.region : undefined);
export const mode = (options: t.RoundingOptions | t.PackOptions): string => options.roundingMode ?? 'halfExpand';
export const marker = ({ missing }: t.UnpackOptions): number | bigint | undefined =>
  typeof missing === 'object' ? missing?.[0] : missing;
export const isDelta = (options: t.DecodeCFOptions): boolean => options.delta ?? false;
export const threads = (options: PoolOptions): number => options.threads ?? 1;

// Typed values and text.
const body = t.fahrenheit(98.6).round(rounding);
const rise = t.TemperatureDelta.of(1, 'C').round();
export const mean: t.Temperature<'F'> = t.Temperature.mean([body, t.celsius(1)]);
export const ordered: boolean = rise.lessThan(rise) && t.TemperatureDelta.compare(rise, rise) === 0;
export const setting: t.Within<'room', 'F'> = t.defineRange('room', body, body).clamp(body, { digits: 0 });
export const json: { values: (number | null)[]; scale: 'C' } = t.TemperatureArray.of([1], 'C').toJSON();
export const restored: t.TemperatureArray<'C', Float64Array> = t.TemperatureArray.from(json);
export const scale: 'C' | 'F' | 'K' = t.preferredScale([new Intl.Locale('en'), 'de']);
export const local = (options: Omit<t.FormatOptions, 'locale'>): string => body.toLocaleString(['de'], options);
export const degree: string = rise.toLocaleString(new Intl.Locale('de'), { style: 'degree', sign: 'always' });
export const places = (options: Parameters<t.Temperature['toLocaleString']>[1]): number => options?.digits ?? 0;

// A pool, and a stand-in that a user's tests might write for one.
export async function onThreads(): Promise<Pool> {
  const pool: Pool = await createPool({ threads: 2 });
  const grid: Float32Array = await pool.convertArray(pool.allocate(8, Float32Array), 'K', 'C');
  const values: Float64Array = await pool.unpack(codes, 'C', 'F');
  const summary: t.Summary = await pool.summarize(grid, 'C');
  const comparison: t.Comparison = await pool.compareArrays(grid, values);
  await pool.close();
  const { allocate, convertArray, unpack, close } = pool;
  return {
    threads: 1,
    reason: undefined,
    allocate,
    convertArray,
    unpack,
    close,
    summarize: async () => summary,
    compareArrays: async () => comparison,
  };
}
