import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';
import { encodeBinary } from '../../src/kernel/binary-text.js';
import { inChild, ROOT, scratchFolder } from '../support/processes.js';

const folder = scratchFolder();

function bundled(contents, options) {
  const stdin = { contents, resolveDir: ROOT };
  return buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false, ...options }).outputFiles[0].text;
}

const using = (name, from = 'thermocast') => `import { ${name} } from '${from}'; console.log(${name});`;

it.each([
  ['convert', 3250, 'thermocast'],
  ['convertArray', 19_000, 'thermocast'],
  ['convertTable', 48_000, 'thermocast/table'],
])('keeps an app that uses %s within %i bytes, minified and gzipped', (name, budget, entry) => {
  expect(gzipSync(bundled(using(name, entry))).length).toBeLessThanOrEqual(budget);
});

it('leaves the tables out of the main entry', () => {
  const ownCode = 'TableError';
  expect(bundled(using('convertTable', 'thermocast/table'))).toContain(ownCode);
  expect(bundled("export * from 'thermocast'")).not.toContain(ownCode);
});

it('leaves convertList out of an app that uses only convertArray', () => {
  const functionsIn = (name) => bundled(using(name), { minify: false }).match(/(?<=^function )\w+/gm);
  expect(functionsIn('convertList')).toContain('convertList');
  expect(functionsIn('convertArray')).not.toContain('convertList');
});

it('leaves the kernel out of an app that uses only typed values', () => {
  expect(bundled(using('celsius'))).not.toContain('WebAssembly');
});

it('does nothing on import, even by the judgement of a bundler that has not been told so', () => {
  copyFileSync(join(ROOT, 'dist/index.js'), join(folder, 'copy.js'));
  expect(bundled(`import ${JSON.stringify(join(folder, 'copy.js'))}`)).toBe('');
});

it.each(['js.js', 'js.cjs'])('has no WebAssembly in %s', (file) => {
  const code = readFileSync(join(ROOT, 'dist', file), 'utf8');
  expect(code).not.toContain('WebAssembly');
  expect(code).not.toContain(encodeBinary(Buffer.from('\0asm')));
});

it('maps edge-light to the same API without the kernel', () => {
  const body = `return [Object.keys(t), t.backend(), ...t.convertArray(t.allocate(1e5).fill(300), 'K', 'C').slice(-1)]`;
  const [names] = inChild(body);
  const reason = expect.stringContaining('thermocast/js');
  expect(inChild(body, { flags: ['--conditions=edge-light'] })).toEqual([names, { name: 'js', reason }, 26.85]);
});
