// Starts the system's own browsers on Linux. Playwright drives only its own builds of Firefox and WebKit.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { launchOptions } from './chromium.js';

export type BrowserName = 'chromium' | 'firefox' | 'webkit';

export interface Browser {
  pid: number;
  /** Rejects if the browser cannot start, or ends before it is closed. */
  failure: Promise<never>;
  close(): void;
}

const INSTALL = 'apt-get install chromium firefox-esr webkit2gtk-driver xvfb';

/** Opens `url` with a new profile, out of sight. Whatever a browser asks of another host goes to a proxy that refuses it. */
export async function launch(name: BrowserName, url: string): Promise<Browser> {
  const home = mkdtempSync(join(tmpdir(), `thermocast-${name}-`));
  const proxy = createServer((_, response) => response.writeHead(403).end()).unref();
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  const { port } = proxy.address() as AddressInfo;

  const children: ChildProcess[] = [];
  let fail: (error: Error) => void;
  const failure = new Promise<never>((_, reject) => (fail = reject));

  function start([command, ...args]: string[], settings: Record<string, string> = {}): ChildProcess {
    const env = { PATH: process.env.PATH, HOME: home, XDG_RUNTIME_DIR: home, LANG: 'C.UTF-8', ...settings };
    // In a process group of its own, so that its helpers can be ended with it.
    const child = spawn(command, args, { env, detached: true, stdio: ['ignore', 'pipe', 'ignore'] });
    child.stdout.resume();
    child.on('error', () => fail(new Error(`${command} could not be started. On Debian: ${INSTALL}`)));
    child.on('exit', (code, signal) => fail(new Error(`${command} ended with ${signal ?? code}`)));
    children.unshift(child);
    return child;
  }

  function close(): void {
    fail = () => {};
    for (const { pid, exitCode, signalCode } of children.splice(0)) {
      if (pid && exitCode === null && !signalCode) process.kill(-pid, 'SIGKILL');
    }
    proxy.close();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    process.off('exit', close).off('SIGINT', interrupt);
  }
  // Ctrl-C does not reach another process group.
  const interrupt = (): never => process.exit(130);
  process.on('exit', close).on('SIGINT', interrupt);

  if (name === 'chromium') {
    const flags = ['--headless', '--no-sandbox', `--user-data-dir=${home}`, `--proxy-server=127.0.0.1:${port}`];
    start([launchOptions.executablePath, ...launchOptions.args, ...flags, url]);
  } else if (name === 'firefox') {
    writeFileSync(join(home, 'user.js'), firefoxPreferences(port));
    start([process.env.FIREFOX ?? 'firefox-esr', '--headless', '--no-remote', '--profile', home, url]);
  } else {
    // WebKitGTK has no headless mode. Xvfb prints the number of the display that it took.
    const screen = start(['Xvfb', '-displayfd', '1', '-nolisten', 'tcp']);
    const [display] = await Promise.race([once(screen.stdout as Readable, 'data'), failure]);
    start([miniBrowser(), url], { ...WEBKIT_SETTINGS, DISPLAY: `:${Number.parseInt(display, 10)}` });
  }
  return { pid: children[0].pid as number, failure, close };
}

function firefoxPreferences(proxyPort: number): string {
  const preferences = {
    'network.proxy.type': 1,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': proxyPort,
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': proxyPort,
    // Each of these would go round the proxy.
    'network.proxy.allow_bypass': false,
    'network.proxy.failover_direct': false,
    'network.connectivity-service.enabled': false,
    'network.dns.disablePrefetch': true,
    'network.trr.mode': 5,
    // No dialog may cover the page, or stop a long sweep.
    'termsofuse.bypassNotification': true,
    'browser.preonboarding.enabled': false,
    'dom.max_script_run_time': 0,
  };
  return Object.entries(preferences)
    .map(([key, value]) => `user_pref("${key}", ${JSON.stringify(value)});\n`)
    .join('');
}

const WEBKIT_SETTINGS = {
  // From C.UTF-8 it makes the language "C", which Intl refuses.
  LANG: 'C',
  // Isolating a page is not enough in WebKitGTK.
  JSC_useSharedArrayBuffer: '1',
  // There may be no graphics card.
  WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  WEBKIT_DISABLE_DMABUF_RENDERER: '1',
};

/** WebKitGTK's own small browser, which Debian keeps with the libraries of its architecture. */
function miniBrowser(): string {
  const places = readdirSync('/usr/lib').map((folder) => `/usr/lib/${folder}/webkit2gtk-4.1/MiniBrowser`);
  return process.env.WEBKIT ?? places.find(existsSync) ?? 'MiniBrowser';
}
