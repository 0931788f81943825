// A variable of a NetCDF-4 or HDF5 file, through h5wasm. Usage: tsx examples/netcdf4.ts FILE VARIABLE [--delta]
import { type Attribute, Dataset, File, ready } from 'h5wasm/node';
import { decodeCF, summarize } from 'thermocast';

const hdf5 = await ready;
// Otherwise a read that fails, as for an unknown compression, prints a message and returns whatever was in memory.
hdf5.activate_throwing_error_handler();

const NUMERIC: number[] = [hdf5.H5T_class_t.H5T_INTEGER.value, hdf5.H5T_class_t.H5T_FLOAT.value];
const TYPES = {
  b: Int8Array,
  B: Uint8Array,
  h: Int16Array,
  H: Uint16Array,
  i: Int32Array,
  I: Uint32Array,
  q: BigInt64Array,
  Q: BigUint64Array,
  f: Float32Array,
  d: Float64Array,
};

type Stored = InstanceType<(typeof TYPES)[keyof typeof TYPES]>;

/** A variable's stored values, last dimension fastest, and its attributes: what `decodeCF` takes. */
export function readNetCDF4(path: string, name: string) {
  const file = new File(path, 'r');
  try {
    const variable = file.get(name);
    if (!(variable instanceof Dataset) || !variable.shape) {
      throw new Error(`no variable is called ${name}: the file holds ${file.keys()}`);
    }
    const values = typed(variable);
    if (!values) throw new Error(`${name} holds neither integers nor floats of 32 or 64 bits`);
    const entries = Object.entries(variable.attrs).map(([key, each]) => [key, typed(each) ?? each.value]);
    return { values, shape: variable.shape, attributes: Object.fromEntries(entries) as Record<string, unknown> };
  } finally {
    file.close();
  }
}

/** Numbers in an array of their own type, even a lone one. h5wasm gives enums and opaque bytes as integers too. */
function typed(item: Dataset | Attribute): Stored | undefined {
  if (!item.shape || !NUMERIC.includes(item.metadata.type)) return undefined;
  const Type = TYPES[String(item.dtype).slice(-1) as keyof typeof TYPES];
  if (!Type) return undefined;
  const { value } = item;
  return ArrayBuffer.isView(value) ? (value as Stored) : Type.of(value as never);
}

if (process.argv[1] === import.meta.filename) {
  const [path, name] = process.argv.slice(2);
  const delta = process.argv.includes('--delta') || undefined;
  const { values, attributes } = readNetCDF4(path, name);
  // Unrounded, a Float32 of 273.15 K would be a frost of −0.000006 °C.
  const celsius = decodeCF(values, attributes, 'C', { delta, digits: 4 });
  console.log(JSON.stringify(summarize(celsius, 'C', { delta })));
}
