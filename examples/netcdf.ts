// A variable of a NetCDF-3 file, through netcdfjs. Usage: tsx examples/netcdf.ts FILE VARIABLE
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { NetCDFReader } from 'netcdfjs';

const TYPES = {
  byte: [Int8Array, 'getInt8'],
  short: [Int16Array, 'getInt16'],
  int: [Int32Array, 'getInt32'],
  float: [Float32Array, 'getFloat32'],
  double: [Float64Array, 'getFloat64'],
} as const;

type Numeric = keyof typeof TYPES;
type Attribute = { name: string; type: Numeric | 'char'; value: number | number[] | string };

/** A variable's stored values, last dimension fastest, and its attributes: what `decodeCF` takes. */
export function readNetCDF(bytes: Uint8Array, name: string) {
  const file = new NetCDFReader(bytes);
  const variable = file.variables?.find((each) => each.name === name);
  if (!variable) throw new Error(`no variable is called ${name}, only ${file.variables?.map((each) => each.name)}`);
  if (!(variable.type in TYPES)) throw new Error(`${name} holds ${variable.type}, not numbers`);
  const [Type, getter] = TYPES[variable.type as Numeric];
  const width = Type.BYTES_PER_ELEMENT;

  // The header gives the unlimited dimension a size of 0.
  const shape = variable.dimensions.map((id) => file.dimensions[id]?.size || file.recordDimension.length);
  const records = variable.record ? file.recordDimension.length : 1;
  const cells = shape.slice(variable.record ? 1 : 0).reduce((a, b) => a * b, 1);
  // Records of several variables take turns, each padded to 4 bytes. Those of a lone one are not padded.
  const takesTurns = file.variables.filter((each) => each.record).length > 1;
  const step = takesTurns ? (file.recordDimension.recordStep as number) : cells * width;
  if (records && variable.offset + (records - 1) * step + cells * width > bytes.length) {
    throw new Error(`the file ends before ${name} does`);
  }

  // Not getDataVariable: it returns the padding as values, and signed bytes as unsigned.
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const read = view[getter].bind(view);
  const values = new Type(records * cells);
  for (let record = 0; record < records; record++) {
    const start = variable.offset + record * step;
    for (let i = 0; i < cells; i++) values[record * cells + i] = read(start + i * width);
  }
  return { values, shape, attributes: Object.fromEntries((variable.attributes as Attribute[]).map(entryOf)) };
}

/** Numbers keep their type, which tells the units of a valid range. Text arrives as one character a byte. */
function entryOf({ name, type, value }: Attribute): [string, unknown] {
  if (type !== 'char') return [name, new TYPES[type][0]([value].flat() as number[])];
  const text = new TextDecoder().decode(Uint8Array.from(value as string, (byte) => byte.charCodeAt(0)));
  return [name, text.includes('\ufffd') ? value : text];
}

// Run, and not imported. Only then is command.ts needed beside this file.
const script = ['', '.ts'].map((extension) => process.argv[1] + extension).find(existsSync);
if (script && realpathSync(script) === realpathSync(new URL(import.meta.url))) {
  const { run } = await import(new URL('command.ts', import.meta.url).href);
  await run({
    usage: 'netcdf.ts FILE VARIABLE',
    readWhole: (path: string, name: string) => readNetCDF(readFileSync(path), name),
  });
}
