// Runs the benchmark's own cases in workers.
import { CONTENDER_NAMES } from '../../src/benchmark/contenders.js';
import { JOB_NAMES, type JobName, USUAL_JOBS, USUAL_LENGTH } from '../../src/benchmark/job.js';
import { countOf, labelOf, type Row } from '../../src/benchmark/table.js';
import { ROUNDS } from '../../src/benchmark/timing.js';
import { HEADLINE_JOBS } from '../jobs/workloads.js';
import { type Ask, type Result, race } from '../measure.js';
import { askOf } from './ask.js';
import { element } from './dom.js';
import { showHeadline, showLengths } from './results.js';
import { LENGTHS, WAYS } from './ways.js';

const [button, status, progress] = [element('#run'), element('#status'), element<HTMLProgressElement>('progress')];
let running: AbortController | undefined;

/** One button does both, so that it keeps the keyboard's focus. */
export async function runOrStop(): Promise<void> {
  if (running) return running.abort();
  running = new AbortController();
  button.textContent = 'Stop';
  Object.assign(progress, { hidden: false, max: (JOB_NAMES.length + LENGTHS.length) * ROUNDS, value: 0 });
  for (const table of document.querySelectorAll('#headline, #lengths')) table.classList.add('old');
  for (const sentence of ['#gain', '#exact-share']) element(sentence).textContent = '';
  try {
    status.textContent = await measureAll(running.signal);
  } catch (error) {
    status.textContent = running.signal.aborted ? 'Stopped.' : `The benchmark failed: ${(error as Error).message}.`;
  }
  running.abort();
  running = undefined;
  button.textContent = 'Run the benchmark';
  progress.hidden = true;
}

/** Returns the last status to show. */
async function measureAll(stop: AbortSignal): Promise<string> {
  const all = Object.keys(WAYS).map((name): [string, Ask] => {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module', name });
    stop.addEventListener('abort', () => worker.terminate());
    return [name, askOf(worker, stop)];
  });

  function measure(job: JobName, length: number, names: readonly string[]): Promise<Result[]> {
    status.textContent = `Measuring: ${labelOf(USUAL_JOBS[job])}, ${countOf(length)}…`;
    const entered = all.filter(([name]) => names.includes(name));
    return race({ job: HEADLINE_JOBS[job], length }, entered, () => {
      progress.value++;
      return !stop.aborted;
    });
  }

  const rows: Row[] = [];
  for (const job of JOB_NAMES) {
    rows.push({ job: USUAL_JOBS[job], measured: await measure(job, USUAL_LENGTH, CONTENDER_NAMES) });
    showHeadline(rows);
  }

  let outcome = 'Done.';
  const byLength: Result[][] = [];
  for (const length of LENGTHS) {
    const names = Object.keys(WAYS).filter((name) => length >= WAYS[name].shortest);
    // A browser may refuse the threads or their memory, which is no reason to lose the other rows.
    const results = await measure('convert', length, names).catch((error: Error) => {
      if (stop.aborted || !names.includes('threads')) throw error;
      outcome = `Done, but without the row for several cores: ${error.message}.`;
      return measure(
        'convert',
        length,
        names.filter((name) => name !== 'threads'),
      );
    });
    byLength.push(results);
    showLengths(byLength);
  }
  return outcome;
}
