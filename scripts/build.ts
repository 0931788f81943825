// Compiles the kernel, embeds it, and writes dist/.
import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import asc from 'assemblyscript/asc';
import { type BuildOptions, build, type Plugin } from 'rolldown';
import { encodeBinary } from '../src/kernel/binary-text.js';
import { lazyLoader } from './lazy-loader.js';
import { notices } from './notices.js';

async function compileKernel(): Promise<void> {
  const { error } = await asc.main(['--config', 'asconfig.json', '--target', 'release'], { stderr: process.stderr });
  if (error) throw error;
  const text = JSON.stringify(encodeBinary(readFileSync('build/kernel.wasm')));
  writeFileSync('src/kernel/binary.generated.ts', `export const KERNEL_TEXT: string = ${text};\n`);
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
  return { name: 'swap', resolveId: (id) => (id === `./${file}.js` ? resolve(`src/kernel/${replacement}.ts`) : null) };
}

/** One set of declarations, marked as CommonJS, serves both module systems, so their types are the same types. */
function declare(): void {
  const flags = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--outDir', 'dist/types'];
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...flags], { stdio: 'inherit' });
  writeFileSync('dist/types/package.json', '{ "type": "commonjs" }\n');
  writeFileSync('dist/index.d.ts', "export * from './types/index.js';\n");
}

rmSync('dist', { recursive: true, force: true });
await compileKernel();
const jsOnly = { plugins: [swap('load', 'load-none')] };
const bundles = await Promise.all([
  bundle('index.js'),
  bundle('index.cjs'),
  bundle('js.js', jsOnly),
  bundle('js.cjs', jsOnly),
  bundle('workerd.js', {
    plugins: [swap('compile', 'compile-workerd')],
    external: (id) => id === './thermocast.wasm',
    makeAbsoluteExternalsRelative: false,
  }),
  bundle('cli.js', { input: 'src/cli/main.ts', platform: 'node' }),
  bundle('thermocast.min.js', { output: { minify: true } }),
]);
chmodSync('dist/cli.js', 0o755);
copyFileSync('build/kernel.wasm', 'dist/thermocast.wasm');
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', notices(bundles.flat()));
declare();
