// The only file that touches Intl. React Native has part of it, and some engines have none, so each function here
// does without what is missing. Nothing uses formatToParts, which iOS lacks.
import { type NumberOptions, writeEnglish } from './english.js';
import { remember } from './remember.js';
import { guessSubtags, type Subtags, tidyTag } from './tags.js';

export type NumberWriter = (value: number) => string;
export type Unit = 'celsius' | 'fahrenheit';
export type Width = 'short' | 'long';

/** The locale to use where the runtime has no Intl: world English, which prefers °C. */
const DEFAULT_TAG = 'en-001';
// The English locales that write 1,234.5, as `writeEnglish` does. South African English, for one, does not.
const PLAIN_ENGLISH = /^en(-(001|AU|CA|GB|IE|NZ|US))?(-[ux]-|$)/;
const GROUPINGS: readonly NumberOptions['useGrouping'][] = ['auto', false, true, 'min2'];

const numberWriters = /* @__PURE__ */ new Map<string, Map<number, NumberWriter>>();
const unitWriters = /* @__PURE__ */ new Map<string, NumberWriter | undefined>();

function available(): Partial<typeof Intl> {
  return globalThis.Intl ?? {};
}

/** The tag as it is best written, or undefined if it is malformed. */
export function canonicalTag(tag: string): string | undefined {
  if (!available().getCanonicalLocales) return tidyTag(tag);
  try {
    return Intl.getCanonicalLocales(tag)[0];
  } catch {
    return undefined;
  }
}

/** The first of these canonical tags that the runtime has data for. */
export function firstSupported(tags: string[]): string | undefined {
  const { NumberFormat } = available();
  return NumberFormat ? NumberFormat.supportedLocalesOf(tags)[0] : tags.find((tag) => PLAIN_ENGLISH.test(tag));
}

export function runtimeTag(): string {
  const { NumberFormat } = available();
  return NumberFormat ? new NumberFormat().resolvedOptions().locale : DEFAULT_TAG;
}

/** The script and region that a canonical tag states, or else the likeliest. */
export function likelySubtags(tag: string): Subtags {
  const { Locale } = available();
  return Locale ? new Locale(tag).maximize() : guessSubtags(tag);
}

/** Writes numbers as the locale does, or in English if there is no tag or no Intl. */
export function numberWriter(tag: string | undefined, options: NumberOptions): NumberWriter {
  if (tag === undefined || !available().NumberFormat) return (value) => writeEnglish(value, options);
  const ofLocale = remember(numberWriters, tag, () => new Map<number, NumberWriter>());
  return remember(ofLocale, keyOf(options), () => {
    const format = intlWriter(tag, options);
    const lacksPlus = options.signDisplay === 'always' && !format(1).includes('+');
    return lacksPlus ? withPlus(format) : format;
  });
}

function intlWriter(tag: string, options: Intl.NumberFormatOptions): NumberWriter {
  const format = new Intl.NumberFormat(tag, options);
  return (value) => format.format(value);
}

/** iOS ignores `signDisplay`, so the plus goes where the locale puts its minus. */
function withPlus(format: NumberWriter): NumberWriter {
  const [before, after] = format(-1).replace(/[-−]/, '+').split(format(1));
  return (value) => (value < 0 ? format(value) : before + format(value) + after);
}

/** Writes numbers with the locale's words or symbol for a unit. Undefined if the runtime cannot. */
export function unitWriter(tag: string, unit: Unit, width: Width, options: NumberOptions): NumberWriter | undefined {
  return remember(unitWriters, `${unit} ${width} ${tag} ${keyOf(options)}`, () => {
    try {
      const format = intlWriter(tag, { ...options, style: 'unit', unit, unitDisplay: width });
      return isFaithful(format(100), numberWriter(tag, options)(100)) ? format : undefined;
    } catch {
      // There is no Intl, or it knows no units.
      return undefined;
    }
  });
}

/**
 * Whether a text keeps its number and names a scale. iOS converts to the scale that the user prefers, and
 * shortens both units to "°". Android 6 has no unit style.
 */
function isFaithful(text: string, number: string): boolean {
  return text.includes(number) && /[\p{L}℃℉]/u.test(text.replace(number, ''));
}

/**
 * A number that identifies the options, for a cache. Building and looking up a string key would take longer than
 * formatting.
 */
function keyOf(options: NumberOptions): number {
  const { minimumFractionDigits, maximumFractionDigits, useGrouping, signDisplay, numberingSystem } = options;
  const places = minimumFractionDigits * 100 + maximumFractionDigits;
  const grouping = GROUPINGS.indexOf(useGrouping);
  return places * 1000 + grouping * 100 + (signDisplay === 'always' ? 10 : 0) + (numberingSystem ? 1 : 0);
}
