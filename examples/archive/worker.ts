// Converts chunks until it is stopped. Start one for each core of each machine. Usage: tsx worker.ts
import { hostname } from 'node:os';
import { type Job, Worker } from 'bullmq';
import * as zarr from 'zarrita';
import { DIGITS, summaryOf } from '../command.js';
import { regionOf } from '../zarr.js';
import { fingerprintOf, openSource, targetMetadata } from './arrays.js';
import { save } from './draft.js';
import { type ChunkJob, type ChunkResult, connect, isLive, QUEUE } from './queue.js';

// The worker repeats its connection's errors.
const connection = connect(() => {});

/** It reads only the source, and writes only its own chunk, so doing it twice does no harm. Null if the run is over. */
async function convertChunk(job: ChunkJob): Promise<ChunkResult | null> {
  const { run, draft, index, to, from, delta } = job;
  if (!(await isLive(connection, run))) return null;
  const started = performance.now();
  const source = await openSource(job.source);
  const stored = await source.readChunk(index);
  // After the read, since the chunks of a source that has just gone would pass for chunks that were never written.
  if ((await fingerprintOf(job.source)) !== job.fingerprint)
    throw new Error(`the metadata of ${job.source} changed in mid-run`);
  const read = performance.now();

  // A difference may be far smaller than the last of those digits.
  const digits = source.array.dtype === 'float32' && !delta ? DIGITS : undefined;
  const { shape, stride, values, isAbsent } = stored.decode(to, {
    delta,
    digits,
    attributes: from ? { units: from } : {},
  });
  const summary = summaryOf(values, to, delta);
  const converted = performance.now();

  const metadata = targetMetadata(source, job);
  const files = new Map(metadata);
  const target = await zarr.open(files, { kind: 'array' });
  await zarr.set(target, regionOf(source.array, index), { data: values, shape, stride });
  // convert.ts writes these, once every chunk is there.
  for (const key of metadata.keys()) files.delete(key);
  if (!(await isLive(connection, run))) return null;
  const sizes = await save(draft, files);
  const ms = { read: read - started, convert: converted - read, write: performance.now() - converted };
  return { summary, isAbsent, sizes, ms };
}

/** The coordinator shows only the message, so that must say which worker is at fault. */
function fail({ index }: ChunkJob, cause: Error): never {
  console.error(`chunk ${index} failed: ${cause.message}`);
  throw new Error(`${cause.message} (on ${hostname()}, in process ${process.pid})`, { cause });
}

/** A live run removes its own jobs, when it has read their results. */
async function removeIfOrphan(job: Job<ChunkJob> | undefined): Promise<void> {
  try {
    if (job && !(await isLive(connection, job.data.run))) await job.remove();
  } catch {
    // Another worker has taken it, and will remove it, or this one is closing.
  }
}

// When a worker has been silent for this long, its job goes to another.
const patience = Number(process.env.STALLED_AFTER_MS ?? 30_000);
const work = ({ data }: Job<ChunkJob>) => convertChunk(data).catch((error) => fail(data, error));
const worker = new Worker<ChunkJob, ChunkResult | null>(QUEUE, work, {
  connection,
  lockDuration: patience,
  stalledInterval: patience,
  maxStalledCount: 3,
});
worker.on('completed', (job, result) => result && console.log(`chunk ${job.data.index}`));
worker.on('completed', removeIfOrphan).on('failed', removeIfOrphan);
worker.on('error', (error) => console.error(error.message || error));
for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => worker.close().then(() => connection.disconnect()));
}
