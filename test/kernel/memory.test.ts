import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { convertArray } from '../../src/index.js';
import { onEachBackend } from '../support/backends.js';
import { inChild } from '../support/processes.js';
import { sampleOf, stress } from '../support/sweeps.js';

const flags = ['--expose-gc'];
const before = `const MiB = 2 ** 20;
  const owned = (array) => t.isAllocated(array);
  const collect = async () => { for (let i = 0; i < 5; i++) { gc(); await new Promise((done) => setTimeout(done, 20)); } }`;

stress('keeps 20,000 live allocations working, and gives their memory back', () => {
  const body = `
    let arrays = Array.from({ length: 20000 }, () => t.allocate(8192));
    const work = (array, i) => {
      const part = array.subarray(-100).fill(i);
      t.convertArray(part, 'K', 'C', { out: part });
    };
    arrays.forEach(work);
    const wrong = arrays.filter((array, i) => array[8191] !== (i * 100 - 27315) / 100).length;
    const held = process.memoryUsage().external / MiB;
    const kinds = [owned(arrays[0]), owned(arrays[19999])];
    arrays = null;
    await collect();
    return { wrong, kinds, held, left: process.memoryUsage().external / MiB, ownedAgain: owned(t.allocate(8192)) };`;
  const result = inChild(body, { flags, before });
  expect(result).toMatchObject({ wrong: 0, kinds: [true, false], ownedAgain: true });
  expect(result.held).toBeGreaterThan(1200);
  expect(result.left).toBeLessThan(20);
});

it('counts a pair as one of the 100 live memories', () => {
  const body = `
    const pairs = Array.from({ length: 101 }, () => t.allocatePair(4096));
    return pairs.findIndex((pair) => !t.isAllocated(...pair));`;
  expect(inChild(body)).toBe(100);
});

it('returns the pages of a dropped allocation to the system', () => {
  const body = `
    let array = t.allocate(2 ** 25).fill(1);
    const held = process.memoryUsage.rss();
    array = null;
    await collect();
    return (held - process.memoryUsage.rss()) / MiB;`;
  expect(inChild(body, { flags, before })).toBeGreaterThan(240);
});

it.runIf(process.platform === 'linux')('gives ordinary arrays once the engine refuses more memories', () => {
  const body = `
    const arrays = Array.from({ length: 20 }, () => t.allocate(1e5));
    return [owned(arrays[0]), owned(arrays[19]), arrays.every((array) => t.convertArray(array, 'C', 'F')[99999] === 32)];`;
  // Memories take 8 or 10 GiB each. A cap just above a multiple of either would leave no room for the heap.
  expect(inChild(body, { before, addressSpaceKiB: 57_000_000 })).toEqual([true, false, true]);
});

it('still allocates a smaller array after the engine has refused a huge one', () => {
  const body = 'return [2e7, 1e4, 2e7, 1e6].map((length) => owned(t.allocate(length)));';
  expect(inChild(body, { before, flags: ['--wasm-max-mem-pages=2000'] })).toEqual([false, true, false, true]);
});

it('reaches past 2 GiB in one allocation, and gives an ordinary array past 4 GiB', () => {
  const body = `
    const arrays = [t.allocate(2 ** 29 - 2 ** 17), t.allocate(2 ** 29 + 8)];
    const ends = arrays.map((array) => array.subarray(-1001).fill(37));
    for (const end of ends) t.convertArray(end, 'C', 'F', { out: end, backend: 'wasm' });
    return [arrays.map(owned), ends.map((end) => t.allClose(end, 98.6, { epsilon: 0, backend: 'wasm' }))];`;
  expect(inChild(body, { before })).toEqual([
    [true, false],
    [true, true],
  ]);
});

const CALLS = {
  converts: `
    const call = (a, b) => t.convertArray(a, 'C', 'F', { out: b, backend });
    call(part, partOfOut);
    call(part, part);
    call(part.subarray(0, length / 2), part.subarray(length / 2));`,
  compares: `
    const singles = new Float32Array(out.buffer, 0, length);
    const options = { scales: ['C', 'F'], within: 0.3, missing: 0, skipGaps: true, backend };
    t.compareArrays(part, singles, options);
    t.isClose(singles, part, { ...options, out: partOfFlags });`,
  selects: `
    const codes = new Int32Array(out.buffer, 0, length);
    t.countWhere(codes, 'C', 'F', { scaleFactor: 0.1, above: 0, backend });
    t.flagWhere(part, 'C', 'F', { below: 0, missing: [-99, -999], out: partOfFlags, backend });
    t.extremes(part, 'C', 'F', { validRange: [0, 5], backend });`,
};

onEachBackend((backend) => {
  const CASES = Object.keys(CALLS).flatMap((job) =>
    ['new Float64Array(n)', 't.allocate(n)'].map((make) => [job, make]),
  );
  it.each(sampleOf(CASES, 1))('%s in under 2 MiB beyond %s and out', (job, make) => {
    const body = `
      const n = 2 ** 23;
      const [values, out, flags] = [${make}.fill(1), ${make}.fill(1), new Uint8Array(n).fill(1)];
      const backend = '${backend}';
      const calls = (length) => {
        const [part, partOfOut, partOfFlags] = [values, out, flags].map((array) => array.subarray(0, length));
        ${CALLS[job]}
      };
      // The compilers and the young heap take their memory once, whatever the length. The arrays are 64 MiB each.
      for (let i = 0; i < 1000; i++) calls(2 ** 16);
      const growths = [1, 2, 3].map(() => {
        const start = process.memoryUsage();
        calls(n);
        const end = process.memoryUsage();
        return { resident: end.rss - start.rss, buffers: end.external - start.external };
      });
      // A buffer counts in any round. A compiler may still add to resident memory in one of them, but not in all.
      const resident = Math.min(...growths.map((growth) => growth.resident));
      return Math.max(resident, ...growths.map((growth) => growth.buffers)) / MiB;`;
    expect(inChild(body, { flags: ['--single-threaded', '--max-semi-space-size=1'], before })).toBeLessThan(2);
  });

  it('sees an overlap between two objects for one shared memory', () => {
    const memory = new SharedArrayBuffer(8 * 40_001);
    const [values, out] = [new Float64Array(memory, 0, 40_000).fill(10), new Float64Array(structuredClone(memory), 8)];
    expect(convertArray(values, 'C', 'F', { out, backend }).every((x) => x === 50)).toBe(true);
  });

  it('takes arrays that are shared, from another realm, or a Buffer', () => {
    const shared = new Float64Array(new SharedArrayBuffer(16)).fill(37);
    expect([...convertArray(shared, 'C', 'F', { out: shared, backend })]).toEqual([98.6, 98.6]);
    expect(convertArray(runInNewContext('Float32Array.of(37)'), 'C', 'F', { backend })).toEqual(Float32Array.of(98.6));
    const out = runInNewContext('new Float64Array(1)');
    expect(convertArray(runInNewContext('[37]'), 'C', 'F', { out, backend })[0]).toBe(98.6);
    expect([...convertArray(Buffer.from([37]), 'C', 'F', { backend })]).toEqual([98.6]);
  });
});
