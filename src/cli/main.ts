#!/usr/bin/env node
import { existsSync, readFileSync } from 'node:fs';
import { readSettings } from './arguments/flags.js';
import { HELP } from './arguments/help.js';
import { startsWithDigit } from './cells/classify.js';
import { UsageError } from './errors.js';
import { convertFile } from './file.js';
import { standardOutput } from './io/sink.js';
import { convertValue } from './value.js';

async function main(args: string[]): Promise<void> {
  const settings = readSettings(args);
  const print = (text: string): Promise<void> => standardOutput().write(text);
  if (settings.help) return print(HELP);
  if (settings.version)
    return print(`${JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version}\n`);

  const [first] = settings.operands;
  if (first === undefined)
    throw new UsageError('give a temperature such as 98.6F, a file, or - for standard input. See --help');
  const [fileOption] = settings.fileOptions;
  if (first === '-' || /\.(csv|tsv|txt)$/i.test(first) || existsSync(first)) return convertFile(settings);
  if (!fileOption) return print(convertValue(settings));
  if (!settings.columns.length && startsWithDigit(first))
    throw new UsageError(`--${fileOption} applies to a file, not to a value`);
  return convertFile(settings);
}

main(process.argv.slice(2)).catch((error: NodeJS.ErrnoException) => {
  // The reader has all that it wants, as after `| head`.
  if (error.code === 'EPIPE') return;
  console.error(`thermocast: ${error.message}`);
  process.exitCode = error instanceof UsageError ? 2 : 1;
});
