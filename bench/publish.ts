// Measures the figures of the README and docs/performance.md, and writes them there. Usage: npm run bench:docs
// With --again it measures nothing, and writes the last figures anew.
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { JOB_NAMES, USUAL_JOBS, USUAL_LENGTH } from '../src/benchmark/job.js';
import { cellsOf, exactShareOf, gainOf, headingsFor, type Row, twoDigits } from '../src/benchmark/table.js';
import { geometricMean } from '../src/benchmark/timing.js';
import { type Comparison, ratioOf, resultOf } from './comparison.js';
import { chart } from './figures/chart.js';
import { measureFirstCall } from './figures/first-call.js';
import { HEADLINE, SINGLE_FIGURES, TABLES, type Table } from './figures/tables.js';
import { HEADLINE_JOBS } from './jobs/workloads.js';
import { table } from './report.js';
import { MACHINE, measure, type Run } from './run.js';

const SAVED = 'build/figures.json';
const PLACE = /(<!-- figures: (.+?) -->).*?(<!-- end -->)/gs;

if (!parseArgs({ options: { again: { type: 'boolean' } } }).values.again) {
  const inTables = Object.values(TABLES).flatMap(({ rows }) => rows.flatMap(([, ...comparisons]) => comparisons));
  const onNode = [...inTables, ...HEADLINE, ...Object.values(SINGLE_FIGURES)];
  const runs: Run[] = [];
  // Node's runs are spread out, so that one slow spell of the machine cannot spoil two.
  for (const engine of ['node24', 'chromium', 'node24', 'firefox', 'webkit', 'node24']) {
    runs.push(await measure(engine, engine === 'node24' ? onNode : inTables));
  }
  writeFileSync(SAVED, JSON.stringify({ machine: MACHINE, runs, firstCall: measureFirstCall() }));
}

const saved: { machine: string; runs: Run[]; firstCall: Record<string, number> } = JSON.parse(
  readFileSync(SAVED, 'utf8'),
);
const engines = [...new Set(saved.runs.map(({ engine }) => engine))].map(averaged);
const [node] = engines;

/** An engine's runs as one. Every figure is read from these times, so no two disagree. */
function averaged(engine: string): Run {
  const runs = saved.runs.filter((run) => run.engine === engine);
  const timeOf = (i: number): number => geometricMean(runs.map(({ results }) => results[i].nsPerValue));
  return { ...runs[0], results: runs[0].results.map((result, i) => ({ ...result, nsPerValue: timeOf(i) })) };
}

function figureOf(comparison: Comparison, { results }: Run): string {
  const { job, contender, against, lengths } = comparison;
  return twoDigits(
    against.length
      ? ratioOf(results, comparison)
      : resultOf(results, { job, length: lengths[0] }, contender).nsPerValue,
  );
}

function markdown({ heading, rows }: Table): string {
  const cells = (comparisons: Comparison[]): string[] =>
    engines.map((engine) => comparisons.map((each) => figureOf(each, engine)).join(' / '));
  return table([
    [heading, ...engines.map(({ title }) => title)],
    ...rows.map(([label, ...rest]) => [label, ...cells(rest)]),
  ]);
}

const headline = JOB_NAMES.map((name): Row => {
  const measured = node.results.filter(({ job, length }) => job === HEADLINE_JOBS[name] && length === USUAL_LENGTH);
  return { job: USUAL_JOBS[name], measured };
});
const [converting] = headline;

/** A block has lines of its own. The other figures stand in a sentence. */
const block = (text: string): string => `\n\n${text}\n\n`;
const FIGURES: Record<string, string> = {
  machine: `${node.title} on ${saved.machine}`,
  headline: block(table([headingsFor(USUAL_LENGTH), ...headline.map(cellsOf)])),
  'allocated gain': twoDigits(gainOf(converting, 'allocated', 'fallback')),
  'ordinary gain': twoDigits(gainOf(converting, 'ordinary', 'fallback')),
  'exact in a loop': exactShareOf(converting, 'loop'),
};
for (const [name, each] of Object.entries(TABLES)) FIGURES[name] = block(markdown(each));
for (const [name, each] of Object.entries(SINGLE_FIGURES)) FIGURES[name] = figureOf(each, node);
for (const [name, time] of Object.entries(saved.firstCall)) FIGURES[name] = twoDigits(time);

function filled(_: string, start: string, name: string, end: string): string {
  if (!(name in FIGURES)) throw new Error(`there is no figure called "${name}"`);
  return start + FIGURES[name] + end;
}

for (const page of ['README.md', 'docs/performance.md'])
  writeFileSync(page, readFileSync(page, 'utf8').replace(PLACE, filled));
writeFileSync('docs/speed.svg', chart(headline, node.title));
console.log('Wrote README.md, docs/performance.md and docs/speed.svg. Check the sentences beside the figures.');
