// From the options of formatTemperature to how the text is laid out.
import { checkFlag, checkNumber, checkOptions, wrongType, wrongValue } from '../checks.js';
import type { NumberOptions } from './english.js';
import { type Locales, supportedTag } from './locale.js';
import type { IntlRoundingMode } from './rounding-modes.js';

/** The options of `formatTemperature`. */
export interface FormatOptions {
  /** Exactly this many decimals, 0 to 20. */
  digits?: number | undefined;
  /** As many decimals as it takes, up to this many: 4 unless given. It does not go with `digits`. */
  maxDigits?: number | undefined;
  /** Left out: English, with no thousands separator. One that the runtime lacks gives English. */
  locale?: Locales | undefined;
  /** "98.6 °F" (the default), "98.6F", "98.6 degrees Fahrenheit", the locale's own "98.6°F", or "98.6°". */
  style?: 'short' | 'compact' | 'long' | 'native' | 'degree' | undefined;
  /** 'always' puts a plus before whatever has no minus. */
  sign?: 'auto' | 'always' | undefined;
  /** Whether a difference starts with "Δ". It does unless this is false. */
  deltaMark?: boolean | undefined;
}

export interface Presentation {
  /** Undefined for English that is the same on every machine. */
  readonly tag: string | undefined;
  readonly style: NonNullable<FormatOptions['style']>;
  readonly sign: 'auto' | 'always' | 'exceptZero' | 'never';
  readonly deltaMark: boolean;
  readonly number: NumberOptions;
  /** Left out, ties go away from zero. */
  readonly roundingMode?: IntlRoundingMode | undefined;
}

export const PRESENTATION_OPTIONS = ['digits', 'maxDigits', 'style', 'sign', 'deltaMark'];
export const MOST_DIGITS = 20;
const USUAL_DIGITS = 4;
const OPTIONS = /* @__PURE__ */ PRESENTATION_OPTIONS.concat('locale');
const STYLES = ['short', 'compact', 'long', 'native', 'degree'];
const SIGNS = ['auto', 'always'];

export function presentationOf(options: FormatOptions): Presentation {
  checkOptions(options, OPTIONS);
  return presentationWith(options);
}

/** `presentationOf`, for options whose keys have been checked. */
export function presentationWith(options: FormatOptions): Presentation {
  const { locale, style = 'short', sign = 'auto', deltaMark = true } = options;
  checkChoice('style', style, STYLES);
  checkChoice('sign', sign, SIGNS);
  checkFlag('deltaMark', deltaMark);
  const tag = locale === undefined ? undefined : (supportedTag(locale) ?? 'en');
  const [minimumFractionDigits, maximumFractionDigits] = placesOf(options);
  const useGrouping = tag === undefined ? false : 'auto';
  return { tag, style, sign, deltaMark, number: { minimumFractionDigits, maximumFractionDigits, useGrouping } };
}

function placesOf({ digits, maxDigits }: FormatOptions): [least: number, most: number] {
  if (digits !== undefined && maxDigits !== undefined) throw new TypeError('pass digits or maxDigits, not both');
  if (digits !== undefined) return [checkDigits('digits', digits), digits];
  return [0, maxDigits === undefined ? USUAL_DIGITS : checkDigits('maxDigits', maxDigits)];
}

function checkDigits(name: string, count: number): number {
  const isValid = Number.isInteger(checkNumber(name, count)) && count >= 0 && count <= MOST_DIGITS;
  return isValid ? count : wrongValue(name, count, `a whole number from 0 to ${MOST_DIGITS}`);
}

export function checkChoice(name: string, value: unknown, choices: readonly unknown[]): void {
  if (choices.includes(value)) return;
  (typeof value === 'string' ? wrongValue : wrongType)(name, value, `one of "${choices.join('", "')}"`);
}
