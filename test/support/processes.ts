import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Runs a command to success, and returns what it printed. */
export function run(command, args, options = {}) {
  const result = spawnSync(command, args, { cwd: ROOT, encoding: 'utf8', maxBuffer: 2 ** 28, ...options });
  if (result.status !== 0)
    throw new Error(`${command} failed: ${result.error ?? ''}\n${result.stdout}\n${result.stderr}`);
  return result.stdout;
}

/** Runs the body of an async function in a new Node, with the built package as `t`, and returns its result. */
export function inChild(body, { flags = [], before = '', addressSpaceKiB } = {}) {
  const source = `${before}; const t = await import('thermocast');
    console.log(JSON.stringify(await (async () => { ${body} })()));`;
  const node = [process.execPath, ...flags, '--input-type=module', '-e', source];
  const [command, ...args] = addressSpaceKiB
    ? ['sh', '-c', `ulimit -v ${addressSpaceKiB}; exec "$@"`, 'sh', ...node]
    : node;
  return JSON.parse(run(command, args));
}

/** An empty folder that is removed after the file's tests. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'thermocast-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
