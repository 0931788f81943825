// Finds the scale in a column's name, and puts another in its place in the same style.

import { BUILT_IN, type Scale, type ScaleSymbol } from '../../scales/table.js';
import { plainText } from '../../text/look-alikes.js';
import { scalesNamed, unitOf } from '../../text/spellings.js';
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
}

// A word ends at a non-letter, or where camel case starts the next one.
const WORDS = /[℃℉]|([°º˚⁰] ?)?(\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+)/gu;
/** The start of words such as "degc", "maxtempf" and the TC of "AirTC". */
const GLUED = /^(deg(?:ree)?s?|grad|\w*temp|tmp|dwp|dewpt)(?=([cfk]|celsius|fahrenheit|kelvin)$)/i;
const AFTER_DEGREES = /(deg(ree)?s?|grade?|graus?|grados?)[ ._-]*$|(?<!\p{L})[o*]$/iu;
const ABOUT_HEAT = /temp|tmp|dew|sst|chill|heat|feels|bulb|^\W*t(max|min|avg|mean|air|\d*)(?!\p{L})/iu;
const BEFORE_LABEL = /(sensor|probe|channel|type)[\W_]*$/i;
/** "0.1 °C", "1/100 °C", "tenths of degrees C", and "°C*10" or "c_x10". The first or second group tells the factor. */
const FACTOR =
  /(?<![\d.,])(0[.,]0*1|1\/10+|tenths?|hundredths?)(?: of(?: an?)?)?[ _*]*(?=[°º℃℉]|&#176;|&?deg|grad|[cfk](?!\p{L})|cels|fahr|kelv)|[ _]*(?:[*×]|(?<![a-bd-eg-jl-z])x) ?(10+)(?!\d)/iu;

/** Names that are recognised, but that cannot be rewritten in their own language. */
const FOREIGN: Partial<Record<ScaleSymbol, RegExp>> = {
  C: /[摄摂攝]氏|섭씨|цельси|celsju|celsia|cent[ií]grad[oi]/i,
  F: /[华華]氏|화씨|фаренгейт|farenheit/i,
  K: /开尔文|ケルビン|кельвин/i,
};

const scaleNamed = memo((word): Scale | undefined => scalesNamed(plainText(word), BUILT_IN)[0]);

/** The scales whose letter is likely to mean them. */
export const isCommon = ({ symbol }: Scale): boolean => 'CFK'.includes(symbol);

/** Where the text names a scale. `siblings` are the other names in its row. */
export function mentionsIn(text: string, siblings: string[] = []): Mention[] {
  return [...text.matchAll(WORDS)].flatMap((match): Mention[] => {
    const letters = match[2] ?? plainText(match[0])[1];
    const glued = /AirT[CFK]$/.test(text.slice(0, match.index) + letters) ? 1 : (GLUED.exec(letters)?.[0].length ?? 0);
    const word = letters.slice(glued);
    const sign = match[2] ? (glued ? '' : (match[1] ?? '')) : '°';
    const end = match.index + match[0].length;
    const start = glued ? end - word.length : match.index;
    const scale = scaleNamed(word);
    if (!scale) return [];

    const [before, after] = [text.slice(0, start), text.slice(end)];
    const common = isCommon(scale);
    const bracketed = /[([]\s*$/.test(before) && /^\s*[)\],;]/.test(after);
    const marked = glued || bracketed || AFTER_DEGREES.test(before) || !/[\p{L}\d]/u.test(before + after);
    // "45°N" is a latitude.
    const signed = (sign || /^[°º]/.test(after)) && (common || !/\d$/.test(before));
    const mention = { scale, start, end, sign, word, doubtful: false };
    if (marked || signed || (common && word.length > 2)) return [mention];

    // In temp_a, temp_b, temp_c the letter counts the sensors.
    const previous = before + String.fromCharCode(word.charCodeAt(0) - 1) + after;
    if (siblings.includes(previous)) return [];
    if (!before || !/^($|[\s"_).([\]]|\d$)/.test(after))
      return common && ABOUT_HEAT.test(text) && !/^\p{L}/u.test(after) ? [{ ...mention, doubtful: true }] : [];
    const sure = common && !BEFORE_LABEL.test(before) && (before.endsWith('_') || ABOUT_HEAT.test(before));
    return [{ ...mention, doubtful: !sure }];
  });
}

/** Whether the text is a unit and little else, as in a units row. */
export function isUnit(text: string): boolean {
  const unit = text.replace(FACTOR, '');
  const [mention] = mentionsIn(unit);
  return (
    !!mention && !/[\p{L}\d]/u.test(unit.slice(0, mention.start).replace(AFTER_DEGREES, '') + unit.slice(mention.end))
  );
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
  const result = mentions.reduceRight((partial, { start, end, sign, word }) => {
    const name = word.length > 3 ? to.name : to.symbol;
    let styled = name[0].toUpperCase() + name.slice(1);
    if (word === word.toLowerCase()) styled = name.toLowerCase();
    else if (word.length > 3 && word === word.toUpperCase()) styled = name.toUpperCase();
    return partial.slice(0, start) + (unitOf(to)[0] === '°' ? sign : '') + styled + partial.slice(end);
  }, text);
  // Found in the old text, because the pattern looks at the scale that follows a factor.
  return result.replace(FACTOR.exec(text)?.[0] ?? '', '');
}

/** The scale that a cell in a unit column names. N is more often a force, so a rare letter counts only as `from`. */
export function scaleOfUnit(text: string, from: ScaleSymbol | undefined, scaleFactor: number): ScaleSymbol | undefined {
  if (!isUnit(text) || (factorIn(text) ?? scaleFactor) !== scaleFactor) return undefined;
  const [{ scale }] = mentionsIn(text.replace(FACTOR, ''));
  const spelt = scale.symbol !== 'N' && text.length > scale.symbol.length;
  return isCommon(scale) || spelt || scale.symbol === from ? (scale.symbol as ScaleSymbol) : undefined;
}

/** Whether a line of prose or of cells names this scale. */
export function speaksOf(line: string, symbol: ScaleSymbol): boolean {
  if (namesInOtherWords(line, symbol)) return true;
  return line
    .split(/[,;\t|]/)
    .some((piece) =>
      mentionsIn(piece).some(
        ({ scale, doubtful, start, word }) =>
          scale.symbol === symbol &&
          (!doubtful || (word === symbol && /(\d|\bin|units?|scale|[:=])\W*$/i.test(piece.slice(0, start)))),
      ),
    );
}

export function namesInOtherWords(text: string, symbol: ScaleSymbol): boolean {
  return FOREIGN[symbol]?.test(text) ?? false;
}

/** A header may stand behind a comment's mark. */
export function withoutMark(name: string): string {
  return name.replace(/^(?:#+|%+(?=\s))\s*(?:"(.*)"$)?/, '$1') || name;
}
