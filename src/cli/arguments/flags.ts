// From the command line to checked values, each on its own.
import { parseArgs } from 'node:util';
import { show } from '../../checks.js';
import type { Scale } from '../../scales/table.js';
import { problemOf } from '../../text/problem.js';
import { parseScale } from '../../text/spellings.js';
import type { Mark } from '../cells/classify.js';
import { UsageError } from '../errors.js';

export interface Flags {
  operands: string[];
  help: boolean;
  version: boolean;
  from: Scale | undefined;
  to: Scale | undefined;
  delta: boolean;
  digits: number | undefined;
  decimal: Mark | undefined;
  /** The options given that only apply to a file. */
  fileOptions: string[];
  columns: string[];
  output: string | undefined;
  missing: string[];
  scaleFactor: number;
  onInvalid: 'error' | 'keep' | 'blank';
  /** One character; a space stands for any run of them. */
  delimiter: string | undefined;
  encoding: string | undefined;
  headerLine: number | undefined;
  keepHeader: boolean;
  where: { column: string; values: string[] }[];
  /** A name or a number, or "none". */
  unitColumn: string | undefined;
  skipLines: number;
  lineBuffered: boolean;
}

const FILE_OPTIONS = {
  column: { type: 'string', short: 'c', multiple: true },
  output: { type: 'string', short: 'o' },
  missing: { type: 'string', multiple: true },
  'scale-factor': { type: 'string' },
  'on-invalid': { type: 'string' },
  delimiter: { type: 'string' },
  encoding: { type: 'string' },
  'header-line': { type: 'string' },
  'keep-header': { type: 'boolean' },
  where: { type: 'string', multiple: true },
  'unit-column': { type: 'string' },
  'skip-lines': { type: 'string' },
  'line-buffered': { type: 'boolean' },
} as const;

const OPTIONS = {
  ...FILE_OPTIONS,
  from: { type: 'string' },
  to: { type: 'string' },
  delta: { type: 'boolean' },
  digits: { type: 'string' },
  decimal: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const DELIMITER_NAMES = new Map([
  ['tab', '\t'],
  ['\\t', '\t'],
  ['space', ' '],
]);

// parseArgs takes -40C, -9999 and --- for options, so they are hidden behind a character that no argument can hold.
const hide = (argument: string): string => (/^-([\d.,]|-{2,}$)/.test(argument) ? `\0${argument}` : argument);
const reveal = (argument: string): string => argument.replace('\0', '');

export function readFlags(args: string[]): Flags {
  const { values, positionals } = asUsage(() =>
    parseArgs({ args: args.map(hide), options: OPTIONS, allowPositionals: true }),
  );

  /** An option's value, or undefined if it was left out. `read` returns undefined to refuse it. */
  function option<T>(
    name: keyof typeof OPTIONS,
    expected: string,
    read: (text: string) => T | undefined,
  ): T | undefined {
    if (values[name] === undefined) return undefined;
    const text = reveal(String(values[name]));
    const value = read(text);
    if (value === undefined) throw new UsageError(`--${name} must be ${expected}, got ${show(text)}`);
    return value;
  }
  const scale = (name: 'from' | 'to'): Scale | undefined => option(name, '', (text) => readScale(name, text));
  const upTo = (most: number) => (text: string) =>
    /^\d+$/.test(text) && Number(text) <= most ? Number(text) : undefined;
  const oneOf =
    <T extends string>(...choices: T[]) =>
    (text: string) =>
      choices.find((choice) => choice === text);

  return {
    operands: positionals.map(reveal),
    help: !!values.help,
    version: !!values.version,
    from: scale('from'),
    to: scale('to'),
    delta: !!values.delta,
    digits: option('digits', 'a whole number from 0 to 12', upTo(12)),
    decimal: option('decimal', '"." or ","', oneOf('.', ',')),
    fileOptions: Object.keys(values).filter((name) => name in FILE_OPTIONS),
    columns: (values.column ?? []).map(reveal),
    output: option('output', 'a path', (text) => text || undefined),
    missing: (values.missing ?? []).map(reveal),
    scaleFactor:
      option('scale-factor', 'a number other than 0', (text) => (Number.isFinite(+text) && +text) || undefined) ?? 1,
    onInvalid: option('on-invalid', 'error, keep or blank', oneOf('error', 'keep', 'blank')) ?? 'error',
    delimiter: option(
      'delimiter',
      '"tab", "space" or one punctuation mark',
      (text) => DELIMITER_NAMES.get(text.toLowerCase()) ?? /^[\t !#-*,/:-@[-`{-~]$/.exec(text)?.[0],
    ),
    encoding: option('encoding', 'a name', (text) => text || undefined),
    headerLine: option('header-line', 'a line number, or 0 for none', upTo(Infinity)),
    keepHeader: !!values['keep-header'],
    where: (values.where ?? []).map(reveal).map(readCondition),
    unitColumn: option('unit-column', 'a column, or none', (text) => text || undefined),
    skipLines: option('skip-lines', 'a number of lines', upTo(Infinity)) ?? 0,
    lineBuffered: !!values['line-buffered'],
  };
}

function readCondition(text: string): Flags['where'][number] {
  const [, column, list] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (!column)
    throw new UsageError(`--where must be a column and its values, as in element=TMAX,TMIN, got ${show(text)}`);
  // The whole list counts too, for a value that has a comma in it.
  return { column, values: [...list.split(','), list].map((value) => value.trim()) };
}

function readScale(option: string, text: string): Scale {
  try {
    return parseScale(text);
  } catch (error) {
    throw new UsageError(`--${option}: ${problemOf(error)?.fact ?? (error as Error).message}`);
  }
}

function asUsage<T>(parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    // What parseArgs says after its first sentence is about its own syntax.
    throw new UsageError(reveal((error as Error).message).split(/\.\s/)[0]);
  }
}
