import { constants, fstatSync, rmSync, writeFile } from 'node:fs';
import { access, open, readlink, realpath, rename, stat } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { promisify } from 'node:util';

const DESCRIPTOR = /^\/(dev|proc\/\d+(\/task\/\d+)?)\/fd\/\d+$/;

export interface Output {
  /** Resolves once the bytes may be overwritten. */
  write(bytes: Uint8Array | string): Promise<void>;
  /** Makes what was written final. Without this call, a file keeps its old contents. */
  commit(): Promise<void>;
}

export function standardOutput(): Output {
  // If standard output is a file, process.stdout ignores a partial write, as on a full disk. `writeFile` reports it.
  if (fstatSync(1).isFile()) return { write: (bytes) => promisify(writeFile)(1, bytes), commit: async () => {} };
  // Without a listener, an error would crash the process. Each write's callback gets the error too, and rejects with
  // it.
  process.stdout.on('error', () => {});
  return {
    write: (bytes) =>
      new Promise((resolve, reject) => process.stdout.write(bytes, (error) => (error ? reject(error) : resolve()))),
    commit: async () => {},
  };
}

/** Writes beside the file and renames at the end, so that the file is always whole: the old one or the new. */
export async function fileOutput(path: string): Promise<Output> {
  // If the path is a symbolic link, the file that it points to is replaced, and the link stays.
  const target = await followLinks(path);
  if ([`/proc/${process.pid}/fd/1`, '/dev/fd/1'].includes(target)) return standardOutput();
  const old = await stat(path).catch((error) => (error.code === 'ENOENT' ? undefined : Promise.reject(error)));
  if (DESCRIPTOR.test(target) || (old && !old.isFile())) {
    // A device, a pipe, or a file that the shell has open, must not be replaced.
    const device = await open(path, 'a');
    return { write: (bytes) => device.writeFile(bytes), commit: () => device.close() };
  }

  if (old) await access(target, constants.W_OK);
  const temporary = join(dirname(target), `.thermocast-${crypto.randomUUID()}.tmp`);
  process.on('exit', () => rmSync(temporary, { force: true }));
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => {
      rmSync(temporary, { force: true });
      // Raising the signal again gives the shell the usual exit status, and does not wait for a blocked read as `exit`
      // would.
      process.kill(process.pid, signal);
    });
  }

  const file = await open(temporary, 'wx', old ? 0o600 : 0o666);
  return {
    write: (bytes) => file.writeFile(bytes),
    async commit() {
      if (old) {
        // Only root may give a file away, and some file systems have no owners or modes.
        await file.chown(old.uid, old.gid).catch(() => {});
        await file.chmod(old.mode).catch(() => {});
      }
      await file.sync();
      await file.close();
      await rename(temporary, target);
    },
  };
}

/** Unlike realpath, this follows a link whose file does not exist yet, and stops at an open descriptor. */
async function followLinks(path: string): Promise<string> {
  let current = path;
  // After 40 links it gives up, and the caller's `stat` reports the loop.
  for (let hops = 0; hops < 40; hops++) {
    current = join(await realpath(dirname(current)), basename(current)) + (current.endsWith('/') ? '/' : '');
    const next = DESCRIPTOR.test(current) ? undefined : await readlink(current).catch(() => undefined);
    if (next === undefined) break;
    current = isAbsolute(next) ? next : `${dirname(current)}/${next}`;
  }
  return current;
}
