import { wrongType, wrongValue } from '../checks.js';

/** Intl would quietly use the machine's locale for one it does not know, and so misread a comma. */
export function checkLocale(locale: unknown): void {
  if (locale === undefined) return;
  if (typeof locale !== 'string') wrongType('locale', locale, 'a language tag such as "en" or "de-CH"');
  try {
    if (Intl.NumberFormat.supportedLocalesOf(locale).length) return;
  } catch {
    // Reported below, with the argument's name.
  }
  wrongValue('locale', locale, 'a language tag that this runtime knows, such as "en" or "de-CH"');
}

/** The points and commas that the locale writes in a number, the decimal mark last. */
export function marksOf(locale: string): string {
  return new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).format(123456.5).replace(/[^.,]/g, '');
}
