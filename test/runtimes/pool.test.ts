import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { RULES } from '../parallel/rules.js';
import { ROOT, run } from '../support/processes.js';
import { newApp, tool } from './app.js';
import { html, newSite } from './site.js';

const app = newApp();
const site = newSite(app);
const PAGES = { Vite: 'dist/index.html', webpack: 'webpack.html', esbuild: 'esbuild.html' };
const logs = {};

beforeAll(() => {
  app.write(
    'entry.js',
    `import * as t from 'thermocast'; import { createPool } from 'thermocast/parallel';
    import { runRule, tryPool } from './rules.mjs';
    Object.assign(globalThis, {
      createPool,
      runRule: (name) => runRule(name, t, createPool),
      tryPool: () => tryPool(t, createPool),
    });
    if (!globalThis.document) tryPool(t, createPool).then((result) => postMessage(result));`,
  );
  app.write('index.html', html('./entry.js'));
  app.write('webpack.html', html('webpack/main.js'));
  app.write('esbuild.html', html('esbuild/main.js'));
  const bundle = (...command) => run('sh', ['-c', '"$@" 2>&1', 'sh', ...command], { cwd: app.path });
  logs.Vite = bundle(join(ROOT, 'node_modules/.bin/vite'), 'build');
  logs.webpack = bundle(tool('webpack'), '--mode=production', '--entry=./entry.js', '--output-path=webpack');
  logs.esbuild = bundle(join(ROOT, 'node_modules/.bin/esbuild'), 'entry.js', '--bundle', '--outfile=esbuild/main.js');
});

async function open(path) {
  const page = await site.browser.newPage();
  onTestFinished(() => page.close());
  await page.goto(site.url(path));
  return page;
}

const tryPool = async (path) => (await open(path)).evaluate('tryPool()');
const THREADED = { threads: 2, reason: null, differences: [] };
const alone = (reason) => ({ threads: 1, reason: expect.stringContaining(reason), differences: [] });

describe.each(Object.entries(PAGES))('bundled by %s with no configuration', (name, path) => {
  it('draws no warning about its imports', () => {
    expect(logs[name]).not.toMatch(/\[warning]|externalized|critical|not found/i);
  });

  it('has threads on an isolated page', async () => {
    expect(await tryPool(`${path}?isolated`)).toEqual(THREADED);
  });

  it('works on one thread on a page that is not isolated, and says why', async () => {
    expect(await tryPool(path)).toEqual(alone('not cross-origin isolated'));
  });
});

it.each(Object.keys(RULES))('a pool in Chromium %s', async (name) => {
  const page = await open(`${PAGES.Vite}?isolated`);
  expect(await page.evaluate((rule) => globalThis.runRule(rule), name)).toEqual(RULES[name].expected);
});

it('has threads inside a Web Worker', async () => {
  const page = await open(`${PAGES.esbuild}?isolated`);
  const source = `new Promise((resolve) => {
    new Worker('esbuild/main.js?isolated').onmessage = ({ data }) => resolve(data);
  })`;
  expect(await page.evaluate(source)).toEqual(THREADED);
});

it.each([
  ["script-src 'self'", alone('worker-src blob:')],
  ["require-trusted-types-for 'script'", alone('TrustedScriptURL')],
  ["script-src 'self'%3B worker-src blob:", THREADED],
  ["script-src 'self' 'wasm-unsafe-eval'%3B worker-src blob:", THREADED],
])('works under the policy %s', async (csp, expected) => {
  expect(await tryPool(`${PAGES.Vite}?isolated&csp=${csp}`)).toEqual(expected);
});

/** The resident memory of all pages. */
async function mebibytes() {
  const session = await site.browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  const resident = ({ id }) => /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1] ?? 0;
  return processInfo.filter(({ type }) => type === 'renderer').reduce((sum, each) => sum + resident(each) / 1024, 0);
}

it.runIf(process.platform === 'linux')("gives back a dropped array's memory while the pool idles", async () => {
  const page = await open(`${PAGES.Vite}?isolated`);
  await page.evaluate(`(async () => {
    globalThis.pool = await createPool({ threads: 2 });
    globalThis.grid = pool.allocate(2 ** 26).fill(300);
    await pool.convertArray(grid, 'K', 'C', { out: grid });
  })()`);
  const held = await mebibytes();
  await page.evaluate('globalThis.grid = undefined');
  const freed = () => page.requestGC().then(async () => held - (await mebibytes()));
  await expect.poll(freed, { timeout: 20_000, interval: 200 }).toBeGreaterThan(450);
  expect(await page.evaluate(`pool.summarize(pool.allocate(2 ** 22), 'K')`)).toMatchObject({ count: 2 ** 22 });
});
