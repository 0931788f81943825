import { checkFlag, checkOptions, show, wrongType, wrongValue } from '../checks.js';
import { resolveScale } from '../scales/scale.js';
import type { Scale } from '../scales/table.js';
import { knownScales, type ScalesOption } from '../text/spellings.js';

/** Reads the JSON of a temperature, or of a difference if `delta`. The caller must check the number. */
export function readJSON(json: unknown, delta: boolean, options: ScalesOption): [number, Scale] {
  if (typeof json !== 'object' || !json) wrongType('json', json, 'an object such as { value: 37, scale: "C" }');
  const stored = json as { value: number; scale: unknown; delta?: unknown };
  const isDelta = checkFlag('delta', stored.delta);
  if (isDelta && !delta) throw new TypeError('json holds a difference, not a temperature: use TemperatureDelta.from');
  if (delta && !isDelta)
    throw new TypeError('json lacks "delta": true, so it holds a temperature: use Temperature.from');
  return [stored.value, storedScale(stored.scale, options)];
}

/**
 * The values, not yet checked, of a stored array. The first release had no `toJSON`, so it left its bare fields:
 * the whole scale, and a typed array as JSON writes one, with a key for each index.
 */
export function storedValues(values: unknown, scale: unknown): unknown {
  const isBare = typeof scale === 'object' && Object.prototype.toString.call(values) === '[object Object]';
  if (!isBare) return values;
  const fields = values as Record<string, unknown>;
  // Node's Buffer has a toJSON of its own.
  if (fields.type === 'Buffer') return fields.data;
  const isIndexed = Object.keys(fields).every((key, index) => key === String(index));
  return isIndexed
    ? Object.values(fields)
    : wrongType('values', values, 'an array, or have the keys 0, 1, 2 and so on');
}

/** The scale that a stored symbol or name stands for. */
export function storedScale(stored: unknown, options: ScalesOption): Scale {
  checkOptions(options, ['scales']);
  if (typeof stored !== 'string') return resolveScale('scale', stored);
  const known = knownScales(options.scales);
  const matches = known.filter((scale) => scale.symbol === stored);
  if (matches.length > 1) wrongValue('scale', stored, 'the symbol of only one of the scales given');
  const scale = matches[0] ?? known.find(({ name }) => name === stored);
  if (scale) return scale;
  const fact = `scale must be a built-in scale, or one in the scales option, got ${show(stored)}`;
  throw new RangeError(`${fact}. If that is another spelling of one, pass it through parseScale first`);
}
