// A git URL holds no dist/, so the package manager has to build it. This installs the last commit.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { ROOT, run, scratchFolder } from '../support/processes.js';
import { tool } from './app.js';

const folder = scratchFolder();
const url = `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`;
// `npm run --ignore-scripts` hands that setting down to this install, which would then build nothing.
const env = { ...process.env, npm_config_ignore_scripts: 'false' };

it.each([
  ['npm', 'npm', ['install', '--prefer-offline', '--no-audit']],
  ['Yarn 1', tool('yarn'), ['add', '--cache-folder', join(folder, 'cache')]],
])('installs from a git URL with %s', { timeout: 600_000 }, (name, command, args) => {
  const cwd = join(folder, name.replace(' ', ''));
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
  run(command, [...args, url], { cwd, env });
  expect(run(join(cwd, 'node_modules/.bin/thermocast'), ['300K', '--to', 'C'])).toBe('26.85 °C\n');
});
