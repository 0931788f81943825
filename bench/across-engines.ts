// The targets on each engine, in one table. Usage: npm run bench:engines -- [--headline] [--only REGEX] [--json FILE] [ENGINE…]
// With --headline it measures only the headline targets, and the figures that bench/publish.ts puts in the docs.
import { parseArgs } from 'node:util';
import { heatsFor } from './comparison.js';
import { PUBLISHED } from './figures/rows.js';
import { firstCall } from './first-call.js';
import { MACHINE, measureWorstOffset, type Run, runHeats } from './run.js';
import { ENGINES, openEngine } from './runners/engines.js';
import { saveRuns } from './saved.js';
import { scorecard } from './scorecard.js';
import { HEADLINE_TARGETS, targetsOn } from './targets.js';

const { values: flags, positionals } = parseArgs({
  options: { json: { type: 'string' }, headline: { type: 'boolean' }, only: { type: 'string', default: '' } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !ENGINES.includes(name));
if (unknown) throw new Error(`${unknown} is not one of ${ENGINES.join(', ')}`);

const runs: Run[] = [];
for (const name of positionals.length ? positionals : ENGINES) {
  const heats = heatsFor(
    flags.headline
      ? [...HEADLINE_TARGETS, ...PUBLISHED]
      : targetsOn(name).filter(({ label }) => label.match(flags.only)),
  );
  const engine = await openEngine(name);
  const run: Run = { engine: name, title: engine.title, results: [] };
  if (!flags.headline) run.worstOffset = await measureWorstOffset(engine);
  if (engine.program) run.firstCall = firstCall(engine.program);
  for await (const results of runHeats(engine, heats)) run.results.push(...results);
  await engine.close();
  runs.push(run);
}

console.log(`${MACHINE}\n\n${scorecard(runs)}`);
if (flags.json) saveRuns(flags.json, runs);
