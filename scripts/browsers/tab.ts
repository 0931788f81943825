// An isolated page, in any browser, that calls functions on request. It needs no driver, as it asks for its next call.
import { EventEmitter, once } from 'node:events';
import { createReadStream, statSync } from 'node:fs';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { json } from 'node:stream/consumers';
import { type BrowserName, launch } from './launch.js';

/** With these headers a page gets shared memory, and a finer clock. */
export const ISOLATION = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

export interface Tab {
  /** Of the browser. */
  pid: number;
  userAgent: string;
  /** Calls an export of a module in the served folder, one call at a time. Arguments and result go as JSON. */
  call<Result>(module: string, name: string, ...args: unknown[]): Promise<Result>;
  close(): void;
}

const PAGE = `<!doctype html><link rel="icon" href="data:,"><body><script type="module">
  for (let answer = { value: navigator.userAgent }; ; ) {
    const { module, name, args } = await (await fetch('/', { method: 'POST', body: JSON.stringify(answer) })).json();
    try {
      answer = { value: await (await import('/' + module))[name](...args) };
    } catch (error) {
      answer = { error: String(error) };
    }
  }
</script>`;

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
};

export async function openTab(name: BrowserName, folder: string): Promise<Tab> {
  const answers = new EventEmitter();
  /** The page's request for its next call. */
  let waiting: ServerResponse;

  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url ?? '/', 'http://localhost');
    const file = join(folder, pathname);
    const as = (type: string): ServerResponse => response.writeHead(200, { ...ISOLATION, 'Content-Type': type });
    if (request.method === 'POST') {
      waiting = response;
      answers.emit('answer', await json(request));
    } else if (pathname === '/') as('text/html').end(PAGE);
    else if (!statSync(file, { throwIfNoEntry: false })?.isFile()) response.writeHead(404).end();
    else createReadStream(file).pipe(as(TYPES[extname(file)] ?? 'application/octet-stream'));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await launch(name, `http://127.0.0.1:${(server.address() as AddressInfo).port}/`);

  async function nextAnswer<Result>(): Promise<Result> {
    const [{ value, error }] = await Promise.race([once(answers, 'answer'), browser.failure]);
    if (error) throw new Error(`in ${name}: ${error}`);
    return value;
  }

  return {
    pid: browser.pid,
    userAgent: await nextAnswer(),
    call(module, name, ...args) {
      waiting.end(JSON.stringify({ module, name, args }));
      return nextAnswer();
    },
    close() {
      browser.close();
      server.close().closeAllConnections();
    },
  };
}
