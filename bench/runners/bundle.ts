import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'rolldown';
import { releaseFolder } from '../../scripts/releases.js';

export const BUNDLES = 'build/bench';

const built = new Map<string, Promise<unknown>>();

/** A module as plain JS, which any engine runs, on this tree's library or a release's. Each peer is a file beside it. */
export async function bundle(entry: string, release?: string): Promise<string> {
  const dir = resolve(BUNDLES, release ?? 'current', entry);
  const library = resolve(release ? releaseFolder(release) : '.', 'dist/index.js');
  if (!built.has(dir)) {
    installPeers();
    const bundled = build({
      input: `bench/${entry}.ts`,
      external: (id) => id.startsWith('node:'),
      plugins: [{ name: 'library', resolveId: (id) => (id === 'thermocast' ? library : null) }],
      // A release lacks the names that came after it, which only other contenders use.
      shimMissingExports: true,
      // WebKit runs a worker's first module again if another imports it, so the peers must import only other chunks.
      preserveEntrySignatures: 'strict',
      output: { dir, entryFileNames: 'main.mjs', chunkFileNames: '[name].mjs' },
    });
    built.set(dir, bundled);
  }
  await built.get(dir);
  return resolve(dir, 'main.mjs');
}

function installPeers(): void {
  if (existsSync('bench/peers/node_modules')) return;
  execFileSync('npm', ['ci', '--prefix', 'bench/peers'], { stdio: ['ignore', 2, 2] });
}
