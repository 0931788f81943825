// The declarations in the tarball, as the oldest TypeScript that we support and the newest read them.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript-5.4';
import { beforeAll, expect, it } from 'vitest';
import { installInto, packInto } from '../support/install.js';
import { ROOT, run, scratchFolder } from '../support/processes.js';

const folder = scratchFolder();
const app = join(folder, 'app');
const ENTRIES = ['', '/js', '/parallel', '/table'].map((entry) => `thermocast${entry}`);

const INTO_THE_DOM = `
  import { allocatePair } from 'thermocast';
  declare const gl: WebGL2RenderingContext;
  for (const array of [...allocatePair(9), ...allocatePair(9, Float32Array), ...allocatePair(9, Uint16Array, Float32Array)]) {
    new Blob([array]);
    gl.bufferData(gl.ARRAY_BUFFER, array, gl.DYNAMIC_DRAW);
  }`;

beforeAll(() => {
  installInto(app, packInto(folder));
  const source = ENTRIES.map((entry, i) => `export * as entry${i} from '${entry}';`).join('\n');
  for (const name of ['app.mts', 'app.cts']) writeFileSync(join(app, name), source + INTO_THE_DOM);
});

it.each([
  ['5.4', 'test/runtimes/node_modules/typescript-5.4'],
  ['the newest', 'node_modules/typescript'],
])('compiles every entry on TypeScript %s, with no skipLibCheck', (_, compiler) => {
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', types: [], noEmit: true };
  writeFileSync(join(app, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['app.mts', 'app.cts'] }));
  expect(run(process.execPath, [join(ROOT, compiler, 'bin/tsc')], { cwd: app })).toBe('');
});

it('has hover text for every public name, overload, method and option', () => {
  const program = ts.createProgram([join(app, 'app.mts')], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const exportsOf = (module) => checker.getExportsOfModule(module).map(resolved);
  const names = exportsOf(checker.getSymbolAtLocation(program.getSourceFile(join(app, 'app.mts')))).flatMap(exportsOf);
  const members = names.flatMap((name) =>
    [checker.getDeclaredTypeOfSymbol(name), checker.getTypeOfSymbol(name)].flatMap((type) => type.getProperties()),
  );
  const declarations = [...names, ...members].flatMap((symbol) => symbol.declarations ?? []);
  const own = declarations.filter((node) => node.getSourceFile().fileName.includes('/thermocast/dist/'));
  const bare = own.filter((node) => !ts.getJSDocCommentsAndTags(node).some(({ comment }) => comment));
  expect(own.length).toBeGreaterThan(200);
  expect([...new Set(bare.map((node) => node.getText()))]).toEqual([]);
});
