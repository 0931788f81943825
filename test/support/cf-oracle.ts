// The CF rules, one cell at a time in exact fractions. It shares no code with src/.
import { exactly, held, minus, plus, times, written } from './oracle.js';

/** NetCDF's types: the array that holds each, its bits and sign, and its default fill. */
export const FILE_TYPES = {
  byte: { Type: Int8Array, bits: 8, signed: true },
  ubyte: { Type: Uint8Array, bits: 8 },
  short: { Type: Int16Array, bits: 16, signed: true, fill: 1n - 2n ** 15n },
  ushort: { Type: Uint16Array, bits: 16, fill: 2n ** 16n - 1n },
  int: { Type: Int32Array, bits: 32, signed: true, fill: 1n - 2n ** 31n },
  uint: { Type: Uint32Array, bits: 32, fill: 2n ** 32n - 1n },
  int64: { Type: BigInt64Array, bits: 64, signed: true, fill: 2n - 2n ** 63n },
  uint64: { Type: BigUint64Array, bits: 64, fill: 2n ** 64n - 2n },
  float: { Type: Float32Array, fill: 15 * 2 ** 119 },
  double: { Type: Float64Array, fill: 15 * 2 ** 119 },
};

const below = (x, y) => minus(x, y).top < 0n;

/**
 * The exact value of one stored cell on the scale `to`, or undefined for a gap. `variable` is what the file's author
 * meant: { type, unsigned, scale, difference, factor, offset, fill, missing, low, high, rangeUnpacked }.
 */
export function decodeCell(cell, variable, to) {
  const { bits, fill: defaultFill, Type } = FILE_TYPES[variable.type];
  const { unsigned, factor = 1, offset = 0, fill = defaultFill, missing = [], low, high, rangeUnpacked } = variable;
  if (Number.isNaN(cell)) return undefined;
  const stored = (x) => {
    if (!bits) return held(Type.of(x)[0]);
    return written(unsigned ? BigInt.asUintN(bits, BigInt(x)) : BigInt(x));
  };

  const code = stored(cell);
  const markers = [fill, ...missing].filter((marker) => marker !== undefined && !Number.isNaN(marker));
  if (markers.some((marker) => minus(stored(marker), code).top === 0n)) return undefined;

  const value = plus(times(code, written(factor)), written(offset));
  const [tested, limit] = rangeUnpacked ? [value, written] : [code, stored];
  if (low !== undefined && below(tested, limit(low))) return undefined;
  if (high !== undefined && below(limit(high), tested)) return undefined;
  return exactly(value, variable.scale, to, variable.difference);
}
