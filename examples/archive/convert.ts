// Has the workers convert a Zarr array, a job for each chunk. Prints the merged summary, and the mean cost of a chunk.
import { existsSync } from 'node:fs';
import { lstat, realpath } from 'node:fs/promises';
import { constants } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { decodeCF, parseScale, type ScaleSymbol } from 'thermocast';
import { advise, DELTA_FLAGS, deltaOf, failInOneSentence, merged, NOTHING, tellOfAbsent } from '../command.js';
import { gridOf, indicesOf } from '../zarr.js';
import { openSource, targetMetadata, UNITS } from './arrays.js';
import { dispatch } from './dispatch.js';
import { begin, type Done, draftOf, draftsOf, newRun, noteDone, publish, resume, sweep } from './draft.js';
import type { ChunkJob, ChunkResult } from './queue.js';

const USAGE = 'usage: convert.ts SOURCE TARGET [--to C] [--from K] [--delta | --no-delta] [--resume]';
const product = (sizes: number[]): number => sizes.reduce((a, b) => a * b, 1);

failInOneSentence();
const options = {
  to: { type: 'string' },
  from: { type: 'string' },
  resume: { type: 'boolean' },
  ...DELTA_FLAGS,
} as const;
const { values: flags, positionals } = parseArgs({ options, allowPositionals: true });
if (positionals.length !== 2) throw new Error(USAGE);
const [source, target] = positionals.map((path) => resolve(path));
const to = parseScale(flags.to ?? 'C').symbol as ScaleSymbol;
if (!UNITS[to]) throw new Error(`--to must be one of ${Object.keys(UNITS).join(', ')}, as CF has no other unit`);
const opened = await openSource(source);
const { array, attributes, fingerprint } = opened;
const { from } = flags;
const delta = deltaOf(flags) ?? (/difference/i.test(`${attributes.units_metadata}`) || undefined);
// Bad attributes fail here, once. So does a target that exists, which might be the source.
decodeCF(new Float64Array(0), { ...attributes, units: from ?? attributes.units }, to, { delta });
if (await lstat(target).catch(() => false)) throw new Error(`EEXIST: the target ${target} exists already`);

const run = newRun();
const draft = draftOf(target, run);
const chunks = product(gridOf(array));
const done = await openDraft();

const interrupt = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM'] as const) {
  process.once(signal, () => {
    process.exitCode = 128 + constants.signals[signal];
    interrupt.abort(new Error(`stopped by ${signal}`));
  });
}

try {
  const msPerChunk = await convertChunks();
  console.error(`${progress()}, checking their files`);
  // In the chunks' order, so that the mean does not depend on which worker was quicker.
  let summary = NOTHING;
  for (const index of indicesOf(array)) summary = merged(summary, (done.get(`${index}`) as ChunkResult).summary);
  await publish(draft, target, done, targetMetadata(opened, { to, from, delta }));
  process.exitCode = 0;
  const absent = [...done.values()].filter(({ isAbsent }) => isAbsent).length;
  console.log(JSON.stringify({ run, summary, chunks, absent, valuesPerChunk: product(array.chunks), msPerChunk }));
  tellOfAbsent(absent);
  if (delta === undefined) advise(summary, to, 'delete the target and pass --delta');
} catch (error) {
  process.exitCode ??= 1;
  console.error((error as Error).message);
  if (existsSync(draft)) console.error(`${progress()} are in ${draft}. Pass --resume to go on, or delete it.`);
  else console.error(`${draft} is gone: it was moved, its disk was unmounted, or another run took over.`);
  await sweep(draft);
}

async function openDraft(): Promise<Done> {
  const plan = {
    'the source': await realpath(source),
    "the hash of the source's metadata": fingerprint,
    '--delta': !!delta,
    '--to': to,
    '--from': from ?? 'not passed',
  };
  const earlier = (await draftsOf(target)).at(-1);
  if (flags.resume) {
    if (!earlier) throw new Error(`cannot resume: there is no ${draftOf(target, '*')}`);
    return resume(draft, earlier, plan);
  }
  if (earlier) console.error(`Starting anew, as --resume was not passed. ${earlier} stays until the target is whole.`);
  return begin(draft, plan);
}

/** Returns what a chunk cost this run. */
async function convertChunks() {
  const ms = { read: 0, convert: 0, write: 0, elapsed: 0 };
  const count = chunks - done.size;
  const started = performance.now();
  console.error(`run ${run}: ${progress()}`);
  await dispatch(run, jobsToDo(), {
    async onResult({ index }, result) {
      await noteDone(draft, `${index}`, result);
      done.set(`${index}`, result);
      for (const step of ['read', 'convert', 'write'] as const) ms[step] += result.ms[step] / count;
    },
    onStatus: (status) => console.error(`${progress()}, ${status}`),
    signal: interrupt.signal,
  });
  return { ...ms, elapsed: count && (performance.now() - started) / count };
}

function* jobsToDo(): Generator<ChunkJob> {
  for (const index of indicesOf(array)) {
    if (!done.has(`${index}`)) yield { run, source, draft, fingerprint, to, from, delta, index };
  }
}

function progress(): string {
  return `${done.size} of ${chunks} chunks`;
}
