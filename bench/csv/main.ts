// The command against the release, DuckDB, Miller and a plain copy, each from one file to another.
// Usage: npm run bench:csv -- [--megabytes 100] [--filter REGEX]. The filter is matched against "<file> <tool>".
import { execFileSync, spawnSync } from 'node:child_process';
import { closeSync, existsSync, mkdtempSync, openSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { PAIRS } from '../inputs.js';
import { releaseFolder } from '../release.js';
import { table, verdict } from '../report.js';
import { MACHINE } from '../run.js';
import { bundle } from '../runners/bundle.js';
import { programOf } from '../runners/engines.js';
import { brief, median } from '../statistics.js';
import { check, generate, KINDS, type Kind } from './files.js';

const ROUNDS = 3;
const OURS = 'thermocast';
const COPY = 'plain copy';

const { values: flags } = parseArgs({
  options: { megabytes: { type: 'string', default: '100' }, filter: { type: 'string', default: '' } },
});
const folder = mkdtempSync(join(tmpdir(), 'thermocast-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
const [input, output] = ['in.csv', 'out.csv'].map((name) => join(folder, name));

if (!existsSync('bench/csv/node_modules'))
  execFileSync('npm', ['ci', '--prefix', 'bench/csv'], { stdio: ['ignore', 2, 2] });
const node = programOf('node24');
const duckdb = await bundle('csv/duckdb', false);
const hasMiller = !spawnSync('mlr', ['--version']).error;
if (!hasMiller) console.log('Skipping Miller: mlr was not found.');

/** Each tool's command, which converts both temperature columns. The second is what the floors are measured by. */
function commands({ pair, peers, unreleased }: Kind): [tool: string, command: string[]][] {
  const job = [input, '-c', 'temp_max', '-c', 'temp_min', '--from', PAIRS[pair].from, '--to', PAIRS[pair].to];
  const withoutKernel = [node, '--import', 'data:text/javascript,delete globalThis.WebAssembly', 'dist/cli.js', ...job];
  const formula = (x: string): string => (pair === 'C-F' ? `${x} * 1.8 + 32` : `(${x} - 32) / 1.8`);
  const each = (write: (column: string) => string): string[] => ['temp_max', 'temp_min'].map(write);
  const quoted = (path: string): string => `'${path.replaceAll("'", "''")}'`;
  // Read as text, so that it does not parse and print the columns that stay.
  const select = `SELECT * REPLACE (${each((x) => `${formula(`${x}::DOUBLE`)} AS ${x}`)}) FROM read_csv(${quoted(input)}, all_varchar = true)`;
  return Object.entries({
    [OURS]: [node, 'dist/cli.js', ...job],
    ...(unreleased ? { 'JS path': withoutKernel } : { release: [node, join(releaseFolder(), 'dist/cli.js'), ...job] }),
    ...(peers && { DuckDB: [node, duckdb, `COPY (${select}) TO ${quoted(output)} (USE_TMP_FILE false)`] }),
    ...(peers &&
      hasMiller && { Miller: ['mlr', '--csv', 'put', each((x) => `$${x} = ${formula(`$${x}`)}`).join(';'), input] }),
    [COPY]: ['cat', input],
  });
}

/** Seconds, and peak megabytes by GNU time. */
function measure(command: string[]): [number, number] {
  rmSync(output, { force: true });
  const file = openSync(output, 'w');
  const start = performance.now();
  const { status, stderr } = spawnSync('time', ['-f', '%M', ...command], {
    stdio: ['ignore', file, 'pipe'],
    encoding: 'utf8',
  });
  const seconds = (performance.now() - start) / 1000;
  closeSync(file);
  if (status !== 0) throw new Error(`this needs GNU time, and ${command.join(' ')} to succeed: ${stderr}`);
  return [seconds, (Number(stderr.trim().split('\n').at(-1)) * 1024) / 1e6];
}

const lines = [['file', 'tool', 'seconds', 'peak MB', "times thermocast's", 'floor, aim']];
for (const kind of KINDS) {
  const chosen = (tool: string): boolean => new RegExp(flags.filter).test(`${kind.name} ${tool}`);
  const all = commands(kind);
  if (!all.some(([tool]) => chosen(tool))) continue;
  const tools = all.filter(([tool]) => tool === OURS || chosen(tool));
  const rows = generate(kind, input, 1e6 * Number(flags.megabytes));
  const runs = tools.map((): [number, number][] => []);
  for (let round = 0; round < ROUNDS; round++) {
    console.error(`${kind.name}, round ${round + 1} of ${ROUNDS}`);
    for (const [i, [tool, command]] of tools.entries()) {
      runs[i].push(measure(command));
      if (!round && tool !== COPY) check(kind, output, rows);
    }
  }
  for (const [i, [tool]] of tools.entries()) {
    const ratio = median(runs[i].map(([seconds], round) => seconds / runs[0][round][0]));
    const goal: { floor?: number; aim?: number } = tool === all[1][0] ? kind : tool === 'DuckDB' ? { floor: 2.5 } : {};
    const [seconds, megabytes] = [median(runs[i].map((run) => run[0])), Math.max(...runs[i].map((run) => run[1]))];
    lines.push([
      i ? '' : kind.name,
      tool,
      brief(seconds),
      brief(megabytes),
      verdict(ratio, goal),
      goal.floor ? `${goal.floor}, ${goal.aim ?? '–'}` : '',
    ]);
  }
}
console.log(`Node 24, ${MACHINE}, ${flags.megabytes} MB a file\n\n${table(lines)}`);
