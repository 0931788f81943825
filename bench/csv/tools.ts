// The programs that convert a file's two temperature columns, and how fast thermocast must be beside each.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { LATEST, releaseFolder } from '../../scripts/releases.js';
import { bundle } from '../runners/bundle.js';
import { programOf } from '../runners/engines.js';
import { type Goal, KEEPS_UP } from '../targets.js';
import type { Kind } from './files.js';

export interface Tool {
  name: string;
  command: string[];
  /** For the command's speed, as a multiple of this tool's. */
  goal?: Goal;
}

export const COMMAND = 'thermocast';
export const COPY = 'plain copy';

if (!existsSync('bench/csv/node_modules'))
  execFileSync('npm', ['ci', '--prefix', 'bench/csv'], { stdio: ['ignore', 2, 2] });
const node = programOf('node24');
const [duckdb, stream] = [await bundle('csv/duckdb'), await bundle('table-stream')];
const hasMiller = !spawnSync('mlr', ['--version']).error;
if (!hasMiller) console.log('Skipping Miller: mlr was not found.');

/** The command comes first. A tool writes to `output`, or to standard output. */
export function toolsFor(kind: Kind, input: string, output: string): Tool[] {
  const [from, to] = kind.toCelsius ? 'FC' : 'CF';
  const job = [input, '-c', 'temp_max', '-c', 'temp_min', '--from', from, '--to', to];
  return [
    { name: COMMAND, command: [node, 'dist/cli.js', ...job] },
    { name: LATEST, command: [node, join(releaseFolder(LATEST), 'dist/cli.js'), ...job], goal: KEEPS_UP },
    { name: 'convertTable', command: [node, stream, input, output, from, to] },
    ...(kind.peers ? peersFor(kind, input, output) : []),
    { name: COPY, command: ['cat', input] },
  ];
}

function peersFor({ toCelsius }: Kind, input: string, output: string): Tool[] {
  const formula = (x: string): string => (toCelsius ? `(${x} - 32) / 1.8` : `${x} * 1.8 + 32`);
  const each = (write: (column: string) => string): string[] => ['temp_max', 'temp_min'].map(write);
  const quoted = (path: string): string => `'${path.replaceAll("'", "''")}'`;
  // Read as text, so that it does not parse and print the columns that stay.
  const select = `SELECT * REPLACE (${each((x) => `${formula(`${x}::DOUBLE`)} AS ${x}`)}) FROM read_csv(${quoted(input)}, all_varchar = true)`;
  const sql = `COPY (${select}) TO ${quoted(output)} (USE_TMP_FILE false)`;
  const miller = ['mlr', '--csv', 'put', each((x) => `$${x} = ${formula(`$${x}`)}`).join(';'), input];
  return [
    { name: 'DuckDB', command: [node, duckdb, sql], goal: { floor: 2.5 } },
    ...(hasMiller ? [{ name: 'Miller', command: miller }] : []),
  ];
}
