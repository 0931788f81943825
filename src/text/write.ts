// The work of formatTemperature and toLocaleString, on a value and options that have been checked.
import { absoluteZero, direction, isBelowAbsoluteZero } from '../scales/limits.js';
import { powerOfTen } from '../scales/rounding.js';
import type { Quantity, Scale } from '../scales/table.js';
import { inReadingOrder } from './direction.js';
import { roundedTo } from './english.js';
import { numberWriter } from './intl.js';
import { intlUnit, type Words, wordsAround } from './intl-units.js';
import type { Presentation } from './presentation.js';
import { roundedBy } from './rounding-modes.js';
import { unitOf } from './spellings.js';

const PROPER_NAMES: Readonly<Record<string, string>> = { Re: 'Réaumur', Ro: 'Rømer' };

export function write(quantity: Quantity, delta: boolean, presentation: Presentation): string {
  const { scale } = quantity;
  const { tag, style } = presentation;
  const value = valueToShow(quantity, delta, presentation);
  const number = numberText(value, presentation);
  const prefix = delta && presentation.deltaMark ? 'Δ' : '';

  const words = localWords(value, scale, presentation);
  if (words) return prefix + words[0] + number + words[1];
  const text = prefix + number + ending(number, scale, presentation);
  // A compact text has no space or degree sign, so on a right-to-left page only a plus or minus could be misplaced.
  return style === 'compact' && !/^[-+]/.test(text) ? text : inReadingOrder(text, tag);
}

/**
 * The value rounded, but never to minus zero or to below absolute zero. It is rounded here and not by Intl, which on
 * iOS takes a tie to even.
 */
function valueToShow({ value, scale }: Quantity, delta: boolean, { number, roundingMode }: Presentation): number {
  const places = number.maximumFractionDigits;
  const rounded = roundingMode ? roundedBy(roundingMode, value, places) : roundedTo(value, places);
  const nearTheEnd = !delta && Math.abs(value - absoluteZero(scale)) < 1;
  if (nearTheEnd && isBelowAbsoluteZero(rounded, scale)) {
    return Number((rounded + direction(scale) * 10 ** -places).toFixed(places)) + 0;
  }
  // Past 15 digits, the rounded double may print as another decimal. So such a value is passed on unrounded, and the
  // number writer rounds it.
  const isLeftToWriter =
    Math.abs(value) * powerOfTen(places) >= 1e15 && (roundingMode ?? 'halfExpand') === 'halfExpand';
  return isLeftToWriter ? value : rounded;
}

function numberText(value: number, { tag, sign, number }: Presentation): string {
  const showsPlus = sign === 'always' || (sign === 'exceptZero' && value !== 0);
  const writeNumber = numberWriter(tag, showsPlus ? { ...number, signDisplay: 'always' } : number);
  return writeNumber(sign === 'never' ? Math.abs(value) : value);
}

/** Intl's pattern, where the style asks for one and the runtime has one for the scale. */
function localWords(value: number, scale: Scale, { tag, style, number }: Presentation): Words | undefined {
  const unit = intlUnit(scale.symbol);
  if (!tag || !unit || (style !== 'long' && style !== 'native')) return undefined;
  return wordsAround(value, tag, unit, style === 'long' ? 'long' : 'short', number);
}

/** The unit after the number, for the cases in which the locale's own pattern is not used. */
function ending(number: string, scale: Scale, { tag = 'en', style }: Presentation): string {
  const unit = unitOf(scale);
  if (style === 'compact') return scale.symbol;
  if (style === 'degree' && unit[0] === '°') return '°';
  if (style === 'long') return ` ${inEnglish(scale, /^[-−+]?1$/.test(number))}`;
  const isSetClose = style === 'native' && /^en\b/.test(tag) && intlUnit(scale.symbol);
  return isSetClose ? unit : ` ${unit}`;
}

function inEnglish(scale: Scale, one: boolean): string {
  const plural = one ? '' : 's';
  if (unitOf(scale)[0] !== '°') return scale.name + plural;
  const name = Object.hasOwn(PROPER_NAMES, scale.symbol) ? PROPER_NAMES[scale.symbol] : scale.name;
  return `degree${plural} ${name[0].toUpperCase()}${name.slice(1)}`;
}
