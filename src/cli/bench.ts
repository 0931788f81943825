// `thermocast --bench`. The build makes it a file beside the command, so that no other use loads tinybench.
import { cpus } from 'node:os';
import { checkResults } from '../benchmark/check.js';
import { type BenchJob, inputFor } from '../benchmark/job.js';
import { CONTENDER_NAMES, CONTENDERS, cellsOf, HEADINGS, type Row, rowsOf } from '../benchmark/rows.js';
import { inTurns, ROUNDS, type Sample, warmUp } from '../benchmark/timing.js';
import * as library from '../index.js';
import { unitOf } from '../text/spellings.js';
import type { BenchRequest } from './arguments/bench.js';
import { progressBar } from './io/progress.js';

/** Where the rounds are slow, as with no JIT, they end after this long. */
const MOST_MS = 5000;
const FEWEST_ROUNDS = 3;

interface Table {
  readonly length: number;
  readonly rows: Row[];
  readonly leftOut: string[];
}

export async function runBench({ job, lengths, json }: BenchRequest): Promise<string> {
  const tables: Table[] = [];
  for (const length of lengths) tables.push(await measure(job, length));

  const [runtime, backend] = [runtimeName(), library.backend().name];
  if (!json) {
    const processor = cpus()[0]?.model.trim() ?? 'an unknown processor';
    return [`${runtime}, on ${processor}\n`, ...tables.map((table) => textOf(job, table))].join('\n');
  }
  for (const line of new Set(tables.flatMap(({ leftOut }) => leftOut))) console.error(line);
  const results = tables.flatMap(({ length, rows }) => rows.map((row) => ({ length, ...row })));
  return `${JSON.stringify({ runtime, backend, results }, null, 2)}\n`;
}

async function measure(job: BenchJob, length: number): Promise<Table> {
  const progress = progressBar(CONTENDER_NAMES.length + ROUNDS, process.stderr.isTTY, () => countOf(length));
  const values = inputFor(job, length);
  const entered: { contender: string; exact: number; sample: Sample }[] = [];
  const leftOut: string[] = [];
  for (const [i, contender] of CONTENDER_NAMES.entries()) {
    const run = CONTENDERS[contender].prepare(library, job, values);
    if (typeof run === 'string') leftOut.push(`Left out: ${CONTENDERS[contender].label} (${run}).`);
    else entered.push({ contender, exact: checkResults(job, values, run()), sample: await warmUp(run, length) });
    progress.update(i + 1);
  }

  const end = performance.now() + MOST_MS;
  const speeds = await inTurns(
    entered.map(({ sample }) => sample),
    (rounds) => {
      progress.update(CONTENDER_NAMES.length + rounds);
      return rounds < FEWEST_ROUNDS || performance.now() < end;
    },
  );
  progress.clear();
  return { length, rows: rowsOf(entered.map((each, i) => ({ ...each, speeds: speeds[i] }))), leftOut };
}

function textOf({ from, to, delta, digits, missing, type }: BenchJob, { length, rows, leftOut }: Table): string {
  const title = [
    `${unitOf(from)} to ${unitOf(to)}`,
    `${countOf(length)} in a ${type.name}`,
    delta && 'as differences',
    digits !== undefined && `rounded to ${(10 ** -digits).toFixed(digits)}`,
    missing !== undefined && `with gaps of ${missing}`,
  ];
  const cells = [['', ...HEADINGS], ...rows.map(cellsOf)];
  const width = Math.max(...cells.map(([label]) => label.length));
  const lines = cells.map(([label, ...figures]) =>
    [label.padEnd(width), ...figures.map((figure, i) => figure.padStart(HEADINGS[i].length))].join('  '),
  );
  return `${[title.filter(Boolean).join(', '), ...lines, ...leftOut].join('\n')}\n`;
}

function countOf(length: number): string {
  return length === 1 ? '1 value' : `${length.toLocaleString('en')} values`;
}

function runtimeName(): string {
  const { bun, deno, node } = process.versions;
  return bun ? `Bun ${bun}` : deno ? `Deno ${deno}` : `Node ${node}`;
}
