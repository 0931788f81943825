// Converts chunks until it is stopped. Start one for each core of each machine. Usage: tsx worker.ts
import { Worker } from 'bullmq';
import { decodeCF, summarize } from 'thermocast';
import * as zarr from 'zarrita';
import { readChunk, regionOf } from '../zarr.js';
import { createTarget, openSource, save } from './arrays.js';
import { type ChunkJob, type ChunkResult, connection, QUEUE } from './queue.js';

/** It reads only the source, and writes only its own chunk, so doing it twice does no harm. */
async function convertChunk({ source, target, index }: ChunkJob): Promise<ChunkResult> {
  const started = performance.now();
  const [array, attributes] = await openSource(source);
  const chunk = await readChunk(array, index);
  const read = performance.now();

  const celsius = decodeCF(chunk.data, attributes, 'C');
  const summary = summarize(celsius, 'C');
  const converted = performance.now();

  const files = new Map<string, Uint8Array>();
  await zarr.set(await createTarget(array, files), regionOf(array, index), { ...chunk, data: celsius });
  // convert.ts writes this, once every chunk is there.
  files.delete('/zarr.json');
  await save(target, files);
  return { summary, ms: { read: read - started, convert: converted - read, write: performance.now() - converted } };
}

// When a worker has been silent for this long, its job goes to another.
const patience = Number(process.env.STALLED_AFTER_MS ?? 30_000);
const worker = new Worker<ChunkJob, ChunkResult>(QUEUE, (job) => convertChunk(job.data), {
  connection,
  lockDuration: patience,
  stalledInterval: patience,
  maxStalledCount: 3,
});
worker.on('completed', (job) => console.log(`chunk ${job.data.index}`));
worker.on('error', (error) => console.error(error));
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => worker.close());
