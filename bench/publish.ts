// Measures the figures of the README and docs/performance.md, and writes them there. Usage: npm run bench:docs
// With --again it measures nothing, and writes the last figures anew.
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { cellsOf, HEADINGS, twoDigits } from '../src/benchmark/rows.js';
import { chart } from './figures/chart.js';
import { figuresByEngine } from './figures/reading.js';
import { markdown, PEERS, TABLES } from './figures/tables.js';
import { table } from './report.js';
import { MACHINE, measure, type Run } from './run.js';

const SAVED = 'build/figures.json';
const PLACE = /(<!-- figures: (.+?) -->).*?(<!-- end -->)/gs;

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
const rows = node.headline.slice(0, -1);
const [allocated, , , loop, bestLoop] = node.headline;

/** Ours against a peer: into a new array, and then each in its own memory. */
function beside(peer: string): string {
  const own = TABLES.peers.rows.filter(({ labels }) => labels[1] === peer);
  return `${own.map(({ comparisons }) => `${twoDigits(node.ratio(comparisons[0]))}×`).join(' and ')} as fast as ${peer}`;
}

/** A block has lines of its own. The other figures stand in a sentence. */
const block = (text: string): string => `\n\n${text}\n\n`;
const FIGURES: Record<string, string> = {
  ...Object.fromEntries(Object.entries(TABLES).map(([name, each]) => [name, block(markdown(each, engines))])),
  headline: block(table([['°C to °F, a million values', ...HEADINGS], ...rows.map(cellsOf)])),
  gain: `${twoDigits(allocated.gain)} times`,
  'best loop': `${twoDigits(Math.min(loop.nsPerValue, bestLoop.nsPerValue))} ns`,
  'peers in brief': PEERS.map(beside).join(', and '),
  machine: `${node.title} on ${machine}`,
};

for (const page of ['README.md', 'docs/performance.md']) {
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(PLACE, (_, start, name, end) => start + FIGURES[name] + end),
  );
}
writeFileSync('docs/speed.svg', chart(rows, node.title));
console.log('Wrote README.md, docs/performance.md and docs/speed.svg. Check the sentences beside the figures.');
