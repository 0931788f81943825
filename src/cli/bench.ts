// `thermocast --bench`. The build makes it a file beside the command, so that no other use loads tinybench.
import { cpus } from 'node:os';
import { CONTENDER_NAMES, prepare, workloadOf } from '../benchmark/contenders.js';
import type { BenchJob } from '../benchmark/job.js';
import { cellsOf, countOf, exactShareOf, gainOf, headingsFor, labelOf, type Row } from '../benchmark/table.js';
import { inTurns, ROUNDS, type Sample, warmUp } from '../benchmark/timing.js';
import { WITHIN } from '../benchmark/workloads/compare.js';
import { countsAsHeld } from '../benchmark/workloads/convert.js';
import * as library from '../index.js';
import { unitOf } from '../text/spellings.js';
import type { BenchRequest } from './arguments/bench.js';
import { progressBar } from './io/progress.js';

/** A job's rounds stop after this long. That matters where they are slow, as without a JIT compiler. */
const MOST_MS = 2500;
const FEWEST_ROUNDS = 3;

interface Table {
  readonly length: number;
  readonly rows: Row[];
}

export async function runBench({ jobs, lengths, json }: BenchRequest): Promise<string> {
  const leftOut = new Set<string>();
  const tables: Table[] = [];
  for (const length of lengths) {
    const rows: Row[] = [];
    for (const job of jobs) rows.push(await measure(job, length, leftOut));
    tables.push({ length, rows });
  }

  const [runtime, backend] = [runtimeName(), library.backend().name];
  if (json) {
    for (const line of leftOut) console.error(line);
    return `${JSON.stringify({ runtime, backend, results: tables.flatMap(resultsOf) }, null, 2)}\n`;
  }
  const processor = cpus()[0]?.model.trim() ?? 'an unknown processor';
  const legend =
    backend === 'wasm'
      ? 'Each gain is for ordinary / allocated arrays, and under 1× is a loss. Allocated ones come from allocatePair.'
      : "The gain over the loop is the fallback's, and under 1× is a loss.";
  const notes = [legend, ...tables[tables.length - 1].rows.flatMap(notesOn), ...leftOut];
  return `${[`${runtime}, on ${processor}`, ...tables.map(textOf), notes.join('\n')].join('\n\n')}\n`;
}

async function measure(job: BenchJob, length: number, leftOut: Set<string>): Promise<Row> {
  const progress = progressBar(
    CONTENDER_NAMES.length + ROUNDS,
    process.stderr.isTTY,
    () => `${labelOf(job)}: ${countOf(length)}`,
  );
  const workload = workloadOf(job, length);
  const entered: { contender: string; exact: number; sample: Sample }[] = [];
  for (const [i, contender] of CONTENDER_NAMES.entries()) {
    const run = prepare(contender, library, workload);
    if (typeof run === 'string') leftOut.add(`Left out: WebAssembly, on ${contender} arrays (${run}).`);
    else entered.push({ contender, exact: workload.check(run()), sample: await warmUp(run, length) });
    progress.update(i + 1);
  }

  const end = performance.now() + MOST_MS;
  const times = await inTurns(
    entered.map(({ sample }) => sample),
    (rounds) => {
      progress.update(CONTENDER_NAMES.length + rounds);
      return rounds < FEWEST_ROUNDS || performance.now() < end;
    },
  );
  progress.clear();
  return { job, measured: entered.map(({ contender, exact }, i) => ({ contender, nsPerValue: times[i], exact })) };
}

function resultsOf({ length, rows }: Table): object[] {
  return rows.flatMap((row) =>
    row.measured.map(({ contender, nsPerValue, exact }) => {
      const [gain, overLoop] = [gainOf(row, contender, 'fallback'), gainOf(row, contender, 'loop')];
      return { job: row.job.name, length, contender, nsPerValue, gain, overLoop, exact };
    }),
  );
}

function textOf({ length, rows }: Table): string {
  const cells = [headingsFor(length), ...rows.map(cellsOf)];
  const widthOf = (column: number): number => Math.max(...cells.map((line) => line[column].length));
  const padded = (text: string, column: number): string =>
    column ? text.padStart(widthOf(column)) : text.padEnd(widthOf(column));
  return cells.map((line) => line.map(padded).join('  ')).join('\n');
}

/** What the job was, and for a conversion, how much of it was exact. */
function notesOn(row: Row): string[] {
  const { name, from, to, type, scaleFactor, delta, digits, missing } = row.job;
  const details = [
    name === 'compare' ? `${unitOf(from)} against ${unitOf(to)}, within ${WITHIN}` : `${unitOf(from)} to ${unitOf(to)}`,
    `in ${type === Int16Array ? 'an' : 'a'} ${type.name}`,
    scaleFactor && `with a factor of ${scaleFactor}`,
    delta && 'as differences',
    digits !== undefined && `rounded to ${(10 ** -digits).toFixed(digits)}`,
    missing !== undefined && `with gaps of ${missing}`,
  ];
  const notes = [`${labelOf(row.job)}: ${details.filter(Boolean).join(', ')}.`];
  if (name !== 'convert') return notes;
  notes.push(
    `  ${exactShareOf(row, 'fallback')} of thermocast's results are exact, and ${exactShareOf(row, 'loop')} of the loop's.`,
  );
  if (countsAsHeld(row.job)) {
    notes.push(
      '  That is exact for the number that a Float32 holds, such as 273.149994. With --digits it is for 273.15.',
    );
  }
  return notes;
}

function runtimeName(): string {
  const { bun, deno, node } = process.versions;
  return bun ? `Bun ${bun}` : deno ? `Deno ${deno}` : `Node ${node}`;
}
