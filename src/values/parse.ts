import { checkFlag, checkOptions, show, wrongValue } from '../checks.js';
import { resolveScale } from '../scales/scale.js';
import type { Scale, ScaleLike } from '../scales/table.js';
import { symbolInWords } from '../text/intl-units.js';
import { type Locales, supportedTag } from '../text/locale.js';
import { inNotation } from '../text/notation.js';
import { readNumeral } from '../text/numerals.js';
import { type ParseErrorCode, problemOf, refuse } from '../text/problem.js';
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

/** The options of `parseTemperature` and `safeParseTemperature`, apart from `delta`. */
export interface ParseOptions extends ScalesOption {
  /** The scale of a bare number. One that the text names wins. */
  scale?: ScaleLike | undefined;
  /**
   * Whose marks and words the text uses. Left out, either decimal mark is read, unless the text could mean two things.
   */
  locale?: Locales | undefined;
}

/** What `safeParseTemperature` returns. Test `success` to tell which it is. */
export type SafeParseResult<T = Temperature> =
  | {
      /** The text was read. */
      success: true;
      /** What `parseTemperature` would return. */
      data: T;
    }
  | {
      /** The text was refused. */
      success: false;
      /** Why, for an app to word in its own language. */
      code: ParseErrorCode;
      /** Why, in English. It may quote the text. */
      message: string;
    };

/** The options, checked. */
interface Expected {
  readonly tag: string | undefined;
  readonly delta: boolean;
  readonly assumed: Scale | undefined;
  readonly known: readonly Scale[];
}

const OPTIONS = ['scale', 'scales', 'locale', 'delta'];
// What follows the first number of "20–25 °C", "20 °C to 25 °C" or "20…25".
const REST_OF_RANGE = /^\D*?(?:[-~〜]|\.+|\b(?:to|bis|a)\b) ?[-+]?\d[\d.,]*\D*$/i;

/**
 * Reads a difference of temperature as people type and paste it.
 *
 * @example
 * parseTemperature('Δ1,5 K', { delta: true });
 * @throws RangeError if the text is not one difference, could mean two things, or is over 256 characters.
 */
export function parseTemperature(text: string, options: ParseOptions & { delta: true }): TemperatureDelta;
/**
 * Reads a temperature as people type and paste it. For a form, see `safeParseTemperature`.
 *
 * @example
 * parseTemperature('−5 °C');
 * parseTemperature('18,9', { scale: 'C' });
 * @throws RangeError if the text is not one temperature, could mean two things, or is over 256 characters.
 */
export function parseTemperature(text: string, options?: ParseOptions & { delta?: false | undefined }): Temperature;
/** Reads a temperature or, with `delta`, a difference, as people type and paste it. */
export function parseTemperature(
  text: string,
  options?: ParseOptions & { delta?: boolean | undefined },
): Temperature | TemperatureDelta;
export function parseTemperature(
  text: string,
  options: ParseOptions & { delta?: boolean | undefined } = {},
): Temperature | TemperatureDelta {
  checkText(text);
  return read(text, expectedBy(options));
}

/**
 * `parseTemperature` for a form: it returns why a text is refused, and throws only for a bad option.
 *
 * @example
 * const result = safeParseTemperature('21,5', { scale: 'C' });
 * if (result.success) save(result.data);
 * else show(SENTENCES[result.code]);
 */
export function safeParseTemperature(
  text: unknown,
  options?: ParseOptions & { delta?: false | undefined },
): SafeParseResult;
/** `parseTemperature` of a difference, for a form: it returns why a text is refused. */
export function safeParseTemperature(
  text: unknown,
  options: ParseOptions & { delta: true },
): SafeParseResult<TemperatureDelta>;
/** `parseTemperature` of a temperature or, with `delta`, a difference, for a form: it returns why a text is refused. */
export function safeParseTemperature(
  text: unknown,
  options?: ParseOptions & { delta?: boolean | undefined },
): SafeParseResult<Temperature | TemperatureDelta>;
export function safeParseTemperature(
  text: unknown,
  options: ParseOptions & { delta?: boolean | undefined } = {},
): SafeParseResult<Temperature | TemperatureDelta> {
  const expected = expectedBy(options);
  if (typeof text !== 'string') return { success: false, code: 'not-a-number', message: `${show(text)} is not text` };
  try {
    checkText(text);
    return { success: true, data: read(text, expected) };
  } catch (error) {
    const problem = problemOf(error);
    if (!problem) throw error;
    return { success: false, code: problem.code, message: (error as Error).message };
  }
}

function expectedBy(options: ParseOptions & { delta?: boolean | undefined }): Expected {
  checkOptions(options, OPTIONS);
  const tag = options.locale === undefined ? undefined : checkSupported(options.locale);
  const delta = checkFlag('delta', options.delta);
  const assumed = options.scale === undefined ? undefined : resolveScale('scale', options.scale);
  return { tag, delta, assumed, known: knownScales(options.scales, assumed) };
}

function read(text: string, { tag, delta, assumed, known }: Expected): Temperature | TemperatureDelta {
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
