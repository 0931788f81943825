// Chromium as an engine: each contender is a worker of one isolated page.
import { dirname, join } from 'node:path';
import { chromium } from 'playwright';
import { launchOptions } from '../../scripts/browsers/chromium.js';
import { ask } from '../web/ask.js';
import { ISOLATION } from '../web/isolation.js';
import { bundle } from './bundle.js';
import type { Engine } from './engine.js';

export async function openChromium(): Promise<Engine> {
  const browser = await chromium.launch(launchOptions);
  const page = await browser.newPage();
  const folders = new Map<string, string>();
  // Every request is answered from here, so no server is needed.
  await page.route('http://localhost/**', async (route) => {
    const [, library, file] = new URL(route.request().url()).pathname.split('/');
    const folder = folders.get(library);
    const body = folder
      ? { path: join(folder, file), contentType: 'text/javascript' }
      : { body: '<!doctype html>', contentType: 'text/html' };
    await route.fulfill({ ...body, headers: ISOLATION });
  });
  await page.goto('http://localhost/');
  return {
    title: `Chromium ${browser.version().split('.')[0]}`,
    async start(name, release) {
      const library = release || 'current';
      folders.set(library, dirname(await bundle('runners/chromium-worker', release)));
      const worker = await page.evaluateHandle(
        ([url, name]) => new Worker(url, { type: 'module', name }),
        [`${library}/main.mjs`, name],
      );
      return {
        ask: (request) => page.evaluate(ask, { worker, request }),
        stop: () => worker.evaluate((each) => each.terminate()),
      };
    },
    close: () => browser.close(),
  };
}
