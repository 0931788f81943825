// What a column's name or a unit says of its scale, and how to put another scale in its place in the same style.
import type { Scale, ScaleSymbol } from '../../scales/table.js';
import { unitOf } from '../../text/spellings.js';
import { quote } from '../quote.js';
import { memo } from './memo.js';
import {
  AFTER_DEGREES,
  CONTEXT,
  isCommon,
  LETTER_OR_DIGIT,
  type Mention,
  mentionsIn,
  TEMPERATURE_WORD,
} from './mentions.js';

/**
 * Matches the factor in "0.1 °C", "1/100 °C" and "tenths of degrees C" as its first group, and that in "°C*10" or
 * "c_x10" as its second.
 */
const FACTOR =
  /(?<![\d.,])(0[.,]0*1|1\/10+|tenths?|hundredths?)(?: of(?: an?)?)?[ _*]{0,4}(?=[°º℃℉]|&#176;|&?deg|grad|[cfk](?!\p{L})|cels|fahr|kelv)|[ _]{0,4}(?:[*×]|(?<![a-bd-eg-jl-z])x) ?(10+)(?!\d)/iu;

/** Names that are recognised, but that cannot be rewritten in their own language. */
const FOREIGN: Partial<Record<ScaleSymbol, RegExp>> = {
  C: /[摄摂攝]氏|섭씨|цельси|celsju|celsia|cent[ií]grad[oi]/i,
  F: /[华華]氏|화씨|фаренгейт|farenheit/i,
  K: /开尔文|ケルビン|кельвин/i,
};

/**
 * Whether a mention is surely of a temperature scale. A rare scale needs a degree sign or its name: "Force (N)" is not
 * in Newton degrees.
 */
export function isSurelyScale({ doubtful, scale, sign, word }: Mention): boolean {
  return !doubtful && (isCommon(scale) || !!sign || word.length > 2);
}

/** Whether a mention is one letter, alone or after an underscore, with no degree sign or word for degrees before it. */
export function isBareLetter(text: string, { start, sign, word }: Mention): boolean {
  const before = text.slice(Math.max(0, start - CONTEXT), start);
  return word.length === 1 && !sign && (!before || before.endsWith('_')) && !AFTER_DEGREES.test(before);
}

/** Whether the text has the unit of a rate or a margin, such as "°C/min" or "±°C". */
export function statesDifference(text: string): boolean {
  return mentionsIn(text).some(({ isDifference }) => isDifference);
}

/** Whether the text is a unit and little else, as in a units row. */
export const isUnit = memo((text): boolean => {
  if (text.length > 64) return false;
  const unit = text.replace(FACTOR, '');
  const [mention] = mentionsIn(unit);
  return !!mention && !LETTER_OR_DIGIT.test(withoutMention(unit, mention));
});

/** Whether the text is a sensor's height or depth, such as "2 m". Rows under the header often give those. */
export function isHeight(text: string): boolean {
  return /^-?[\d.,]+ ?(m|cm|ft|in|hPa)$/.test(text);
}

/** The name without its last sure mention of a scale: "Temp. " for "Temp. Deg C". */
export function withoutScale(name: string): string {
  const mention = mentionsIn(name).findLast(({ doubtful }) => !doubtful);
  return mention ? withoutMention(name, mention) : name;
}

function withoutMention(text: string, { start, end }: Mention): string {
  const near = Math.max(0, start - CONTEXT);
  return text.slice(0, near) + text.slice(near, start).replace(AFTER_DEGREES, '') + text.slice(end);
}

/** The factor that turns the stored numbers into degrees, if the text gives one. */
export function factorIn(text: string): number | undefined {
  const [, fraction, multiple] = FACTOR.exec(text) ?? [];
  if (multiple) return 1 / Number(multiple);
  if (!fraction) return undefined;
  if (/^[th]/i.test(fraction)) return /^t/i.test(fraction) ? 0.1 : 0.01;
  return fraction[0] === '1' ? 1 / Number(fraction.slice(2)) : Number(fraction.replace(',', '.'));
}

/**
 * The text with each of the mentions changed to the scale `to`, in the same style, and with any factor such as "0.1"
 * removed.
 */
export function renamed(text: string, mentions: Mention[], to: Scale): string {
  const factor = FACTOR.exec(text);
  const [cutStart, cutEnd] = factor ? [factor.index, factor.index + factor[0].length] : [0, 0];
  const between = (start: number, end: number): string =>
    text.slice(start, Math.min(end, cutStart)) + text.slice(Math.max(start, cutEnd), end);
  const pieces = mentions.map(({ start, sign, word }, i) => {
    const name = word.length > 3 ? to.name : to.symbol;
    let styled = name[0].toUpperCase() + name.slice(1);
    if (word === word.toLowerCase()) styled = name.toLowerCase();
    else if (word.length > 3 && word === word.toUpperCase()) styled = name.toUpperCase();
    return between(mentions[i - 1]?.end ?? 0, start) + (unitOf(to)[0] === '°' ? sign : '') + styled;
  });
  return pieces.join('') + between(mentions.at(-1)?.end ?? 0, text.length);
}

/**
 * The scale that a cell in a column of units names. The bare symbol of a rare scale counts only if it is `from`, since
 * N is more often newtons of force.
 */
export function scaleOfUnit(text: string, from: string | undefined, scaleFactor: number): ScaleSymbol | undefined {
  if (!isUnit(text) || (factorIn(text) ?? scaleFactor) !== scaleFactor) return undefined;
  const [{ scale }] = mentionsIn(text.replace(FACTOR, ''));
  const spelt = scale.symbol !== 'N' && text.length > scale.symbol.length;
  return isCommon(scale) || spelt || scale.symbol === from ? (scale.symbol as ScaleSymbol) : undefined;
}

/** Splits a line at any delimiter, except one inside brackets, as in "[ITS-90, deg C]". */
const DELIMITER = /[,;\t|](?![^[(]{0,12}[\])])/;
const LEADS_TO_UNIT = /(\bin|units?|scale|[:=])\W*$/i;
/** Letters in brackets that are no scale, as in "(C)lock", "(F)ile" and "(c) 2020". */
const MENU_OR_COPYRIGHT = /^\(\p{L}\)(\p{Ll}| ?(19|20)\d\d)/u;
const VALUE_LAST = /(?<![\p{L}\d_.#])\d[\d.]* ?$/u;

/**
 * Quotes the words, if any, in which a line says that its numbers are on one of these scales. A value with its unit, as
 * in "Alarm above 30 °C", says no such thing: it stays true.
 */
export function claimIn(line: string, symbols: readonly ScaleSymbol[]): string | undefined {
  if (namesInOtherWords(line, symbols)) return quote(line.trim());
  for (const piece of line.split(DELIMITER).map((each) => each.trim())) {
    const claim = mentionsIn(piece).find(({ scale, doubtful, start, end, word }) => {
      const before = piece.slice(Math.max(0, start - CONTEXT), start);
      const isSure = !doubtful || (word === scale.symbol && LEADS_TO_UNIT.test(before));
      const followsValue = VALUE_LAST.test(before.replace(AFTER_DEGREES, ''));
      const isOtherC = MENU_OR_COPYRIGHT.test(piece.slice(start - 1, end + CONTEXT)) && !TEMPERATURE_WORD.test(before);
      return symbols.includes(scale.symbol as ScaleSymbol) && isSure && !followsValue && !isOtherC;
    });
    if (claim) return quote(piece, claim.end);
  }
  return undefined;
}

export function namesInOtherWords(text: string, symbols: readonly ScaleSymbol[]): boolean {
  return symbols.some((symbol) => FOREIGN[symbol]?.test(text));
}
