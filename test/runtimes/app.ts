import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll } from 'vitest';
import { installInto, packInto } from '../support/install.js';
import { ROOT, scratchFolder } from '../support/processes.js';

/** A new app with the packed tarball installed, and `job.js`, `job.cjs` and a pool's `rules.mjs` in it. */
export function newApp() {
  const folder = scratchFolder();
  const path = join(folder, 'app');
  const write = (name, text) => {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), text);
  };
  beforeAll(() => {
    installInto(path, packInto(folder));
    const job = readFileSync(join(ROOT, 'test/runtimes/job.cjs'), 'utf8');
    write('job.cjs', job);
    write('job.js', job.replace('module.exports =', 'export default'));
    write('rules.mjs', readFileSync(join(ROOT, 'test/parallel/rules.js'), 'utf8'));
  });
  return { path, write };
}

export const tool = (name) => join(ROOT, 'test/runtimes/node_modules/.bin', name);
