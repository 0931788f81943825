import { tagOf, wrongType, wrongValue } from '../checks.js';
import { remember } from './remember.js';

/** A language tag, an `Intl.Locale`, or a list of them in order of preference, such as `navigator.languages`. */
export type Locales = string | Intl.Locale | readonly (string | Intl.Locale)[];

const A_TAG = 'a language tag such as "en" or "de-CH"';
const supported = /* @__PURE__ */ new Map<string, string | undefined>();

/** Checks a locale argument, and returns its well-formed tags. */
export function tagsOf(locales: unknown): string[] {
  return Array.from(Array.isArray(locales) ? locales : [locales], (locale: unknown) => {
    if (typeof locale !== 'string' && tagOf(locale) !== 'Intl.Locale') wrongType('locale', locale, A_TAG);
    try {
      return Intl.getCanonicalLocales(String(locale))[0];
    } catch {
      return wrongValue('locale', locale, A_TAG);
    }
  });
}

/** The first tag that the runtime has data for. Given any other, Intl would quietly use the machine's locale. */
export function supportedTag(locales: unknown): string | undefined {
  const find = (): string | undefined => Intl.NumberFormat.supportedLocalesOf(tagsOf(locales))[0];
  return typeof locales === 'string' ? remember(supported, locales, find) : find();
}

export function runtimeTag(): string {
  return new Intl.NumberFormat().resolvedOptions().locale;
}
