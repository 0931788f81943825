// Input that is gzip is known by its first bytes, and unpacked on the way in.

import { TableError } from '../errors.js';
import { builtInZlib, gunzippedBy } from './zlib.js';

export type Chunks = AsyncGenerator<Uint8Array>;

/**
 * The most input to give a DecompressionStream at once. It returns all the output of a piece together, which may be a
 * thousand times as large.
 */
const PIECE_BYTES = 2 ** 14;

export async function* unpacked(rest: Chunks, gunzip = gunzipped): Chunks {
  let start: Uint8Array = new Uint8Array();
  while (start.length < 2) {
    const { done, value } = await rest.next();
    if (done) break;
    // Two bytes are needed to recognise gzip. A chunk of only one is copied, since its buffer may be reused for the
    // next.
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
 * Unpacks gzip with a DecompressionStream. The next piece is written only while no output waits, since some runtimes
 * apply no backpressure. If the caller stops early, the stream is not cancelled: on Node, that throws an error that
 * nothing can catch.
 */
async function* decompressed(packed: Chunks): Chunks {
  const { readable, writable } = new DecompressionStream('gzip');
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  const pieces = inPieces(packed, PIECE_BYTES);
  const refuse = (): never => refuseGzip(', or has several parts, which this runtime cannot read');
  /** The last four bytes, in which gzip states the unpacked size of its last member. */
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
  // Some runtimes silently ignore whatever follows the first gzip member. That shows as unread input, or a stated size
  // that was not reached.
  if ((feeding.length && (await feeding[0]) === 'fed') || statedSize > size) refuse();
}
