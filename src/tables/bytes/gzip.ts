// Input that is gzip is known by its first bytes, and unpacked on the way in.

import { TableError } from '../errors.js';
import { builtInZlib, gunzippedBy } from './zlib.js';

export type Chunks = AsyncGenerator<Uint8Array>;

/** Gzip can expand a thousandfold, and a DecompressionStream gives out all that a piece holds at once. */
const PIECE_BYTES = 2 ** 14;

export async function* unpacked(rest: Chunks, gunzip = gunzipped): Chunks {
  let start: Uint8Array = new Uint8Array();
  while (start.length < 2) {
    const { done, value } = await rest.next();
    if (done) break;
    // A chunk's buffer may be used again, so a lone byte is copied.
    if (!start.length && value.length > 1) start = value;
    else start = new Uint8Array(await new Blob([start, value] as BlobPart[]).arrayBuffer());
  }
  async function* all(): Chunks {
    yield start;
    yield* rest;
  }
  yield* start[0] === 0x1f && start[1] === 0x8b ? gunzip(all()) : all();
}

export async function* inPieces(chunks: Chunks, size: number): Chunks {
  for await (const bytes of chunks) for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

function gunzipped(packed: Chunks): Chunks {
  const zlib = builtInZlib();
  return zlib ? gunzippedBy(zlib, packed, (_, detail) => refuseGzip(`: ${detail}`)) : decompressed(packed);
}

function refuseGzip(more: string): never {
  throw new TableError(`the gzip input is cut off or corrupt${more}`);
}

/**
 * A piece is fed in only while no output waits, since not every DecompressionStream holds its input back. One that is
 * left early is not cancelled, as Node's then throws where nothing can catch it.
 */
async function* decompressed(packed: Chunks): Chunks {
  const { readable, writable } = new DecompressionStream('gzip');
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  const pieces = inPieces(packed, PIECE_BYTES);
  const refuse = (): never => refuseGzip(', or has several parts, which this runtime cannot read');
  /** The last four bytes, in which gzip states the size of its last part. */
  let statedSize = 0;
  async function feed(): Promise<'fed' | 'ended'> {
    const { done, value } = await pieces.next();
    for (const byte of value?.subarray(-4) ?? []) statedSize = (statedSize >>> 8) + byte * 2 ** 24;
    await (done ? writer.close() : writer.write(new Uint8Array(value))).catch(refuse);
    return done ? 'ended' : 'fed';
  }

  let size = 0;
  let [reading, feeding] = [reader.read().catch(refuse), [feed()]];
  for (;;) {
    const next = await Promise.race([reading, ...feeding]);
    if (typeof next === 'string') feeding = next === 'fed' ? [feed()] : [];
    else if (next.done) break;
    else {
      size += next.value.length;
      yield next.value;
      reading = reader.read().catch(refuse);
    }
  }
  // Some runtimes pass over what follows a part in silence, and that may be a damaged second one.
  if ((feeding.length && (await feeding[0]) === 'fed') || statedSize > size) refuse();
}
