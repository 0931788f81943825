// Turns the command line into the options that a program would pass, and turns options back into flags for messages.
import { parseArgs } from 'node:util';
import { show } from '../../checks.js';
import type { OptionName, TableOptions } from '../../tables/options.js';
import { UsageError } from '../errors.js';

const FILE_FLAGS = {
  column: { type: 'string', short: 'c', multiple: true },
  'delta-column': { type: 'string', multiple: true },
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
  explain: { type: 'boolean' },
} as const;

const BENCH_FLAGS = {
  bench: { type: 'boolean' },
  length: { type: 'string', multiple: true },
  job: { type: 'string', multiple: true },
  float64: { type: 'boolean' },
  float32: { type: 'boolean' },
  json: { type: 'boolean' },
} as const;

const FLAGS = {
  ...FILE_FLAGS,
  ...BENCH_FLAGS,
  from: { type: 'string' },
  to: { type: 'string' },
  delta: { type: 'boolean' },
  digits: { type: 'string' },
  decimal: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

/** Repeatable flags whose option has a plural name. */
const LISTS: Record<string, OptionName> = { column: 'columns', 'delta-column': 'deltaColumns' };
const NUMERIC = ['digits', 'scaleFactor', 'skipLines', 'headerLine'];

/** The flags that have no matching option of `convertTable`. */
interface OwnFlags {
  help?: true;
  version?: true;
  explain?: true;
  output?: string;
  bench?: true;
  length?: string[];
  job?: string[];
  float64?: true;
  float32?: true;
  json?: true;
}

const OWN = ['help', 'version', 'explain', 'output', ...Object.keys(BENCH_FLAGS)];

export interface Flags {
  readonly operands: string[];
  /** The long name of each flag that was given. */
  readonly given: string[];
  readonly own: OwnFlags;
  /** The other flags, as options of `convertTable`. They have not been checked yet. */
  readonly options: Record<string, unknown>;
}

// parseArgs would take -40C, -9999 and --- for flags. So they get a NUL in front, which no real argument can hold,
// until it has run.
const hide = (argument: string): string => (/^-([\d.,]|-{2,}$)/.test(argument) ? `\0${argument}` : argument);
const reveal = (argument: string): string => argument.replace('\0', '');

export function readFlags(args: string[]): Flags {
  const { values, positionals } = parse(args);
  const own: Record<string, unknown> = {};
  const options: Record<string, unknown> = {};
  for (const [flag, value] of Object.entries(values)) {
    const name = LISTS[flag] ?? flag.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
    (OWN.includes(name) ? own : options)[name] = optionOf(name, value);
  }
  return { operands: positionals.map(reveal), given: Object.keys(values), own, options };
}

export const isFileFlag = (flag: string): boolean => flag in FILE_FLAGS;
export const isBenchFlag = (flag: string): boolean => flag in BENCH_FLAGS;

/** Like `Number`, but NaN for a blank text, where that gives 0. */
export function numberIn(text: string): number {
  return text.trim() ? Number(text) : NaN;
}

function optionOf(name: string, value: unknown): unknown {
  if (Array.isArray(value)) return name === 'where' ? conditionsOf(value.map(reveal)) : value.map(reveal);
  if (typeof value !== 'string') return value;
  // A text that is not a number stays as it is, so that the error message can quote it.
  const text = reveal(value);
  return NUMERIC.includes(name) && Number.isFinite(numberIn(text)) ? Number(text) : text;
}

function parse(args: string[]): { values: object; positionals: string[] } {
  try {
    return parseArgs({ args: args.map(hide), options: FLAGS, allowPositionals: true });
  } catch (error) {
    // Only the first sentence of parseArgs's message is kept. The others advise on its own syntax, which users do not
    // need.
    throw new UsageError(reveal((error as Error).message).split(/\.\s/)[0]);
  }
}

function conditionsOf(texts: string[]): Record<string, string[]> {
  const conditions = new Map<string, string[]>();
  for (const text of texts) {
    const [, column, list] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
    if (!column)
      throw new UsageError(`--where must be a column and its values, as in element=TMAX,TMIN, got ${show(text)}`);
    // The unsplit list is one of the values too, so that a cell with a comma in it can be matched.
    conditions.set(column, [...(conditions.get(column) ?? []), ...list.split(','), list]);
  }
  return Object.fromEntries(conditions);
}

/** An option's flag, or flags with their values as they must be typed in a shell. */
export function formatFlags(options: OptionName | Partial<TableOptions>): string {
  if (typeof options === 'string') return flagOf(options);
  return Object.entries(options)
    .flatMap(([name, value]) => {
      if (value === true) return flagOf(name);
      const values = name === 'where' ? Object.entries(value as object).map((pair) => pair.join('=')) : [value].flat();
      return values.map((each) => `${flagOf(name)} ${quoted(String(each))}`);
    })
    .join(' ');
}

function flagOf(name: string): string {
  const singular = Object.keys(LISTS).find((flag) => LISTS[flag] === name);
  return `--${singular ?? name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
}

function quoted(word: string): string {
  return /^[\w.,=-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
