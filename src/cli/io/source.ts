// The input's bytes, from a file or a pipe, unpacked if they are gzip.
import { fstatSync, type Stats } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { unpacked } from '../../tables/bytes/gzip.js';
import { failTo } from '../errors.js';
import { gunzipped } from './gzip.js';

export interface Source {
  readonly stats: Stats;
  /** Each chunk's bytes are valid only until the next one is asked for. */
  readonly chunks: AsyncGenerator<Uint8Array>;
  /** How much has been read, before any unpacking. */
  bytesRead: number;
  packed: boolean;
  close(): Promise<void>;
}

/** With no path, standard input. */
export async function openSource(path: string | undefined): Promise<Source> {
  const fail = failTo(`read ${path === undefined ? 'standard input' : JSON.stringify(path)}`);
  const file = path === undefined ? undefined : await open(path).catch(fail);

  async function* counted(): AsyncGenerator<Uint8Array> {
    try {
      // Only a regular file is read ahead. On a named pipe, a pending read would block `close`.
      for await (const bytes of file ? chunksOf(file, source.stats.isFile()) : process.stdin) {
        source.bytesRead += bytes.length;
        yield bytes;
      }
    } catch (error) {
      fail(error);
    }
  }

  const source: Source = {
    stats: fstatSync(file?.fd ?? 0),
    chunks: unpacked(counted(), (packed) => {
      source.packed = true;
      return gunzipped(packed);
    }),
    bytesRead: 0,
    packed: false,
    async close() {
      // An open pipe would keep the process alive after an error.
      if (file) await file.close();
      else process.stdin.destroy();
    },
  };
  return source;
}

/**
 * Reads a file into two alternating buffers, so that with `ahead` one is filled while the other is used. A stream would
 * allocate every chunk.
 */
async function* chunksOf(file: FileHandle, ahead: boolean): AsyncGenerator<Uint8Array> {
  const buffers = [new Uint8Array(2 ** 19), new Uint8Array(2 ** 19)];
  const read = (index: number) => file.read(buffers[index % 2], 0, buffers[0].length, null);
  let next: ReturnType<typeof read> | undefined;
  for (let index = 0; ; index++) {
    const { bytesRead, buffer } = await (next ?? read(index));
    if (!bytesRead) return;
    next = ahead ? read(index + 1) : undefined;
    // Avoids an unhandled rejection. A failed read throws in the next iteration, where it is awaited.
    next?.catch(() => {});
    yield buffer.subarray(0, bytesRead);
  }
}
