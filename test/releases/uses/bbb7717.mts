// Typed uses of what this release added. It is compiled against the release too, and never run.
import * as t from 'thermocast';
import { createPool } from 'thermocast/parallel';

export const list: (number | null)[] = t.convertList([21.5, null], 'C', 'F', { digits: 1, missing: -9999 });
export const one: number = t.unpack(t.pack(21.5, 'C', 'C', { scaleFactor: 0.1 }), 'C', 'F', { scaleFactor: 0.1 });
export const rise: string = t.formatTemperature(t.TemperatureDelta.of(1, 'C'), { deltaMark: false });
export const local: string = t.celsius(1).toLocaleString('en', { maximumFractionDigits: 1 });

// Wrappers and mocks, which a new overload or a wider parameter would break.
export const closing: typeof createPool = async (options) => createPool(options);
