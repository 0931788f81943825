// The recipe in examples/archive/, on a Redis of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { createServer } from 'node:net';
import { join } from 'node:path';
import FileSystemStore from '@zarrita/storage/fs';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import * as zarr from 'zarrita';
import { onPaper } from '../support/oracle.js';
import { ROOT, run, scratchFolder } from '../support/processes.js';
import { firstDifference } from '../support/samples.js';

const folder = scratchFolder();
const env = { ...process.env, STALLED_AFTER_MS: '1000', TSX_TSCONFIG_PATH: 'examples/archive/tsconfig.json' };

function start(command, args) {
  const child = spawn(command, args, { cwd: ROOT, env });
  const exit = once(child, 'close');
  const kill = async () => {
    child.kill('SIGKILL');
    await exit;
  };
  const started = { output: '', exit, kill };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (started.output += text));
  return started;
}

function script(name, ...args) {
  const started = start(process.execPath, ['--import', 'tsx', `examples/archive/${name}.ts`, ...args]);
  onTestFinished(started.kill);
  return started;
}

const printed = (child, text) => expect.poll(() => child.output, { timeout: 60_000 }).toContain(text);

async function convert(source, target) {
  const child = script('convert', join(folder, source), join(folder, target));
  const [status] = await child.exit;
  if (status) throw new Error(child.output);
  return JSON.parse(child.output);
}

beforeAll(async () => {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  env.REDIS_URL = `redis://127.0.0.1:${port}`;
  const redis = start('redis-server', ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '', '--dir', folder]);
  while (!redis.output.includes('Ready to accept')) {
    const ended = await Promise.race([redis.exit, new Promise((resolve) => setTimeout(resolve, 20))]);
    if (ended) throw new Error(redis.output);
  }
  return redis.kill;
});

// 4 × 3 chunks, with partial ones at both edges. The last was never written.
const [ROWS, COLUMNS, FILL] = [70, 50, -32768];
const CODES = Int16Array.from({ length: ROWS * COLUMNS }, (_, i) => {
  const unwritten = i >= 60 * COLUMNS && i % COLUMNS >= 40;
  return unwritten ? FILL : i % 101 === 0 ? -9999 : ((i * 37) % 9000) + 100;
});
const EXPECTED = Array.from(CODES, (code) => (code < 0 ? NaN : onPaper((code + 25_000) / 100, 'K', 'C')));
const PACKED = { units: 'K', scale_factor: 0.01, add_offset: 250, missing_value: -9999 };

async function writeSource(name, attributes = PACKED) {
  const array = await zarr.create(zarr.root(new FileSystemStore(join(folder, name))), {
    shape: [ROWS, COLUMNS],
    chunkShape: [20, 20],
    dtype: 'int16',
    fillValue: FILL,
    attributes,
  });
  await zarr.set(array, null, { data: CODES, shape: array.shape, stride: [COLUMNS, 1] });
  rmSync(join(folder, name, 'c/3/2'));
}

const valuesOf = async (name) =>
  (await zarr.get(await zarr.open(new FileSystemStore(join(folder, name)), { kind: 'array' }))).data;

function filesOf(name) {
  const entries = readdirSync(join(folder, name), { recursive: true }).filter((path) => /json$|\d\/\d/.test(path));
  return Object.fromEntries(entries.map((path) => [path, readFileSync(join(folder, name, path), 'hex')]));
}

it('gives the output of one process when one of two workers is killed in the middle of a job', async () => {
  await writeSource('source');
  const only = script('worker');
  const alone = await convert('source', 'alone');
  await only.kill();

  const kept = EXPECTED.filter((x) => !Number.isNaN(x));
  expect(firstDifference(await valuesOf('alone'), EXPECTED)).toBeUndefined();
  expect(alone.summary).toEqual({
    count: kept.length,
    missing: EXPECTED.length - kept.length,
    invalid: 0,
    min: Math.min(...kept),
    max: Math.max(...kept),
    mean: expect.closeTo(kept.reduce((a, b) => a + b) / kept.length, 10),
  });

  // With a pipe in place of a chunk, the first worker stops in that job, and opening the pipe tells us when.
  const chunk = join(folder, 'source/c/0/1');
  renameSync(chunk, `${chunk}.kept`);
  run('mkfifo', [chunk]);
  const doomed = script('worker');
  const converting = convert('source', 'killed');
  const pipe = await open(chunk, 'w');
  renameSync(`${chunk}.kept`, chunk);
  const survivor = script('worker');
  await printed(survivor, 'chunk 3,2');
  expect(existsSync(join(folder, 'killed/zarr.json'))).toBe(false);
  await doomed.kill();
  await pipe.close();

  expect((await converting).summary).toEqual(alone.summary);
  expect(doomed.output).toBe('chunk 0,0\n');
  await printed(survivor, 'chunk 0,1');
  expect(Object.keys(filesOf('alone'))).toHaveLength(13);
  expect(filesOf('killed')).toEqual(filesOf('alone'));
});

it('reads a valid range of floats as unpacked', async () => {
  await writeSource('ranged', { ...PACKED, valid_range: 'RANGE' });
  const path = join(folder, 'ranged/zarr.json');
  writeFileSync(path, readFileSync(path, 'utf8').replace('"RANGE"', '[150.0, 300.0]'));
  script('worker');
  await convert('ranged', 'ranged-out');
  const expected = EXPECTED.map((x) => (x > 26.85 ? NaN : x));
  expect(firstDifference(await valuesOf('ranged-out'), expected)).toBeUndefined();
});

it('keeps Float32, and reads the _FillValue that xarray writes in base64', async () => {
  const _FillValue = Buffer.from(Float64Array.of(-999).buffer).toString('base64');
  const array = await zarr.create(zarr.root(new FileSystemStore(join(folder, 'floats'))), {
    ...{ shape: [3], chunkShape: [2], dtype: 'float32', fillValue: NaN },
    attributes: { units: 'degF', _FillValue },
  });
  await zarr.set(array, null, { data: Float32Array.of(212, -999, 41), shape: [3], stride: [1] });
  script('worker');
  await convert('floats', 'floats-out');
  expect(await valuesOf('floats-out')).toEqual(Float32Array.of(100, NaN, 5));
});

it('names a chunk that cannot be read, and leaves no array that could be opened', async () => {
  await writeSource('broken');
  writeFileSync(join(folder, 'broken/c/1/1'), 'cut short!');
  script('worker');
  await expect(convert('broken', 'broken-out')).rejects.toThrow(
    'chunk 1,1 failed: the chunk [1,1] holds 5 values, not 400',
  );
  expect(existsSync(join(folder, 'broken-out/zarr.json'))).toBe(false);
});

it('refuses other quantities, and a target that exists, before any job', async () => {
  await writeSource('latitude', { units: 'degrees_N' });
  await writeSource('same');
  await expect(convert('latitude', 'none')).rejects.toThrow('degrees_N');
  await expect(convert('same', 'same')).rejects.toThrow('EEXIST');
  await expect(convert('absent', 'none')).rejects.toThrow('not the folder of a Zarr version 3 array');
  expect(existsSync(join(folder, 'none'))).toBe(false);
});

it('converts its own sample, and reports the cost of a chunk', async () => {
  await script('sample', join(folder, 'sample'), '2').exit;
  script('worker');
  const report = await convert('sample', 'sample-out');
  expect(report).toMatchObject({ chunks: 2, valuesPerChunk: 2 ** 20, summary: { count: 2 ** 21, min: -45 } });
  expect(Object.keys(report.msPerChunk)).toEqual(['read', 'convert', 'write', 'elapsed']);
});
