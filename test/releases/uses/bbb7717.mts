// Typed uses of what this release added. It is compiled against the release too, and never run.
import * as t from 'thermocast';
import { createPool } from 'thermocast/parallel';

export const list: (number | null)[] = t.convertList([21.5, null], 'C', 'F', { digits: 1, missing: -9999 });
export const one: number = t.unpack(t.pack(21.5, 'C', 'C', { scaleFactor: 0.1 }), 'C', 'F', { scaleFactor: 0.1 });
export const rise: string = t.formatTemperature(t.TemperatureDelta.of(1, 'C'), { deltaMark: false });
export const local: string = t.celsius(1).toLocaleString('en', { maximumFractionDigits: 1 });

// Wrappers and mocks, which a new overload or a wider parameter would break.
export const closing: typeof createPool = async (options) => createPool(options);
type Codes = Parameters<typeof t.unpack>[0];
type Unpacking = Parameters<typeof t.unpack>[3];
function unpacking(raw: number, from: t.ScaleLike, to: t.ScaleLike, options?: Unpacking): number;
function unpacking<Out extends Float32Array | Float64Array>(raw: Codes, from: t.ScaleLike, to: t.ScaleLike): Out;
function unpacking(): unknown {
  return 0;
}
export const unpackMock: typeof t.unpack = unpacking;
function packing(value: number, from: t.ScaleLike, to: t.ScaleLike): number;
function packing<Out>(values: Parameters<typeof t.pack>[0], from: t.ScaleLike, to: t.ScaleLike): Out;
function packing(): unknown {
  return 0;
}
export const packMock: typeof t.pack = packing;
export const listMock: typeof t.convertList = (values) => Array.from<unknown, null>(values, () => null);
export const formatMock: typeof t.formatTemperature = ({ value }, options) => value.toFixed(options?.digits);

// Code that reads a parameter's type, which a wider one would break.
export const size = (raw: Codes): number => ('byteLength' in raw ? raw.byteLength : raw.length);
export const trimmed = (text: Parameters<typeof t.parseTemperature>[0]): string => text.trim();
type LocalOptions = NonNullable<Parameters<t.Temperature['toLocaleString']>[1]>;
export const labelled = (options: LocalOptions & { label: string }): string =>
  options.label + t.celsius(1).toLocaleString('en', { digits: options.digits });
export const passedOn = (options: LocalOptions): string => t.celsius(1).toLocaleString('en', options);
