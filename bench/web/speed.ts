// Runs the benchmark's own cases in workers.
import { USUAL_LENGTH } from '../../src/benchmark/job.js';
import { CONTENDERS } from '../../src/benchmark/rows.js';
import { ROUNDS } from '../../src/benchmark/timing.js';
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
  Object.assign(progress, { hidden: false, max: (1 + LENGTHS.length) * ROUNDS, value: 0 });
  for (const table of document.querySelectorAll('.figures')) table.classList.add('old');
  element('#gain').textContent = '';
  try {
    await measureAll(running.signal);
    status.textContent = 'Done.';
  } catch (error) {
    status.textContent = running.signal.aborted ? 'Stopped.' : `The benchmark failed: ${(error as Error).message}.`;
  }
  running.abort();
  running = undefined;
  button.textContent = 'Run the benchmark';
  progress.hidden = true;
}

async function measureAll(stop: AbortSignal): Promise<void> {
  const all = Object.keys(WAYS).map((name): [string, Ask] => {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module', name });
    stop.addEventListener('abort', () => worker.terminate());
    return [name, askOf(worker, stop)];
  });

  function measure(length: number, isEntered: (name: string) => boolean): Promise<Result[]> {
    status.textContent = `Measuring ${length.toLocaleString('en')} values…`;
    const entered = all.filter(([name]) => isEntered(name));
    return race({ job: 'headline', data: 'readings', length }, entered, () => {
      progress.value++;
      return !stop.aborted;
    });
  }

  showHeadline(await measure(USUAL_LENGTH, (name) => name in CONTENDERS));
  const byLength: Result[][] = [];
  for (const length of LENGTHS) byLength.push(await measure(length, (name) => length >= WAYS[name].shortest));
  showLengths(byLength);
}
