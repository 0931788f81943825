import { createRequire } from 'node:module';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { installInto, packInto } from '../support/install.js';
import { scratchFolder } from '../support/processes.js';
import { RULES, runRule } from './rules.js';

const folder = scratchFolder();
const app = join(folder, 'app');
const load = createRequire(join(app, 'main.js'));

beforeAll(() => installInto(app, packInto(folder)));

it.each(Object.keys(RULES))('a pool from the tarball %s', async (name) => {
  const result = await runRule(name, load('thermocast'), load('thermocast/parallel').createPool);
  expect(result).toEqual(RULES[name].expected);
});
