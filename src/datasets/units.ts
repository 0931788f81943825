// The scale that a variable is on.
import { wrongType, wrongValue } from '../checks.js';
import { resolveScale } from '../scales/scale.js';
import type { Scale } from '../scales/table.js';
import { plainText } from '../text/look-alikes.js';
import { scalesNamed } from '../text/spellings.js';
import { type Attributes, descriptionIn, type Name, readText } from './attributes.js';

/** The scales of UDUNITS, which CF follows. There, `degrees_N` is a latitude. */
const SYMBOLS = ['C', 'F', 'K', 'R'];
const EXPECTED = 'a spelling of °C, °F, K or °R, such as "degC"';

const TEMPERATURE = /\btemp/i;
const ELECTRIC = /\b(?:charge|capacitance)\b/i;

export function readScale(attributes: Attributes): Scale {
  const units = readText(attributes, 'units');
  if (!units) wrongType('units', attributes.units, EXPECTED);
  const known = SYMBOLS.map((symbol) => resolveScale('units', symbol));
  const [scale] = scalesNamed(plainText(units), known);
  return scale && !isOtherQuantity(units, attributes) ? scale : wrongValue('units', units, EXPECTED);
}

/**
 * Whether a bare letter is another unit. In UDUNITS, C is a coulomb and F a farad, but files use both for degrees, so
 * the name must speak of charge or capacitance. R is a roentgen or a rayleigh unless the name speaks of temperature.
 */
function isOtherQuantity(units: string, attributes: Attributes): boolean {
  if (!/^[cfr]$/i.test(units) || isNamed(attributes, TEMPERATURE)) return false;
  return /r/i.test(units) || isNamed(attributes, ELECTRIC);
}

/** Whether one of the variable's names matches the pattern, with its underscores read as spaces. */
function isNamed(attributes: Attributes, pattern: RegExp): boolean {
  const names: Name[] = ['standard_name', 'cell_methods', 'long_name'];
  return names.some((name) => pattern.test(descriptionIn(attributes, name).replace(/_/g, ' ')));
}
