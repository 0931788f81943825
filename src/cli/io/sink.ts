import { randomUUID } from 'node:crypto';
import { constants, rmSync } from 'node:fs';
import { access, open, realpath, rename, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';

export interface Output {
  /** Resolves once the bytes may be overwritten. */
  write(bytes: Uint8Array | string): Promise<void>;
  /** Makes what was written final. Without this call, a file keeps its old contents. */
  commit(): Promise<void>;
}

export function standardOutput(): Output {
  // Each write reports its own error.
  process.stdout.on('error', () => {});
  return {
    write: (bytes) =>
      new Promise((resolve, reject) => process.stdout.write(bytes, (error) => (error ? reject(error) : resolve()))),
    commit: async () => {},
  };
}

/** Writes beside the file and renames at the end, so that the file is always whole: the old one or the new. */
export async function fileOutput(path: string): Promise<Output> {
  const old = await stat(path).catch(() => undefined);
  if (old && (!old.isFile() || /^\/dev\/(std|fd\/)/.test(path))) {
    // A device, a pipe, or the file that the shell has open, must not be replaced.
    const device = await open(path, 'a');
    return { write: (bytes) => device.writeFile(bytes), commit: () => device.close() };
  }

  // Through a link, the file is replaced and the link stays.
  const target = old ? await realpath(path) : path;
  if (old) await access(target, constants.W_OK);
  const temporary = join(dirname(target), `.thermocast-${randomUUID()}.tmp`);
  process.on('exit', () => rmSync(temporary, { force: true }));
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => {
      rmSync(temporary, { force: true });
      // Dying of the signal tells the shell what happened, and does not wait for a blocked read.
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
