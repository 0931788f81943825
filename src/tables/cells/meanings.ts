// What the words in a column's name suggest. No column is converted on such a guess alone. It may cause a warning,
// decide between two layouts, or point to a column of units, whose cells are then checked.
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

const TEMPERATURE =
  /temp(?:erat|érat|\b|m[aie]|[cfk]\b)|\b(t ?(max|min|avg|mean|obs|air|mp)|[tm][xn]pn|dew ?(p(oin)?t?)?|sst|t m)\b|chill\b|windchill|heat ?ind|feels|(wet|dry) ?bulb|bulb$|温度|気温|气温|темпер/;
/**
 * Words that only sometimes mean temperature. "t" and the French "temps" may be a time, and "chiller" and "bulb" may
 * head a load or a wattage.
 */
const MAY_BE_TEMPERATURE = /\bt\b|temps\b|chill|bulb/;
const OTHER =
  /\b(rain(fall)?|prcp|precip\w*|snow(fall)?|snwd|humid\w*|rh|pres(sure)?|wspd|wdir|awnd|speed|lat(itude)?|lon(gitude)?|year|volt(age|s)?)\b|^\W*(%|mm|hpa|m\/s|km\/h|ppm)\W*$|[([]\s*(%|mm|hpa|m\/s|km\/h|ppm|v|rpm|mhz)\s*[)\]]/;

/** Whether the text has a word for temperature, such as "temp" or "dew point". A unit alone does not count. */
export const namesTemperature = hasWords(TEMPERATURE);

/** Whether the text has a word for temperature, or a name with a scale, as in "Inside (°C)". */
export function isSurelyTemperature(text: string): boolean {
  return namesTemperature(text) || mentionsIn(text).some((each) => isSurelyScale(each) && each.word !== text);
}

export function suggestsTemperature(text: string): boolean {
  return MAY_BE_TEMPERATURE.test(wordsOf(text)) || isSurelyTemperature(text);
}

export const suggestsOtherQuantity = hasWords(OTHER);

export function suggestsQuantity(text: string): boolean {
  return suggestsTemperature(text) || suggestsOtherQuantity(text);
}

const OTHER_UNIT =
  /^(?:%(?: ?RH)?|[mµμu]?s|sec(?:ond)?s?|minutes?|h|hrs?|hours?|days?|[µμucmk]?m|ft|[hkM]?Pa|[md]?[bB]ar|psi|inHg|[mk]?[VW]|kWh|gpm|GPM|cfm|CFM|[mµμu]A|[kM]?Hz|rpm|RPM|pp[mb]|[mµμuk]?g|m[lL]|mph|knots|[kM]?(?:ohms?|Ω)|[a-zµμA-Z]{1,4}\/(?:s|h|min|[lL]|kg|c?m\^?[23²³]?))$/;
/** Units that could be ordinary words or letters, as in "Temp (min)". They count only in square brackets. */
const UNIT_IF_SQUARE = /^\[(?:min|in|d|[AJT])\]$/;
const BRACKETS_LAST = /[([] ?([^()[\]]{1,12}?) ?[)\]]$/;
/**
 * Another quantity's unit at the end of a name, as in "load_kw". After a number it gives a level instead, as in
 * "temp_90_pct".
 */
const UNIT_LAST = /(?<!\d)[_ ](?:kwh?|watts|btuh?|gpm|lpm|cfm|psi[ag]?|kpa|rpm|hz|pct|ppm|mv|volts|amps|ohms?)$/i;

/** Whether the text is a unit of something other than temperature. */
export function isOtherUnit(text: string): boolean {
  const [brackets, inside] = BRACKETS_LAST.exec(text) ?? [];
  return (OTHER_UNIT.test(brackets === text ? inside : text) && !statesDifference(text)) || UNIT_IF_SQUARE.test(text);
}

/** Whether a name ends with the unit of something other than temperature. */
export function endsInOtherUnit(name: string): boolean {
  return UNIT_LAST.test(name) || isOtherUnit(BRACKETS_LAST.exec(name)?.[0] ?? '');
}

const TEMPERATURE_SPELT_OUT = /^\p{L}*temp[eé]rat\p{L}*$/iu;
/** The statistics that loggers name in a row under the header. "smp" is a single sample. */
const STATISTIC = /^(min|max|mean|avg|smp|std)$/i;
const SCALE_LETTER = /^[CFK]$/i;
/** A number that is not part of a word: the 20 in "T=20.5", but not the digit in "2m" or "T1". */
const NUMBER_OF_ITS_OWN = /(?<![\p{L}\d_])\d+(?![\p{L}\d])/u;

/**
 * Whether a cell is surely a label, such as a unit or "Temperature". Text such as "no temp" is not, as it may be a
 * failed reading.
 */
export function isLabel(text: string): boolean {
  if (TEMPERATURE_SPELT_OUT.test(text) || STATISTIC.test(text) || SCALE_LETTER.test(text)) return true;
  if (statesDifference(text) && !NUMBER_OF_ITS_OWN.test(text)) return true;
  if (isUnit(text) || isOtherUnit(text)) return text.length > 1;
  return (
    !NUMBER_OF_ITS_OWN.test(text) && mentionsIn(text).some((each) => isSurelyScale(each) && !isBareLetter(text, each))
  );
}

/** Whether a name is that of an air temperature, such as "tmax". Its values must then be plausible as weather. */
export const suggestsWeather = hasWords(/\b(t ?(max|min|avg|mean|obs)|air temp\w*|dew ?p(oin)?t?)\b/);

const REMARKS =
  /\b(flags?|qc|qa|quality|source|status|code|uncert\w*|days?|count|hours?|date|time|id|score|rating|rank|percentile)\b/;
const BRACKET = /[([]/;

/** Whether a name is that of a flag, a count or the like, which may be about a temperature but is not one. */
export function namesRemarks(name: string): boolean {
  return REMARKS.test(wordsOf(name).split(BRACKET)[0]);
}

/** Whether a name is that of a colour temperature, which is in kelvins but should not be converted. */
export const namesColour = hasWords(/\b(colou?r|couleur|cct)\b|farbtemp/);

/**
 * Whether a name says that the column tells where each row is from. Its cells are then no quantities, even one such as
 * "GISTEMP".
 */
export const namesOrigins = hasWords(/\b(source|site|station|city|place|location|country|dataset|model)\b/);

/** Whether a name is that of a column of units. */
export const namesUnits = hasWords(
  /\b(units?|uom|scale|einheit|unidad(es?)?|enhet|eenheid)\b|\bunit[éà]|tempunit|单位|単位/,
);

/** Whether a name is that of a column that says what each row measures, such as "element". */
export const namesQuantities = hasWords(
  /\b(element|var(iable)?|param(eter)?|measure(ment)?|metric|quantity|data ?type|field)\b/,
);

/** Whether a name, such as "value" or "mean", could head numbers of any quantity. */
export const namesValues = hasWords(
  /\b(val(ue|eur|or)?|wert|reading|result|min|max|mean|avg|low|high|limit|set ?point)\b/,
);

const namesPosition = hasWords(/\b(alt(itude)?|elev(ation)?|height|depth|month)\b/);

/**
 * Whether a name says that its numbers are not the measurements: they tell where, when or how well, or are of another
 * quantity.
 */
export function namesOtherThanValues(name: string): boolean {
  return namesRemarks(name) || namesOrigins(name) || namesPosition(name) || suggestsOtherQuantity(name);
}

/** The labels of rows whose numbers are not temperatures, though they stand in the column. */
export const TOTALS = ['total', 'subtotal', 'grand total', 'sum', 'summe', 'gesamt', 'count', 'std', 'variance'];
const TOTAL = new RegExp(`^(${TOTALS.join('|')})(s|\\.? ?dev)?(?!\\p{L})`, 'iu');

export function isTotal(text: string): boolean {
  return TOTAL.test(text);
}

/** Whether a row's label, such as "Mean", marks a summary that is still a temperature, as a total is not. */
export function isAverage(text: string): boolean {
  return /^(mean|average|avg|median|min(imum)?|max(imum)?)\b/i.test(text);
}
