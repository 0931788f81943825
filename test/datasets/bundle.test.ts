import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';
import { ROOT } from '../support/processes.js';

function bundled(names) {
  const stdin = { contents: `export { ${names} } from 'thermocast';`, resolveDir: ROOT };
  return buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles[0].text;
}

it('is left out of an app that does not use it', () => {
  const others = bundled('convertArray, unpack, pack, summarize');
  const itself = bundled('decodeCF');
  for (const word of ['_FillValue', 'capacitance', '9223372036854775806']) {
    expect(itself).toContain(word);
    expect(others).not.toContain(word);
  }
});
