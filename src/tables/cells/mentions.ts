// Finds the places where a text names a scale, and judges how sure each one is.
import { BUILT_IN, type Scale } from '../../scales/table.js';
import { plainText } from '../../text/look-alikes.js';
import { scalesNamed } from '../../text/spellings.js';
import { memo } from './memo.js';

/** A word that spells a scale, whether or not it means one. */
interface ScaleWord {
  readonly scale: Scale;
  /** The part of the text that names it: a degree sign if there is one, and the symbol or name. */
  readonly start: number;
  readonly end: number;
  readonly sign: string;
  readonly word: string;
  /** It ends a longer word, as in "maxtempf" and "AirTC". */
  readonly isGlued: boolean;
}

export interface Mention extends ScaleWord {
  /** It may as well be a label, as in "Sensor C" or "Newton Abbot". */
  readonly doubtful: boolean;
  /** It is part of the unit of a rate or a margin, as in "°C/min" and "±°C". */
  readonly isDifference: boolean;
}

/** No pattern looks further than this from a word, which keeps the time for a long text linear. */
export const CONTEXT = 24;
export const AFTER_DEGREES = /(deg(ree)?s?|grade?n?|graus?|grados?)[ ._-]*$|(?<!\p{L})[o*]$/iu;
export const TEMPERATURE_WORD = /temp|tmp|dew|sst|chill|heat|feels|bulb|^\W*t(max|min|avg|mean|air|\d*)(?!\p{L})/iu;
export const LETTER_OR_DIGIT = /[\p{L}\d]/u;

/** Whether the scale is C, F or K, whose letter alone is likely to mean the scale. */
export const isCommon = ({ symbol }: Scale): boolean => 'CFK'.includes(symbol);

// A word ends at a non-letter, or where camel case starts the next one.
const WORDS = /[℃℉]|([°º˚⁰] ?)?(\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+)/gu;
const NO_SIBLINGS: ReadonlySet<string> = new Set();

/** What is known of the whole text in which a word stands. */
interface Surroundings {
  readonly text: string;
  readonly wordCount: number;
  /** The index of the first word for temperature in the text, such as "temp", or −1. */
  readonly temperatureWordAt: number;
  readonly siblings: ReadonlySet<string>;
}

/** Where the text names a scale. `siblings` are the other names in its row. */
export function mentionsIn(text: string, siblings = NO_SIBLINGS): Mention[] {
  const words = [...text.matchAll(WORDS)];
  const surroundings = { text, wordCount: words.length, temperatureWordAt: text.search(TEMPERATURE_WORD), siblings };
  const scaleWords = words.flatMap((match) => scaleWordOf(match, text) ?? []);
  const mentions = scaleWords.flatMap((word) => mentionOf(word, surroundings) ?? []);
  // Beside a sure scale, a letter before a slash is an abbreviation, as in "c/w temp (°C)".
  const hasSureScale = mentions.some(({ doubtful }) => !doubtful);
  return hasSureScale ? mentions.filter(({ doubtful, isDifference }) => !(doubtful && isDifference)) : mentions;
}

/** The start of words such as "degc", "maxtempf" and the TC of "AirTC". */
const GLUED =
  /^(deg(?:ree)?s?|grad|\w*temp(?:in|out|max|min|avg)?|t(?:max|min|avg|mean)|tmp|dwp|dewp(?:oin)?t|windchill|heatindex|feelslike)(?=([cfk]|celsius|fahrenheit|kelvin)$)/i;
const T_AND_SCALE = /^T[CFK]$/;
/** Shortened names of scales. They may be other words too, so they count only where a single letter would. */
const SHORTENED = /^(?:(c)els|(f)ahr|(k)elv)$/i;

const scaleNamed = memo(
  (word): Scale | undefined => scalesNamed(plainText(word).replace(SHORTENED, '$1$2$3'), BUILT_IN)[0],
);

function scaleWordOf(match: RegExpExecArray, text: string): ScaleWord | undefined {
  // ℃ is one character, which normalises to °C.
  const [, degreeSign = '', letters] = match[2] ? match : [match[0], ...plainText(match[0])];
  const isAirT = T_AND_SCALE.test(letters) && text.endsWith('Air', match.index);
  const prefixLength = isAirT ? 1 : (GLUED.exec(letters)?.[0].length ?? 0);
  const word = letters.slice(prefixLength);
  const scale = word.length < CONTEXT ? scaleNamed(word) : undefined;
  if (!scale) return undefined;
  const end = match.index + match[0].length;
  if (prefixLength) return { scale, start: end - word.length, end, sign: '', word, isGlued: true };
  return { scale, start: match.index, end, sign: degreeSign, word, isGlued: false };
}

/** The text just before a word, and just after it. */
interface Neighbours {
  readonly before: string;
  readonly after: string;
}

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
/** C/W is cooling water, and F/A fresh air. */
const INITIALS = /^[CF]\/[A-Z](?!\p{L})/u;
const END_OF_NAME = /^($|[\s"_).([\]]|\d$)/;
const LETTER_FIRST = /^\p{L}/u;

/** Judges a word by the text around it. Returns undefined if it is plainly no scale there. */
function mentionOf(scaleWord: ScaleWord, surroundings: Surroundings): Mention | undefined {
  const { scale, start, end, word } = scaleWord;
  const { text, temperatureWordAt } = surroundings;
  const before = text.slice(Math.max(0, start - CONTEXT), start);
  const after = text.slice(end, end + CONTEXT);
  const isDifference = isCommon(scale) && (PLUS_OR_MINUS.test(before) || PER_SPAN.test(after));
  const mention = (doubtful: boolean): Mention => ({ ...scaleWord, isDifference, doubtful });

  if (isWrittenAsUnit(scaleWord, { before, after }, surroundings)) return mention(false);
  if (countsSensors(scaleWord, surroundings)) return undefined;
  if (before && END_OF_NAME.test(after)) return mention(!isSureSuffix(scaleWord, before, temperatureWordAt));
  const isInitial = INITIALS.test(word + after) && !OPEN_BRACKET.test(before);
  if (isDifference) return { ...mention(true), isDifference: !isInitial };
  return isCommon(scale) && temperatureWordAt >= 0 && !LETTER_FIRST.test(after) ? mention(true) : undefined;
}

const DEGREE_SIGN_FIRST = /^[°º]/;
const DIGIT_LAST = /\d$/;

/** Whether its form alone shows that it is a scale: brackets, a degree sign, a full name, or nothing beside it. */
function isWrittenAsUnit(
  { scale, sign, word, isGlued }: ScaleWord,
  { before, after }: Neighbours,
  { wordCount }: Surroundings,
): boolean {
  const isInBrackets = OPEN_BRACKET.test(before) && CLOSE_BRACKET.test(after);
  const isAlone = wordCount === 1 && !LETTER_OR_DIGIT.test(before + after);
  // After a number, a degree sign counts only for C, F and K, since "45°N" is a latitude.
  const hasDegreeSign = (!!sign || DEGREE_SIGN_FIRST.test(after)) && (isCommon(scale) || !DIGIT_LAST.test(before));
  const isSpeltOut = isCommon(scale) && word.length > 2 && !SHORTENED.test(word);
  return isGlued || isInBrackets || isAlone || hasDegreeSign || isSpeltOut || AFTER_DEGREES.test(before);
}

/**
 * Whether the letter just tells sensors apart. It does if the row has the same name with the previous letter, as temp_b
 * beside temp_c.
 */
function countsSensors({ start, end, word }: ScaleWord, { text, wordCount, siblings }: Surroundings): boolean {
  if (wordCount >= CONTEXT || !siblings.size) return false;
  return siblings.has(text.slice(0, start) + String.fromCharCode(word.charCodeAt(0) - 1) + text.slice(end));
}

const BEFORE_LABEL = /(sensor|probe|channel|type)[\W_]*$/i;
const LONE_T = /^t$/i;

/** A letter at the end of a name is a scale in "outside_c" and "Temp C", and may be a label in "Probe C". */
function isSureSuffix({ scale, start }: ScaleWord, before: string, temperatureWordAt: number): boolean {
  const followsTemperatureWord = (temperatureWordAt >= 0 && temperatureWordAt < start) || LONE_T.test(before);
  return isCommon(scale) && !BEFORE_LABEL.test(before) && (before.endsWith('_') || followsTemperatureWord);
}
