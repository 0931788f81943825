import { checkFlag, checkOptions, wrongType, wrongValue } from '../checks.js';
import { BUILT_IN, type Scale } from '../scales/table.js';
import { problemOf } from '../text/problem.js';
import { parseScale } from '../text/spellings.js';
import type { Caller, OptionName } from './options.js';

/** Checks one option and returns its value, or its default if it is undefined. */
type Check<T> = (name: string, value: unknown, caller: Caller) => T;

const DELIMITER_NAMES: Record<string, string> = { tab: '\t', '\\t': '\t', space: ' ' };
/** The characters that splitting a table depends on. Any encoding but UTF-16 must write them as ASCII does. */
const MARKS = '"+,\\\r\n';

const CHECKS = {
  columns: listOf(column),
  deltaColumns: listOf(column),
  from: optional(scale),
  to: optional(scale),
  delta: checkFlag,
  digits: optional(wholeNumber('a whole number from 0 to 12', 12)),
  where: conditions,
  unitColumn: optional(column),
  missing: listOf(cell),
  scaleFactor: factor,
  onInvalid: oneOf('error', 'keep', 'blank'),
  keepHeader: checkFlag,
  lineBuffered: checkFlag,
  ranges: checkFlag,
  encoding: optional(encoding),
  delimiter: optional(delimiter),
  skipLines: wholeNumber('a number of lines'),
  headerLine: optional(wholeNumber('a line number, or 0 for none')),
  decimal: optional(oneOf('.', ',')),
} satisfies Record<OptionName, Check<unknown>>;

/** Checked options, with their defaults filled in. `columns` has every column to convert, so the `deltaColumns` too. */
export type Settings = Caller & { readonly [Name in OptionName]: ReturnType<(typeof CHECKS)[Name]> };

/** Settings that are enough to convert. */
export type TableJob = Settings & { readonly to: Scale };

/** Throws a TypeError or a RangeError that names the option as this caller writes it. */
export function settingsOf(options: Partial<Record<OptionName, unknown>>, caller: Caller): Settings {
  const names = Object.keys(CHECKS) as OptionName[];
  checkOptions(options, names);
  const checked = names.map((name) => [name, CHECKS[name](caller.formatOption(name), options[name], caller)]);
  const settings: Settings = { ...caller, ...Object.fromEntries(checked) };
  const { headerLine: line, skipLines, formatOption } = settings;
  if (line && line <= skipLines)
    throw new RangeError(`${formatOption('headerLine')} counts from the top of the input, so line ${line} is skipped`);
  return { ...settings, columns: [...settings.columns, ...settings.deltaColumns] };
}

/** Refuses a value: as out of range if it has the right type, and otherwise as of the wrong type. */
function refuse(name: string, value: unknown, type: string, expected: string): never {
  return (typeof value === type ? wrongValue : wrongType)(name, value, expected);
}

function optional<T>(check: Check<T>): Check<T | undefined> {
  return (name, value, caller) => (value === undefined ? undefined : check(name, value, caller));
}

function listOf(check: typeof cell): (name: string, value: unknown) => string[] {
  return (name, value = []) => {
    if (!Array.isArray(value)) wrongType(name, value, 'an array');
    return Array.from(value, (each) => check(`each of ${name}`, each));
  };
}

function wholeNumber(expected: string, most = Infinity): Check<number> {
  return (name, value = 0) => {
    const isAllowed = typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= most;
    return isAllowed ? value : refuse(name, value, 'number', expected);
  };
}

function oneOf<T extends string>(...choices: T[]): Check<T> {
  return (name, value = choices[0]) =>
    choices.find((choice) => choice === value) ?? refuse(name, value, 'string', `"${choices.join('" or "')}"`);
}

function cell(name: string, value: unknown): string {
  return ['string', 'number'].includes(typeof value) ? String(value) : wrongType(name, value, 'a string or a number');
}

function column(name: string, value: unknown): string {
  const isAllowed = typeof value === 'string' || (Number.isInteger(value) && Number(value) > 0);
  return isAllowed ? String(value) : refuse(name, value, 'number', 'a name, or a number from 1');
}

function factor(name: string, value: unknown = 1): number {
  return Number.isFinite(value) && value ? Number(value) : refuse(name, value, 'number', 'a number other than 0');
}

function scale(name: string, value: unknown): Scale {
  const text = BUILT_IN.find(({ symbol }) => symbol === (value as Scale | null)?.symbol)?.symbol ?? value;
  if (typeof text !== 'string') wrongType(name, value, 'a built-in scale');
  try {
    return parseScale(text);
  } catch (error) {
    throw new RangeError(`${name}: ${problemOf(error)?.fact}`);
  }
}

const ALLOWED_DELIMITER = /^[\t !#-*,/:-@[-`{-~]$/;

/** Checks a delimiter, and returns it as one character. A space stands for any run of spaces. */
function delimiter(name: string, value: unknown): string {
  const character = typeof value === 'string' ? (DELIMITER_NAMES[value.toLowerCase()] ?? value) : '';
  const isAllowed = ALLOWED_DELIMITER.test(character);
  return isAllowed
    ? character
    : refuse(name, value, 'string', '"tab", "space" or one punctuation mark but . + - or a quote');
}

const UTF_PREFIX = /^utf[-_]?/;

function encoding(name: string, value: unknown, { decoderFor }: Caller): string {
  const label = typeof value === 'string' ? value.toLowerCase().replace(UTF_PREFIX, 'utf-') : '';
  if (label.startsWith('utf-16') || decoderFor(label)?.(new TextEncoder().encode(MARKS)) === MARKS) return label;
  return refuse(name, value, 'string', 'utf-8, utf-16le, utf-16be or a code page such as windows-1252');
}

function conditions(name: string, value: unknown = {}): { column: string; values: string[] }[] {
  if (typeof value !== 'object' || !value || Symbol.iterator in value)
    wrongType(name, value, "an object such as { element: ['TMAX', 'TMIN'] }");
  const textsOf = (values: unknown): string[] => listOf(cell)(name, [values].flat()).map((text) => text.trim());
  return Object.entries(value).map(([column, values]) => ({ column, values: textsOf(values) }));
}
