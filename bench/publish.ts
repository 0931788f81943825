// Measures the figures of the README and docs/performance.md, and writes them there. Usage: npm run bench:docs
// With --again it measures nothing, and writes the last figures anew.
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { LARGE } from './comparison.js';
import { chart } from './figures/chart.js';
import { figuresByEngine } from './figures/reading.js';
import { markdown, TABLES } from './figures/tables.js';
import { LOOP } from './jobs/loops.js';
import { MACHINE, measure, type Run } from './run.js';

const SAVED = 'build/figures.json';
const PLACE = /(<!-- figures: (.+?) -->).*?(<!-- end of figures -->)/gs;

if (!parseArgs({ options: { again: { type: 'boolean' } } }).values.again) {
  const comparisons = Object.values(TABLES).flatMap(({ rows }) => rows.flatMap((row) => row.comparisons));
  const runs: Run[] = [];
  // Node's runs are spread out, so that one slow spell of the machine cannot spoil two.
  for (const engine of ['node24', 'chromium', 'node24', 'firefox', 'webkit', 'node24']) {
    runs.push(await measure(engine, comparisons));
  }
  writeFileSync(SAVED, JSON.stringify({ machine: MACHINE, runs }));
}

const { machine, runs } = JSON.parse(readFileSync(SAVED, 'utf8'));
const engines = figuresByEngine(runs);
const [node] = engines;
const exact = (contender: string): number =>
  Math.floor(100 * node.exact({ job: 'convert', contender, against: [], lengths: LARGE }));

const SENTENCES: Record<string, string> = {
  machine: `Measured on ${machine}: the median of ${node.runs} runs on ${node.title}, and one run in each browser.`,
  exact: `Of the readings converted here, thermocast got ${exact('ordinary')}% exactly right, and the loop ${exact(LOOP)}%.`,
};

for (const page of ['README.md', 'docs/performance.md']) {
  const text = readFileSync(page, 'utf8').replace(PLACE, (_, start, name, end) =>
    [start, SENTENCES[name] ?? markdown(TABLES[name], engines), end].join('\n\n'),
  );
  writeFileSync(page, text);
}
writeFileSync('docs/speed.svg', chart(TABLES.jobs, engines));
console.log('Wrote README.md, docs/performance.md and docs/speed.svg. Check the sentences beside the figures.');
