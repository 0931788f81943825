import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT, run } from '../support/processes.js';
import { newApp, tool } from './app.js';
import { expectJobDone } from './expected.js';
import { html, newSite } from './site.js';

const app = newApp();
const DIST = './node_modules/thermocast/dist';
const main = (from) => `import * as t from '${from}'; import job from './job.js'; globalThis.result = job(t);`;
const site = newSite(app);

async function visit(path) {
  const page = await site.browser.newPage();
  await page.addInitScript(() => {
    globalThis.violations = 0;
    addEventListener('securitypolicyviolation', () => globalThis.violations++);
  });
  await page.goto(site.url(path));
  await expect.poll(() => page.evaluate(() => typeof globalThis.result), { timeout: 20_000 }).toBe('string');
  // Violations are reported in a later task.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 50)));
  return page.evaluate(() => ({ result: globalThis.result, violations: globalThis.violations }));
}

function visitScript(source, csp) {
  app.write('script.js', source);
  app.write('script.html', html('script.js'));
  return visit(`script.html${csp ? `?csp=${csp}` : ''}`);
}

it('converts on WebAssembly in a Vite build', async () => {
  app.write('vite.js', main('thermocast'));
  app.write('index.html', html('./vite.js'));
  run(join(ROOT, 'node_modules/.bin/vite'), ['build'], { cwd: app.path });
  expectJobDone((await visit('dist/index.html')).result);
});

it.each([
  ['webpack', tool('webpack'), ['--mode=production', '--entry=./entry.js', '--output-path=webpack']],
  ['esbuild', join(ROOT, 'node_modules/.bin/esbuild'), ['entry.js', '--bundle', '--outfile=esbuild/main.js']],
])('converts on WebAssembly when bundled by %s', async (name, command, args) => {
  app.write('entry.js', main('thermocast'));
  run(command, args, { cwd: app.path });
  app.write(`${name}.html`, html(`${name}/main.js`));
  expectJobDone((await visit(`${name}.html`)).result);
});

it('converts on WebAssembly from a bare module script', async () => {
  expectJobDone((await visitScript(main(`${DIST}/thermocast.min.js`))).result);
});

it('converts on WebAssembly in a Web Worker', async () => {
  app.write('worker.js', `${main(`${DIST}/thermocast.min.js`)} postMessage(result);`);
  const source = `new Worker('worker.js', { type: 'module' }).onmessage = ({ data }) => { globalThis.result = data; };`;
  expectJobDone((await visitScript(source)).result);
});

it("falls back under script-src 'self', says why, and tries only once", async () => {
  const { result, violations } = await visitScript(main(`${DIST}/thermocast.min.js`), "script-src 'self'");
  expectJobDone(result, { name: 'js', reason: expect.stringMatching(/Content Security Policy/i) });
  expect(violations).toBe(1);
});

it("keeps the kernel with 'wasm-unsafe-eval'", async () => {
  expectJobDone((await visitScript(main(`${DIST}/thermocast.min.js`), "script-src 'self' 'wasm-unsafe-eval'")).result);
});

it('raises no violation with thermocast/js', async () => {
  const { result, violations } = await visitScript(main(`${DIST}/js.js`), "script-src 'self'");
  expectJobDone(result, { name: 'js', reason: expect.stringContaining('thermocast/js') });
  expect(violations).toBe(0);
});
