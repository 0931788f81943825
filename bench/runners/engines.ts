// The engines that a contender can run on.
import { execFileSync, spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import { createInterface } from 'node:readline';
import type { BrowserName } from '../../scripts/browsers/launch.js';
import { openTab } from '../../scripts/browsers/tab.js';
import type { Ask } from '../measure.js';
import { BUNDLES, bundle } from './bundle.js';

/** A contender somewhere that its JIT state and heap are its own. */
export interface Line {
  ask: Ask;
  stop(): unknown;
}

export interface Engine {
  /** Such as "Node 24". */
  title: string;
  /** On this tree's library, or on a release's. */
  start(contender: string, release?: string): Promise<Line>;
  close(): void;
}

/** Each browser's title, and where its user agent has its version. WebKitGTK's has none. */
const BROWSERS: Record<string, [title: string, version?: RegExp]> = {
  chromium: ['Chromium', /Chrome\/(\d+)/],
  firefox: ['Firefox', /Firefox\/(\d+)/],
  webkit: ['WebKit'],
};

export const ENGINES = ['node20', 'node24', 'node26', 'bun', ...Object.keys(BROWSERS)];

export async function openEngine(name: string): Promise<Engine> {
  return name in BROWSERS ? openBrowser(name as BrowserName) : openProgram(name);
}

async function openBrowser(name: BrowserName): Promise<Engine> {
  const served = async (entry: string, release?: string): Promise<string> =>
    relative(BUNDLES, await bundle(entry, release));
  const page = await served('runners/page');
  const tab = await openTab(name, BUNDLES);
  const [title, version] = BROWSERS[name];
  return {
    title: version ? `${title} ${version.exec(tab.userAgent)?.[1]}` : title,
    async start(contender, release) {
      const worker = await tab.call(page, 'start', await served('runners/browser-worker', release), contender);
      return { ask: (request) => tab.call(page, 'put', worker, request), stop: () => tab.call(page, 'stop', worker) };
    },
    close: tab.close,
  };
}

/** The program of one of the engines that bench/engines/package.json lists. */
export function programOf(name: string): string {
  if (!existsSync('bench/engines/node_modules')) execFileSync('npm', ['run', 'engines'], { stdio: ['ignore', 2, 2] });
  return `bench/engines/node_modules/${name}/bin/${name === 'bun' ? 'bun.exe' : 'node'}`;
}

/**
 * Has glibc keep the memory that is freed. Otherwise chance decides whether a process's new arrays come from the system,
 * which on a virtual machine can take twenty times as long as filling them.
 */
const STEADY_HEAP = { ...process.env, MALLOC_MMAP_MAX_: '0', MALLOC_TRIM_THRESHOLD_: String(2 ** 32) };

function openProgram(name: string): Engine {
  return {
    title: name === 'bun' ? 'Bun' : name.replace('node', 'Node '),
    async start(contender, release) {
      const args = [await bundle('runners/process', release), contender];
      const child = spawn(programOf(name), args, { env: STEADY_HEAP, stdio: ['pipe', 'pipe', 'inherit'] });
      const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
      return {
        async ask(request) {
          child.stdin.write(`${JSON.stringify(request)}\n`);
          const { value, done } = await answers.next();
          if (done) throw new Error(`${contender} stopped at ${JSON.stringify(request)}`);
          return Number(value);
        },
        // Node can deadlock on exit while it is compiling in the background.
        stop: () => child.kill('SIGKILL'),
      };
    },
    close() {},
  };
}
