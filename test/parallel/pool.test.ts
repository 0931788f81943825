import { availableParallelism } from 'node:os';
import { expect, it } from 'vitest';
import { ownerOf } from '../../src/kernel/memory.js';
import * as parallel from '../../src/parallel/index.js';
import { compile } from '../support/compile.js';
import { inChild, scratchFolder } from '../support/processes.js';
import { sampleOf, stress } from '../support/sweeps.js';

const { createPool } = parallel;
const folder = scratchFolder();

const withPool = (body, options) =>
  inChild(
    `const { createPool } = await import('thermocast/parallel');
    const pool = await createPool({ threads: 2 });
    const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
    ${body}`,
    options,
  );
const WORKERS = `const workers = []; process.on('worker', (started) => workers.push(started))`;
const CONVERT = `const grid = pool.allocate(2 ** 22).fill(300);
  await pool.convertArray(grid, 'K', 'C', { out: grid });
  return [pool.threads, pool.reason, grid.every((x) => x === 26.85)];`;

it('exports these names and no others', async () => {
  const pool = await createPool({ threads: 1 });
  expect(Object.keys(parallel)).toEqual(['createPool']);
  expect(Object.keys(pool).join(' ')).toBe('threads reason allocate convertArray unpack summarize compareArrays close');
});

it('takes a thread for each core, up to 8', async () => {
  const pool = await createPool();
  await pool.close();
  expect(pool.threads).toBe(Math.min(availableParallelism(), 8));
});

it.each([
  [{ threads: 0 }, RangeError, 'threads must be a whole number from 1 to 256, got 0'],
  [{ threads: 1.5 }, RangeError, 'got 1.5'],
  [{ threads: 257 }, RangeError, 'got 257'],
  [{ threads: '2' }, TypeError, 'threads must be a number'],
  [{ thread: 2 }, TypeError, 'one of threads'],
  [2, TypeError, 'options must be an object'],
])('refuses %j', async (options, type, message) => {
  await expect(createPool(options)).rejects.toThrow(type);
  await expect(createPool(options)).rejects.toThrow(message);
});

it('allocates zeroed, shared arrays, and the kernel reaches the large ones where they lie', async () => {
  const pool = await createPool({ threads: 3 });
  const arrays = [pool.allocate(0), pool.allocate(3, Int16Array), pool.allocate(2 ** 22, Float32Array)];
  await pool.summarize(arrays[2], 'C');
  for (const array of arrays) {
    expect(array.buffer).toBeInstanceOf(SharedArrayBuffer);
    expect(array.some(Boolean)).toBe(false);
  }
  expect(ownerOf(arrays[2]).reaches(arrays[2])).toBe(true);
  expect(() => pool.allocate(-1)).toThrow('length must be a whole number from 0 up');
  expect(() => pool.allocate(1, Array)).toThrow('type must be a typed array constructor');
  await pool.close();
});

it('lets Node exit without close, but not in the middle of a call', () => {
  expect(withPool(CONVERT)).toEqual([2, null, true]);
});

it('rejects a call whose worker is ended from outside', () => {
  const before = `let worker; process.on('worker', (started) => (worker = started))`;
  const body = `const grid = pool.allocate(2 ** 22);
    worker.postMessage = (job) => (Atomics.add(job.counter, 0, 1), worker.terminate());
    return [await pool.summarize(grid, 'K').catch(String), (await pool.summarize(grid, 'K')).count];`;
  expect(withPool(body, { before })).toEqual(['Error: a worker died: it exited with code 1', 2 ** 22]);
});

it('replaces a worker that ended while idle', () => {
  const body = `await workers[0].terminate();
    const { count } = await pool.summarize(pool.allocate(2 ** 22), 'K');
    await pause(0);
    return [count, workers.length];`;
  expect(withPool(body, { before: WORKERS })).toEqual([2 ** 22, 2]);
});

const FAULTS = [
  ['the working directory is deleted', `process.chdir(fs.mkdtempSync(folder + '/cwd')); fs.rmdirSync(process.cwd())`],
  ['the file descriptors are used up', `try { for (;;) fs.openSync(process.execPath); } catch {}`],
];

it.skipIf(process.platform === 'win32').each(sampleOf(FAULTS, 1))(
  'finishes a call with no new worker, when %s',
  (_, fault) => {
    const body = `const [fs, folder] = [await import('node:fs'), ${JSON.stringify(folder)}];
    await pool.summarize(pool.allocate(2 ** 22), 'K');
    // Opens the stream while that is possible.
    process.stdout;
    const results = [];
    for (const loseWorker of [gc, () => workers.at(-1).terminate()]) {
      await loseWorker();
      ${fault};
      await pause(300);
      const grid = pool.allocate(2 ** 23).fill(300);
      await pool.convertArray(grid, 'K', 'C', { out: grid, backend: 'js', digits: 2 });
      results.push(grid.every((x) => x === 26.85));
    }
    return results;`;
    expect(withPool(body, { before: WORKERS, flags: ['--expose-gc'] })).toEqual([true, true]);
  },
);

stress('starts no more workers for a stream of new arrays', () => {
  const body = `const { createPool } = await import('thermocast/parallel');
    const pool = await createPool({ threads: 8 });
    // The pool's checks for a dropped array are held back here, until the workers have in fact freed it.
    const [checks, flags, wait] = [[], [], setTimeout];
    globalThis.setTimeout = (check) => (checks.push(check), {});
    for (const worker of workers) {
      const post = worker.postMessage.bind(worker);
      worker.postMessage = (request) => (request.freed && flags.push(request.freed), post(request));
    }
    async function streamUntil(isDone) {
      do {
        await pool.summarize(pool.allocate(2 ** 22), 'K');
        gc();
        await new Promise((resolve) => wait(resolve, 40));
      } while (!isDone());
    }
    await streamUntil(() => checks.length >= 70);
    const [due, awaited] = [checks.slice(), flags.slice()];
    await streamUntil(() => awaited.every((freed) => Atomics.load(freed, 0)));
    for (const check of due) check();
    await streamUntil(() => true);
    return workers.length;`;
  expect(inChild(body, { before: WORKERS, flags: ['--expose-gc'] })).toBe(7);
});

it('ends a worker that keeps a dropped array, and starts another when it is needed', () => {
  const body = `await pool.summarize(pool.allocate(2 ** 22), 'K');
    const post = workers[0].postMessage.bind(workers[0]);
    // Its word that the array is freed never reaches the pool.
    workers[0].postMessage = (request) => post({ ...request, freed: new Int32Array(1) });
    let ended = false;
    workers[0].on('exit', () => (ended = true));
    while (!ended) await pause(100).then(() => gc());
    const { count } = await pool.summarize(pool.allocate(2 ** 22), 'K');
    await pause(0);
    return [ended, count, workers.length];`;
  expect(withPool(body, { before: WORKERS, flags: ['--expose-gc'] })).toEqual([true, 2 ** 22, 2]);
});

it('has threads on a Node without getBuiltinModule', () => {
  expect(withPool(CONVERT, { before: 'delete process.getBuiltinModule' })).toEqual([2, null, true]);
});

it('has threads without WebAssembly', () => {
  expect(withPool(CONVERT, { flags: ['--jitless'] })).toEqual([2, null, true]);
});

it('works on one thread without shared memory, and says why', () => {
  const before = 'delete globalThis.SharedArrayBuffer';
  expect(withPool(CONVERT, { before })).toEqual([1, 'this runtime has no SharedArrayBuffer', true]);
});

it('works on one thread where workers are forbidden, and says why', () => {
  const permission = process.allowedNodeEnvironmentFlags.has('--permission') ? 'permission' : 'experimental-permission';
  const flags = [`--${permission}`, '--allow-fs-read=*'];
  expect(withPool(CONVERT, { flags })).toEqual([1, expect.stringMatching(/^no worker could start.*restricted/), true]);
});

const MEBIBYTES = 'const mebibytes = () => process.memoryUsage.rss() / 2 ** 20; const start = mebibytes();';

const DROPPED = [
  ['its own', 'pool.allocate(2 ** 25)'],
  ['any shared', 'new Float64Array(new SharedArrayBuffer(2 ** 28))'],
];

it.each(sampleOf(DROPPED, 1))('gives back the memory of %s dropped array while it idles', (_, make) => {
  const body = `${MEBIBYTES}
    const held = await (async () => {
      const grid = ${make}.fill(300);
      await pool.convertArray(grid, 'K', 'C', { out: grid });
      await pause(300);
      return grid[0] && mebibytes() - start;
    })();
    for (let i = 0; i < 200 && mebibytes() - start > 100; i++) await pause(50).then(() => gc());
    return [held, mebibytes() - start, (await pool.summarize(pool.allocate(2 ** 22), 'K')).count];`;
  const [held, left, count] = withPool(body, { flags: ['--expose-gc'] });
  expect(held).toBeGreaterThan(250);
  expect(left).toBeLessThan(100);
  expect(count).toBe(2 ** 22);
});

stress('does not pile up dropped arrays when nobody asks for a collection', () => {
  const body = `${MEBIBYTES}
    let most = 0;
    for (let i = 0; i < 48; i++) {
      await pool.convertArray(pool.allocate(2 ** 22).fill(300), 'K', 'C');
      await pause(20);
      most = Math.max(most, mebibytes() - start);
    }
    return most;`;
  // 3,072 MiB are written in all.
  expect(withPool(body)).toBeLessThan(1200);
});

it('has types for both module systems', () => {
  const source = `import { createPool, type Pool } from 'thermocast/parallel';
    export async function main() {
      const pool: Pool = await createPool({ threads: 2 });
      const singles: Float32Array = await pool.convertArray(pool.allocate(9, Float32Array), 'K', 'C');
      const doubles: Float64Array = await pool.unpack(new Int16Array(9), 'K', 'C');
      const out: Float32Array = await pool.convertArray(doubles, 'K', 'C', { out: singles });
      // @ts-expect-error: no such scale
      await pool.summarize(out, 'X');
    }`;
  expect(compile(folder, { 'a.mts': source, 'b.cts': source })).toBe('');
});
