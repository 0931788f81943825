import { readFileSync } from 'node:fs';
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
  page = await browser.newPage({ viewport: { width: 320, height: 700 } });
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
  expect(shown[0]).toEqual(['Celsius, °C', '26.85', '26.850000000000023']);
  expect(shown[5][0]).toBe('Rømer, °Ro');
  expect(await page.locator('.differs').count()).toBeGreaterThan(0);
});

it.each(['1000000 K', '20.12345 C'])(
  'says that %s is outside the exact range, and blames neither column',
  async (text) => {
    await type(text);
    expect(await page.textContent('#scales caption')).toContain('outside the exact range');
    expect(await page.locator('.differs').count()).toBe(0);
  },
);

it('reads a temperature that ends a sentence', async () => {
  await type('20 C.');
  expect((await rows('scales'))[1]).toEqual(['Fahrenheit, °F', '68', '68']);
});

it('cuts off no digit on a phone', async () => {
  await type('-0.0001 F');
  const ends = await page.$$eval('td', (all) => all.map((td) => td.getBoundingClientRect().left + td.scrollWidth));
  expect(Math.max(...ends)).toBeLessThan(320);
});

it.each([
  ['warm', 'Start with a number, as in 21.5 C.'],
  ['20', 'Add a scale after the number, such as C, F or K.'],
  ['1/2 C', 'That number cannot be read'],
  ['5,778 K', 'two different numbers'],
  ['-1 K', 'colder than absolute zero'],
  ['1e308 K', 'too large'],
  ['<img src=x onerror=alert(1)>', 'Start with a number'],
  ['20 <b>C</b>', 'not known'],
])('explains %j as text, and shows no stale answer', async (text, message) => {
  await type(text);
  expect(await page.textContent('#problem')).toContain(message);
  expect(await page.locator('main img, main b:not(#terms b)').count()).toBe(0);
  expect(await rows('scales')).toEqual([]);
  expect(await page.getAttribute('#text', 'aria-invalid')).toBe('true');
});

it('runs the benchmark from the keyboard, and answers typing meanwhile', async () => {
  await page.reload();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.waitForSelector('progress');
  await type('37 C');
  expect((await rows('scales'))[1]).toEqual(['Fahrenheit, °F', '98.6', '98.6']);
  expect(await page.textContent('#status')).toContain('Measuring');

  await page.getByText('Done.').waitFor({ timeout: 100_000 });
  const gains = '[\\d.]+ times as fast.* on allocated arrays, and [\\d.]+ times as fast.* on ordinary ones';
  expect(await page.textContent('#gain')).toMatch(
    new RegExp(`^Beside the JS fallback, .*${gains}. Beside a loop, .*${gains}.$`),
  );
  expect(await page.textContent('#exact-share')).toMatch(/^100% of thermocast's .*, and \d\d% of the loop's/);
});

it("leads with the README's table, and shows the README's figures beside it", async () => {
  const readme = readFileSync(join(ROOT, 'README.md'), 'utf8').replace(/ +/g, ' ');
  const [own, published] = [await rows('headline'), await rows('published')];
  expect(published).toHaveLength(4);
  for (const cells of published) expect(readme).toContain(`| ${cells.join(' | ')} |`);
  expect(own.map(([label]) => label)).toEqual(published.map(([label]) => label));
  for (const [, ...figures] of own)
    expect(figures.join(' ')).toMatch(/^([\d.]+ ){4}[\d.]+× \/ [\d.]+× [\d.]+× \/ [\d.]+×$/);
  expect(await page.textContent('#headline thead th:last-child')).toBe('gain over the loop');
  expect(await page.locator('#terms b').allTextContents()).toEqual(
    expect.arrayContaining(['ns', 'allocated', 'ordinary']),
  );
});

it('claims no more than is true of the other rows', async () => {
  const [allocated, , , , fast, threads] = (await rows('lengths')).map((cells) => cells.slice(1).join(' '));
  expect(allocated).toMatch(/^– [\d. ]+ 100%$/);
  expect(fast).toMatch(/^– [\d. ]+ \d\d%$/);
  expect(threads).toMatch(/^– – – [\d.]+ 100%$/);
});

it('marks old figures in a second run, shows progress, and stops', async () => {
  await page.click('#run');
  const mark = (id) => page.$eval(`#${id} caption`, (caption) => getComputedStyle(caption, '::before').content);
  expect([await mark('headline'), await mark('lengths')]).toEqual(Array(2).fill('"From an earlier run. "'));
  await page.waitForFunction(() => document.querySelector('progress').value > 0);
  await page.getByRole('button', { name: 'Stop' }).click();
  await page.getByText('Stopped.').waitFor();
  await expect.poll(() => page.workers().length, { timeout: 10_000 }).toBe(0);
  expect(await mark('lengths')).toContain('earlier run');
  expect(await page.$eval('#lengths tbody', (body) => getComputedStyle(body).opacity)).toBe('1');
});

it.each([0, 3])('reports that worker %i failed to load, and then runs again', async (failing) => {
  const other = await page.context().browser().newPage();
  let requested = 0;
  await other.route('**/worker-*.js', (route) => (requested++ === failing ? route.abort() : route.continue()));
  await other.goto(origin);
  await other.click('#run');
  await other.getByText("The benchmark failed: a worker's script could not be loaded.").waitFor();
  await other.getByRole('button', { name: 'Run the benchmark' }).click();
  await other.waitForSelector('#headline');
  await other.close();
});

it("keeps the other rows if the threads' worker fails", async () => {
  const other = await page.context().browser().newPage();
  await other.addInitScript(() => {
    const Real = Worker;
    // A worker is named after its contender.
    Object.assign(globalThis, {
      Worker: new Proxy(Real, {
        construct: (_, [url, options]) => new Real(options.name === 'threads' ? 'absent.js' : url, options),
      }),
    });
  });
  await other.goto(origin);
  await other.click('#run');
  await other.getByText('Done, but without the row for several cores').waitFor({ timeout: 100_000 });
  const longest = await other.locator('#lengths td:nth-of-type(4)').allTextContents();
  expect(longest.join(' ')).toMatch(/^([\d.]+ ){5}–$/);
  await other.close();
});

it('is light on dark in a dark theme', async () => {
  await page.emulateMedia({ colorScheme: 'dark' });
  const red = (property) =>
    page.$eval('section', (at, name) => Number(/\d+/.exec(getComputedStyle(at)[name])), property);
  expect(await red('color')).toBeGreaterThan(200);
  expect(await red('backgroundColor')).toBeLessThan(50);
});

it('fits a phone, logs no error, and asks no other site for anything', async () => {
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  expect(problems).toEqual([]);
  expect(requests.filter((url) => new URL(url).origin !== new URL(origin).origin)).toEqual([]);
});
