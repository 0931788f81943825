// An Apache Arrow column. Its `toArray()` gives storage, not values: 0 for a null, and bits for a Float16 or Decimal.
import { type Data, DataType, Float64, makeData, Precision, Vector, vectorFromArray } from 'apache-arrow';
import { type ConvertOptions, convertArray, type ScaleLike } from 'thermocast';

/** Converts a column of integers, floats or decimals, or a dictionary of them. Nulls stay null. */
export function convertColumn(
  column: Vector,
  from: ScaleLike,
  to: ScaleLike,
  options?: ConvertOptions,
): Vector<Float64> {
  const type = DataType.isDictionary(column.type) ? column.type.dictionary : column.type;
  if (!DataType.isInt(type) && !DataType.isFloat(type) && !DataType.isDecimal(type)) {
    throw new TypeError(`a column of ${column.type} does not hold numbers`);
  }
  const chunks = column.data.map((chunk) => {
    const { length } = chunk;
    const cells = holdsValues(chunk) ? undefined : cellsOf(chunk, type);
    // A Float32Array tells `digits` and `step` that 300.14999 was written as 300.15.
    const isSingle = DataType.isFloat(type) && type.precision === Precision.SINGLE;
    const values = cells && isSingle ? Float32Array.from(cells, Number) : (cells ?? chunk.values.subarray(0, length));
    const data = convertArray(values, from, to, { ...options, out: new Float64Array(length) });

    // A bitmap of its own, or setting a cell of the result would change the source's nulls.
    const nullBitmap = new Uint8Array(8 * Math.ceil(length / 64));
    for (let i = 0; i < length; i++) {
      if (cells ? cells[i] !== null : chunk.getValid(i)) nullBitmap[i >> 3] |= 1 << (i & 7);
    }
    return makeData({ type: new Float64(), length, nullBitmap, data });
  });
  return new Vector(chunks);
}

/** Whether the chunk's storage can be converted as it is. Under a null, a 64-bit integer may be too large to. */
function holdsValues({ type }: Data): boolean {
  return DataType.isFloat(type) ? type.precision !== Precision.HALF : DataType.isInt(type) && type.bitWidth < 64;
}

function cellsOf(chunk: Data, type: DataType): (number | bigint | null)[] {
  return Array.from(new Vector([chunk]), (cell) =>
    cell && DataType.isDecimal(type) ? decimal(cell, type.scale) : cell,
  );
}

/** A decimal is a signed integer in 32-bit words, lowest first, with `scale` digits after the point. */
function decimal(words: Uint32Array, scale: number): number {
  const bits = words.reduceRight((high, word) => (high << 32n) | BigInt(word), 0n);
  return Number(`${BigInt.asIntN(32 * words.length, bits)}e${-scale}`);
}

if (process.argv[1] === import.meta.filename) {
  const celsius = vectorFromArray([21.7, null, 0, 37], new Float64());
  console.log(JSON.stringify([...convertColumn(celsius, 'C', 'F')]));
}
