import { checkFlag, checkOptions, show } from '../checks.js';
import { resolveScale } from '../scales/scale.js';
import type { ScaleLike } from '../scales/table.js';
import { TemperatureDelta } from '../values/delta.js';
import { Temperature } from '../values/temperature.js';
import { checkLocale, marksOf } from './locale.js';
import { plainText } from './look-alikes.js';
import { readNumeral } from './numerals.js';
import { refuse } from './problem.js';
import { checkText, knownScales, namesNoScale, pickScale, type ScalesOption, scalesNamed } from './spellings.js';

export interface ParseOptions extends ScalesOption {
  /** The scale of a bare number. One that the text names wins. */
  scale?: ScaleLike | undefined;
  /** Whose decimal mark the text uses. Left out, either mark is read, unless the text could mean two things. */
  locale?: string | undefined;
}

/**
 * Reads a temperature as people type and paste it; with `delta: true`, a difference.
 *
 * @example
 * parseTemperature('−5 °C');
 * parseTemperature('18,9', { scale: 'C' });
 * @throws RangeError if the text is not one temperature, could mean two things, or is over 256 characters.
 */
export function parseTemperature(text: string, options: ParseOptions & { delta: true }): TemperatureDelta;
export function parseTemperature(text: string, options?: ParseOptions & { delta?: false | undefined }): Temperature;
export function parseTemperature(
  text: string,
  options?: ParseOptions & { delta?: boolean | undefined },
): Temperature | TemperatureDelta;
export function parseTemperature(
  text: string,
  options: ParseOptions & { delta?: boolean | undefined } = {},
): Temperature | TemperatureDelta {
  checkText(text);
  checkOptions(options, ['scale', 'scales', 'locale', 'delta']);
  checkLocale(options.locale);
  const delta = checkFlag('delta', options.delta);
  const assumed = options.scale === undefined ? undefined : resolveScale('scale', options.scale);
  const known = knownScales(options.scales, assumed);

  const plain = plainText(text);
  if (plain[0] === 'Δ' && !delta) refuse('difference', `${show(text)} is a difference`, ': parse it with delta: true');
  const [value, unit] = readNumeral(plain.replace(/^Δ ?/, ''), text, options.locale && marksOf(options.locale));
  if (!Number.isFinite(value)) refuse('too-large', `${show(text)} is too large for a number`);

  const bare = namesNoScale(unit) && !scalesNamed(unit, known).length;
  const scale = bare ? assumed : pickScale(unit, text, known);
  if (!scale) refuse('no-scale', `${show(text)} names no scale: add one, as in "20 °C"`, ', or pass the scale option');
  return delta ? TemperatureDelta.of(value, scale) : Temperature.of(value, scale);
}
