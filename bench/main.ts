// Holds this tree against its floors. Usage: npm run bench -- [--only REGEX] [--times] [ENGINE…]
import { parseArgs } from 'node:util';
import { ratioOf } from './comparison.js';
import { brief, MISSED, table, verdict } from './report.js';
import { MACHINE, measure, type Run } from './run.js';
import { ENGINES } from './runners/engines.js';
import { goalOn, TARGETS } from './targets.js';

const { values: flags, positionals } = parseArgs({
  options: { only: { type: 'string', default: '' }, times: { type: 'boolean' } },
  allowPositionals: true,
});
const engines = positionals.length ? positionals : ['node24'];
const targets = TARGETS.filter(({ label }) => new RegExp(flags.only).test(label));
const unknown = engines.find((name) => !ENGINES.includes(name));
if (unknown || !targets.length) {
  console.error(unknown ? `${unknown} is not one of ${ENGINES.join(', ')}` : `no floor's name matches ${flags.only}`);
  process.exit(2);
}

const runs: Run[] = [];
for (const engine of engines) runs.push(await measure(engine, targets));

if (flags.times) {
  const times = runs[0].results.map(({ job, length, contender }, i) => [
    `${job}, ${length}: ${contender}`,
    ...runs.map(({ results }) => brief(results[i].nsPerValue)),
  ]);
  console.log(`${table([['ns a value', ...runs.map(({ title }) => title)], ...times])}\n`);
}

const rows = targets.map((target) => [
  target.label,
  ...runs.map(({ engine, results }) => verdict(ratioOf(results, target), goalOn(engine, target.goals) ?? {})),
  target.goals.map(({ floor = '–', aim = '–', on }) => `${on ? `${on}: ` : ''}${floor}, ${aim}`).join('; '),
]);
console.log(`${MACHINE}\n\n${table([['speed', ...runs.map(({ title }) => title), 'floor, aim'], ...rows])}\n`);
console.log(`${MISSED} is below its floor, and ✓ has reached its aim.`);
for (const [label] of rows.filter((cells) => cells.join().includes(MISSED))) console.log(`MISSED: ${label}`);
