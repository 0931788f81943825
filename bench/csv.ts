// The command against Miller and awk, on a generated weather file. Usage: npm run bench:csv -- [megabytes]
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PAIRS, temperatures } from './inputs.js';
import { brief, median } from './measure.js';
import { table } from './report.js';

const ROUNDS = 3;
const bytes = 1e6 * Number(process.argv[2] ?? 1000);
const folder = mkdtempSync(join(tmpdir(), 'thermocast-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

const readings = temperatures(PAIRS['C-F'], 'readings', 30_002);
const rows = Array.from({ length: readings.length / 2 }, (_, i) => {
  const date = new Date(i * 864e5).toISOString().slice(0, 10);
  return `${date},${(i % 300) / 10},${readings[2 * i]},${readings[2 * i + 1]},${(i % 90) / 10},${i % 3 ? 'rain' : 'sun'}\n`;
}).join('');
const [small, large] = ['small.csv', 'large.csv'].map((name) => join(folder, name));
for (const file of [small, large]) writeFileSync(file, `date,precipitation,temp_max,temp_min,wind,weather\n${rows}`);
while (statSync(large).size < bytes) appendFileSync(large, rows);

/** Converts both temperature columns. The file's path goes last. */
function commands(from: string, to: string, formula: (x: string) => string): Record<string, string[]> {
  const assign = (...fields: string[]): string => fields.map((field) => `${field} = ${formula(field)}`).join('; ');
  return {
    thermocast: [process.execPath, 'dist/cli.js', '-c', 'temp_max', '-c', 'temp_min', '--from', from, '--to', to],
    Miller: ['mlr', '--csv', 'put', assign('$temp_max', '$temp_min')],
    awk: ['awk', '-F,', '-v', 'OFS=,', `NR > 1 { ${assign('$3', '$4')} } 1`],
  };
}

/** Whether the tool is installed. Throws if it gives wrong numbers; awk prints only six digits. */
function works([command, ...args]: string[], pair: string): boolean {
  const { error, stdout } = spawnSync(command, [...args, small], { encoding: 'utf8', maxBuffer: 2 ** 24 });
  if (error) return false;
  const results = stdout
    .trim()
    .split('\n')
    .slice(1)
    .flatMap((line) => line.split(',').slice(2, 4).map(Number));
  if (!readings.every((x, i) => Math.abs(results[i] - PAIRS[pair].formula(x)) < 1e-3))
    throw new Error(`${command} gave wrong numbers`);
  return true;
}

/** Seconds and peak megabytes, by GNU time. */
function measure(command: string[]): [number, number] {
  const { status, stderr } = spawnSync('time', ['-f', '%e %M', ...command, large], {
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`this needs GNU time, and ${command[0]} to succeed: ${stderr}`);
  const [seconds, kibibytes] = (stderr.trim().split('\n').at(-1) as string).split(' ').map(Number);
  return [seconds, (kibibytes * 1024) / 1e6];
}

// From °F, most results have 16 or 17 digits, which takes longer to print.
for (const [pair, all] of Object.entries({
  'C-F': commands('C', 'F', (x) => `${x} * 1.8 + 32`),
  'F-C': commands('F', 'C', (x) => `(${x} - 32) / 1.8`),
})) {
  const tools = Object.entries(all).filter(
    ([name, command]) => works(command, pair) || console.log(`Skipping ${name}: not found.`),
  );
  const runs = tools.map((): [number, number][] => []);
  for (let round = 1; round <= ROUNDS; round++) {
    console.error(`${pair}, round ${round} of ${ROUNDS}`);
    for (const [i, [, command]] of tools.entries()) runs[i].push(measure(command));
  }
  const lines = tools.map(([name], i) => [
    name,
    brief(median(runs[i].map(([seconds]) => seconds))),
    `${brief(median(runs[i].map(([seconds], round) => seconds / runs[0][round][0])))}×`,
    brief(Math.max(...runs[i].map(([, megabytes]) => megabytes))),
  ]);
  console.log(
    `${table([[`${pair}, ${brief(bytes / 1e6)} MB`, 'seconds', "of thermocast's time", 'peak MB'], ...lines])}\n`,
  );
}
