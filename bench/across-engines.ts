// The main cases on every engine, in one table. Usage: npm run bench:engines -- [--json FILE] [--chart FILE] [ENGINE…]
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { MACHINE, measureWorstOffset, type Run, runHeats } from './run.js';
import { ENGINES, openEngine } from './runners/engines.js';
import { targetHeats, targetTable } from './targets.js';

const { values: flags, positionals } = parseArgs({
  options: { json: { type: 'string' }, chart: { type: 'string' } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !ENGINES.includes(name));
if (unknown) throw new Error(`${unknown} is not one of ${ENGINES.join(', ')}`);

const runs: Run[] = [];
for (const name of positionals.length ? positionals : ENGINES) {
  const engine = await openEngine(name);
  const run: Run = { engine: name, title: engine.title, results: [], worstOffset: await measureWorstOffset(engine) };
  for await (const results of runHeats(engine, targetHeats())) run.results.push(...results);
  await engine.close();
  runs.push(run);
}

console.log(`${MACHINE}\n\n${targetTable(runs)}`);
if (flags.json) writeFileSync(flags.json, `${JSON.stringify({ machine: MACHINE, runs }, null, 1)}\n`);
if (flags.chart) writeFileSync(flags.chart, (await import('./chart.js')).chart(runs));
