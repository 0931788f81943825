// Compiles the kernel, embeds it, and writes dist/.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';
import { type BuildOptions, build, type Metafile } from 'esbuild';
import { lazyLoader } from './lazy-loader.js';
import { notices } from './notices.js';

async function compileKernel(): Promise<void> {
  const { error } = await asc.main(['--config', 'asconfig.json', '--target', 'release'], { stderr: process.stderr });
  if (error) throw error;
  const base64 = readFileSync('build/kernel.wasm', 'base64');
  writeFileSync('src/kernel/binary.generated.ts', `export const KERNEL_BASE64: string = '${base64}';\n`);
}

async function bundle(file: string, options: BuildOptions = {}): Promise<Metafile> {
  const { metafile } = await build({
    entryPoints: ['src/index.ts'],
    outfile: `dist/${file}`,
    format: file.endsWith('.cjs') ? 'cjs' : 'esm',
    target: 'es2022',
    bundle: true,
    ...options,
    plugins: [lazyLoader, ...(options.plugins ?? [])],
    metafile: true,
  });
  return metafile;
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
const bundles = await Promise.all([bundle('index.js'), bundle('index.cjs')]);
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', notices(bundles));
declare();
