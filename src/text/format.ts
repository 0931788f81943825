import { checkNumber, checkOptions, tagOf, wrongType, wrongValue } from '../checks.js';
import type { Scale } from '../scales/table.js';
import { checkDelta, type TemperatureDelta } from '../values/delta.js';
import { checkTemperature, type Temperature } from '../values/temperature.js';
import { checkLocale } from './locale.js';
import { unitOf } from './spellings.js';

export interface FormatOptions {
  /** Exactly this many decimals, 0 to 20. Left out, as many as it takes, up to 4. */
  digits?: number | undefined;
  /** Left out: English, with no thousands separator. */
  locale?: string | undefined;
  /** "98.6 °F" (the default), "98.6F" or "98.6 degrees Fahrenheit". */
  style?: 'short' | 'compact' | 'long' | undefined;
}

const INTL_UNITS: Readonly<Record<string, string>> = { C: 'celsius', F: 'fahrenheit' };
const PROPER_NAMES: Readonly<Record<string, string>> = { Re: 'Réaumur', Ro: 'Rømer' };

/**
 * A temperature as text for people. It never shows minus zero, and a difference starts with "Δ".
 *
 * @example
 * formatTemperature(celsius(18.94), { digits: 1, locale: 'de' }); // '18,9 °C'
 */
export function formatTemperature(temperature: Temperature | TemperatureDelta, options: FormatOptions = {}): string {
  const isDelta = tagOf(temperature) === 'TemperatureDelta';
  const { value, scale } = isDelta
    ? checkDelta('temperature', temperature as TemperatureDelta)
    : checkTemperature('temperature', temperature as Temperature);
  checkOptions(options, ['digits', 'locale', 'style']);
  const { digits, locale, style = 'short' } = options;
  checkLocale(locale);
  if (digits !== undefined && !(Number.isInteger(checkNumber('digits', digits)) && digits >= 0 && digits <= 20)) {
    wrongValue('digits', digits, 'a whole number from 0 to 20');
  }
  if (!['short', 'compact', 'long'].includes(style)) {
    (typeof style === 'string' ? wrongValue : wrongType)('style', style, '"short", "compact" or "long"');
  }

  const unit = style === 'long' && Object.hasOwn(INTL_UNITS, scale.symbol) ? INTL_UNITS[scale.symbol] : undefined;
  const text = formatter(locale, digits, unit).format(value);
  const prefix = isDelta ? 'Δ' : '';
  if (unit) return prefix + text;
  if (style === 'compact') return prefix + text + scale.symbol;
  return `${prefix}${text} ${style === 'short' ? unitOf(scale) : inWords(scale, /^[-−]?1$/.test(text))}`;
}

let last: { key: string; format: Intl.NumberFormat } | undefined;

/** Building one takes far longer than using it, and a table of temperatures wants the same one each time. */
function formatter(
  locale: string | undefined,
  digits: number | undefined,
  unit: string | undefined,
): Intl.NumberFormat {
  const key = `${locale} ${digits} ${unit}`;
  if (last?.key !== key) {
    const format = new Intl.NumberFormat(locale ?? 'en', {
      minimumFractionDigits: digits ?? 0,
      maximumFractionDigits: digits ?? 4,
      signDisplay: 'negative',
      ...(locale === undefined && { useGrouping: false }),
      ...(unit && { style: 'unit', unit, unitDisplay: 'long' }),
    });
    last = { key, format };
  }
  return last.format;
}

/** Intl has no unit for these scales, so their words are English in every locale. */
function inWords(scale: Scale, one: boolean): string {
  const plural = one ? '' : 's';
  if (unitOf(scale)[0] !== '°') return scale.name + plural;
  const name = Object.hasOwn(PROPER_NAMES, scale.symbol) ? PROPER_NAMES[scale.symbol] : scale.name;
  return `degree${plural} ${name[0].toUpperCase()}${name.slice(1)}`;
}
