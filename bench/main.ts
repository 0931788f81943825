import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { firstCall } from './first-call.js';
import { BASELINE } from './jobs.js';
import { brief, type Result, race } from './measure.js';
import { type Process, start } from './processes.js';
import { groupLabel, sizeLabel, tables } from './report.js';
import { HEATS } from './schedule.js';
import { targetTable } from './targets.js';

const USAGE = `npm run bench -- [--filter REGEX] [--json FILE] [--chart FILE]
The filter is matched against names such as "convert C-F readings 2^20 allocated, exact".`;

const { values: flags } = parseArgs({
  options: {
    filter: { type: 'string' },
    json: { type: 'string' },
    chart: { type: 'string' },
    help: { type: 'boolean' },
  },
});
// "2^20" is a size here, never an anchor.
const filter = new RegExp(flags.filter?.replaceAll('2^', '2\\^') ?? '');
const heats = HEATS.flatMap(({ contenders, ...which }) => {
  const chosen = contenders.filter((name) => filter.test(`${groupLabel(which)} ${sizeLabel(which.length)} ${name}`));
  return chosen.length ? [{ which, contenders: new Set([BASELINE, ...chosen]) }] : [];
});
if (flags.help || !heats.length) {
  console.error(flags.help ? USAGE : `No case matches that filter.\n${USAGE}`);
  process.exit(flags.help ? 0 : 2);
}

const runtime = process.versions.bun ? `Bun ${process.versions.bun}` : `Node ${process.version}`;
const machine = `${runtime}, ${cpus()[0]?.model}, ${process.platform} ${process.arch}`;
console.log(`${machine}\nMillions of values per second, and multiples of the plain loop's speed with their spread.\n`);

const results: Result[] = [];
for (const group of new Set(heats.map(({ which }) => groupLabel(which)))) {
  // New processes for each group, so that no contender has seen another pair or another kind of data.
  const processes = new Map<string, Process | string>();
  for (const heat of heats.filter(({ which }) => groupLabel(which) === group)) {
    const progress = `[${heats.indexOf(heat) + 1}/${heats.length}] ${group} ${sizeLabel(heat.which.length)}`;
    process.stderr.write(process.stderr.isTTY ? `${progress}\x1b[K\r` : `${progress}\n`);
    const runners = new Map<string, Process>();
    for (const name of heat.contenders) {
      const runner = processes.get(name) ?? start(heat.which.job, name);
      if (typeof runner !== 'string') runners.set(name, runner);
      else if (!processes.has(name)) console.log(`Skipping ${name}: ${runner}.`);
      processes.set(name, runner);
    }
    results.push(...(await race(heat.which, runners)));
  }
  for (const runner of processes.values()) if (typeof runner !== 'string') runner.stop();
  if (process.stderr.isTTY) process.stderr.write('\x1b[K');
  for (const text of tables(results.filter((result) => groupLabel(result) === group))) console.log(`${text}\n`);
}

const firstCallMs = firstCall();
console.log(`${targetTable(results)}\n\nFirst call, compiling included: ${brief(firstCallMs)} ms (floor: under 5 ms)`);
if (flags.json) writeFileSync(flags.json, `${JSON.stringify({ machine, firstCallMs, results }, null, 1)}\n`);
if (flags.chart) writeFileSync(flags.chart, (await import('./chart.js')).chart(results));
