// The tarball's three entries and the two pages, in Firefox and WebKitGTK. vitest.config.ts runs the backend suite there.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { build } from 'vite';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { openTab, type Tab } from '../../scripts/browsers/tab.js';
import { RULES } from '../parallel/rules.js';
import { ROOT } from '../support/processes.js';
import { REAL_TABLES } from '../support/real-tables.js';
import { newApp } from './app.js';
import { expectJobDone, expectTableJobDone } from './expected.js';
import { megabytesOfGroup } from './memory.js';

const app = newApp();

beforeAll(async () => {
  app.write('in-tab.js', readFileSync(join(ROOT, 'test/runtimes/in-tab.js')));
  buildSync({ absWorkingDir: app.path, entryPoints: ['in-tab.js'], bundle: true, format: 'esm', outfile: 'main.js' });
  for (const page of ['examples/table-page', 'bench/web']) {
    await build({ root: join(ROOT, page), base: './', logLevel: 'error', build: { outDir: join(app.path, page) } });
  }
});

describe.each(['firefox', 'webkit'])('%s', (browser) => {
  let tab: Tab;
  const call = (name, ...args) => tab.call('main.js', name, ...args);
  const textOf = (selector) => expect.poll(() => call('textOf', selector), { timeout: 100_000, interval: 200 });

  beforeAll(async () => {
    tab = await openTab(browser, app.path);
    return () => tab.close();
  });

  it("converts on WebAssembly, with Node's bits", async () => {
    expectJobDone(await call('doJob'));
  });

  it.each(Object.keys(RULES))('a pool %s', async (name) => {
    expect(await call('followRule', name)).toEqual(RULES[name].expected);
  });

  it("lets go of a pool's dropped results", async () => {
    const fresh = await openTab(browser, app.path);
    onTestFinished(() => fresh.close());
    await fresh.call('main.js', 'convertAndDrop', 1, 1);
    const before = megabytesOfGroup(fresh.pid);
    expect(await fresh.call('main.js', 'convertAndDrop', 150, 2 ** 22 + 77)).toEqual({ threads: 2, last: 26.85 });
    // Together they are 5,000 MB.
    expect(megabytesOfGroup(fresh.pid) - before).toBeLessThan(2500);
  });

  it('converts tables', async () => {
    expectTableJobDone(await call('doTableJob'));
  });

  it.each(REAL_TABLES)("gives the command's bytes for $file", async ({ path, options, sha256 }) => {
    app.write('table.gz', readFileSync(path));
    expect(Buffer.from(await call('hashOfConverted', 'table.gz', options)).toString('hex')).toBe(sha256);
  });

  describe('the page for tables', () => {
    beforeAll(() => call('visit', 'examples/table-page/index.html'));

    it('previews a gzipped file, and saves it converted', async () => {
      app.write('may.csv.gz', gzipSync(`Ort;Temp (°C)\n${'Süd;20,5\n'.repeat(100_000)}Nord;37\n`));
      await call('choose', 'may.csv.gz');
      await textOf('#status').toBe('Ready to save: 100,001 cells converted.');
      expect((await call('rowsOf', '#changes')).slice(0, 2)).toEqual([
        ['1', 'Temp (°C) → Temp (°F)'],
        ['2', '20,5 → 68,90'],
      ]);
      const { name, text } = await call('save');
      expect(name).toBe('may-fahrenheit.csv');
      expect(text === `Ort;Temp (°F)\n${'Süd;68,90\n'.repeat(100_000)}Nord;98,60\n`).toBe(true);
    });

    it('converts one column as differences, and shows its least and greatest', async () => {
      app.write('both.csv', 'day,Temp (°F),Anomaly (°F)\n1,68,1.8\n2,50,-9\n');
      await call('choose', 'both.csv');
      await textOf('#status').toBe('Ready to save: 2 cells converted.');
      await call('click', '[name=columns][value="3"]');
      await textOf('#chosen li:nth-child(2) p').toContain('Least -9 → -5 on line 3');
      expect((await call('save')).text).toBe('day,Temp (°C),Anomaly (°C)\n1,20.00,1.00\n2,10.00,-5.00\n');
    });

    it('marks its greatest value as a gap', async () => {
      app.write('marker.csv', 'day,temp_c\n1,20\n2,8888\n');
      await call('choose', 'marker.csv');
      await textOf('#chosen p:last-child').toContain('Greatest 8888 → 16030.4 on line 3');
      await call('click', '#chosen p:last-child button');
      await textOf('#status').toBe('Ready to save: 1 cell converted, 1 gap.');
      expect((await call('save')).text).toBe('day,temp_f\n1,68.00\n2,8888\n');
    });

    it('saves nothing of a refused file, until the cure is taken', async () => {
      app.write('gaps.csv', 'day,temp_c\n1,20\n2,-9999\n');
      await call('choose', 'gaps.csv');
      await textOf('#problem').toContain('"-9999" is below absolute zero');
      expect(await call('save')).toEqual({});
      await call('type', '[name=missing]', '-9999');
      await textOf('#status').toBe('Ready to save: 1 cell converted, 1 gap.');
      expect((await call('save')).text).toBe('day,temp_f\n1,68.00\n2,-9999\n');
    });
  });

  it("runs the benchmark's page", async () => {
    await call('visit', 'bench/web/index.html');
    await textOf('#backend').toContain('WebAssembly SIMD');
    await call('type', '#text', '37 C');
    expect((await call('rowsOf', '#scales'))[1]).toEqual(['Fahrenheit, °F', '98.6', '98.6']);
    await call('type', '#text', '1000000 K.');
    await textOf('#scales caption').toContain('outside the exact range');
    expect(await call('rowsOf', '#published')).toHaveLength(4);
    await call('click', '#run');
    await textOf('#status').toMatch(/^Done|failed/);
    await textOf('#status').toBe('Done.');
    await textOf('#gain').toContain('Beside a loop');
    await textOf('#exact-share').toMatch(/^100% of thermocast's/);
    const gains = (await call('rowsOf', '#headline')).map((cells) => cells.at(-1));
    expect(gains).toEqual(Array(4).fill(expect.stringMatching(/^[\d.]+× \/ [\d.]+×$/)));
  });
});
