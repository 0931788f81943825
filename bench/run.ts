// Measures comparisons on one engine.
import { existsSync, readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { type Comparison, racesFor } from './comparison.js';
import { type Ask, type Result, race } from './measure.js';
import { type Line, openEngine } from './runners/engines.js';

// A virtual machine's model is often a bare "AMD EPYC".
const family = existsSync('/proc/cpuinfo') && /cpu family\s*: (\d+)/.exec(readFileSync('/proc/cpuinfo', 'utf8'))?.[1];
export const MACHINE = `${cpus()[0]?.model}${family ? ` (family ${family})` : ''}, ${cpus().length} cores`;

export interface Run {
  /** One of ENGINES. */
  engine: string;
  title: string;
  results: Result[];
}

export async function measure(name: string, comparisons: Comparison[]): Promise<Run> {
  const races = racesFor(comparisons);
  const jobs = [...new Set(races.map(({ job }) => job))];
  const engine = await openEngine(name);
  const results: Result[] = [];
  for (const [i, job] of jobs.entries()) {
    console.error(`${engine.title} [${i + 1}/${jobs.length}] ${job}`);
    // New processes for each job, so that no contender has seen another.
    const lines: Record<string, Line> = {};
    for (const { contenders, ...which } of races.filter((each) => each.job === job)) {
      for (const contender of contenders) {
        // "ordinary@b556103" is that contender on that release.
        const [own, release] = contender.split('@');
        lines[contender] ??= await engine.start(own, release);
      }
      const asks = contenders.map((contender): [string, Ask] => [contender, lines[contender].ask]);
      results.push(...(await race(which, asks)));
    }
    for (const line of Object.values(lines)) await line.stop();
  }
  engine.close();
  return { engine: name, title: engine.title, results };
}
