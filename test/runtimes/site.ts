import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { afterAll, beforeAll } from 'vitest';
import { launchOptions } from '../../scripts/browsers/chromium.js';
import { ISOLATION } from '../../scripts/browsers/tab.js';

export const html = (script) =>
  `<!doctype html><link rel="icon" href="data:,"><script type="module" src="${script}"></script>`;

/** Serves the app to a Chromium. The query's `csp` is the page's policy, and `isolated` isolates it. */
export function newSite(app) {
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    const file = [join(app.path, pathname), join(app.path, 'dist', pathname)].find(existsSync);
    if (searchParams.has('csp')) response.setHeader('content-security-policy', searchParams.get('csp'));
    response.writeHead(file ? 200 : 404, {
      'content-type': /\.m?js$/.test(pathname) ? 'text/javascript' : 'text/html',
      ...(searchParams.has('isolated') && ISOLATION),
    });
    response.end(file && readFileSync(file));
  });
  const site = { browser: undefined, url: (path) => `http://127.0.0.1:${server.address().port}/${path}` };

  beforeAll(async () => {
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    site.browser = await chromium.launch(launchOptions);
  });
  afterAll(async () => {
    await site.browser?.close();
    server.close();
  });
  return site;
}
