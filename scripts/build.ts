// Compiles the kernels and the worker, embeds them, and writes dist/.
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, posix, resolve } from 'node:path';
import { type BuildOptions, build, type Plugin } from 'rolldown';
import { encodeBinary } from '../src/kernel/binary-text.js';
import { lazyLoader } from './lazy-loader.js';
import { notices } from './notices.js';

function embed(path: string, name: string, text: string): void {
  writeFileSync(path, `export const ${name}: string = ${JSON.stringify(text)};\n`);
}

function embedKernel(path: string, binary: string): void {
  embed(path, 'KERNEL_TEXT', encodeBinary(readFileSync(binary)));
}

function runNode(...args: string[]): void {
  execFileSync(process.execPath, args, { stdio: 'inherit' });
}

/** A pool's worker as one script. Shipped as a string, it needs nothing from the user's bundler. */
async function workerScript(): Promise<string> {
  const { output } = await build({
    input: 'src/parallel/worker.ts',
    transform: { target: 'es2022' },
    plugins: [lazyLoader, swap('compile', 'parallel/compile-worker')],
    write: false,
    output: { format: 'iife', name: 'thermocast', minify: true },
  });
  return output[0].code;
}

/** Writes one file of dist/, and returns the modules in it. Rolldown keeps `const`, which V8 turns into constants. */
async function bundle(file: string, options: BuildOptions = {}): Promise<string[]> {
  const { output } = await build({
    input: 'src/index.ts',
    transform: { target: 'es2022' },
    ...options,
    plugins: [lazyLoader, options.plugins],
    output: {
      file: `dist/${file}`,
      format: file.endsWith('.cjs') ? 'cjs' : 'esm',
      comments: { jsdoc: false },
      ...options.output,
    },
  });
  return output[0].moduleIds;
}

/** The entries differ in one file of src/kernel/ each. */
function swap(file: string, replacement: string): Plugin {
  return { name: 'swap', resolveId: (id) => (id === `./${file}.js` ? resolve(`src/${replacement}.ts`) : null) };
}

/** Leaves a module out of a bundle, which imports the file of dist/ that has its name. */
function beside(module: string): Plugin {
  return {
    name: 'beside',
    resolveId: (id, importer = '') =>
      resolve(importer, '..', id) === resolve(`${module}.js`) ? { id: `./${basename(id)}`, external: true } : null,
  };
}

const iconvBeside: Plugin = {
  name: 'iconv-beside',
  transform: (code, id) =>
    id.endsWith('iconv.ts') ? code.replace(/\)\(['"]iconv-lite['"]\)/, ")('./iconv.cjs')") : null,
};

/** One set of declarations, marked as CommonJS, serves both module systems, so their types are the same types. */
function declare(): void {
  const flags = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--outDir', 'build/types'];
  runNode('node_modules/typescript/bin/tsc', ...flags);
  // Only those that an entry leads to. A Set's loop visits what is added to it.
  const reached = new Set(['index', 'parallel/index', 'tables/index']);
  for (const module of reached) {
    cpSync(`build/types/${module}.d.ts`, `dist/types/${module}.d.ts`);
    const imports = readFileSync(`dist/types/${module}.d.ts`, 'utf8').matchAll(
      /(?:from |import\()['"](\..*?)\.js['"]/g,
    );
    for (const [, path] of imports) reached.add(posix.join(module, '..', path));
  }
  writeFileSync('dist/types/package.json', '{ "type": "commonjs" }\n');
  writeFileSync('dist/index.d.ts', "export * from './types/index.js';\n");
  writeFileSync('dist/parallel.d.ts', "export * from './types/parallel/index.js';\n");
  writeFileSync('dist/table.d.ts', "export * from './types/tables/index.js';\n");
}

rmSync('dist', { recursive: true, force: true });
runNode('scripts/compile-kernels.js');
embedKernel('src/kernel/binary.generated.ts', 'build/kernel.wasm');
embedKernel('src/parallel/binary.generated.ts', 'build/threads.wasm');
embedKernel('src/tables/kernel/binary.generated.ts', 'build/table.wasm');
embed('src/parallel/worker.generated.ts', 'WORKER_SCRIPT', await workerScript());
const jsOnly = { plugins: [swap('load', 'kernel/load-none')] };
const workerd: BuildOptions = {
  plugins: [swap('compile', 'kernel/compile-workerd')],
  external: (id) => id === './thermocast.wasm',
  makeAbsoluteExternalsRelative: false,
};
const parallel = { input: 'src/parallel/index.ts' };
const table = { input: 'src/tables/index.ts' };
const bundles = await Promise.all([
  bundle('index.js'),
  bundle('index.cjs'),
  bundle('js.js', jsOnly),
  bundle('js.cjs', jsOnly),
  bundle('workerd.js', workerd),
  bundle('parallel.js', parallel),
  bundle('parallel.cjs', parallel),
  bundle('parallel-workerd.js', { ...parallel, ...workerd }),
  bundle('table.js', table),
  bundle('table.cjs', table),
  bundle('cli.js', { input: 'src/cli/main.ts', platform: 'node', plugins: [iconvBeside, beside('src/cli/bench')] }),
  bundle('bench.js', { input: 'src/cli/bench.ts', platform: 'node', plugins: [beside('src/index')] }),
  bundle('iconv.cjs', { input: 'iconv-lite', platform: 'node' }),
  bundle('thermocast.min.js', { output: { minify: true } }),
]);
chmodSync('dist/cli.js', 0o755);
cpSync('build/kernel.wasm', 'dist/thermocast.wasm');
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', notices(bundles.flat()));
declare();
