// Finds the scale in a column's header, and puts another in its place in the same style.

import { plainText } from '../scales/look-alikes.js';
import { knownScales, scalesNamed, unitOf } from '../scales/spellings.js';
import type { Scale } from '../scales/table.js';

export interface Mention {
  readonly scale: Scale;
  /** The part of the text that names it: a degree sign if there is one, and the symbol or name. */
  readonly start: number;
  readonly end: number;
  readonly sign: string;
  readonly word: string;
  /** A lone letter that may as well be a label, as in "Sensor C". */
  readonly doubtful: boolean;
}

// A word ends at a non-letter, or where camel case starts the next one.
const WORDS = /[℃℉]|([°º˚⁰] ?)?(\p{Lu}+(?![\p{Ll}])|\p{Lu}?\p{Ll}+)/gu;
const GLUED = /^(deg(?:ree)?s?|grad|temp|tmp|dwp|dewpt)(?=[cfk]$)/i;
const AFTER_DEGREES = /(deg(ree)?s?|grade?|graus?|grados?)[ ._-]*$|(?<!\p{L})[o*]$/iu;
const ABOUT_HEAT = /temp|tmp|dew|sst|chill|heat|feels|bulb|^t(max|min|avg|mean|air|\d*)(?!\p{L})/iu;
/** "0.1 °C" and "tenths of degrees C". */
const TENTHS = /(?:(?<![\d.,])0[.,]1|1\/10|tenths?(?: of(?: an?)?)?)[ _*]*(?=(?:deg\w*[ ._]*|grad )?$)/i;

/** Where the text names a scale. `siblings` are the other names in its row. */
export function mentionsIn(text: string, siblings: string[] = []): Mention[] {
  const known = knownScales();
  return [...text.matchAll(WORDS)].flatMap((match): Mention[] => {
    const glued = GLUED.exec(match[2] ?? '')?.[0].length ?? 0;
    const [sign, word] = match[2]
      ? [glued ? '' : (match[1] ?? ''), match[2].slice(glued)]
      : ['°', plainText(match[0])[1]];
    const end = match.index + match[0].length;
    const start = glued ? end - word.length : match.index;
    const [scale] = /^deg/i.test(word) && word.length < 4 ? [] : scalesNamed(plainText(word), known);
    if (!scale) return [];

    const [before, after] = [text.slice(0, start), text.slice(end)];
    const alone = !/[\p{L}\d]/u.test(before + after) || (/[([]\s*$/.test(before) && /^\s*[)\]]/.test(after));
    if (sign || glued || alone || word.length > 2 || AFTER_DEGREES.test(before)) {
      return [{ scale, start, end, sign, word, doubtful: false }];
    }
    // What is left is a lone letter in a longer name. In temp_a, temp_b, temp_c it counts the sensors.
    const isSeries = siblings.some(
      (other) => other.startsWith(before) && /^[abdegjl](?!\p{L})/iu.test(other.slice(start)),
    );
    if (isSeries || !before || !/^($|[\s"_)\]])/.test(after)) return [];
    const sure =
      'CFK'.includes(scale.symbol) &&
      (before.endsWith('_') || (ABOUT_HEAT.test(before) && !/(sensor|probe|channel)\W*$/i.test(before)));
    return [{ scale, start, end, sign, word, doubtful: !sure }];
  });
}

/** Whether the text is a unit and little else, as in a units row. */
export function isUnit(text: string): boolean {
  const [mention] = mentionsIn(text);
  const rest =
    mention && text.slice(0, mention.start).replace(TENTHS, '').replace(AFTER_DEGREES, '') + text.slice(mention.end);
  return !!mention && !/[\p{L}\d]/u.test(rest.replace(/^\W*(deg\w*|grad)/i, ''));
}

export function saysTenths(text: string, mention: Mention): boolean {
  return TENTHS.test(text.slice(0, mention.start));
}

/** The text with each mention naming `to` instead, in whole degrees. */
export function renamed(text: string, mentions: Mention[], to: Scale): string {
  return mentions.reduceRight((result, { start, end, sign, word }) => {
    const name = word.length > 3 ? to.name : to.symbol;
    let styled = name[0].toUpperCase() + name.slice(1);
    if (word === word.toLowerCase()) styled = name.toLowerCase();
    else if (word.length > 3 && word === word.toUpperCase()) styled = name.toUpperCase();
    return (
      result.slice(0, start).replace(TENTHS, '') + (unitOf(to)[0] === '°' ? sign : '') + styled + result.slice(end)
    );
  }, text);
}
