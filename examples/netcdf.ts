// A packed NetCDF variable in °C. Usage: tsx examples/netcdf.ts FILE VARIABLE
import { readFileSync } from 'node:fs';
import { NetCDFReader } from 'netcdfjs';
import { parseScale, summarize, unpack } from 'thermocast';

const [path, name] = process.argv.slice(2);
const file = new NetCDFReader(readFileSync(path));
const variable = file.variables.find((each) => each.name === name);
if (variable?.type !== 'short') throw new Error(`${path} has no 16-bit variable called ${name}`);

type Attribute = { name: string; type: string; value: number | number[] | string };
const attributes = new Map((variable.attributes as Attribute[]).map((each) => [each.name, each]));

/** A `float` attribute arrives widened, as 0.0010000000474974513. Seven digits give back the 0.001 it meant. */
function numbers(key: string): number[] {
  const { type, value = [] } = attributes.get(key) ?? {};
  return [value].flat().map((x) => (type === 'float' ? Number(Number(x).toPrecision(7)) : Number(x)));
}

const [low = numbers('valid_min')[0] ?? -Infinity, high = numbers('valid_max')[0] ?? Infinity] = numbers('valid_range');
const raw = Int16Array.from(file.getDataVariable(variable).flat() as number[]);
const celsius = unpack(raw, parseScale(String(attributes.get('units')?.value)), 'C', {
  scaleFactor: numbers('scale_factor')[0],
  addOffset: numbers('add_offset')[0],
  missing: [...numbers('_FillValue'), ...numbers('missing_value')],
  validRange: [low, high],
});

console.log(JSON.stringify(summarize(celsius, 'C')));
