/** As much of `node:zlib` as is used, so that this file compiles without Node's types. */
export interface Zlib {
  createGunzip(options: { chunkSize: number }): Gunzip;
}

interface Gunzip {
  /** How much of the input it has used. */
  readonly bytesWritten: number;
  on(event: 'readable' | 'error' | 'end', listener: (value?: unknown) => void): this;
  read(): Uint8Array | null;
  write(bytes: Uint8Array, done: () => void): unknown;
  end(): unknown;
  destroy(): unknown;
}

const CHUNK_BYTES = 2 ** 17;

/**
 * `node:zlib`, or undefined in a browser and before Node 20.16. It is not imported, since bundlers would fail on that
 * for a web page.
 */
export function builtInZlib(): Zlib | undefined {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: string): unknown } };
  return process?.getBuiltinModule?.('node:zlib') as Zlib | undefined;
}

/**
 * One thing happens at a time: a chunk is written, and all its output is read, before the next is asked for. So every
 * failure is thrown from here, a chunk's buffer may be used again, and memory stays flat however far the input expands.
 */
export async function* gunzippedBy(
  zlib: Zlib,
  packed: AsyncIterable<Uint8Array>,
  refuse: (fault: 'cut off' | 'corrupt', detail: string) => never,
): AsyncGenerator<Uint8Array> {
  const gunzip = zlib.createGunzip({ chunkSize: CHUNK_BYTES });
  let failure: unknown;
  let wake = (): void => {};
  gunzip.on('readable', () => wake());
  gunzip.on('error', (error) => {
    failure = error;
    wake();
  });

  async function* outputOf(step: (done: () => void) => unknown): AsyncGenerator<Uint8Array> {
    let isDone = false;
    step(() => {
      isDone = true;
      wake();
    });
    while (!failure) {
      const bytes = gunzip.read();
      if (bytes) yield bytes;
      else if (isDone) return;
      else await new Promise<void>((resolve) => (wake = resolve));
    }
    const { code, message } = failure as Error & { code?: unknown };
    refuse(code === 'Z_BUF_ERROR' ? 'cut off' : 'corrupt', message);
  }

  let given = 0;
  try {
    for await (const bytes of packed) {
      // Once zlib has left input unused, the stream is over. A further write would throw where nothing can catch it.
      if (gunzip.bytesWritten === given) yield* outputOf((done) => gunzip.write(bytes, done));
      const unused = bytes.subarray(Math.max(0, gunzip.bytesWritten - given));
      given += bytes.length;
      // Zeros are padding, as on a tape. Anything else may be a damaged second part.
      if (unused.some((byte) => byte !== 0)) refuse('corrupt', 'other data follows its end');
    }
    if (gunzip.bytesWritten === given) yield* outputOf((done) => gunzip.on('end', done).end());
  } finally {
    gunzip.destroy();
  }
}
