import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll } from 'vitest';
import { installInto, packInto } from '../support/install.js';
import { ROOT, scratchFolder } from '../support/processes.js';

/** A new app with the packed tarball installed, the two jobs in both module formats, and a pool's `rules.mjs`. */
export function newApp() {
  const folder = scratchFolder();
  const path = join(folder, 'app');
  const write = (name, text) => {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), text);
  };
  beforeAll(() => {
    installInto(path, packInto(folder));
    for (const name of ['job', 'table-job']) {
      const job = readFileSync(join(ROOT, `test/runtimes/${name}.cjs`), 'utf8');
      write(`${name}.cjs`, job);
      write(`${name}.js`, job.replace('module.exports =', 'export default'));
    }
    write('rules.mjs', readFileSync(join(ROOT, 'test/parallel/rules.js'), 'utf8'));
  });
  return { path, write };
}

export const tool = (name) => join(ROOT, 'test/runtimes/node_modules/.bin', name);
