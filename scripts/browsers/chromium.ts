import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const onPath = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, 'chromium'));

/** For Playwright: the Chromium that CHROMIUM names, or the one on PATH, kept off the network. */
export const launchOptions = {
  executablePath: process.env.CHROMIUM ?? onPath.find(existsSync) ?? 'chromium (not found on PATH)',
  args: [
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ],
};
