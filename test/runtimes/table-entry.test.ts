// `thermocast/table` from the packed tarball, in each runtime and bundler.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, it } from 'vitest';
import { ROOT, run } from '../support/processes.js';
import { REAL_TABLES } from '../support/real-tables.js';
import { newApp, tool } from './app.js';
import { expectTableJobDone } from './expected.js';
import { html, newSite } from './site.js';

const app = newApp();
const site = newSite(app);
const IMPORTS = `import * as t from 'thermocast/table'; import job from './table-job.js';`;
const NO_WASM = "script-src 'self'";

beforeAll(() => {
  app.write('main.mjs', `${IMPORTS} console.log(await job(t));`);
  app.write('main.cjs', `require('./table-job.cjs')(require('thermocast/table')).then(console.log);`);
  app.write('entry.js', `${IMPORTS} globalThis.t = t; globalThis.result = job(t);`);
  buildSync({ absWorkingDir: app.path, entryPoints: ['entry.js'], bundle: true, outfile: 'esbuild/main.js' });
  app.write('esbuild.html', html('esbuild/main.js'));
});

async function open(path) {
  const page = await site.browser.newPage();
  await page.goto(site.url(path));
  return page;
}
const resultOf = async (path) => (await open(path)).evaluate(() => globalThis.result);

describe.each([20, 24, 26])('Node %i', (version) => {
  // `npm run engines` installs these.
  const node = join(ROOT, `bench/engines/node_modules/node${version}/bin/node`);
  it.each([
    ['import', 'main.mjs'],
    ['require', 'main.cjs'],
  ])('converts by %s', (_, main) => {
    expectTableJobDone(run(node, [main], { cwd: app.path }));
  });
});

it.each(['bun', 'deno'])('converts in %s', (name) => {
  const env = { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
  expectTableJobDone(run(tool(name), ['run', 'main.mjs'], { cwd: app.path, env, timeout: 110_000 }));
});

it('converts in a Vite build', async () => {
  app.write('index.html', html('./entry.js'));
  run(join(ROOT, 'node_modules/.bin/vite'), ['build'], { cwd: app.path });
  expectTableJobDone(await resultOf('dist/index.html'));
});

it('converts when bundled by webpack', async () => {
  run(tool('webpack'), ['--mode=production', '--entry=./entry.js', '--output-path=webpack'], { cwd: app.path });
  app.write('webpack.html', html('webpack/main.js'));
  expectTableJobDone(await resultOf('webpack.html'));
});

it('converts when bundled by esbuild', async () => {
  expectTableJobDone(await resultOf('esbuild.html'));
});

it('gives the same bytes where a Content Security Policy refuses WebAssembly', async () => {
  expectTableJobDone(await resultOf(`esbuild.html?csp=${NO_WASM}`), false);
});

describe.skipIf(!REAL_TABLES.length).each([
  ['with', 'esbuild.html'],
  ['without', `esbuild.html?csp=${NO_WASM}`],
])('real tables in Chromium, %s WebAssembly', (_, path) => {
  let page: Awaited<ReturnType<typeof open>>;
  beforeAll(async () => {
    page = await open(path);
  });

  it.each(REAL_TABLES)("$file gives the command's bytes", async ({ path, options, sha256 }) => {
    app.write('table.gz', readFileSync(path));
    const hash = await page.evaluate(async (options) => {
      const { body } = await fetch('table.gz', { cache: 'no-store' });
      const output = await new Response(body.pipeThrough(globalThis.t.convertTable(options))).arrayBuffer();
      return [...new Uint8Array(await crypto.subtle.digest('SHA-256', output))];
    }, options);
    expect(Buffer.from(hash).toString('hex')).toBe(sha256);
  });
});
