// The work of formatTemperature and toLocaleString, on a value that has been checked.
import { checkNumber, checkOptions, wrongType, wrongValue } from '../checks.js';
import { absoluteZero, direction, isBelowAbsoluteZero } from '../scales/limits.js';
import type { Scale } from '../scales/table.js';
import type { Quantity } from '../values/paper.js';
import { inReadingOrder } from './direction.js';
import { intlUnit, wordsAround } from './intl-units.js';
import { type Locales, runtimeTag, supportedTag } from './locale.js';
import { remember } from './remember.js';
import { unitOf } from './spellings.js';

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
}

export type LocaleStringOptions = Omit<FormatOptions, 'locale'>;

const OPTIONS = ['digits', 'maxDigits', 'style', 'sign'];
const PROPER_NAMES: Readonly<Record<string, string>> = { Re: 'Réaumur', Ro: 'Rømer' };
const formatters = /* @__PURE__ */ new Map<string, Intl.NumberFormat>();

export function write(quantity: Quantity, delta: boolean, options: FormatOptions): string {
  checkOptions(options, [...OPTIONS, 'locale']);
  const { locale, style = 'short', sign = 'auto' } = options;
  checkChoice('style', style, ['short', 'compact', 'long', 'native', 'degree']);
  checkChoice('sign', sign, ['auto', 'always']);
  const tag = locale === undefined ? undefined : (supportedTag(locale) ?? 'en');
  const places = placesOf(options);
  const digits = { ...places, signDisplay: sign };
  const value = valueToShow(quantity, delta, places.maximumFractionDigits);
  const { scale } = quantity;
  const prefix = delta ? 'Δ' : '';
  const number = formatter(tag, digits).format(value);

  const unit = (style === 'long' || style === 'native') && intlUnit(scale.symbol);
  if (unit) {
    const format = formatter(tag, { ...digits, style: 'unit', unit, unitDisplay: style === 'long' ? 'long' : 'short' });
    // A pattern that leaves the number out, as in "a degree", loses its sign too.
    return prefix + (wordsAround(format, value) ? format.format(value) : wordsAround(format, 100)?.join(number));
  }
  if (style === 'compact') {
    const text = prefix + number + scale.symbol;
    return /^[-+]/.test(text) ? inReadingOrder(text, tag ?? 'en') : text;
  }
  if (style === 'degree' && unitOf(scale)[0] === '°') return inReadingOrder(`${prefix}${number}°`, tag ?? 'en');
  const name = style === 'long' ? inWords(scale, /^[-−+]?1$/.test(number)) : unitOf(scale);
  return inReadingOrder(`${prefix}${number} ${name}`, tag ?? 'en');
}

/** As `toLocaleString` does everywhere, this takes the runtime's locale when given none. */
export function writeLocally(
  quantity: Quantity,
  delta: boolean,
  locale: Locales | undefined,
  options: LocaleStringOptions = {},
): string {
  checkOptions(options, OPTIONS);
  const none = locale === undefined || (Array.isArray(locale) && !locale.length);
  return write(quantity, delta, { ...options, style: options.style ?? 'native', locale: none ? runtimeTag() : locale });
}

function placesOf({ digits, maxDigits }: FormatOptions): {
  minimumFractionDigits: number;
  maximumFractionDigits: number;
} {
  if (digits !== undefined && maxDigits !== undefined) throw new TypeError('pass digits or maxDigits, not both');
  const [name, most = 4] = digits === undefined ? ['maxDigits', maxDigits] : ['digits', digits];
  if (!(Number.isInteger(checkNumber(name, most)) && most >= 0 && most <= 20)) {
    wrongValue(name, most, 'a whole number from 0 to 20');
  }
  return { minimumFractionDigits: digits ?? 0, maximumFractionDigits: most };
}

function checkChoice(name: string, value: unknown, choices: readonly unknown[]): void {
  if (choices.includes(value)) return;
  (typeof value === 'string' ? wrongValue : wrongType)(name, value, `one of "${choices.join('", "')}"`);
}

/** The value, or a stand-in where Intl would round it to minus zero or to below absolute zero. */
function valueToShow({ value, scale }: Quantity, delta: boolean, places: number): number {
  const nearTheEnd = !delta && Math.abs(value - absoluteZero(scale)) < 1;
  if (!nearTheEnd && !(value < 0 && value > -1)) return value;
  const rounded = Number(formatter(undefined, { maximumFractionDigits: places }).format(value));
  if (nearTheEnd && isBelowAbsoluteZero(rounded, scale)) {
    return Number((rounded + direction(scale) * 10 ** -places).toFixed(places)) + 0;
  }
  return rounded === 0 ? 0 : value;
}

function formatter(tag: string | undefined, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  const make = (): Intl.NumberFormat =>
    new Intl.NumberFormat(tag ?? 'en', tag ? options : { ...options, useGrouping: false });
  return remember(formatters, `${tag} ${Object.values(options)}`, make);
}

/** Intl has no unit for these scales, so their words are English in every locale. */
function inWords(scale: Scale, one: boolean): string {
  const plural = one ? '' : 's';
  if (unitOf(scale)[0] !== '°') return scale.name + plural;
  const name = Object.hasOwn(PROPER_NAMES, scale.symbol) ? PROPER_NAMES[scale.symbol] : scale.name;
  return `degree${plural} ${name[0].toUpperCase()}${name.slice(1)}`;
}
