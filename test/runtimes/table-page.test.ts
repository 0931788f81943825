// examples/table-page, served as `npm run table-page` serves it, at a phone's width.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { chromium, type Page } from 'playwright';
import { createServer } from 'vite';
import { afterEach, beforeAll, expect, it } from 'vitest';
import { launchOptions } from '../../scripts/browsers/chromium.js';
import { ROOT } from '../support/processes.js';

const WIDTH = 360;
let page: Page;
let origin: string;
const [requests, problems, downloads] = [[], [], []];

beforeAll(async () => {
  const root = join(ROOT, 'examples/table-page');
  const server = await createServer({ root, logLevel: 'error', server: { host: '127.0.0.1', port: 0, watch: null } });
  await server.listen();
  const browser = await chromium.launch(launchOptions);
  origin = new URL(server.resolvedUrls.local[0]).origin;
  page = await browser.newPage({ viewport: { width: WIDTH, height: 700 } });
  page.on('request', (request) => requests.push(request));
  page.on('download', (download) => downloads.push(download));
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  await page.goto(origin);
  // From here on, the page has no reason to ask anyone for anything.
  expect(requests.splice(0).filter((request) => new URL(request.url()).origin !== origin)).toEqual([]);
  return () => Promise.all([browser.close(), server.close()]);
});

afterEach(async () => {
  downloads.length = 0;
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(WIDTH);
  expect(problems.splice(0)).toEqual([]);
  expect(requests.splice(0).map((request) => request.url())).toEqual([]);
});

const settled = () => page.waitForSelector('form[aria-busy=false]', { state: 'attached' });
const fileOf = (content, name) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(content) });
const button = (name) => page.getByRole('button', { name, exact: true });
const saveButton = () => button('Save the converted file');
const rows = (id) =>
  page.$$eval(`#${id} tbody tr`, (all) => all.map((row) => [...row.cells].map((c) => c.textContent)));
const ticked = () => page.$$eval('[name=columns]:checked', (all) => all.map((box) => box.parentElement.textContent));

/** For a person to look at, in build/screenshots/. */
const picture = (name) => page.screenshot({ path: join(ROOT, `build/screenshots/${name}.png`), fullPage: true });

async function choose(content, name = 'readings.csv') {
  await page.setInputFiles('#file', fileOf(content, name));
  await settled();
}

async function pick(name, label) {
  await page.selectOption(`[name=${name}]`, { label });
  await settled();
}

async function click(name) {
  await button(name).click();
  await settled();
}

async function saved(act = () => saveButton().click()) {
  const [download] = await Promise.all([page.waitForEvent('download'), act()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}
const savedText = async () => String((await saved()).bytes);

it('goes from a file to a download by the keyboard alone', async () => {
  const { keyboard } = page;
  async function tabTo(selector) {
    const hasFocus = () => page.$eval(selector, (target) => target === document.activeElement);
    for (let presses = 0; presses < 12 && !(await hasFocus()); presses++) await keyboard.press('Tab');
    expect(await hasFocus()).toBe(true);
  }
  const opening = page.waitForEvent('filechooser');
  await tabTo('#file');
  await keyboard.press('Space');
  await (await opening).setFiles(fileOf('day,Temp (°C),x (°C),rain\n1,20,37,0\n2,NA,-40,5\n', 'may.csv'));
  await settled();
  expect(await ticked()).toEqual(['Temp (°C)', 'x (°C)']);

  await tabTo('[name=columns][value="2"]');
  await keyboard.press('ArrowRight');
  await keyboard.press('Space');
  await tabTo('[name=to]');
  await keyboard.press('ArrowDown');
  await tabTo('[name=digits]');
  await keyboard.press('3');
  await tabTo('#save');
  await settled();
  const { name, bytes } = await saved(() => keyboard.press('Enter'));
  expect([name, String(bytes)]).toEqual(['may-kelvin.csv', 'day,Temp (K),x (°C),rain\n1,293.150,37,0\n2,NA,-40,5\n']);
  expect(await page.textContent('#status')).toBe('Saved as may-kelvin.csv: 1 cell converted, 1 gap.');
});

it('takes a dropped file, and forgets the options of the last one', async () => {
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['day,temp_f\n1,212\n'], 'dropped.csv'));
    return transfer;
  });
  await page.dispatchEvent('#drop', 'drop', { dataTransfer });
  await settled();
  expect(await savedText()).toBe('day,temp_c\n1,100.00\n');
});

const QUOTED = 'Logger 5" probe\r\n\r\nPlace;Temp (°C);Note\r\n"Süd; oben";20,5;"a ""b""\nc"\r\n;37;x\r\n';
it.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-16', (text) => iconv.encode(text, 'utf-16be', { addBOM: true })],
  ['windows-1252', (text) => iconv.encode(text, 'windows-1252')],
  ['cp850', (text) => iconv.encode(text, 'cp850')],
])('previews and saves a title, quotes and decimal commas in gzipped %s', async (_, encode) => {
  await choose(gzipSync(encode(QUOTED)), 'probe.txt.gz');
  expect(await rows('first-rows')).toEqual([
    ['4', 'Süd; oben', '20,5', 'a "b"\nc'],
    ['6', '', '37', 'x'],
  ]);
  expect(await rows('changes')).toEqual([
    ['3', 'Temp (°C) → Temp (°F)'],
    ['4', '20,5 → 68,90'],
    ['6', '37 → 98,60'],
  ]);
  const expected = QUOTED.replace('°C', '°F').replace('20,5', '68,90').replace('37', '98,60');
  expect(await saved()).toEqual({ name: 'probe-fahrenheit.txt', bytes: encode(expected) });
});

it('puts no cell of a space-aligned table under the wrong column', async () => {
  await choose('day   rain   temp_c\n  1    0.5     20.0\n  2            37.0\n  3    1.5     10.0\n');
  expect((await rows('first-rows')).map(String)).toEqual(['2,1,0.5,20.0', '3,2,,37.0', '4,3,1.5,10.0']);
  expect((await rows('changes')).map(String)).toEqual([
    '1,temp_c → temp_f',
    '2,20.0 → 68.00',
    '3,37.0 → 98.60',
    '4,10.0 → 50.00',
  ]);
});

it('saves nothing of a refused file, and offers the cure', async () => {
  await choose('day,temp\n1,20\n2,-9999\n');
  await click('From');
  expect(await page.evaluate(() => document.activeElement.name)).toBe('from');
  await pick('from', 'Celsius');
  expect(await page.textContent('#problem')).toContain('line 3, column 2 ("temp"): "-9999" is below absolute zero');
  expect(await rows('changes')).toEqual([]);
  expect(await saveButton().isDisabled()).toBe(true);
  await saveButton().click({ force: true });

  await click('Gap markers: -9999');
  expect(await page.textContent('#problem')).toBe('');
  expect(await savedText()).toBe('day,temp\n1,68.00\n2,-9999\n');
  expect(downloads).toHaveLength(1);
});

it('shows a warning, and settles it with a click', async () => {
  await choose('year,temp rise (°C)\n2020,1\n2021,0.5\n');
  expect(await ticked()).toEqual([]);
  await page.check('[name=columns][value="2"]');
  await settled();
  expect(await page.textContent('#warnings')).toContain('differences');
  await click('Differences');
  expect(await page.textContent('#warnings')).toBe('');
  expect(await savedText()).toBe('year,temp rise (°F)\n2020,1.80\n2021,0.90\n');
});

const outcomes = async () =>
  (await page.locator('#chosen p').allTextContents()).map((text) => text.replace(' Mark as a gap', ''));
const unfold = () => page.$$eval('details', (all) => all.map((details) => details.setAttribute('open', '')));
const focused = () => page.evaluate(() => document.activeElement.id || document.activeElement.tagName);

async function type(name, text) {
  await unfold();
  await page.fill(`[name=${name}]`, text);
  await settled();
}

it('starts an anomaly as differences, and leaves the other column as temperatures', async () => {
  await choose('day,Temp (°F),Anomaly (°F)\n1,68,1.8\n2,50,-9\n');
  await page.check('[name=columns][value="3"]');
  await settled();
  expect(await page.textContent('#warnings')).toBe('');
  expect(await outcomes()).toEqual([
    'Least 50 → 10 on line 3',
    'Greatest 68 → 20 on line 2',
    'Least -9 → -5 on line 3',
    'Greatest 1.8 → 1 on line 2',
  ]);
  await picture('choices');
  expect(await savedText()).toBe('day,Temp (°C),Anomaly (°C)\n1,20.00,1.00\n2,10.00,-5.00\n');

  await page.locator('#chosen select').first().selectOption('Differences');
  await settled();
  expect((await outcomes())[1]).toContain('68 → 37.78');
});

it("takes a warning's column for differences, and no other", async () => {
  await choose('site,Unit,Temp,Rise\na,C,20,1\n');
  await page.check('[name=columns][value="4"]');
  await settled();
  await page.locator('#warnings button').first().click();
  await settled();
  expect(await focused()).toBe('SELECT');
  expect(await savedText()).toBe('site,Unit,Temp,Rise\na,F,68.00,1.80\n');
});

it('converts temperatures and differences that share a column of units, to another scale than theirs', async () => {
  await choose('Date,Temp,Anomaly,Unit\n2024-01-01,68,1.8,°F\n');
  await page.check('[name=columns][value="3"]');
  await settled();
  expect(await savedText()).toBe('Date,Temp,Anomaly,Unit\n2024-01-01,20.00,1.00,°C\n');
});

it('lets the person say which column a title means', async () => {
  await choose('Anomalies\nday,Temp (°F),x (°F)\n1,68,1.8\n');
  await page.locator('#warnings button').last().click();
  await settled();
  expect(await focused()).toBe('SELECT');
  expect((await outcomes())[0]).toContain('68 → 20 ');
});

it('chooses at most four decimals', async () => {
  await choose(`n,temp_c\n${'1,20\n'.repeat(50)}2,20.100000000000001\n`);
  expect((await savedText()).slice(-20)).toBe('1,68.0000\n2,68.1800\n');
});

it.each([String, gzipSync])('keeps decimals that first show late (%#)', async (pack) => {
  await choose(pack(`n,temp_c\n${'1,20\n'.repeat(100_000)}2,20.125\n`));
  expect((await savedText()).slice(-20)).toBe('1,68.0000\n2,68.2250\n');
});

it.each([
  [8888, 1, 'Greatest 8888 → 16030.4 on line 100003'],
  [-200, 0, 'Least -200 → -328 on line 100003'],
])('shows a late marker of %i as it is stored, and marks it as a gap from there', async (marker, at, extreme) => {
  await choose(`note,temp_c\r\n${'"a,5\r\n""b"",7",20\r\n'.repeat(50_000)}# 1,2,3\r\nc,${marker}`);
  expect((await outcomes())[at]).toBe(extreme);
  await click(`Mark as a gap: ${marker}`);
  expect(await outcomes()).toEqual(['Least 20 → 68 on line 2', 'Greatest 20 → 68 on line 2']);
  expect((await savedText()).endsWith(`68.00\r\n# 1,2,3\r\nc,${marker}`)).toBe(true);
});

it('takes the least and greatest from the converted cells alone', async () => {
  await choose('site,unit,temp\na,C,20\nb,%,99\n#3,C,30\nd,C,-5\n');
  await type('where', 'site = a, b, #3');
  expect(await outcomes()).toEqual(['Least 20 → 68 on line 2', 'Greatest 30 → 86 on line 4']);
});

it('finds the least and greatest among blanks, quotes and other encodings', async () => {
  await choose('day   rain   temp_c\n  1    0.5     20.0\n  2            37.0\n  3  999.5\n');
  expect(await outcomes()).toEqual(['Least 20 → 68 on line 2', 'Greatest 37 → 98.6 on line 3']);
  await choose(iconv.encode('Ort,Temp (°C)\nSüd,"−20,5"\nNord,"3,5"\n', 'utf-16be', { addBOM: true }));
  expect(await outcomes()).toEqual(['Least -20,5 → -4,9 on line 2', 'Greatest 3,5 → 38,3 on line 3']);
});

it('takes no decimal mark from a month, and says that a chosen mark is also read', async () => {
  await choose('Monat;Temperatur (°C)\n01.2024;21\n');
  expect(await savedText()).toBe('Monat;Temperatur (°F)\n01.2024;69,80\n');
  expect(await page.textContent('label:has([name=decimal])')).toContain("It is the input's mark too");
});

it('keeps the ticks when the delimiter is changed and changed back', async () => {
  await choose('a;b;c\n1;20;30\n');
  await page.check('[name=columns][value="3"]');
  await unfold();
  await pick('delimiter', 'Comma');
  await pick('delimiter', 'Detect');
  expect(await ticked()).toEqual(['c']);
});

it('shows the decimal mark for whole numbers between semicolons, and takes another', async () => {
  await choose('Tag;Temp (°C)\n1;1\n');
  expect(await page.isVisible('[name=decimal]')).toBe(true);
  expect(await page.textContent('#usual-mark')).toBe('Automatic (comma)');
  expect(await savedText()).toBe('Tag;Temp (°F)\n1;33,80\n');
  await pick('decimal', 'Point');
  expect(await savedText()).toBe('Tag;Temp (°F)\n1;33.80\n');
});

it.each([
  ['n,temp_c\n1,20\n2,-9999\n3,9999\n4,ERR\n', '-9999,9999,ERR'],
  ['n;temp_c\n1;20,5\n2;-999,9\n3;9999\n4;ERR\n', '-999,9, 9999,ERR'],
])('parts markers at commas that are no decimal marks (%#)', async (table, markers) => {
  await choose(table);
  await type('missing', markers);
  expect(await page.textContent('#status')).toBe('Ready to save: 1 cell converted, 3 gaps.');
});

it.each([
  ['n;temp_c\n1;0\n2;-9999\n', '-9999,0', '“-9999,0”'],
  ['n;temp_c\n1;9\n2;-99,9\n', '-99,9', '“-99,9”'],
  ['n;temp_c\n1;0,5\n2;-9999\n', '-9999,-127', '“-9999” and “-127”'],
  ['n,temp_c\n1,0.5\n2,-9999\n', '-9999; 0', '“-9999” and “0”'],
])('shows how it read the markers in %j', async (table, markers, shown) => {
  await choose(table);
  await type('missing', markers);
  expect(await page.textContent('#markers')).toBe(`Read as: ${shown}`);
  expect(await page.textContent('#status')).toBe('Ready to save: 1 cell converted, 1 gap.');
});

it('leaves To alone when From is set to it, and says that they are the same', async () => {
  await choose('n,temp\n1,20\n');
  await pick('from', 'Fahrenheit');
  expect(await page.inputValue('[name=to]')).toBe('F');
  expect(await page.textContent('#warnings')).toContain('From and To are both Fahrenheit');
});

it('says that a file is empty, and quotes a word where a number should be', async () => {
  await choose('');
  expect(await page.textContent('#problem')).toContain('the file is empty');
  await choose('n,temp_c\n1,20\n');
  await type('scaleFactor', 'tenth');
  expect(await page.textContent('#problem')).toContain('Multiply by must be a number other than 0, got "tenth"');
});

it('fits long names, keeps the focus when a button goes, and saves once for two presses', async () => {
  const long = 'x'.repeat(200);
  await choose(`n,${long} (°C),temp_f\n1,20,68\n`, `${long}.csv`);
  await click('Tick all');
  await page.uncheck('[name=columns][value="1"]');
  await pick('from', 'Fahrenheit');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(WIDTH);
  await page.locator('#problem button').first().press('Enter');
  await settled();
  expect(await focused()).toBe('save');
  await saved(() => saveButton().dblclick());
  await choose('n,temp_c\n1,20\n');
  await saved();
  expect(downloads).toHaveLength(2);
});

it('asks whether a line in doubt is the header', async () => {
  await choose('depth,5,10\n1,20,37\n2,10,0\n');
  await page.check('[name=columns][value="3"]');
  await pick('from', 'Celsius');
  await click('Header line: 1');
  expect(await savedText()).toBe('depth,5,10\n1,20,98.60\n2,10,32.00\n');
});

it('names a file that is no table, and shows nothing of the last one', async () => {
  await choose('{"temp": [20, 21]}', 'readings.json');
  expect(await page.textContent('#problem')).toContain('JSON');
  expect(await page.locator('td').count()).toBe(0);
  expect(await page.isVisible('form')).toBe(false);
});

it("shows a file's markup, and its words that look like options, as text", async () => {
  const [script, image] = ['<script>alert(1)</script>', '<img src=x onerror=alert(1)> delta: true'];
  const table = (scale, value) => `day,${script} temp (°${scale})\n1,${value}\n2,${value}\n3,${image}\n`;
  await choose(table('C', 20), '<b>x.csv');
  expect(await ticked()).toEqual([`${script} temp (°C)`]);
  expect(await page.textContent('#problem')).toContain(image);
  expect(await page.locator('main :is(script, img, b)').count()).toBe(0);

  await click('Bad cells');
  await pick('onInvalid', 'Leave as they are');
  expect((await rows('changes'))[0]).toEqual(['1', `${script} temp (°C) → ${script} temp (°F)`]);
  expect(await page.locator('main :is(script, img, b)').count()).toBe(0);
  expect(await savedText()).toBe(table('F', '68.00'));
});

it('calls its ticks a guess, and lists beside Save the numbers that will stay', async () => {
  await choose('time;T;Tmax;Tx;Td;tR\n03:00;10.5;4.0;15.5;6.5;12\n');
  await pick('from', 'Celsius');
  expect(await page.textContent('#ticked')).toBe('Ticked as a guess, so check each column: Tmax');
  expect(await page.textContent('#staying')).toMatch(/: T, Tx, Td, tR$/);
  await picture('guess');
});

it('leaves alone a column on the target scale, and offers unticking first', async () => {
  await choose('time,DryBulbTempF,DryBulbTempC,DailyMaxTemp\n1,68,20,77\n');
  await pick('from', 'Fahrenheit');
  expect(await ticked()).toEqual(['DryBulbTempF', 'DailyMaxTemp']);
  await page.check('[name=columns][value="3"]');
  await settled();
  expect(await page.locator('#problem button').first().textContent()).toBe('Untick DryBulbTempC');
  await picture('untick');
  await click('Untick DryBulbTempC');
  expect(await savedText()).toBe('time,DryBulbTempC,DryBulbTempC,DailyMaxTemp\n1,20.00,20,25.00\n');
});

it.each([
  ['56.0', '13.33'],
  ['56.125', '13.4028'],
])('rounds %s °F to %s °C', async (before, after) => {
  await choose(`n,temp_f\n1,${before}\n`);
  expect(await savedText()).toBe(`n,temp_c\n1,${after}\n`);
});

const isInSight = (selector) =>
  page.$eval(selector, (target) => {
    const { top, bottom } = target.getBoundingClientRect();
    return top >= 0 && bottom > top && bottom <= innerHeight;
  });

it("answers a workbook beside its name, in Excel's words, with no controls", async () => {
  await choose('PK\x03\x04 and so on', 'May.xlsx');
  expect(await page.textContent('#problem')).toContain('Save As');
  expect([await isInSight('#problem'), await isInSight('#file-name')]).toEqual([true, true]);
  expect(await page.locator('main :is(button, select):visible').count()).toBe(0);
  await picture('workbook');
});

it('keeps an error in sight from the bottom of the page', async () => {
  await choose('day,temp_c\n1,20\n2,broken\n');
  await saveButton().scrollIntoViewIfNeeded();
  expect(await isInSight('#problem')).toBe(true);
  await picture('error');
});

it('warns of a late marker before the download, and takes markers that a space parts', async () => {
  const top = `n,temp_c\n${'1,20\n'.repeat(150_000)}`;
  await choose(`${top}2,999\n3,9999\n`);
  expect(await page.textContent('#warnings')).toContain('line 150002');
  expect(downloads).toEqual([]);
  await picture('warning');
  await click('Gap markers: 999');
  await page.fill('[name=missing]', '999 9999');
  await settled();
  expect(await page.textContent('#warnings')).toBe('');
  expect(await page.textContent('#status')).toBe('Ready to save: 150,000 cells converted, 2 gaps.');
});

it('finds the rows of a filter however late they start', async () => {
  await choose(`site,temp_c\n${'Bern,20\n'.repeat(150_000)}Chur,5\n`);
  await page.locator('[name=where]').evaluate((input) => input.closest('details').setAttribute('open', ''));
  await page.fill('[name=where]', 'site = Chur');
  await settled();
  expect(await page.textContent('#warnings')).not.toContain('no row matches');
  expect(await page.textContent('#status')).toBe('Ready to save: 1 cell converted.');
});

it('puts the encoding in sight, and shows the one that is chosen', async () => {
  await choose(iconv.encode('Город;Температура\nОмск;20\n', 'windows-1251'));
  await pick('encoding', 'Cyrillic');
  expect(await ticked()).toEqual(['Температура']);
  expect(await rows('first-rows')).toEqual([['2', 'Омск', '20']]);
  await picture('cyrillic');
});

it('has a short way through 100 columns, and no serious fault that axe finds', async () => {
  const line = (cell) => `${Array.from({ length: 100 }, (_, i) => cell(i)).join()}\n`;
  await choose(line((i) => `temp ${i} (°C)`) + line(() => 20) + line(() => 999));
  await page.$$eval('details', (all) => all.map((details) => details.removeAttribute('open')));
  await page.focus('#file');
  let presses = 0;
  for (; presses < 99 && (await page.evaluate(() => document.activeElement.id)) !== 'save'; presses++)
    await page.keyboard.press('Tab');
  expect(presses).toBeLessThan(15);

  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core'), 'utf8'));
  const faults = async () => {
    const { violations } = await page.evaluate(() => axe.run({ preload: false }));
    return violations.filter(({ impact }) => ['serious', 'critical'].includes(impact)).map(({ id }) => id);
  };
  await page.$$eval('details', (all) => all.map((details) => details.setAttribute('open', '')));
  expect(await faults()).toEqual([]);
  await page.fill('[name=unitColumn]', 'absent');
  await settled();
  expect(await faults()).toEqual([]);
});

// Most line breaks are in quotes.
const large = (scale, value) => `note,temp_${scale}\n${`"a\nb\nc\nd",${value}\n`.repeat(200_000)}`;

it.each(['utf-8', 'utf-16le'])('saves nothing when a row far below the preview is refused, in %s', async (encoding) => {
  await choose(Buffer.from(`${large('c', 20)}e,broken\n`, encoding));
  expect(await page.textContent('#problem')).toContain('line 800002');
  await saveButton().click({ force: true });
  expect(downloads).toEqual([]);
});

it('shows progress on a large file, and can be cancelled', async () => {
  await choose(large('c', 20));
  // Cancelled from within the page, so that the test cannot come too late.
  const shown = await page.evaluate(() => {
    const [bar, cancel] = document.querySelectorAll('progress, #cancel');
    scrollTo(0, 0);
    document.querySelector('[name=to]').dispatchEvent(new Event('input', { bubbles: true }));
    return new Promise((resolve) => {
      new MutationObserver((_, observer) => {
        if (bar.value < 0.3) return;
        observer.disconnect();
        resolve([bar.checkVisibility(), cancel.checkVisibility(), bar.value < 1]);
        cancel.click();
      }).observe(bar, { attributes: true });
    });
  });
  expect(shown).toEqual([true, true, true]);
  await settled();
  expect(await page.textContent('#status')).toContain('Cancelled. Nothing was saved.');
  expect(await isInSight('#status')).toBe(true);
  expect(await saveButton().isDisabled()).toBe(true);

  await click('Convert again');
  expect((await savedText()) === large('f', '68.00')).toBe(true);
  expect(downloads).toHaveLength(1);
  expect(await page.isVisible('progress')).toBe(false);
});

it('clears an old error at once, and keeps progress and Cancel in view', async () => {
  await choose('n,temp_c\n1,broken\n');
  await page.evaluate(() => {
    const [bar, cancel] = document.querySelectorAll('progress, #cancel');
    const isInView = (target) => target.checkVisibility() && target.getBoundingClientRect().bottom <= innerHeight;
    scrollTo(0, 0);
    new MutationObserver(() => {
      if (bar.value > 0.1)
        window.seen ??= [document.querySelector('#problem').textContent, isInView(bar), isInView(cancel)];
    }).observe(bar, { attributes: true });
    bar.value = 0;
  });
  await choose(large('c', 20));
  expect(await page.evaluate(() => window.seen)).toEqual(['', true, true]);
});
