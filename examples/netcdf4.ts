// A variable of a NetCDF-4 or HDF5 file, through h5wasm. Usage: tsx examples/netcdf4.ts FILE VARIABLE
import { closeSync, existsSync, openSync, readSync, realpathSync } from 'node:fs';
import { type Attribute, Dataset, File, ready } from 'h5wasm/node';

const hdf5 = await ready;
// Otherwise a read that fails, as for an unknown compression, prints a message and returns whatever was in memory.
hdf5.activate_throwing_error_handler();

const NUMERIC: number[] = [hdf5.H5T_class_t.H5T_INTEGER.value, hdf5.H5T_class_t.H5T_FLOAT.value];
/** Each type's array, and what NetCDF leaves in a cell that was never written. */
const TYPES = {
  b: [Int8Array, -127],
  B: [Uint8Array, 255],
  h: [Int16Array, -32767],
  H: [Uint16Array, 65535],
  i: [Int32Array, -2147483647],
  I: [Uint32Array, 4294967295],
  q: [BigInt64Array, -9223372036854775806n],
  Q: [BigUint64Array, 18446744073709551614n],
  f: [Float32Array, 15 * 2 ** 119],
  d: [Float64Array, 15 * 2 ** 119],
} as const;

type Type = (typeof TYPES)[keyof typeof TYPES];
type Stored = InstanceType<Type[0]>;

/** A variable's stored values, last dimension fastest, and its attributes: what `decodeCF` takes. */
export function readNetCDF4(path: string, name: string) {
  const file = new File(path, 'r');
  try {
    const variable = file.get(name);
    if (!(variable instanceof Dataset) || !variable.shape) {
      throw new Error(`no variable is called ${name}: the file holds ${file.keys()}`);
    }
    const type = typeOf(variable);
    if (!type) throw new Error(`${name} holds neither integers nor floats of 32 or 64 bits`);
    const entries = Object.entries(variable.attrs).map(([key, each]) => [key, typed(each) ?? each.value]);
    const attributes: Record<string, unknown> = Object.fromEntries(entries);
    const [StoredArray, defaultFill] = type;
    const markAsGap = (marker: number | bigint): void => {
      const listed = attributes.missing_value ?? [];
      attributes.missing_value = [ArrayBuffer.isView(listed) ? [...(listed as Stored)] : listed, marker].flat();
    };

    // HDF5's own fill value is a gap. But many writers set 0 for no reason, and `decodeCF` judges NetCDF's default.
    const bytes = ownFillValue(path, variable);
    const fill = bytes && new StoredArray(bytes.buffer)[0];
    const isNetCDF = '_NCProperties' in file.attrs || 'DIMENSION_LIST' in attributes;
    const isDefault = isNetCDF && fill === defaultFill;
    const isStated = attributes._FillValue instanceof StoredArray && attributes._FillValue[0] === fill;
    if (fill && !isDefault && !isStated) markAsGap(fill);

    const written = typed(variable) as Stored;
    const shape = variable.shape.map((size, axis) => Math.max(size, recordCount(file, variable, axis)));
    const length = shape.reduce((a, b) => a * b, 1);
    if (length === written.length) return { values: written, shape, attributes };

    const gap = isStated && fill !== undefined ? fill : defaultFill;
    if (!isStated) markAsGap(gap);
    const values = new StoredArray(length).fill(gap as never);
    copyCorner(written, variable.shape, values, shape);
    return { values, shape, attributes };
  } finally {
    file.close();
  }
}

/** h5wasm gives enums and opaque bytes as integers too. */
function typeOf(item: Dataset | Attribute): Type | undefined {
  const isNumeric = item.shape && NUMERIC.includes(item.metadata.type);
  return isNumeric ? TYPES[String(item.dtype).slice(-1) as keyof typeof TYPES] : undefined;
}

/** Numbers in an array of their own type, even a lone one. */
function typed(item: Dataset | Attribute): Stored | undefined {
  const [StoredArray] = typeOf(item) ?? [];
  if (!StoredArray) return undefined;
  const { value } = item;
  return ArrayBuffer.isView(value) ? (value as Stored) : StoredArray.of(value as never);
}

/** HDF5 stores a variable only as far as it was written. An unlimited dimension is as long as its longest variable. */
function recordCount(file: File, variable: Dataset, axis: number): number {
  const dimensionOf = (each: Dataset, i: number): string | undefined =>
    i === 0 && each.get_scale_name() !== null ? each.path : each.get_attached_scales(i)[0];
  const isUnlimited = (variable.metadata.maxshape?.[axis] ?? 0) > Number.MAX_SAFE_INTEGER;
  const dimension = isUnlimited && dimensionOf(variable, axis);
  if (!dimension) return 0;
  const datasets = file
    .paths()
    .map((path) => file.get(path))
    .filter((each) => each instanceof Dataset);
  const sizes = datasets.flatMap((each) => each.shape?.filter((_, i) => dimensionOf(each, i) === dimension) ?? []);
  return sizes.reduce((a, b) => Math.max(a, b), 0);
}

/** Copies an array to the start of each axis of a larger one. */
function copyCorner(from: Stored, [count = 1, ...inner]: number[], to: Stored, [size = 1, ...outer]: number[]): void {
  if (!inner.length) {
    to.set(from as never);
    return;
  }
  const [fromStep, toStep] = [from.length / count, to.length / size];
  for (let i = 0; i < count; i++) {
    copyCorner(
      from.subarray(i * fromStep, (i + 1) * fromStep),
      inner,
      to.subarray(i * toStep, (i + 1) * toStep),
      outer,
    );
  }
}

const MESSAGES = { oldFill: 4, fill: 5, continuation: 16 };

/** The dataset's fill value, lowest byte first. h5wasm has no call for it, so it is read from the dataset's header. */
function ownFillValue(path: string, dataset: Dataset): Uint8Array<ArrayBuffer> | undefined {
  const descriptor = openSync(path, 'r');
  const read = (position: number, length: number): Buffer => {
    const bytes = Buffer.alloc(length);
    if (!readSync(descriptor, bytes, 0, length, position)) throw new Error(`${path} ends before a header does`);
    return bytes;
  };
  try {
    const address = Buffer.from(dataset.create_reference().ref_data).readUIntLE(0, 6);
    for (const { type, shared, body } of headerMessages(read, address)) {
      if (type !== MESSAGES.fill && type !== MESSAGES.oldFill) continue;
      if (shared) throw new Error(`the fill value of ${dataset.path} is a shared message, which cannot be read`);
      // The value's size and the value follow a version and flags, if there is a value at all.
      const start = type === MESSAGES.oldFill ? 0 : body.readUInt8(0) < 3 ? 4 : 2;
      const { size, littleEndian } = dataset.metadata;
      if (body.length < start + 4 + size || body.readUInt32LE(start) !== size) return undefined;
      const value = Uint8Array.from(body.subarray(start + 4, start + 4 + size));
      return littleEndian ? value : value.reverse();
    }
    return undefined;
  } finally {
    closeSync(descriptor);
  }
}

/** The messages in an object header of version 1 or 2, as the HDF5 File Format Specification lays them out. */
function* headerMessages(read: (position: number, length: number) => Buffer, address: number) {
  // Addresses count from the superblock, which is at byte 0, 512, 1024 or so on.
  let base = 0;
  while (read(base, 4).toString('latin1') !== '\x89HDF') base = 2 * base || 512;
  const superblock = read(base, 16);
  const widthsAt = superblock.readUInt8(8) < 2 ? 13 : 9;
  const [addressWidth, lengthWidth] = [superblock.readUInt8(widthsAt), superblock.readUInt8(widthsAt + 1)];
  const integer = (bytes: Buffer, at: number, width: number): number => bytes.readUIntLE(at, Math.min(width, 6));

  const prefix = read(base + address, 40);
  const version2 = prefix.toString('latin1', 0, 4) === 'OHDR';
  const flags = version2 ? prefix.readUInt8(5) : 0;
  const [sizeAt, sizeWidth] = version2 ? [6 + (flags & 32 ? 16 : 0) + (flags & 16 ? 4 : 0), 1 << (flags & 3)] : [8, 4];
  const blocks = [read(base + address + (version2 ? sizeAt + sizeWidth : 16), integer(prefix, sizeAt, sizeWidth))];
  // A message starts with its type, its size and its flags.
  const [typeWidth, headWidth] = version2 ? [1, flags & 4 ? 6 : 4] : [2, 8];
  for (const block of blocks) {
    for (let at = 0; at + headWidth <= block.length; ) {
      const type = integer(block, at, typeWidth);
      const body = block.subarray(at + headWidth, at + headWidth + integer(block, at + typeWidth, 2));
      yield { type, shared: (block.readUInt8(at + typeWidth + 2) & 2) !== 0, body };
      if (type === MESSAGES.continuation) {
        const next = read(base + integer(body, 0, addressWidth), integer(body, addressWidth, lengthWidth));
        // In version 2 a block has a signature before it, and a checksum after.
        blocks.push(version2 ? next.subarray(4, -4) : next);
      }
      at += headWidth + body.length;
    }
  }
}

// Run, and not imported. Only then is command.ts needed beside this file.
const script = ['', '.ts'].map((extension) => process.argv[1] + extension).find(existsSync);
if (script && realpathSync(script) === realpathSync(new URL(import.meta.url))) {
  const { run } = await import(new URL('command.ts', import.meta.url).href);
  await run({ usage: 'netcdf4.ts FILE VARIABLE', readWhole: (path: string, name: string) => readNetCDF4(path, name) });
}
