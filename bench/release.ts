// The latest release, built beside this tree, so that both can be timed in one run.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';

export const RELEASE = '1732871';

/** The folder that holds the release's dist/. It is built once, from git, with this tree's tools. */
export function releaseFolder(): string {
  const folder = resolve(`build/release-${RELEASE}`);
  if (existsSync(folder)) return folder;
  const cwd = `${folder}.part`;
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd, { recursive: true });
  execFileSync('tar', ['-x'], { cwd, input: execFileSync('git', ['archive', RELEASE], { maxBuffer: 2 ** 26 }) });
  symlinkSync(resolve('node_modules'), `${cwd}/node_modules`, 'junction');
  execFileSync('npm', ['run', '--silent', 'build'], { cwd, stdio: ['ignore', 'ignore', 'inherit'] });
  renameSync(cwd, folder);
  return folder;
}

const SUFFIX = ' (release)';

/** The name under which a contender runs on the release. */
export const released = (contender: string): string => contender + SUFFIX;

/** A contender's own name, and whether it runs on the release. */
export function parseName(name: string): [contender: string, onRelease: boolean] {
  return [name.replace(SUFFIX, ''), name.endsWith(SUFFIX)];
}
