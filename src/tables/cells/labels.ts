// Finds the scale in a column's name, and puts another in its place in the same style.

import { BUILT_IN, type Scale, type ScaleSymbol } from '../../scales/table.js';
import { plainText } from '../../text/look-alikes.js';
import { scalesNamed, unitOf } from '../../text/spellings.js';
import { quote } from '../quote.js';
import { memo } from './memo.js';

export interface Mention {
  readonly scale: Scale;
  /** The part of the text that names it: a degree sign if there is one, and the symbol or name. */
  readonly start: number;
  readonly end: number;
  readonly sign: string;
  readonly word: string;
  /** It may as well be a label, as in "Sensor C" or "Newton Abbot". */
  readonly doubtful: boolean;
  /** It is part of the unit of a rate or a margin, as in "°C/min" and "±°C". */
  readonly isDifference: boolean;
}

// A word ends at a non-letter, or where camel case starts the next one.
const WORDS = /[℃℉]|([°º˚⁰] ?)?(\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+)/gu;
/** The start of words such as "degc", "maxtempf" and the TC of "AirTC". */
const GLUED =
  /^(deg(?:ree)?s?|grad|\w*temp(?:in|out|max|min|avg)?|t(?:max|min|avg|mean)|tmp|dwp|dewp(?:oin)?t|windchill|heatindex|feelslike)(?=([cfk]|celsius|fahrenheit|kelvin)$)/i;
const AFTER_DEGREES = /(deg(ree)?s?|grade?n?|graus?|grados?)[ ._-]*$|(?<!\p{L})[o*]$/iu;
const ABOUT_HEAT = /temp|tmp|dew|sst|chill|heat|feels|bulb|^\W*t(max|min|avg|mean|air|\d*)(?!\p{L})/iu;
const BEFORE_LABEL = /(sensor|probe|channel|type)[\W_]*$/i;
/** "0.1 °C", "1/100 °C", "tenths of degrees C", and "°C*10" or "c_x10". The first or second group tells the factor. */
const FACTOR =
  /(?<![\d.,])(0[.,]0*1|1\/10+|tenths?|hundredths?)(?: of(?: an?)?)?[ _*]{0,4}(?=[°º℃℉]|&#176;|&?deg|grad|[cfk](?!\p{L})|cels|fahr|kelv)|[ _]{0,4}(?:[*×]|(?<![a-bd-eg-jl-z])x) ?(10+)(?!\d)/iu;

/** Names that are recognised, but that cannot be rewritten in their own language. */
const FOREIGN: Partial<Record<ScaleSymbol, RegExp>> = {
  C: /[摄摂攝]氏|섭씨|цельси|celsju|celsia|cent[ií]grad[oi]/i,
  F: /[华華]氏|화씨|фаренгейт|farenheit/i,
  K: /开尔文|ケルビン|кельвин/i,
};

/** These may be other words too, so they count as a letter does. */
const SHORTENED = /^(?:(c)els|(f)ahr|(k)elv)$/i;

const scaleNamed = memo(
  (word): Scale | undefined => scalesNamed(plainText(word).replace(SHORTENED, '$1$2$3'), BUILT_IN)[0],
);

/** The scales whose letter is likely to mean them. */
export const isCommon = ({ symbol }: Scale): boolean => 'CFK'.includes(symbol);

/** Whether it names a temperature's scale beyond doubt, as the N of "Force (N)" does not. */
export function isSurelyScale({ doubtful, scale, sign, word }: Mention): boolean {
  return !doubtful && (isCommon(scale) || !!sign || word.length > 2);
}

/** Whether it is one letter that stands alone or after an underscore, with no sign or word for degrees. */
export function isBareLetter(text: string, { start, sign, word }: Mention): boolean {
  const before = text.slice(Math.max(0, start - CONTEXT), start);
  return word.length === 1 && !sign && (!before || before.endsWith('_')) && !AFTER_DEGREES.test(before);
}

/** No pattern looks further than this from a word, which keeps the time for a long text linear. */
const CONTEXT = 24;
const NO_SIBLINGS: ReadonlySet<string> = new Set();

const T_AND_SCALE = /^T[CFK]$/;
const OPEN_BRACKET = /[([（［【]\s*$/;
const CLOSE_BRACKET = /^\s*[)\],;）］】]/;
const PLUS_OR_MINUS = /(?:±|\+\/?-) ?(?:deg\w* ?)?$/i;
const SPAN =
  '(?:m?s|sec(?:ond)?|min(?:ute)?|h(?:r|our)?|d(?:ay)?|week|month|a|y(?:r|ear)?|dec(?:ade)?|century|[ck]?m|ft|W)';
/** "/min", " per 100 m" and " s-1". */
const PER_SPAN = new RegExp(
  `^(?: ?/ ?|[ _]per[ _])(?:[\\d.]+ ?)?${SPAN}s?(?![\\p{L}\\d])|^[ .·]${SPAN}(?:\\^?-1|⁻¹)`,
  'iu',
);
const LETTER_OR_DIGIT = /[\p{L}\d]/u;
const DEGREE_SIGN_FIRST = /^[°º]/;
const DIGIT_LAST = /\d$/;
const END_OF_NAME = /^($|[\s"_).([\]]|\d$)/;
const LETTER_FIRST = /^\p{L}/u;
const LONE_T = /^t$/i;

/** Where the text names a scale. `siblings` are the other names in its row. */
export function mentionsIn(text: string, siblings = NO_SIBLINGS): Mention[] {
  const heatAt = text.search(ABOUT_HEAT);
  const words = [...text.matchAll(WORDS)];
  return words.flatMap((match): Mention[] => {
    // ℃ is one character, whose plain form is °C.
    const [, degreeSign = '', letters] = match[2] ? match : [match[0], ...plainText(match[0])];
    const isAirT = T_AND_SCALE.test(letters) && text.endsWith('Air', match.index);
    const glued = isAirT ? 1 : (GLUED.exec(letters)?.[0].length ?? 0);
    const word = letters.slice(glued);
    const sign = glued ? '' : degreeSign;
    const end = match.index + match[0].length;
    const start = glued ? end - word.length : match.index;
    const scale = word.length < CONTEXT ? scaleNamed(word) : undefined;
    if (!scale) return [];

    const [before, after] = [text.slice(Math.max(0, start - CONTEXT), start), text.slice(end, end + CONTEXT)];
    const common = isCommon(scale);
    const bracketed = OPEN_BRACKET.test(before) && CLOSE_BRACKET.test(after);
    const alone = words.length === 1 && !LETTER_OR_DIGIT.test(before + after);
    // "45°N" is a latitude.
    const signed = (sign || DEGREE_SIGN_FIRST.test(after)) && (common || !DIGIT_LAST.test(before));
    const isDifference = common && (PLUS_OR_MINUS.test(before) || PER_SPAN.test(after));
    const isSpeltOut = common && word.length > 2 && !SHORTENED.test(word);
    const mention = { scale, start, end, sign, word, isDifference, doubtful: false };
    if (glued || bracketed || alone || signed || isSpeltOut || AFTER_DEGREES.test(before)) return [mention];

    // In temp_a, temp_b, temp_c the letter counts the sensors.
    const previous = (): string => text.slice(0, start) + String.fromCharCode(word.charCodeAt(0) - 1) + text.slice(end);
    if (words.length < CONTEXT && siblings.has(previous())) return [];
    const isSuffix = before && END_OF_NAME.test(after);
    const mayBeScale = isDifference || (common && heatAt >= 0 && !LETTER_FIRST.test(after));
    if (!isSuffix) return mayBeScale ? [{ ...mention, doubtful: true }] : [];
    const followsHeat = (heatAt >= 0 && heatAt < start) || LONE_T.test(before);
    const sure = common && !BEFORE_LABEL.test(before) && (before.endsWith('_') || followsHeat);
    return [{ ...mention, doubtful: !sure }];
  });
}

/** Whether its unit is that of a rate or a margin. */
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

/** A sensor's height or depth, as rows under the names give it. */
export function isHeight(text: string): boolean {
  return /^-?[\d.,]+ ?(m|cm|ft|in|hPa)$/.test(text);
}

/** The name less the scale that it surely names: "Temp. " for "Temp. Deg C". */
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

/** The text with each mention naming `to` instead, in whole degrees. */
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

/** The scale that a cell in a unit column names. N is more often a force, so a rare letter counts only as `from`. */
export function scaleOfUnit(text: string, from: string | undefined, scaleFactor: number): ScaleSymbol | undefined {
  if (!isUnit(text) || (factorIn(text) ?? scaleFactor) !== scaleFactor) return undefined;
  const [{ scale }] = mentionsIn(text.replace(FACTOR, ''));
  const spelt = scale.symbol !== 'N' && text.length > scale.symbol.length;
  return isCommon(scale) || spelt || scale.symbol === from ? (scale.symbol as ScaleSymbol) : undefined;
}

/** But not one in brackets, as in "[ITS-90, deg C]". */
const DELIMITER = /[,;\t|](?![^[(]{0,12}[\])])/;
const LEADS_TO_UNIT = /(\bin|units?|scale|[:=])\W*$/i;
/** "(C)lock", "(F)ile" and "(c) 2020". */
const MENU_OR_COPYRIGHT = /^\(\p{L}\)(\p{Ll}| ?(19|20)\d\d)/u;
const VALUE_LAST = /(?<![\p{L}\d_.#])\d[\d.]* ?$/u;

/**
 * Quotes the words, if any, in which a line says that its numbers are on one of these scales. A value with its unit, as in
 * "Alarm above 30 °C", says no such thing: it stays true.
 */
export function claimIn(line: string, symbols: readonly ScaleSymbol[]): string | undefined {
  if (namesInOtherWords(line, symbols)) return quote(line.trim());
  for (const piece of line.split(DELIMITER).map((each) => each.trim())) {
    const claim = mentionsIn(piece).find(({ scale, doubtful, start, end, word }) => {
      const before = piece.slice(Math.max(0, start - CONTEXT), start);
      const isSure = !doubtful || (word === scale.symbol && LEADS_TO_UNIT.test(before));
      const followsValue = VALUE_LAST.test(before.replace(AFTER_DEGREES, ''));
      const isOtherC = MENU_OR_COPYRIGHT.test(piece.slice(start - 1, end + CONTEXT)) && !ABOUT_HEAT.test(before);
      return symbols.includes(scale.symbol as ScaleSymbol) && isSure && !followsValue && !isOtherC;
    });
    if (claim) return quote(piece, claim.end);
  }
  return undefined;
}

export function namesInOtherWords(text: string, symbols: readonly ScaleSymbol[]): boolean {
  return symbols.some((symbol) => FOREIGN[symbol]?.test(text));
}
