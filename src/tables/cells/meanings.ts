// What the words in a name suggest. No column is converted on such a guess: it leads to a warning, settles a choice
// of layout, or points to a column of units whose cells must then bear it out.
import { isBareLetter, isSurelyScale, isUnit, statesDifference } from './labels.js';
import { mentionsIn } from './mentions.js';

const CAMEL_HUMP = /(?<=\p{Ll})(?=\p{Lu})/gu;
const DIGITS_AND_UNDERSCORES = /[_\d]+/g;

/** Lower-case words with one space between them, so that `airTemp_2m` has the word "temp". */
function wordsOf(text: string): string {
  return text.replace(CAMEL_HUMP, ' ').replace(DIGITS_AND_UNDERSCORES, ' ').toLowerCase();
}

function hasWords(pattern: RegExp): (text: string) => boolean {
  return (text) => pattern.test(wordsOf(text));
}

const HEAT =
  /temp(?:erat|érat|\b|m[aie]|[cfk]\b)|\b(t ?(max|min|avg|mean|obs|air|mp)|[tm][xn]pn|dew ?(p(oin)?t?)?|sst|t m)\b|chill\b|windchill|heat ?ind|feels|(wet|dry) ?bulb|bulb$|温度|気温|气温|темпер/;
/** A lone t may be a time, and in French so is "temps". A chiller has a load too, and a bulb a wattage. */
const MAY_BE_HEAT = /\bt\b|temps\b|chill|bulb/;
const OTHER =
  /\b(rain(fall)?|prcp|precip\w*|snow(fall)?|snwd|humid\w*|rh|pres(sure)?|wspd|wdir|awnd|speed|lat(itude)?|lon(gitude)?|year|volt(age|s)?)\b|^\W*(%|mm|hpa|m\/s|km\/h|ppm)\W*$|[([]\s*(%|mm|hpa|m\/s|km\/h|ppm|v|rpm|mhz)\s*[)\]]/;

/** Whether a word in it says so, which a letter or a unit does not. */
export const namesTemperature = hasWords(HEAT);

export function suggestsTemperature(text: string): boolean {
  const hasWord = namesTemperature(text) || MAY_BE_HEAT.test(wordsOf(text));
  return hasWord || mentionsIn(text).some((each) => isSurelyScale(each) && each.word !== text);
}

export const suggestsOtherQuantity = hasWords(OTHER);

export function suggestsQuantity(text: string): boolean {
  return suggestsTemperature(text) || suggestsOtherQuantity(text);
}

const OTHER_UNIT =
  /^(?:%(?: ?RH)?|[mµμu]?s|sec(?:ond)?s?|minutes?|h|hrs?|hours?|days?|[µμucmk]?m|ft|[hkM]?Pa|[md]?[bB]ar|psi|inHg|[mk]?[VW]|kWh|gpm|GPM|cfm|CFM|[mµμu]A|[kM]?Hz|rpm|RPM|pp[mb]|[mµμuk]?g|m[lL]|mph|knots|[kM]?(?:ohms?|Ω)|[a-zµμA-Z]{1,4}\/(?:s|h|min|[lL]|kg|c?m\^?[23²³]?))$/;
/** These are words and letters too, as in "Temp (min)", so they count only in square brackets. */
const UNIT_IF_SQUARE = /^\[(?:min|in|d|[AJT])\]$/;
const BRACKETS_LAST = /[([] ?([^()[\]]{1,12}?) ?[)\]]$/;
/** Only units that are no words or labels. After a number, one gives a level, as in "temp_90_pct". */
const UNIT_LAST = /(?<!\d)[_ ](?:kwh?|watts|btuh?|gpm|lpm|cfm|psi[ag]?|kpa|rpm|hz|pct|ppm|mv|volts|amps|ohms?)$/i;

/** Whether the text is a unit of something other than temperature. */
export function isOtherUnit(text: string): boolean {
  const [brackets, inside] = BRACKETS_LAST.exec(text) ?? [];
  return (OTHER_UNIT.test(brackets === text ? inside : text) && !statesDifference(text)) || UNIT_IF_SQUARE.test(text);
}

/** Whether a name ends with such a unit. */
export function endsInOtherUnit(name: string): boolean {
  return UNIT_LAST.test(name) || isOtherUnit(BRACKETS_LAST.exec(name)?.[0] ?? '');
}

const TEMPERATURE_SPELT_OUT = /^\p{L}*temp[eé]rat\p{L}*$/iu;
/** What a logger did to its samples. */
const STATISTIC = /^(min|max|mean|avg|smp|std)$/i;
const SCALE_LETTER = /^[CFK]$/i;
/** As in "2m" and "T1", but not in "T=20.5". */
const NUMBER_OF_ITS_OWN = /(?<![\p{L}\d_])\d+(?![\p{L}\d])/u;

/** Whether a cell can only be a label, and never a reading that went wrong, such as "no temp". */
export function isLabel(text: string): boolean {
  if (TEMPERATURE_SPELT_OUT.test(text) || STATISTIC.test(text) || SCALE_LETTER.test(text)) return true;
  if (statesDifference(text) && !NUMBER_OF_ITS_OWN.test(text)) return true;
  if (isUnit(text) || isOtherUnit(text)) return text.length > 1;
  return (
    !NUMBER_OF_ITS_OWN.test(text) && mentionsIn(text).some((each) => isSurelyScale(each) && !isBareLetter(text, each))
  );
}

/** Of the weather, which keeps within known bounds. */
export const suggestsWeather = hasWords(/\b(t ?(max|min|avg|mean|obs)|air temp\w*|dew ?p(oin)?t?)\b/);

const REMARKS =
  /\b(flags?|qc|qa|quality|source|status|code|uncert\w*|days?|count|hours?|date|time|id|score|rating|rank|percentile)\b/;
const BRACKET = /[([]/;

/** The name of a column that is about a temperature, and holds none. */
export function namesRemarks(name: string): boolean {
  return REMARKS.test(wordsOf(name).split(BRACKET)[0]);
}

/** A lamp's colour is given in kelvins, but is not to be converted. */
export const namesColour = hasWords(/\b(colou?r|couleur|cct)\b|farbtemp/);

/** The name of a column that says where each row is from. Its labels name no quantities, whatever they look like. */
export const namesOrigins = hasWords(/\b(source|site|station|city|place|location|country|dataset|model)\b/);

/** The name of a column of units. */
export const namesUnits = hasWords(
  /\b(units?|uom|scale|einheit|unidad(es?)?|enhet|eenheid)\b|\bunit[éà]|tempunit|单位|単位/,
);

/** The name of a column that says what each row measures. */
export const namesQuantities = hasWords(
  /\b(element|var(iable)?|param(eter)?|measure(ment)?|metric|quantity|data ?type|field)\b/,
);

/** The name of a column of numbers that says nothing of what they measure. */
export const namesValues = hasWords(
  /\b(val(ue|eur|or)?|wert|reading|result|min|max|mean|avg|low|high|limit|set ?point)\b/,
);

const namesPosition = hasWords(/\b(alt(itude)?|elev(ation)?|height|depth|month)\b/);

/** The name of a column of numbers that says where, when or how well something was measured, or that it is no heat. */
export function namesOtherThanValues(name: string): boolean {
  return namesRemarks(name) || namesOrigins(name) || namesPosition(name) || suggestsOtherQuantity(name);
}

/** The labels of rows whose numbers are not temperatures, though they stand in the column. */
export const TOTALS = ['total', 'subtotal', 'grand total', 'sum', 'summe', 'gesamt', 'count', 'std', 'variance'];
const TOTAL = new RegExp(`^(${TOTALS.join('|')})(s|\\.? ?dev)?(?!\\p{L})`, 'iu');

export function isTotal(text: string): boolean {
  return TOTAL.test(text);
}

/** The label of a row that sums up others and is still a temperature. */
export function isAverage(text: string): boolean {
  return /^(mean|average|avg|median|min(imum)?|max(imum)?)\b/i.test(text);
}
