// Chromium as an engine: each contender is a worker of one isolated page.
import { chromium } from 'playwright';
import { launchOptions } from '../../test/support/chromium.js';
import { ask } from '../web/ask.js';
import { ISOLATION } from '../web/isolation.js';
import { bundle } from './bundle.js';
import type { Engine } from './engines.js';

export async function openChromium(): Promise<Engine> {
  const browser = await chromium.launch(launchOptions);
  const page = await browser.newPage();
  // Every request is answered from here, so no server is needed.
  await page.route('**', async (route) => {
    const script = new URL(route.request().url()).pathname.slice(1);
    const body = script
      ? { path: await bundle('web/worker', script === 'release'), contentType: 'text/javascript' }
      : { body: '<!doctype html>', contentType: 'text/html' };
    await route.fulfill({ ...body, headers: ISOLATION });
  });
  await page.goto('http://localhost/');
  return {
    title: `Chromium ${browser.version().split('.')[0]}`,
    async start(name, onRelease) {
      const script = onRelease ? 'release' : 'current';
      const worker = await page.evaluateHandle(
        ([url, name]) => new Worker(url, { type: 'module', name }),
        [script, name],
      );
      return {
        ask: (request) => page.evaluate(ask, { worker, request }),
        stop: () => worker.evaluate((each) => each.terminate()),
      };
    },
    close: () => browser.close(),
  };
}
