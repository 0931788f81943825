// The arguments of toLocaleString. Generic code, such as a table's cell or an array's own toLocaleString, calls it
// with Intl's options, so those are taken beside ours.
import { checkOptions, wrongValue } from '../checks.js';
import type { NumberOptions } from './english.js';
import { runtimeTag } from './intl.js';
import type { Locales } from './locale.js';
import {
  checkChoice,
  type FormatOptions,
  MOST_DIGITS,
  PRESENTATION_OPTIONS,
  type Presentation,
  presentationWith,
} from './presentation.js';
import { INTL_ROUNDING_MODES, type IntlRoundingMode } from './rounding-modes.js';

/** The options of Intl that are honoured. They are declared here, since the user's TypeScript `lib` may lack some. */
interface IntlOptions {
  /** At least this many decimals, as in Intl. */
  minimumFractionDigits?: number | undefined;
  /** At most this many decimals, as in Intl. */
  maximumFractionDigits?: number | undefined;
  /** How the last decimal is rounded, as in Intl. Left out, ties go away from zero. */
  roundingMode?: IntlRoundingMode | undefined;
  /** When a sign is shown, as in Intl. */
  signDisplay?: 'auto' | 'always' | 'exceptZero' | 'negative' | 'never' | undefined;
  /** Whether thousands are parted, as in Intl. */
  useGrouping?: boolean | 'always' | 'auto' | 'min2' | 'true' | 'false' | undefined;
}

type OwnOptions = Omit<FormatOptions, 'locale'>;

export type LocaleStringOptions = (OwnOptions & IntlOptions) | (Omit<OwnOptions, 'style'> & Intl.NumberFormatOptions);

const HONOURED = ['minimumFractionDigits', 'maximumFractionDigits', 'roundingMode', 'signDisplay', 'useGrouping'];
const OPTIONS = /* @__PURE__ */ PRESENTATION_OPTIONS.concat(HONOURED);
// Intl's other options for numbers, and then those for dates, since an array's toLocaleString passes the same options
// to all its elements.
const IGNORED = /* @__PURE__ */ `compactDisplay currency currencyDisplay currencySign localeMatcher
  maximumSignificantDigits minimumIntegerDigits minimumSignificantDigits notation numberingSystem roundingIncrement
  roundingPriority trailingZeroDisplay unit unitDisplay
  calendar dateStyle day dayPeriod era formatMatcher fractionalSecondDigits hour hour12 hourCycle minute month second
  timeStyle timeZone timeZoneName weekday year`.split(/\s+/);
const INTL_STYLES: readonly unknown[] = ['decimal', 'percent', 'currency', 'unit'];

/**
 * As `toLocaleString` does everywhere, this takes the runtime's locale when given none. Our options win over Intl's.
 */
export function localPresentationOf(locale: Locales | undefined, options: LocaleStringOptions = {}): Presentation {
  checkOptions(options, OPTIONS, IGNORED);
  const given = options as OwnOptions & IntlOptions;
  const { digits, maxDigits, sign, deltaMark, roundingMode } = given;
  if (roundingMode !== undefined) checkChoice('roundingMode', roundingMode, INTL_ROUNDING_MODES);
  const style = INTL_STYLES.includes(given.style) ? 'native' : (given.style ?? 'native');
  const none = locale === undefined || (Array.isArray(locale) && !locale.length);
  const presentation = presentationWith({
    digits,
    maxDigits,
    style,
    sign,
    deltaMark,
    locale: none ? runtimeTag() : locale,
  });

  const [minimumFractionDigits, maximumFractionDigits] = placesOf(given, presentation.number);
  const number = { minimumFractionDigits, maximumFractionDigits, useGrouping: groupingOf(given) };
  return {
    tag: presentation.tag,
    style: presentation.style,
    sign: sign ?? signOf(given),
    deltaMark: presentation.deltaMark,
    number,
    roundingMode,
  };
}

function placesOf(options: OwnOptions & IntlOptions, own: NumberOptions): [least: number, most: number] {
  const least = fractionDigits('minimumFractionDigits', options.minimumFractionDigits) ?? 0;
  const most = fractionDigits('maximumFractionDigits', options.maximumFractionDigits);
  if (most !== undefined && least > most) {
    wrongValue('minimumFractionDigits', options.minimumFractionDigits, 'at most maximumFractionDigits');
  }
  const ownMost = own.maximumFractionDigits;
  if (options.digits !== undefined) return [ownMost, ownMost];
  if (options.maxDigits !== undefined) return [Math.min(least, ownMost), ownMost];
  return [least, most ?? Math.max(least, ownMost)];
}

/** Checks a count of decimals as Intl does, and then caps it at the most that every runtime can write. */
function fractionDigits(name: string, value: unknown): number | undefined {
  if (value === undefined) return undefined;
  const count = Number(value);
  return count >= 0 && count <= 100
    ? Math.min(Math.floor(count), MOST_DIGITS)
    : wrongValue(name, value, 'from 0 to 100');
}

function signOf({ signDisplay }: IntlOptions): Presentation['sign'] {
  if (signDisplay === undefined) return 'auto';
  checkChoice('signDisplay', signDisplay, ['auto', 'always', 'exceptZero', 'negative', 'never']);
  // 'negative' differs from 'auto' only for minus zero, which is never shown.
  return signDisplay === 'negative' ? 'auto' : signDisplay;
}

function groupingOf({ useGrouping }: IntlOptions): NumberOptions['useGrouping'] {
  if (useGrouping === undefined) return 'auto';
  if (!useGrouping) return false;
  checkChoice('useGrouping', String(useGrouping), ['true', 'false', 'always', 'auto', 'min2']);
  if (useGrouping === true || useGrouping === 'always') return true;
  // Intl takes the strings 'true' and 'false' for the default.
  return useGrouping === 'min2' ? 'min2' : 'auto';
}
