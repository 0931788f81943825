#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { HELP } from './arguments/help.js';
import { readJob } from './arguments/job.js';
import { complain, exitCodeOf, failTo } from './errors.js';
import { explainFile } from './explain.js';
import { convertFile } from './file.js';
import { standardOutput } from './io/sink.js';
import { convertValue } from './value.js';

async function main(args: string[]): Promise<void> {
  const job = readJob(args);
  const print = (text: string): Promise<void> => standardOutput().write(text).catch(failTo('write to standard output'));
  if (job.kind === 'file') return convertFile(job);
  if (job.kind === 'explain') return print(await explainFile(job));
  if (job.kind === 'value') return print(convertValue(job));
  if (job.kind === 'bench') return print(await (await import('./bench.js')).runBench(job));
  if (job.kind === 'help') return print(HELP);
  return print(`${JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version}\n`);
}

main(process.argv.slice(2)).catch((error: NodeJS.ErrnoException) => {
  // The reader has all that it wants, as after `| head`.
  if (error.code === 'EPIPE') return;
  complain(error.message);
  process.exitCode = exitCodeOf(error);
});
