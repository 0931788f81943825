import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './processes.js';

/** Packs what `npm run build` left in dist/, and returns the tarball's path. */
export function packInto(folder) {
  // Packing the project itself would run `prepack`, and rebuild dist/ under the other tests.
  const copy = join(folder, 'source');
  const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  for (const path of [...manifest.files, 'LICENSE', 'README.md'])
    cpSync(join(ROOT, path), join(copy, path), { recursive: true });
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  return join(folder, run('npm', ['pack', '--silent', '--pack-destination', folder], { cwd: copy }).trim());
}

/** Installs `spec` in a new app at `app`. */
export function installInto(app, spec) {
  mkdirSync(app, { recursive: true });
  writeFileSync(join(app, 'package.json'), '{ "private": true }');
  run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', spec], { cwd: app });
}
