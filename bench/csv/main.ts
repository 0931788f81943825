// The command against the stream, the latest release, DuckDB, Miller and a plain copy, each from one file to another.
// Usage: npm run bench:csv -- [--megabytes 100] [--rounds 9] [--filter REGEX].
// The filter is matched against "<file> <tool>".
import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { median } from '../../src/benchmark/timing.js';
import { brief, table, verdict } from '../report.js';
import { MACHINE } from '../run.js';
import { check, generate, KINDS, type Kind } from './files.js';
import { COMMAND, COPY, type Tool, toolsFor } from './tools.js';

interface Measure {
  seconds: number;
  megabytes: number;
}

const { values: flags } = parseArgs({
  options: {
    megabytes: { type: 'string', default: '100' },
    rounds: { type: 'string', default: '9' },
    filter: { type: 'string', default: '' },
  },
});
const folder = mkdtempSync(join(tmpdir(), 'thermocast-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
const [input, output] = ['in.csv', 'out.csv'].map((name) => join(folder, name));

/** The peak of memory is from GNU time. */
function measure(command: string[]): Measure {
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
  return { seconds, megabytes: (Number(stderr.trim().split('\n').at(-1)) * 1024) / 1e6 };
}

/** Runs the tools in turns. `ratio` is a tool's time as a multiple of the first one's in the same round. */
function race(kind: Kind, tools: Tool[], size: number): (Measure & { ratio: number })[] {
  const rows = generate(kind, input, 1e6 * size);
  const runs = tools.map((): Measure[] => []);
  for (let round = 0; round < Number(flags.rounds); round++) {
    console.error(`${kind.name}, ${size} MB, round ${round + 1} of ${flags.rounds}`);
    // A tool's place in the order can cost it a quarter, so every other round runs backwards.
    for (const [i, { name, command }] of round % 2 ? [...tools.entries()].reverse() : tools.entries()) {
      runs[i].push(measure(command));
      if (!round && name !== COPY) check(kind, output, rows);
    }
  }
  return runs.map((own) => ({
    seconds: median(own.map(({ seconds }) => seconds)),
    megabytes: Math.max(...own.map(({ megabytes }) => megabytes)),
    ratio: median(own.map(({ seconds }, round) => seconds / runs[0][round].seconds)),
  }));
}

const isChosen = (file: string, tool: string): boolean => new RegExp(flags.filter).test(`${file} ${tool}`);

const lines = [['file', 'tool', 'seconds', 'peak MB', "times thermocast's", 'floor']];
for (const kind of KINDS) {
  const all = toolsFor(kind, input, output);
  if (!all.some(({ name }) => isChosen(kind.name, name))) continue;
  const tools = all.filter(({ name }) => name === COMMAND || isChosen(kind.name, name));
  for (const [i, { seconds, megabytes, ratio }] of race(kind, tools, Number(flags.megabytes)).entries()) {
    const { name, goal = {} } = tools[i];
    lines.push([
      i ? '' : kind.name,
      name,
      brief(seconds),
      brief(megabytes),
      verdict(ratio, goal),
      String(goal.floor ?? ''),
    ]);
  }
}
console.log(`Node 24, ${MACHINE}, ${flags.megabytes} MB a file\n\n${table(lines)}`);
