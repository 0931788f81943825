import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { installInto, packInto } from '../support/install.js';
import { ROOT, run, scratchFolder } from '../support/processes.js';
import { stress, sweep } from '../support/sweeps.js';

const folder = scratchFolder();
const app = join(folder, 'app');
let tarball: string;

beforeAll(() => {
  tarball = packInto(folder);
  installInto(app, tarball);
});

const node = (type, source) => JSON.parse(run(process.execPath, [`--input-type=${type}`, '-e', source], { cwd: app }));
const job = `console.log(JSON.stringify([t.backend(), ...t.convertArray([300], 'K', 'C', { backend: 'wasm' })]))`;

it.each([
  ['module', `import * as t from 'thermocast'`],
  ['commonjs', `const t = require('thermocast')`],
])('runs on WebAssembly as %s', (type, load) => {
  expect(node(type, `${load}; ${job}`)).toEqual([{ name: 'wasm' }, 26.85]);
});

it('passes scales and arrays between the two forms', () => {
  const source = `const cjs = require('thermocast');
    import('thermocast').then((esm) => console.log(JSON.stringify([[esm, cjs], [cjs, esm]].map(([one, other]) => {
      const scale = one.defineScale({ name: 'leiden', symbol: 'L', freezing: 253, boiling: 353 });
      const grid = one.allocate(1e5).fill(290);
      return [one === other, other.convertArray(grid, scale, 'F', { out: grid })[99999]];
    }))));`;
  expect(node('commonjs', source)).toEqual([
    [false, 98.6],
    [false, 98.6],
  ]);
});

it('passes temperatures between the two forms', () => {
  const source = `const cjs = require('thermocast');
    import('thermocast').then((esm) => console.log(JSON.stringify([
      esm.celsius(37).equals(cjs.fahrenheit(98.6)),
      esm.celsius(37).plus(cjs.TemperatureDelta.of(1.8, 'F')),
      cjs.defineRange('living', esm.celsius(30), esm.celsius(45)).clamp(esm.kelvin(0)).value,
    ])));`;
  expect(node('commonjs', source)).toEqual([true, { value: 38, scale: 'C' }, 303.15]);
});

it('installs the command', () => {
  const command = join(app, 'node_modules/.bin/thermocast');
  expect(run(command, ['98.6F', '--to', 'C'])).toBe('37 °C\n');
  expect(run(command, ['-', '-c', 'temp_c', '--to', 'F'], { input: 'temp_c\n37\n' })).toBe('temp_f\n98.6\n');
});

stress('runs its benchmark with no other install', () => {
  const output = run(join(app, 'node_modules/.bin/thermocast'), ['--bench', '--length', '1', '--json']);
  expect(JSON.parse(output).results).toHaveLength(4);
});

it('builds when installed from git, runs no script from a tarball, and has no declaration that no entry leads to', () => {
  const { scripts } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(Object.keys(scripts).filter((name) => /^((pre|post)?install|prepare)$/.test(name))).toEqual(['prepare']);
  const isShipped = (file) => existsSync(join(app, 'node_modules/thermocast/dist/types', file));
  expect(['arrays/allocate.d.ts', 'kernel/wasm.d.ts', 'benchmark'].map(isShipped)).toEqual([true, false, false]);
});

it('hides its internals', () => {
  const source = `import('thermocast/dist/index.js').catch((error) => console.log(JSON.stringify(error.code)))`;
  expect(node('module', source)).toBe('ERR_PACKAGE_PATH_NOT_EXPORTED');
});

it('passes publint and arethetypeswrong', () => {
  const tool = (name) => join(ROOT, 'node_modules/.bin', name);
  const entries = sweep([], ['--entrypoints', '.']);
  expect(run(tool('publint'), ['--strict', tarball])).toContain('All good');
  expect(run(tool('attw'), [tarball, ...entries])).toContain('No problems found');
});
