// What a variable measures: on which scale, and whether temperatures or differences.
import { checkFlag, show, wrongType, wrongValue } from '../checks.js';
import { lineBetween } from '../scales/line.js';
import { resolveScale } from '../scales/scale.js';
import type { Scale } from '../scales/table.js';
import { plainText } from '../text/look-alikes.js';
import { scalesNamed } from '../text/spellings.js';
import { type Attributes, elementsOf, type Name, readText } from './attributes.js';

/** The scales of UDUNITS, which CF follows. There, `degrees_N` is a latitude. */
const SYMBOLS = ['C', 'F', 'K', 'R'];
const EXPECTED = 'a spelling of °C, °F, K or °R, such as "degC"';

const TEMPERATURE = /\btemp/i;
const ELECTRIC = /\b(?:charge|capacitance)\b/i;
const DIFFERENCES = [
  /anomal|difference|deviation|uncertaint|\bincrement\b|standard error/i,
  /temperature (?:range|change|error|excess|spread)|(?:point|bulb) depression|: +range\b|^change /i,
  // "Bias-corrected temperature" is a temperature.
  /(?<!(?:for|of|with|without) )\bbias\b(?![ -](?:corr|adj|remov))/i,
];

export function readScale(attributes: Attributes): Scale {
  const units = readText(attributes, 'units');
  if (!units) wrongType('units', attributes.units, EXPECTED);
  const known = SYMBOLS.map((symbol) => resolveScale('units', symbol));
  const [scale] = scalesNamed(plainText(units), known);
  return scale && !isOtherQuantity(units, attributes) ? scale : wrongValue('units', units, EXPECTED);
}

/** In UDUNITS a bare C is a coulomb and F a farad, but files use both for degrees. An R is a roentgen or a rayleigh. */
function isOtherQuantity(units: string, attributes: Attributes): boolean {
  if (!/^[cfr]$/i.test(units) || describedAs(attributes, TEMPERATURE)) return false;
  return /r/i.test(units) || describedAs(attributes, ELECTRIC) !== undefined;
}

/** Whether the values are differences, by the file's word or by the `delta` option. */
export function readDelta(attributes: Attributes, delta: unknown, from: Scale, to: Scale): boolean {
  const asked = checkFlag('delta', delta);
  const metadata = readText(attributes, 'units_metadata');
  const kind = metadata ? /^temperature *: *(\w+)$/.exec(metadata.toLowerCase())?.[1] : 'unknown';
  if (kind === 'difference' || kind === 'on_scale') {
    if (delta === undefined || asked === (kind === 'difference')) return kind === 'difference';
    throw new RangeError(`delta is ${delta}, but units_metadata is ${show(metadata)}: leave one out`);
  }
  if (kind !== 'unknown') {
    wrongValue('units_metadata', metadata, '"temperature: " and one of on_scale, difference or unknown');
  }
  // Most files are older than units_metadata. A description is too loose to act on, but enough to stop for.
  const hint = delta === undefined && lineBetween(from, to, false).offset[0] && describedAs(attributes, ...DIFFERENCES);
  if (hint) {
    throw new RangeError(`${hint} suggests differences: pass delta: true, or delta: false if these are temperatures`);
  }
  return asked;
}

/** The first description of the variable that matches, with its name. An underscore counts as a space. */
function describedAs(attributes: Attributes, ...patterns: RegExp[]): string | undefined {
  for (const name of ['standard_name', 'cell_methods', 'long_name'] satisfies Name[]) {
    const text = elementsOf(attributes[name])[0];
    const words = typeof text === 'string' ? text.replaceAll('_', ' ') : '';
    if (patterns.some((pattern) => pattern.test(words))) return `${name} ${show(text)}`;
  }
  return undefined;
}
