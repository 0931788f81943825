import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';
import { RULES } from '../parallel/rules.js';
import { run } from '../support/processes.js';
import { newApp, tool } from './app.js';
import { expectJobDone } from './expected.js';

const app = newApp();
const inApp = (name, ...args) =>
  run(tool(name), args, {
    cwd: app.path,
    timeout: 110_000,
    env: { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' },
  });
const read = (name) => readFileSync(join(app.path, name), 'utf8');

it.each([
  ['bun', []],
  ['deno', ['run']],
])('converts on WebAssembly in %s', (name, args) => {
  app.write('main.mjs', `import * as t from 'thermocast'; import job from './job.mjs'; console.log(job(t));`);
  app.write('job.mjs', read('job.js'));
  expectJobDone(inApp(name, ...args, 'main.mjs'));
});

const POOL = `import * as t from 'thermocast'; import { createPool } from 'thermocast/parallel';
  import { RULES, runRule, tryPool } from './rules.mjs';`;

it.each([
  ['bun', []],
  ['deno', ['run']],
])("keeps a pool's rules in %s, and exits with a pool open", (name, args) => {
  app.write(
    'pool.mjs',
    `${POOL} const results = [];
    for (const name in RULES) results.push([name, await runRule(name, t, createPool).catch(String)]);
    await createPool({ threads: 2 });
    console.log(JSON.stringify(results));`,
  );
  const expected = Object.entries(RULES).map(([rule, { expected }]) => [rule, expected]);
  expect(JSON.parse(inApp(name, ...args, 'pool.mjs'))).toEqual(expected);
});

it('converts on WebAssembly in Jest with jsdom', () => {
  app.write(
    'jest.test.js',
    `test('converts', () => {
      expect(typeof document).toBe('object');
      require('fs').writeFileSync('jest.json', require('./job.cjs')(require('thermocast')));
    });`,
  );
  inApp('jest', '--env=jsdom', 'jest.test.js');
  expectJobDone(read('jest.json'));
});

it('shows the message of assertClose alone in Jest', () => {
  app.write('close.spec.js', `test('is close', () => require('thermocast').assertClose([20.5], [20.4]));`);
  const { status, stderr } = spawnSync(tool('jest'), ['--no-color', 'close.spec.js'], {
    cwd: app.path,
    encoding: 'utf8',
  });
  expect(status).toBe(1);
  expect(stderr).toContain('1 of 1 values is not close. The worst is at index 0: 20.5, expected 20.4.');
  expect(stderr).not.toMatch(/Expected value|undefined|visual difference/);
});

/** Bundles a Worker as Wrangler does, keeping each .wasm as a module, and runs it in workerd. */
function inWorkerd(
  conditions,
  imports = `import * as t from 'thermocast'; import job from './job.js';`,
  json = 'job(t)',
) {
  app.write('worker.js', `${imports} export default { async test() { console.log('RESULT ' + ${json}); } };`);
  const { metafile } = buildSync({
    absWorkingDir: app.path,
    entryPoints: ['worker.js'],
    outdir: 'worker',
    bundle: true,
    format: 'esm',
    conditions,
    loader: { '.wasm': 'copy' },
    metafile: true,
  });
  const modules = Object.keys(metafile.outputs)
    .sort((a, b) => b.endsWith('.js') - a.endsWith('.js'))
    .map((file) => `(name = "${file}", ${file.endsWith('.js') ? 'esModule' : 'wasm'} = embed "${file}")`);
  app.write(
    'config.capnp',
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "main", worker = (modules = [${modules}], compatibilityDate = "2024-09-23"))]);`,
  );
  return /RESULT (\{.*\})/.exec(
    run('sh', ['-c', '"$0" test config.capnp 2>&1', tool('workerd')], { cwd: app.path }),
  )[1];
}

it('converts on WebAssembly in workerd', () => {
  expectJobDone(inWorkerd(['workerd', 'worker', 'browser']));
});

it('falls back in workerd when the bundler ignores its condition', () => {
  expectJobDone(inWorkerd([]), { name: 'js', reason: expect.stringMatching(/disallowed/) });
});

it('gives a pool one thread in workerd', () => {
  const json = inWorkerd(['workerd', 'worker', 'browser'], POOL, 'JSON.stringify(await tryPool(t, createPool))');
  expect(JSON.parse(json)).toEqual({ threads: 1, reason: 'this runtime has no workers', differences: [] });
});
