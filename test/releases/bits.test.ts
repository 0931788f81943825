// No conversion or comparison differs from the latest release's by a bit, in Node or in a browser. The one
// exception is a pair with a Float32 that is within the limit on paper, which b556103 could call a miss.
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, it, onTestFinished } from 'vitest';
import { openTab } from '../../scripts/browsers/tab.js';
import { releaseFolder } from '../../scripts/releases.js';
import { ROOT, scratchFolder } from '../support/processes.js';
import { differences } from './bits.js';
import { load } from './run.js';

const SEEDS = Number(process.env.THERMOCAST_SEEDS ?? 8);
const folder = scratchFolder();

function expectNone({ calls, found }) {
  expect(found).toEqual([]);
  expect(calls).toBeGreaterThan(4000 * SEEDS);
}

it('keeps the bits in Node', () => {
  expectNone(differences(load(releaseFolder()), load(ROOT), SEEDS));
});

it.each(['chromium', 'firefox', 'webkit'])('keeps the bits in %s', async (browser) => {
  const contents = `
    import * as released from ${JSON.stringify(join(releaseFolder(), 'dist/index.js'))};
    import * as ours from './dist/index.js';
    import { differences } from './test/releases/bits.ts';
    export const run = (seeds) => differences(released, ours, seeds);`;
  buildSync({ stdin: { contents, resolveDir: ROOT }, bundle: true, format: 'esm', outfile: join(folder, 'main.js') });
  const tab = await openTab(browser, folder);
  onTestFinished(() => tab.close());
  expectNone(await tab.call('main.js', 'run', SEEDS));
});
