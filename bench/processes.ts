// Runs each contender in its own process, so that none pollutes another's JIT state or heap.
import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { PAIRS } from './inputs.js';
import { inputOf, JOBS } from './jobs.js';
import { type Runner, SAMPLE_MS } from './measure.js';

export interface Process extends Runner {
  stop(): void;
}

const folder = mkdtempSync(join(tmpdir(), 'thermocast-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));

const beside = (file: string): string => fileURLToPath(new URL(file, import.meta.url));

/** The contender's process, or the reason why it cannot run here. */
export function start(job: string, contender: string): Process | string {
  if (contender === 'NumPy') {
    if (spawnSync('python3', ['-c', 'import numpy']).status !== 0) return 'python3 with numpy was not found';
    return native('python3', [beside('native/with_numpy.py')]);
  }
  if (contender === 'C loop') {
    const program = join(folder, 'loop');
    const built = spawnSync('cc', ['-O3', '-march=native', '-o', program, beside('native/loop.c')]);
    return built.status === 0 ? native(program, []) : 'cc was not found, or could not build it';
  }
  const { ask, stop } = talkTo(process.execPath, [...process.execArgv, beside('worker.ts'), job, contender]);
  return {
    async prepare(which) {
      const exact = Number(await ask(JSON.stringify(which)));
      return Number.isNaN(exact) ? undefined : exact;
    },
    sample: async () => Number(await ask('sample')),
    stop,
  };
}

/**
 * A program in another language. Told "<job> <length> <slope> <offset> <seconds>", it runs once from the file
 * `input` to the file `output`, which is checked here. Told "sample", it prints values per second.
 */
function native(command: string, args: string[]): Process {
  const { ask, stop } = talkTo(command, args, folder);
  return {
    async prepare(which) {
      const [input, pair] = [inputOf(which), PAIRS[which.pair]];
      writeFileSync(join(folder, 'input'), input);
      await ask(`${which.job} ${which.length} ${pair.slope} ${pair.exact(0)} ${SAMPLE_MS / 1000}`);
      const output = new Float64Array(new Uint8Array(readFileSync(join(folder, 'output'))).buffer);
      for (const file of ['input', 'output']) rmSync(join(folder, file));
      return JOBS[which.job].check(which.job === 'convert' ? output : output[0] === 1, input, pair);
    },
    sample: async () => Number(await ask('sample')),
    stop,
  };
}

function talkTo(command: string, args: string[], cwd?: string): { ask(line: string): Promise<string>; stop(): void } {
  const child = spawn(command, args, { cwd, stdio: ['pipe', 'pipe', 'inherit'] });
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    async ask(line) {
      child.stdin.write(`${line}\n`);
      const { value, done } = await answers.next();
      if (done) throw new Error(`${args.at(-1) ?? command} stopped at ${line}`);
      return value;
    },
    stop: () => child.stdin.end(),
  };
}
