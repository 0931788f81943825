// What the command was asked to do, checked once, with nothing left out that the work needs.
import { existsSync } from 'node:fs';
import { show } from '../../checks.js';
import { BUILT_IN, type Scale } from '../../scales/table.js';
import { kindOf, type Mark } from '../cells/classify.js';
import { UsageError } from '../errors.js';
import { type Flags, readFlags } from './flags.js';

export interface ValueJob {
  readonly kind: 'value';
  readonly text: string;
  readonly from: Scale | undefined;
  readonly targets: readonly Scale[];
  readonly delta: boolean;
  readonly digits: number | undefined;
  readonly decimal: Mark | undefined;
}

export interface FileJob extends Omit<Flags, 'operands' | 'help' | 'version' | 'fileOptions' | 'to'> {
  readonly kind: 'file';
  /** Undefined for standard input, as `output` is for standard output. */
  readonly input: string | undefined;
  readonly to: Scale;
}

export type Job = ValueJob | FileJob | { readonly kind: 'help' } | { readonly kind: 'version' };

export function readJob(args: string[]): Job {
  const flags = readFlags(args);
  if (flags.help) return { kind: 'help' };
  if (flags.version) return { kind: 'version' };

  const [first] = flags.operands;
  if (first === undefined)
    throw new UsageError('give a temperature such as 98.6F, a file, or - for standard input. See --help');
  const [fileOption] = flags.fileOptions;
  if (first === '-' || /\.(csv|tsv|txt|dat|gz)$/i.test(first) || existsSync(first)) return fileJob(flags);
  if (!fileOption) return valueJob(flags);
  if (!flags.columns.length && kindOf(first) === 'digits')
    throw new UsageError(`--${fileOption} applies to a file, not to a value`);
  return fileJob(flags);
}

function valueJob({ operands, from, to, delta, digits, decimal }: Flags): ValueJob {
  return { kind: 'value', text: operands.join(' '), from, targets: to ? [to] : BUILT_IN, delta, digits, decimal };
}

function fileJob({ operands: [path, extra], to, output, ...flags }: Flags): FileJob {
  if (extra !== undefined) throw new UsageError(`one file at a time, but got ${show(path)} and ${show(extra)}`);
  if (!to && (flags.columns.length || path === '-')) throw new UsageError('--to is needed: the scale to convert to');
  if (flags.headerLine && flags.headerLine <= flags.skipLines)
    throw new UsageError(`--header-line counts from the top of the input, so line ${flags.headerLine} is skipped`);
  return {
    ...flags,
    kind: 'file',
    input: path === '-' ? undefined : path,
    output: output === '-' ? undefined : output,
    // With no column chosen, the run ends by listing them, and any scale will do.
    to: to ?? BUILT_IN[0],
  };
}
