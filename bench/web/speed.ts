// Runs the benchmark's own cases in workers.
import { backend } from 'thermocast';
import { LOOP } from '../jobs/loops.js';
import { type Ask, type Result, ROUNDS, race } from '../measure.js';
import { ask } from './ask.js';
import { element } from './dom.js';
import { CONTENDERS, LENGTHS, showResults } from './results.js';

export async function runBenchmark(): Promise<void> {
  const [button, status, progress] = [element('#run'), element('#status'), element<HTMLProgressElement>('progress')];
  // Not `disabled`, which would take the keyboard focus away.
  if (button.getAttribute('aria-disabled') === 'true') return;
  button.setAttribute('aria-disabled', 'true');
  Object.assign(progress, { hidden: false, max: LENGTHS.length * ROUNDS, value: 0 });

  const hasKernel = backend().name === 'wasm';
  const names = Object.keys(CONTENDERS)
    .filter((name) => hasKernel || name === LOOP || name === 'fallback')
    // Only an isolated page has shared memory.
    .filter((name) => crossOriginIsolated || name !== 'threads');
  const workers = names.map((name) => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module', name }));
  const contenders = names.map((name, i): [string, Ask] => [name, (request) => ask(workers[i], request)]);
  try {
    const results: Result[] = [];
    for (const length of LENGTHS) {
      status.textContent = `Measuring ${length.toLocaleString('en')} values…`;
      results.push(...(await race({ job: 'convert', data: 'readings', length }, contenders, () => progress.value++)));
    }
    showResults(results);
    const exact = (name: string): number =>
      Math.floor(100 * (results.findLast(({ contender }) => contender === name)?.exact ?? 0));
    status.textContent = `Done. Exactly right: ${exact('fallback')}% of thermocast's results, ${exact(LOOP)}% of the plain loop's.`;
  } catch (error) {
    status.textContent = `The benchmark stopped: ${(error as Error).message}`;
  } finally {
    for (const worker of workers) worker.terminate();
    button.removeAttribute('aria-disabled');
    progress.hidden = true;
  }
}
