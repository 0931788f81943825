/** As much of `node:zlib` as is used, so that this file compiles without Node's types. */
export interface Zlib {
  createGunzip(options: { chunkSize: number }): Gunzip;
}

interface Gunzip extends AsyncIterable<Uint8Array> {
  readonly destroyed: boolean;
  readonly bytesWritten: number;
  once(event: 'close', listener: (value: unknown) => void): this;
  off(event: 'close', listener: (value: unknown) => void): this;
  write(bytes: Uint8Array, done: () => void): unknown;
  end(): unknown;
  destroy(error: Error): unknown;
}

const CHUNK_BYTES = 2 ** 17;

/** Undefined in a browser, and before Node 20.16. An import would trouble bundlers. */
export function builtInZlib(): Zlib | undefined {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: string): unknown } };
  return process?.getBuiltinModule?.('node:zlib') as Zlib | undefined;
}

/** zlib stops while its output is unread, so memory stays flat however far the input expands. */
export async function* gunzippedBy(
  zlib: Zlib,
  packed: AsyncIterable<Uint8Array>,
  refuse: (fault: string) => never,
): AsyncGenerator<Uint8Array> {
  const gunzip = zlib.createGunzip({ chunkSize: CHUNK_BYTES });
  let given = 0;
  /** Zeros after the stream are padding, as on a tape. */
  let upToPadding = 0;

  async function feed(): Promise<void> {
    for await (const bytes of packed) {
      const last = bytes.findLastIndex((byte) => byte !== 0);
      if (last >= 0) upToPadding = given + last + 1;
      given += bytes.length;
      // A chunk's buffer is used again, so it must be spent before the next is read.
      if (!gunzip.destroyed)
        await new Promise((resolve) =>
          gunzip.once('close', resolve).write(bytes, () => resolve(gunzip.off('close', resolve))),
        );
    }
    gunzip.end();
  }
  const feeding = feed();
  feeding.catch((error) => gunzip.destroy(error));

  try {
    yield* gunzip;
  } catch (error) {
    const { code, message } = Object(error) as Error & { code?: unknown };
    if (!String(code).startsWith('Z_')) throw error;
    refuse(`${code === 'Z_BUF_ERROR' ? 'cut off' : 'corrupt'}: ${message}`);
  }
  await feeding;
  // zlib passes over what follows a stream in silence, and that may be a damaged second part.
  if (gunzip.bytesWritten < upToPadding) refuse('corrupt: other data follows its end');
}
