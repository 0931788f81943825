import { resolve } from 'node:path';
import { build } from 'rolldown';
import { releaseFolder } from '../release.js';

const built = new Map<string, Promise<unknown>>();

/** A worker as one file of plain JS, which any engine runs, on this tree's library or the release's. */
export async function bundle(entry: string, onRelease: boolean): Promise<string> {
  const file = resolve(`build/bench/${entry.replace(/\W/g, '-')}${onRelease ? '-release' : ''}.mjs`);
  const library = resolve(onRelease ? releaseFolder() : '.', 'dist/index.js');
  if (!built.has(file)) {
    const bundled = build({
      input: `bench/${entry}.ts`,
      external: (id) => /^(node:|convert|js-quantities|mathjs)/.test(id),
      plugins: [{ name: 'library', resolveId: (id) => (id === 'thermocast' ? library : null) }],
      // The release lacks the newer functions, and is not asked to run them.
      shimMissingExports: onRelease,
      output: { file, codeSplitting: false },
    });
    built.set(file, bundled);
  }
  await built.get(file);
  return file;
}
