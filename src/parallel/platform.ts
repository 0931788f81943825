// Starts workers: through node:worker_threads where there is one (Node, Bun, Deno), and else as Web Workers.
import type { Answer, Request } from './messages.js';
import { whyNoSharing } from './shared-arrays.js';
import { WORKER_SCRIPT } from './worker.generated.js';

export interface Thread {
  post(request: Request): void;
  /** Sets whether the worker keeps the process from exiting. */
  hold(held: boolean): void;
  stop(): Promise<unknown> | undefined;
}

export interface Platform {
  readonly cores: number;
  /** `onDeath` may be called more than once, and after `stop`. */
  spawn(onAnswer: (answer: Answer) => void, onDeath: (cause: Error) => void): Thread;
  /** Resolves after the event loop has run its other tasks. */
  nextTask(): Promise<void>;
}

/** As much of Node as is used here, since the library is compiled without its types. */
interface NodeModules {
  os: { availableParallelism(): number };
  timers: { setImmediate(callback: () => void): void };
  worker_threads: { Worker: new (code: string, options: object) => NodeWorker; MessageChannel: typeof MessageChannel };
}

interface NodeWorker {
  on(event: string, listener: (value: never) => void): void;
  postMessage(message: unknown): void;
  ref(): void;
  unref(): void;
  terminate(): Promise<unknown>;
}

interface NodeProcess {
  versions?: { node?: string; bun?: string; deno?: string };
  getBuiltinModule?<Module>(id: string): Module;
}

/** Throws the reason where there are no threads. */
export async function findPlatform(): Promise<Platform> {
  const reason = whyNoSharing();
  if (reason) throw new Error(reason);
  const { process } = globalThis as { process?: NodeProcess };
  if (process?.versions?.node) return nodePlatform(process);
  if (typeof Worker === 'undefined') throw new Error('this runtime has no workers');
  return {
    cores: navigator.hardwareConcurrency || 1,
    spawn: spawnWebWorker,
    nextTask: () => nextMessage(MessageChannel),
  };
}

/**
 * Waits for one message on a new channel. A timer would not do: browsers delay those, by a second in a hidden tab, and
 * tests may fake them.
 */
function nextMessage(Channel: typeof MessageChannel): Promise<void> {
  const { port1, port2 } = new Channel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

/**
 * Loads one of Node's modules in a way that bundlers cannot see, since they would fail on it for a web page. Node has
 * getBuiltinModule from 20.16.
 */
async function builtIn<Name extends keyof NodeModules>(process: NodeProcess, name: Name): Promise<NodeModules[Name]> {
  const id = ['node', name].join(':');
  return process.getBuiltinModule?.<NodeModules[Name]>(id) ?? import(/* webpackIgnore: true */ /* @vite-ignore */ id);
}

async function nodePlatform(process: NodeProcess): Promise<Platform> {
  const { Worker, MessageChannel } = await builtIn(process, 'worker_threads');
  const { setImmediate } = await builtIn(process, 'timers');
  // Bun and Deno deliver many messages in a row before they run timers, so waiting for a message would not let timers
  // run.
  const batchesMessages = process.versions?.bun || process.versions?.deno;
  const code = `${WORKER_SCRIPT};thermocast.serve(require('node:worker_threads').parentPort)`;
  return {
    cores: (await builtIn(process, 'os')).availableParallelism(),
    nextTask: () => (batchesMessages ? new Promise((resolve) => setImmediate(resolve)) : nextMessage(MessageChannel)),
    spawn(onAnswer, onDeath) {
      // Workers do not inherit the app's flags. Those would load its hooks into each one, and --input-type would change
      // how the script is read.
      const worker = new Worker(code, { eval: true, execArgv: [] });
      worker.on('message', onAnswer);
      worker.on('error', onDeath);
      worker.on('messageerror', onDeath);
      worker.on('exit', (status: number) => onDeath(new Error(`it exited with code ${status}`)));
      return {
        post: (request) => worker.postMessage(request),
        hold: (held) => (held ? worker.ref() : worker.unref()),
        stop: () => worker.terminate(),
      };
    },
  };
}

let scriptUrl: string | undefined;

function spawnWebWorker(onAnswer: (answer: Answer) => void, onDeath: (cause: Error) => void): Thread {
  scriptUrl ??= URL.createObjectURL(new Blob([WORKER_SCRIPT, ';thermocast.serve(self)'], { type: 'text/javascript' }));
  const worker = new Worker(scriptUrl, { name: 'thermocast' });
  worker.onmessage = ({ data }) => onAnswer(data);
  worker.onmessageerror = () => onDeath(new Error('its answer could not be read'));
  worker.onerror = (event) => {
    event.preventDefault();
    onDeath(
      new Error(event.message || 'its script was refused; a Content Security Policy must allow worker-src blob:'),
    );
  };
  return { post: (request) => worker.postMessage(request), hold() {}, stop: () => void worker.terminate() };
}
