// On a right-to-left page, spaces and degree signs take the page's direction, so "21.5 °C" shows as "C° 21.5".
import { likelySubtags } from './intl.js';
import { remember } from './remember.js';

const LEFT_TO_RIGHT_MARK = '\u200e';
// The right-to-left scripts of living languages. Intl.Locale can tell the direction itself, but not in every engine.
const RIGHT_TO_LEFT_SCRIPTS = /^(Adlm|Ara[bn]|Gara|Hebr|Mand|Mend|Nkoo|Rohg|Samr|Syrc|Thaa|Yezi)$/;
// Arabic-Indic, N'Ko and Adlam digits. These run right to left themselves, so the mark must go before the unit and not
// the number.
const RIGHT_TO_LEFT_DIGIT = /[\u0660-\u0669\u07c0-\u07c9\u{1e950}-\u{1e959}]/u;

const rightToLeft = /* @__PURE__ */ new Map<string, boolean>();

/** A number and a Latin unit, with the invisible mark, if any, that keeps them in order on a page in this locale. */
export function inReadingOrder(text: string, tag: string | undefined): string {
  if (tag === undefined) return text;
  const test = (): boolean => RIGHT_TO_LEFT_SCRIPTS.test(likelySubtags(tag).script ?? '');
  if (!remember(rightToLeft, tag, test)) return text;
  if (RIGHT_TO_LEFT_DIGIT.test(text)) return text.replace(' °', ` ${LEFT_TO_RIGHT_MARK}°`);
  return /^[\u200eΔ]/.test(text) ? text : LEFT_TO_RIGHT_MARK + text;
}
