// The input's bytes, from a file or a pipe, unpacked if they are gzip.
import { fstatSync, type Stats } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { failTo } from '../errors.js';
import { gunzipped } from './gzip.js';

export interface Source {
  readonly stats: Stats;
  /** Each is valid until the next is asked for. */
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
      // The first chunk is made long enough to show gzip's two bytes.
      let held: Buffer | undefined;
      for await (const bytes of file ? chunksOf(file) : process.stdin) {
        source.bytesRead += bytes.length;
        if (source.bytesRead === 1) held = Buffer.from(bytes);
        else {
          yield held ? Buffer.concat([held, bytes]) : bytes;
          held = undefined;
        }
      }
      if (held) yield held;
    } catch (error) {
      fail(error);
    }
  }

  async function* unpacked(): AsyncGenerator<Uint8Array> {
    const rest = counted();
    const first = await rest.next();
    if (first.done) return;
    async function* all(): AsyncGenerator<Uint8Array> {
      yield first.value;
      yield* rest;
    }
    source.packed = first.value[0] === 0x1f && first.value[1] === 0x8b;
    yield* source.packed ? gunzipped(all()) : all();
  }

  const source: Source = {
    stats: fstatSync(file?.fd ?? 0),
    chunks: unpacked(),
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

/** Reads into one buffer again and again, where a stream would leave each chunk for the garbage collector. */
async function* chunksOf(file: FileHandle): AsyncGenerator<Uint8Array> {
  const buffer = new Uint8Array(2 ** 19);
  for (;;) {
    const { bytesRead } = await file.read(buffer, 0, buffer.length, null);
    if (!bytesRead) return;
    yield buffer.subarray(0, bytesRead);
  }
}
