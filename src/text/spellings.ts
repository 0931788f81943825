import { checkOptions, show, wrongType } from '../checks.js';
import { resolveScale } from '../scales/scale.js';
import { BUILT_IN, type Scale, type ScaleLike } from '../scales/table.js';
import { plainText } from './look-alikes.js';
import { refuse } from './problem.js';
import { remember } from './remember.js';

export interface ScalesOption {
  /** The custom scales that may be met, besides the built-in ones. */
  scales?: readonly Scale[] | undefined;
}

const MAX_LENGTH = 256;
const OTHER_NAMES: Readonly<Record<string, string>> = {
  cel: 'C',
  celcius: 'C',
  centigrade: 'C',
  celsiuses: 'C',
  roemer: 'Ro',
};
const DEGREES = /^(?:°|(?:degrees?|degs?|grad)\.?)[ _]?/;

const builtInNamed = /* @__PURE__ */ new Map<string, readonly Scale[]>();
const units = /* @__PURE__ */ new Map<string, string>();

/**
 * The scale that a text names: a symbol or name in any case, or a UDUNITS or UCUM spelling.
 *
 * @example
 * parseScale('degF').symbol; // 'F'
 * @throws RangeError if it names none, or more than one.
 */
export function parseScale(text: string, options: ScalesOption = {}): Scale {
  checkText(text);
  checkOptions(options, ['scales']);
  return pickScale(plainText(text), text, knownScales(options.scales));
}

export function checkText(text: unknown): void {
  if (typeof text !== 'string') wrongType('text', text, 'a string');
  if (text.length > MAX_LENGTH) refuse('too-long', `text.length must be at most ${MAX_LENGTH}, got ${text.length}`);
}

/** The built-in scales, those in the `scales` option, and `also`, each once. */
export function knownScales(scales: unknown = [], also: Scale = BUILT_IN[0]): readonly Scale[] {
  if (!Array.isArray(scales)) wrongType('scales', scales, 'an array of scales');
  if (!scales.length && BUILT_IN.some((row) => row === also)) return BUILT_IN;
  const all = [...BUILT_IN, ...scales, also].map((scale, i) => resolveScale(`scales[${i - BUILT_IN.length}]`, scale));
  const same = (a: Scale, b: Scale): boolean =>
    a.symbol === b.symbol && a.freezing === b.freezing && a.boiling === b.boiling;
  return all.filter((scale, i) => all.findIndex((other) => same(scale, other)) === i);
}

/** The one scale that `unit`, the normalised end of `text`, names. */
export function pickScale(unit: string, text: string, known: readonly Scale[]): Scale {
  const named = scalesNamed(unit, known);
  // Symbols may differ in case alone, as mK and MK do.
  const exact = named.length > 1 ? named.filter((scale) => text.trimEnd().endsWith(scale.symbol)) : named;
  if (exact.length === 1) return exact[0];
  return refuseScale(unit, text, known);
}

/** Says why `unit` is not one scale. */
export function refuseScale(unit: string, text: string, known: readonly Scale[]): never {
  const named = scalesNamed(unit, known);
  const where = unit === text ? show(text) : `${show(unit)} in ${show(text)}`;
  if (named.length) refuse('ambiguous-scale', `${where} could mean ${named.map((scale) => scale.name).join(' or ')}`);
  refuse('unknown-scale', `${where} is not a temperature scale: use ${known.map(unitOf).join(', ')} or a scale's name`);
}

/** Every scale that this normalised text could name. */
export function scalesNamed(unit: string, known: readonly Scale[]): Scale[] {
  // The matches for built-in scales are cached, since a program parses many numbers but few different units.
  return known === BUILT_IN ? remember(builtInNamed, unit, () => matching(unit, known)).slice() : matching(unit, known);
}

function matching(unit: string, known: readonly Scale[]): Scale[] {
  // "oC" has a letter for its degree sign, but "ok" is a word.
  const lower = unit.replace(/^[o*](?=[A-Z])/, '°').toLowerCase();
  const bare = lower.replace(/^\[(.*)\]$/, '$1');
  const words = [unit.toLowerCase(), bare, bare.replace(DEGREES, ''), bare.replace(/ ?(°|degrees?)$/, '')];
  return known.filter((scale) => {
    const [symbol, name] = [scale.symbol, scale.name].map((label) => plainText(label).toLowerCase());
    return words.some(
      (word) => word === symbol || word === name || word === `${name}s` || OTHER_NAMES[word] === scale.symbol,
    );
  });
}

/** Whether this normalised text is empty, or says "degrees" and no more. */
export function namesNoScale(unit: string): boolean {
  return !unit.toLowerCase().replace(DEGREES, '');
}

/** What follows a number: "°C", but "K" and "mK". */
export function unitOf({ symbol }: Scale): string {
  return remember(units, symbol, () => (/^(°|\p{L}*K$)/u.test(symbol) ? symbol : `°${symbol}`));
}

/**
 * What `formatTemperature` writes after the number, for a menu or an axis.
 *
 * @example
 * formatScale('celsius'); // '°C'
 * SCALES.map(formatScale); // ['°C', '°F', 'K', '°R', …]
 * @throws RangeError for an unknown scale.
 */
export function formatScale(scale: ScaleLike): string {
  return unitOf(resolveScale('scale', scale));
}
