// Has the workers convert a Zarr array to °C, a job for each chunk. Prints the merged summary, and the mean cost of a
// chunk. Usage: tsx convert.ts SOURCE TARGET
import { mkdir } from 'node:fs/promises';
import { resolve } from 'node:path';
import { type Job, Queue, QueueEvents } from 'bullmq';
import { decodeCF } from 'thermocast';
import { createTarget, openSource, product, save } from './arrays.js';
import { type ChunkJob, type ChunkResult, connection, QUEUE } from './queue.js';

/** Redis holds this many jobs at most, however large the array. Keep it well above the number of workers. */
const AHEAD = 1000;

if (process.argv.length !== 4) throw new Error('usage: convert.ts SOURCE TARGET');
const [source, target] = process.argv.slice(2).map((path) => resolve(path));
const [array, attributes] = await openSource(source);
// Bad attributes fail here, once. So does a target that exists, which might be the source.
decodeCF(new Float64Array(0), attributes, 'C');
await mkdir(target);

const grid = array.shape.map((size, axis) => Math.ceil(size / array.chunks[axis]));
const chunks = product(grid);
const total = { count: 0, missing: 0, invalid: 0, min: NaN, max: NaN, mean: NaN };
const msPerChunk = { read: 0, convert: 0, write: 0, elapsed: 0 };

const queue = new Queue<ChunkJob, ChunkResult>(QUEUE, { connection });
const events = new QueueEvents(QUEUE, { connection });
const jobs: Job<ChunkJob, ChunkResult>[] = [];
try {
  await events.waitUntilReady();
  const started = performance.now();
  for (let next = 0; next < chunks || jobs.length; ) {
    for (; next < chunks && jobs.length < AHEAD; next++) {
      const index = grid.map((size, axis) => Math.floor(next / product(grid.slice(axis + 1))) % size);
      jobs.push(await queue.add('chunk', { source, target, index }, { attempts: 3, backoff: 1000 }));
    }
    // In the chunks' order, so that the mean does not depend on which worker was quicker.
    const [job] = jobs;
    merge(
      await job.waitUntilFinished(events).catch((cause) => {
        throw new Error(`chunk ${job.data.index} failed: ${cause.message}`);
      }),
    );
    await jobs.shift()?.remove();
  }
  msPerChunk.elapsed = (performance.now() - started) / chunks;
} finally {
  await Promise.allSettled(jobs.map((job) => job.remove()));
  await Promise.all([queue.close(), events.close()]);
}

// Last, so that an array with chunks still to come cannot be opened and taken for one with gaps.
const metadata = new Map<string, Uint8Array>();
await createTarget(array, metadata);
await save(target, metadata);
console.log(JSON.stringify({ summary: total, chunks, valuesPerChunk: product(array.chunks), msPerChunk }));

function merge({ summary: { count, missing, invalid, min, max, mean }, ms }: ChunkResult): void {
  for (const step of ['read', 'convert', 'write'] as const) msPerChunk[step] += ms[step] / chunks;
  if (count) {
    if (!total.count) Object.assign(total, { min, max, mean });
    total.count += count;
    total.min = Math.min(total.min, min);
    total.max = Math.max(total.max, max);
    total.mean += (mean - total.mean) * (count / total.count);
  }
  total.missing += missing;
  total.invalid += invalid;
}
