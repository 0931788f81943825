// The manual's golden-array test, as a user would paste it.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { ROOT, scratchFolder } from '../support/processes.js';
import { sweep } from '../support/sweeps.js';

const folder = scratchFolder();

const [, block] = /^```js\n(.*?)^```/ms.exec(readFileSync(join(ROOT, 'docs/api.md'), 'utf8'));

beforeAll(() => {
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/thermocast'), 'junction');
  symlinkSync(join(ROOT, 'node_modules/vitest'), join(folder, 'node_modules/vitest'), 'junction');
});

const IN_NODE = ['node:test', ['--test']];
const IN_VITEST = ['vitest', [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run']];

it.each(sweep([IN_NODE, IN_VITEST], [IN_NODE]))(
  'passes a golden array in %s, and says what is wrong with another',
  (runner, command) => {
    const source = block.replace("from 'vitest'", `from '${runner}'`);
    writeFileSync(
      join(folder, 'golden.test.mjs'),
      source + source.slice(source.indexOf('test(')).replace('293.55', '294'),
    );
    const { stdout, stderr } = spawnSync(process.execPath, [...command, 'golden.test.mjs'], {
      cwd: folder,
      encoding: 'utf8',
      env: { ...process.env, NO_COLOR: '1' },
    });
    expect(stdout).toMatch(/1 failed \| 1 passed|pass 1\n. fail 1/);
    expect(stdout + stderr).toContain('1 of 3 values is not close. The worst is at index 1: 20.4 °C, expected 294 K');
  },
);
