// An Apache Arrow column. Its `toArray()` gives 0 for a null, which would become 32 °F, so the nulls are kept apart.
import { Float64, makeData, makeVector, type Vector, vectorFromArray } from 'apache-arrow';
import { convertArray, type ScaleLike } from 'thermocast';

/** Converts each chunk's values, and carries its record of nulls over. */
export function convertColumn(column: Vector<Float64>, from: ScaleLike, to: ScaleLike): Vector<Float64> {
  const chunks = column.data.map(({ values, length, offset, nullBitmap, nullCount }) => {
    // A sliced chunk's values start at 0, but its bitmap at `offset`, so the new values are padded to match.
    const data = new Float64Array(offset + length);
    convertArray(values.subarray(0, length), from, to, { out: data.subarray(offset) });
    return makeData({
      type: new Float64(),
      length: offset + length,
      nullBitmap: nullCount ? nullBitmap : undefined,
      data,
    }).slice(offset, length);
  });
  return makeVector(chunks);
}

const celsius = vectorFromArray([21.7, null, 0, 37], new Float64());
console.log(JSON.stringify([...convertColumn(celsius, 'C', 'F')]));
