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

export function decimalMarkOf(locale: string): string {
  return new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).format(1.5).includes(',') ? ',' : '.';
}
