// Reads the command line into a checked description of what to do: convert a value or a file, explain, benchmark or
// print.
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { show } from '../../checks.js';
import { BUILT_IN } from '../../scales/table.js';
import { kindOf } from '../../tables/cells/classify.js';
import { type Settings, settingsOf, type TableJob } from '../../tables/settings.js';
import { UsageError } from '../errors.js';
import { decoderFor } from '../io/iconv.js';
import { type BenchRequest, benchRequest } from './bench.js';
import { type Flags, formatFlags, isBenchFlag, isFileFlag, readFlags } from './flags.js';

export interface ValueJob extends Settings {
  readonly kind: 'value';
  readonly text: string;
}

export interface FileJob extends TableJob {
  readonly kind: 'file' | 'explain';
  /** Undefined for standard input, as `output` is for standard output. */
  readonly input: string | undefined;
  readonly output: string | undefined;
}

type Job = ValueJob | FileJob | BenchRequest | { readonly kind: 'help' } | { readonly kind: 'version' };

export function readJob(args: string[]): Job {
  const flags = readFlags(args);
  const { operands, given, own } = flags;
  const settings = checked(flags);
  if (own.help) return { kind: 'help' };
  if (own.version) return { kind: 'version' };
  if (own.bench) return benchRequest(flags, settings);
  const benchFlag = given.find(isBenchFlag);
  if (benchFlag) throw new UsageError(`--${benchFlag} applies only to --bench`);

  const [first] = operands;
  const fileFlag = given.find(isFileFlag);
  if (first === undefined)
    throw new UsageError('give a temperature such as 98.6F, a file, or - for standard input. See --help');
  if (first === '-' || /\.(csv|tsv|txt|dat|gz)$/i.test(first) || existsSync(first)) return fileJob(flags, settings);
  if (!fileFlag) return { ...settings, kind: 'value', text: operands.join(' ') };
  if (!settings.columns.length && kindOf(first) === 'digits')
    throw new UsageError(`--${fileFlag} applies to a file, not to a value`);
  return fileJob(flags, settings);
}

function checked({ options, operands: [path] }: Flags): Settings {
  try {
    return settingsOf(options, { formatOption: formatFlags, decoderFor, fileName: path && basename(path) });
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

function fileJob({ operands: [path, extra], own: { output, explain } }: Flags, settings: Settings): FileJob {
  if (extra !== undefined) throw new UsageError(`one file at a time, but got ${show(path)} and ${show(extra)}`);
  if (output === '') throw new UsageError('--output must be a path, got ""');
  const needsScale = !explain && (settings.columns.length || path === '-');
  if (needsScale && !settings.to) throw new UsageError('--to is needed: the scale to convert to');
  return {
    ...settings,
    kind: explain ? 'explain' : 'file',
    input: path === '-' ? undefined : path,
    output: output === '-' ? undefined : output,
    // --to may be missing only if the run just lists the columns, so any scale will do then.
    to: settings.to ?? BUILT_IN[0],
  };
}
