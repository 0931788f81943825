import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { LATEST, RELEASES, releaseFolder } from '../../scripts/releases.js';
import { compile } from '../support/compile.js';
import { ROOT, scratchFolder } from '../support/processes.js';

const scratch = scratchFolder();
let folders = 0;
const newFolder = () => join(scratch, String(folders++));

// The oldest `lib` that each release's declarations compiled with. No check here sets skipLibCheck.
const OLDEST_LIB = {
  1732871: 'es2015',
  '50cfd4d': 'es2020',
  bbb7717: 'es2019',
  '0d1cb8c': 'es2019',
  b556103: 'es2019',
};

// These stand for a class or a brand, or take an argument. The files of uses cover them.
const NOT_PLAIN = ['Converted', 'SafeParseResult', 'SymbolOf', 'TemperatureRange', 'Within'];

/** Each entry, and its folder in src/. */
const ENTRIES = { '': '', '/parallel': 'parallel', '/table': 'tables' };

/** A key that is not optional still fails, as what was passed before lacks it. A report gains one only on request. */
const mayGainKeys = (name) => name.endsWith('Options') || name === 'TableReport';

function exportedTypes(entry) {
  const source = readFileSync(join(releaseFolder(), 'src', ENTRIES[entry], 'index.ts'), 'utf8');
  const withoutImports = source.replace(/^import .*?;$/gms, '');
  const names = [...withoutImports.matchAll(/export type \{(.*?)\}|\btype (\w+)/gs)].flatMap(([, list, one]) =>
    (list ?? one).match(/\w+/g),
  );
  return names.filter((name) => !NOT_PLAIN.includes(name));
}

/** Installs the latest release in `folder` as the package "released", and returns where its files are. */
function install(folder) {
  const [root, copy] = [releaseFolder(), join(folder, 'node_modules/released')];
  cpSync(join(root, 'dist'), join(copy, 'dist'), { recursive: true });
  // TypeScript takes two packages of one name and version for the same one, and would compare ours with itself.
  const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, name: 'released' }));
  // `roundingMode` may gain a value, so the release is given those that came after it.
  const rounding = join(copy, 'dist/types/scales/rounding.d.ts');
  writeFileSync(rounding, readFileSync(rounding, 'utf8').replace("'ceil'", "$& | 'halfCeil'"));
  return join(copy, 'dist');
}

describe.each(RELEASES)('against %s', (release) => {
  const root = releaseFolder(release);
  const uses = { 'uses.mts': readFileSync(join(ROOT, `test/releases/uses/${release}.mts`), 'utf8') };

  it.each([OLDEST_LIB[release], 'es2022', 'esnext'])('compiles its typed uses with lib %s', (lib) => {
    const options = { lib: [lib], noEmit: true };
    expect(compile(newFolder(), uses, { ...options, root }), 'on the release').toBe('');
    expect(compile(newFolder(), uses, options)).toBe('');
  });
});

it(`has neither widened nor narrowed a type that ${LATEST} exports`, () => {
  const folder = newFolder();
  install(folder);
  const files = Object.keys(ENTRIES).flatMap((entry) =>
    exportedTypes(entry).map((name) => [
      `${name}.mts`,
      `import type { ${name} as Now } from 'thermocast${entry}';
      import type { ${name} as Before } from 'released${entry}';
      export const read = (now: Now, key: keyof ${mayGainKeys(name) ? 'Before' : 'Now'}): [Before, keyof Before] => [now, key];
      export const pass = (before: Before, key: keyof Before): [Now, keyof Now] => [before, key];`,
    ]),
  );
  expect(files.map(([name]) => name)).toEqual(expect.arrayContaining(['Scale.mts', 'Pool.mts', 'Inspection.mts']));
  expect(compile(folder, Object.fromEntries(files), { noEmit: true })).toBe('');
});

it('takes each function and class of the latest release where its own is expected, as a mock would stand in', () => {
  const folder = newFolder();
  const types = join(install(folder), 'types');
  // No two copies of SymbolOf<T> are assignable, so both sides use ours. The files of uses cover it.
  const ourScales = JSON.stringify(join(ROOT, 'dist/types/scales/table.js'));
  writeFileSync(join(types, 'scales/table.d.ts'), `export * from ${ourScales};`);
  // A new overload or a wider parameter fails here. A range's brand differs between any two copies.
  const files = Object.keys(ENTRIES).map((entry, i) => [
    `mocks${i}.mts`,
    `import * as now from 'thermocast${entry}';
    import * as before from 'released${entry}';
    type Name = Exclude<keyof typeof before, 'defineRange'>;
    export const mocks: Pick<typeof now, Name> = before;`,
  ]);
  expect(compile(folder, Object.fromEntries(files), { noEmit: true })).toBe('');
});

it('compiles an import of every entry with lib es2019', () => {
  const source = ['', '/js', '/parallel']
    .map((entry, i) => `export * as entry${i} from 'thermocast${entry}';`)
    .join('\n');
  const errors = compile(newFolder(), { 'app.mts': source, 'app.cts': source }, { lib: ['es2019'], noEmit: true });
  expect(errors).toBe('');
});
