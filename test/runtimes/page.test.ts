import { join } from 'node:path';
import { chromium, type Page } from 'playwright';
import { build, preview } from 'vite';
import { beforeAll, expect, it } from 'vitest';
import { launchOptions } from '../../scripts/browsers/chromium.js';
import { ROOT } from '../support/processes.js';

let page: Page;
let origin: string;
const requests = [];
const problems = [];

beforeAll(async () => {
  const config = { root: join(ROOT, 'bench/web'), logLevel: 'error' };
  await build(config);
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  const browser = await chromium.launch(launchOptions);
  origin = server.resolvedUrls.local[0];
  page = await browser.newPage({ viewport: { width: 340, height: 700 } });
  page.on('request', (request) => requests.push(request.url()));
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  await page.goto(origin);
  return () => Promise.all([browser.close(), server.close()]);
});

const rows = (id) =>
  page.$$eval(`#${id} tbody tr`, (all) => all.map((row) => [...row.cells].map((cell) => cell.textContent)));
const type = (text) => page.getByLabel('Temperature').fill(text);

it('shows the live backend', async () => {
  expect(await page.textContent('#backend')).toContain('WebAssembly SIMD');
});

it('shows a typed temperature on all eight scales, beside the usual formula', async () => {
  await type('300 K');
  const shown = await rows('scales');
  expect(shown).toHaveLength(8);
  expect(shown[0]).toEqual(['°C', '26.85', '26.850000000000023']);
});

it.each([
  ['5,778 K', 'could mean 5778 or 5.778'],
  ['-1 K', 'below absolute zero'],
  ['1e308 K', 'finite'],
  ['<img src=x onerror=alert(1)>', '<img src=x onerror=alert(1)>'],
  ['20 <b>C</b>', '<b>C</b>'],
])('explains %j as text, and shows no stale answer', async (text, message) => {
  await type(text);
  expect(await page.textContent('#problem')).toContain(message);
  expect(await page.locator('main img, main b').count()).toBe(0);
  expect(await rows('scales')).toEqual([]);
  expect(await page.getAttribute('#text', 'aria-invalid')).toBe('true');
});

it('runs the benchmark from the keyboard, and answers typing meanwhile', async () => {
  await page.reload();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.waitForSelector('progress');
  await type('37 C');
  expect((await rows('scales'))[1]).toEqual(['°F', '98.6', '98.6']);
  expect(await page.textContent('#status')).toContain('Measuring');

  await page.getByText('Done.').waitFor({ timeout: 100_000 });
  const results = await rows('results');
  expect(results).toHaveLength(6);
  expect(results.map(([name]) => name)).toContain('WebAssembly, threads, exact');
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
  for (const [, ...cells] of results) expect(cells).toEqual(Array(5).fill(expect.stringMatching(/^[\d.]+×/)));
  expect(await page.locator('#chart svg path').count()).toBeGreaterThan(20);
});

it('fits a phone, logs no error, and asks no other site for anything', async () => {
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
  expect(problems).toEqual([]);
  expect(requests.filter((url) => new URL(url).origin !== new URL(origin).origin)).toEqual([]);
});
