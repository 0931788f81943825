// The engines that a contender can run on.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import type { Request } from '../measure.js';
import { bundle } from './bundle.js';
import { talkTo } from './processes.js';

/** A contender somewhere that its JIT state and heap are its own. */
export interface Line {
  ask(request: Request): Promise<number>;
  stop(): unknown;
}

export interface Engine {
  /** Such as "Node 24.21.0". */
  title: string;
  start(contender: string, onRelease: boolean): Promise<Line>;
  close(): unknown;
}

export const ENGINES = ['node20', 'node24', 'node26', 'bun', 'chromium'];

/** The program of one of the engines that bench/engines/package.json lists. */
export function programOf(name: string): string {
  if (!existsSync('bench/engines/node_modules')) execFileSync('npm', ['run', 'engines'], { stdio: ['ignore', 2, 2] });
  return `bench/engines/node_modules/${name}/bin/${name === 'bun' ? 'bun.exe' : 'node'}`;
}

export async function openEngine(name: string): Promise<Engine> {
  if (name === 'chromium') return (await import('./chromium.js')).openChromium();
  const program = programOf(name);
  const version = execFileSync(program, ['--version'], { encoding: 'utf8' }).replace('v', '').trim();
  return {
    title: `${name === 'bun' ? 'Bun' : 'Node'} ${version}`,
    async start(contender, onRelease) {
      const { ask, stop } = talkTo(program, [await bundle('worker', onRelease), contender]);
      return { ask: async (request) => Number(await ask(JSON.stringify(request))), stop };
    },
    close() {},
  };
}
