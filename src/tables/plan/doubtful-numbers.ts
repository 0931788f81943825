// Warnings that the chosen numbers may not be what the job takes them for: differences, tenths, or no temperatures.

import { convert } from '../../values/convert.js';
import { readNumber } from '../cells/classify.js';
import { mayBeDifference } from '../cells/difference-words.js';
import { factorIn, isUnit } from '../cells/labels.js';
import * as words from '../cells/meanings.js';
import { isLikelyMarker } from '../cells/outcome.js';
import { quote } from '../quote.js';
import { distinctTexts, isName, kindIn, nameIn, textIn } from '../rows/row.js';
import { hasDigits, hasReading } from '../rows/traits.js';
import type { ColumnPlan } from '../table-plan.js';
import { describeColumn, describeColumns, optionForDifferences } from './columns.js';
import { headingCellsOf, otherUnitOf } from './header.js';
import { columnOfDifferences } from './long-form.js';
import { namesOf, type Sample } from './sample.js';

/** Weather is hardly ever further than this from freezing, in °C. */
const WEATHER_LIMIT = 70;

export function doubtsAboutNumbers(sample: Sample, columns: readonly ColumnPlan[]): string[] {
  const { headerLine, delimiter } = sample.settings;
  const temperatures = columns.filter(({ delta }) => !delta);
  const doubts = [
    temperatures.length > 0 && (differencesByName(sample, columns) ?? differencesByTitle(sample, columns)),
    otherQuantity(sample),
    factorByWords(sample) ?? factorBySize(sample, temperatures),
    keylessFirstRow(sample),
    !sample.header && ((headerLine === undefined && missedHeader(sample)) || oddFirstRow(sample)),
    !delimiter && missedSpaces(sample),
  ];
  return doubts.flatMap((doubt) => doubt || []);
}

function differencesByName(sample: Sample, columns: readonly ColumnPlan[]): string | undefined {
  const suspects = columns.flatMap(({ index, delta }) =>
    !delta && namesOf(sample, index).some(mayBeDifference) ? index : [],
  );
  if (!suspects.length) return undefined;
  const fact = `the numbers in ${describeColumns(sample.header, suspects)} are converted as temperatures`;
  return `${fact}. If they are differences, pass ${sample.settings.formatOption(optionForDifferences(columns, suspects))}`;
}

const ANOMALY = /anomal/i;
const ANOMALY_IN_FILE_NAME = /anom(al|s?(?![a-z]))/i;

/**
 * Warns if the numbers are called differences outside the header: in a column that says what each row measures, a
 * title, or the file's name.
 */
function differencesByTitle(sample: Sample, columns: readonly ColumnPlan[]): string | undefined {
  const { header, wanted, legends, settings } = sample;
  const { fileName = '', formatOption } = settings;
  const orSome = columns.length > 1 ? `; if only some columns are, ${formatOption('deltaColumns')}` : '';
  const advice = `If the numbers are differences, pass ${formatOption({ delta: true })}${orSome}`;
  const column = columnOfDifferences(sample);
  if (column !== undefined)
    return `${describeColumn(header, column)} says ${quote(distinctTexts(wanted, column)[0])}. ${advice}`;
  // A title's anomalies are accounted for once any column is taken for differences.
  if (columns.some(({ delta }) => delta)) return undefined;
  const title = legends.find(({ text }) => ANOMALY.test(text));
  const reach = title && title.text.search(ANOMALY) + 'anomalies'.length;
  if (title) return `line ${title.line} says ${quote(title.text, reach)}. ${advice}`;
  return ANOMALY_IN_FILE_NAME.test(fileName) ? `the file is called ${quote(fileName)}. ${advice}` : undefined;
}

function otherQuantity(sample: Sample): string | undefined {
  for (const i of sample.shape.chosen) {
    const unit = otherUnitOf(sample, i);
    if (unit)
      return `${describeColumn(sample.header, i)} is converted, but ${quote(unit)} says that it holds no temperatures`;
  }
  const isOther = (names: string[]): boolean =>
    names.some(words.suggestsOtherQuantity) && !names.some((name) => isUnit(name) || words.suggestsTemperature(name));
  const index = sample.shape.chosen.find((i) => isOther(namesOf(sample, i)));
  if (index === undefined) return undefined;
  return `${describeColumn(sample.header, index)} is converted, but its heading suggests that it holds no temperatures`;
}

const DEGREES = /deg|grad|[°º℃℉]|cels|fahr|kelv|\b[CFK]\b/i;
const BETWEEN_WORDS = /[^\p{L}\d_]+/u;

/** Warns if a legend, or a heading that is not rewritten, says that the numbers are in tenths or the like. */
function factorByWords(sample: Sample): string | undefined {
  const { header, shape, legends, settings } = sample;
  const labels = shape.chosen.flatMap((i) => headingCellsOf(sample, i));
  const heading = labels.find(({ text, sure }) => (settings.keepHeader || !sure.length) && factorIn(text));
  const legend = legends.filter(({ text }) => DEGREES.test(text) && factorIn(text));
  // If several lines of a legend give a factor, the one that has a chosen column's name is preferred.
  const names = new Set(shape.chosen.flatMap((i) => nameIn(header, i) || []));
  const own = legend.find(({ text }) => text.split(BETWEEN_WORDS).some((word) => names.has(word)));
  const said = heading ? { line: heading.row.line, text: heading.text } : (own ?? legend[0]);
  if (!said) return undefined;
  const scaleFactor = factorIn(said.text);
  const fact = `line ${said.line} speaks of steps of ${scaleFactor} degrees, in ${quote(said.text)}`;
  if (settings.scaleFactor !== 1) return `${fact}, and is left as it is. The output counts whole degrees, not steps`;
  return `${fact}. If the numbers count those, pass ${settings.formatOption({ scaleFactor })}`;
}

/**
 * Warns if a column of weather has only whole numbers, of which some are impossible in degrees but all are ordinary in
 * tenths.
 */
function factorBySize(sample: Sample, columns: readonly ColumnPlan[]): string | undefined {
  const { wanted, wordColumns, settings } = sample;
  const rowsAreWeather = wordColumns.some((i) => wanted.every((row) => words.suggestsWeather(textIn(row, i))));
  for (const { index, from, label, scaleFactor, missing } of columns) {
    if (!from || scaleFactor !== 1 || !(rowsAreWeather || namesOf(sample, index).some(words.suggestsWeather))) continue;
    const texts = distinctTexts(wanted, index).filter((text) => readNumber(text) && !missing.includes(text));
    const numbers = texts.map(Number).filter((number) => !isLikelyMarker(number, 1));
    const isWeather = (number: number): boolean => Math.abs(convert(number, from, 'C')) <= WEATHER_LIMIT;
    const wild = numbers.find((number) => !isWeather(number));
    if (wild !== undefined && numbers.every((number) => Number.isInteger(number) && isWeather(number / 10)))
      return `${label} holds ${wild}, which is no weather. For tenths, pass ${settings.formatOption({ scaleFactor: 0.1 })}`;
  }
  return undefined;
}

/** Warns of a line of words right above the data, which may be a header that could not be matched to the columns. */
function missedHeader({ above, settings }: Sample): string | undefined {
  const row = above.at(-1);
  if (!row || row.comment || row.cells.filter(isName).length < 2 || hasDigits(row)) return undefined;
  const fact = `no header was found, as ${quote(row.text)} on line ${row.line} does not name each column`;
  return `${fact}. If it is a title, pass ${settings.formatOption({ headerLine: 0 })}`;
}

/**
 * Warns if the first row of a table with no header has another length than all the others. It may describe the station.
 */
function oddFirstRow({ data: [first, ...rest], settings }: Sample): string | undefined {
  if (rest.length < 2 || rest.some(({ cells }) => cells.length === first.cells.length)) return undefined;
  const advice = `If it is not data, pass ${settings.formatOption({ skipLines: first.nextLine - 1 })}`;
  return `line ${first.line} has another number of cells than the rows below, and was converted. ${advice}`;
}

/**
 * Warns of a row such as "Channel,,1" above the first row that has a date. It was converted, but may be one more
 * heading.
 */
function keylessFirstRow({ data, wanted, shape }: Sample): string | undefined {
  const firstWithKey = data.findIndex((row) => kindIn(row, shape.key) === 'digits');
  for (const row of data.slice(0, Math.max(firstWithKey, 0))) {
    const label = row.cells.find(({ kind }, i) => kind === 'words' && kindIn(data[firstWithKey], i) === 'gap');
    if (label && !textIn(row, shape.key as number) && wanted.includes(row) && hasReading(row, shape))
      return `line ${row.line} has ${quote(label.text)}, and nothing where other rows have a date or an index, and was converted`;
  }
  return undefined;
}

const SPACE_BESIDE_DECIMAL_COMMA = /^[^"]* -?\d+,\d+[^\d"]*$|^-?\d+,\d+[^\d ]* (?!°)/;
const SPACE_BETWEEN_DIGITS = /^[-\d]+ \d/;

/**
 * Warns if the table may be space-aligned after all: where "1 200" was read as one number, or "Bern 20,5" was split at
 * its comma.
 */
function missedSpaces(sample: Sample): string | undefined {
  const { header, shape, data, settings } = sample;
  const isSplit = sample.dialect.delimiter === ',' && !header && shape.width === 2;
  const doubtful = isSplit ? SPACE_BESIDE_DECIMAL_COMMA : SPACE_BETWEEN_DIGITS;
  const row = (isSplit || !sample.dialect.delimiter) && data.find(({ text }) => doubtful.test(text));
  if (!row) return undefined;
  const fact = `${quote(row.text)} on line ${row.line} is ${isSplit ? 'split at its comma' : 'read as one number'}`;
  return `${fact}. If spaces part its columns, pass ${settings.formatOption({ delimiter: 'space' })}`;
}
