import { checkFlag, checkOptions, show, wrongValue } from '../checks.js';
import { resolveScale } from '../scales/scale.js';
import type { Scale, ScaleLike } from '../scales/table.js';
import { symbolInWords } from '../text/intl-units.js';
import { type Locales, supportedTag } from '../text/locale.js';
import { inNotation } from '../text/notation.js';
import { readNumeral } from '../text/numerals.js';
import { refuse } from '../text/problem.js';
import {
  checkText,
  knownScales,
  namesNoScale,
  pickScale,
  refuseScale,
  type ScalesOption,
  scalesNamed,
} from '../text/spellings.js';
import { TemperatureDelta } from './delta.js';
import { Temperature } from './temperature.js';

export interface ParseOptions extends ScalesOption {
  /** The scale of a bare number. One that the text names wins. */
  scale?: ScaleLike | undefined;
  /** Whose marks and words the text uses. Left out, either decimal mark is read, unless the text could mean two things. */
  locale?: Locales | undefined;
}

const OPTIONS = ['scale', 'scales', 'locale', 'delta'];
// What follows the first number of "20–25 °C", "20 °C to 25 °C" or "20…25".
const REST_OF_RANGE = /^\D*?(?:[-~〜]|\.+|\b(?:to|bis|a)\b) ?[-+]?\d[\d.,]*\D*$/i;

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
  checkOptions(options, OPTIONS);
  const tag = options.locale === undefined ? undefined : checkSupported(options.locale);
  const delta = checkFlag('delta', options.delta);
  const assumed = options.scale === undefined ? undefined : resolveScale('scale', options.scale);
  const known = knownScales(options.scales, assumed);

  const { plain, marks, spaced } = inNotation(text, tag);
  if (plain[0] === 'Δ' && !delta) refuse('difference', `${show(text)} is a difference`, ': parse it with delta: true');
  const body = delta ? plain.replace(/^Δ ?/, '') : plain;
  // Some languages put the scale first, as in 摂氏 21 度.
  const start = tag ? Math.max(0, body.search(/([-+] ?)?[.,]?\d/)) : 0;
  const before = body.slice(0, start);
  const [value, after] = readNumeral(body.slice(start), text, marks, spaced);
  if (!Number.isFinite(value)) refuse('too-large', `${show(text)} is too large for a number`);

  const spelt = !before && scalesNamed(after, known).length > 0;
  const scale = spelt ? pickScale(after, text, known) : (localScale(tag, before, after) ?? bareScale());
  return delta ? TemperatureDelta.of(value, scale) : Temperature.of(value, scale);

  function bareScale(): Scale {
    if (before) refuse('not-a-number', `${show(text)} does not start with a number`);
    if (REST_OF_RANGE.test(after)) refuse('range', `${show(text)} is a range, not one number: give each end by itself`);
    if (!namesNoScale(after)) refuseScale(after, text, known);
    const fact = `${show(text)} names no scale: add one, as in "20 °C"`;
    return assumed ?? refuse('no-scale', fact, ', or pass the scale option');
  }
}

/** Formatting can fall back to English, but parsing would then misread a comma. */
function checkSupported(locale: unknown): string {
  const expected = 'a language tag that this runtime knows, such as "en" or "de-CH"';
  return supportedTag(locale) ?? wrongValue('locale', String(locale), expected);
}

function localScale(tag: string | undefined, before: string, after: string): Scale | undefined {
  const symbol = tag && (before || after) && symbolInWords(tag, before, after);
  return symbol ? resolveScale('scale', symbol) : undefined;
}
