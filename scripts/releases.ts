// The released commits, built beside this tree. The benchmark times the latest, and test/releases compares with them.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';

/** Oldest first. Add each new release here. */
export const RELEASES: readonly string[] = ['1732871', '50cfd4d', 'bbb7717', '0d1cb8c', 'b556103'];
export const LATEST = RELEASES[RELEASES.length - 1];

/** The folder that holds a release's package, by default the latest. It is built once, from git, with this tree's tools. */
export function releaseFolder(commit: string = LATEST): string {
  const folder = resolve(`build/release-${commit}`);
  if (existsSync(folder)) return folder;
  const cwd = `${folder}.part`;
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd, { recursive: true });
  execFileSync('tar', ['-x'], { cwd, input: execFileSync('git', ['archive', commit], { maxBuffer: 2 ** 26 }) });
  symlinkSync(resolve('node_modules'), `${cwd}/node_modules`, 'junction');
  execFileSync('npm', ['run', '--silent', 'build'], { cwd, stdio: ['ignore', 'ignore', 'inherit'] });
  renameSync(cwd, folder);
  return folder;
}
