// Gzip in both directions, by zlib, which unlike the web's streams tells a cut from damage, and can flush.
// It is loaded only when it is needed, to keep the start of every other run short.

import { gunzippedBy } from '../../tables/bytes/zlib.js';
import { TableError } from '../../tables/errors.js';
import type { Output } from './sink.js';

const CHUNK_BYTES = 2 ** 17;

export async function* gunzipped(packed: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  yield* gunzippedBy(await import('node:zlib'), packed, (fault, detail) => {
    throw new TableError(`the gzip input is ${fault}: ${detail}`);
  });
}

/** Compresses what is written to `output`. With `flush`, each write can be unpacked at once, for a live feed. */
export async function gzipping(output: Output, flush: boolean): Promise<Output> {
  const { createGzip, constants } = await import('node:zlib');
  const gzip = createGzip({ chunkSize: CHUNK_BYTES, flush: flush ? constants.Z_SYNC_FLUSH : constants.Z_NO_FLUSH });
  const draining = (async (): Promise<void> => {
    for await (const bytes of gzip) await output.write(bytes);
  })();
  let refuseWrite: (error: unknown) => void = () => {};
  draining.catch((error) => refuseWrite(error));
  return {
    async write(bytes) {
      const written = await new Promise((resolve, reject) => {
        refuseWrite = reject;
        gzip.write(bytes, (error) => resolve(!error));
      });
      if (!written) await draining;
    },
    async commit() {
      gzip.end();
      await draining;
      await output.commit();
    },
  };
}
