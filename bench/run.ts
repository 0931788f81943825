// Measures comparisons on one engine.
import { existsSync, readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { type Comparison, type Heat, heatsFor } from './comparison.js';
import { type Ask, type Result, race } from './measure.js';
import { parseName } from './release.js';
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

const groupOf = ({ job, data }: Heat): string => `${job}, ${data}`;

export async function measure(name: string, comparisons: Comparison[]): Promise<Run> {
  const heats = heatsFor(comparisons);
  const groups = [...new Set(heats.map(groupOf))];
  const engine = await openEngine(name);
  const results: Result[] = [];
  for (const [i, group] of groups.entries()) {
    console.error(`${engine.title} [${i + 1}/${groups.length}] ${group}`);
    // New processes for each group, so that no contender has seen another job or another kind of data.
    const lines: Record<string, Line> = {};
    for (const { contenders, ...which } of heats.filter((heat) => groupOf(heat) === group)) {
      for (const contender of contenders) lines[contender] ??= await engine.start(...parseName(contender));
      const asks = contenders.map((contender): [string, Ask] => [contender, lines[contender].ask]);
      results.push(...(await race(which, asks)));
    }
    for (const line of Object.values(lines)) await line.stop();
  }
  engine.close();
  return { engine: name, title: engine.title, results };
}
