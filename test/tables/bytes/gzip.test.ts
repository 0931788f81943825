// Every pipe settles, whatever its source, its sink and its bytes do, and whenever.

import { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setTimeout as delay, setImmediate as turn } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { convertTable } from '../../../src/tables/index.js';
import { random } from '../../support/samples.js';
import { runs, stress } from '../../support/sweeps.js';

const next = random(36);
// Random labels make the packed bytes many, and the table long enough to give output before its end.
const labels = Array.from({ length: 30_000 }, () => Math.floor(next() * 1e9));
const rows = (value) => labels.map((label) => `${label},${value}\n`).join('');
const [first, second] = [gzipSync(`n,t\n${rows(20)}`), gzipSync('1,25\n')];
const converted = `n,t\n${rows(68)}`;
const zeros = (count) => Buffer.alloc(count);
const upToMiB = zeros(2 ** 20 - first.length);

/** Each has its bytes, and its output if it is sound. */
const INPUTS = {
  plain: [[Buffer.from(`n,t\n${rows(20)}`)], converted],
  'one part': [[first], converted],
  padded: [[first, upToMiB, zeros(7)], converted],
  'two parts': [[first, second, zeros(70_000)], `${converted}1,77\n`],
  'cut off': [[first.subarray(0, -3)]],
  damaged: [[first.subarray(0, -8), zeros(8)]],
  'a second part cut off': [[first, second.subarray(0, -9)]],
  'text after its end': [[first, Buffer.from('1,25\n')]],
  'a part after a little padding': [[first, zeros(3), second]],
  'a part after padding to 1 MiB': [[first, upToMiB, second, zeros(2 ** 17), second]],
};

const PAUSES = { none: () => undefined, turn: () => turn(), slow: () => delay(10) };

function sourceOf(bytes, { size, failsAt, pause }) {
  let pulls = 0;
  return new ReadableStream({
    async pull(controller) {
      if (pause) await turn();
      const start = size * pulls;
      if (pulls++ === failsAt) controller.error(new Error('lost'));
      else if (start < bytes.length) controller.enqueue(bytes.subarray(start, start + size));
      else controller.close();
    },
  });
}

const PIPES = {
  pipeTo: (source, table, write) => source.pipeThrough(table).pipeTo(new WritableStream({ write })),
  "Node's pipeline": (source, table, write) =>
    pipeline(source, table, new Writable({ write: (chunk, _, done) => write(chunk).then(done, done) })),
  async reader(source, table, write) {
    const reader = source.pipeThrough(table).getReader();
    try {
      for (let read = await reader.read(); !read.done; read = await reader.read()) await write(read.value);
    } catch (error) {
      await reader.cancel(error);
      throw error;
    }
  },
};

/** The output or the error's message, and what became of the report. */
async function outcomeOf({ input, pipe, source, sink }) {
  const table = convertTable({ columns: ['t'], from: 'C', to: 'F' });
  const chunks = [];
  async function write(chunk) {
    await PAUSES[sink.pause]();
    if (chunks.push(chunk) === sink.failsAt) throw new Error('full');
  }
  const piped = PIPES[pipe](sourceOf(Buffer.concat(INPUTS[input][0]), source), table, write);
  const watchdog = new AbortController();
  const hung = delay(20_000, undefined, watchdog).then(() => Promise.reject(new Error('it never settled')));
  const [result, report] = await Promise.race([Promise.allSettled([piped, table.report]), hung]);
  watchdog.abort();
  return { output: result.reason ? undefined : String(Buffer.concat(chunks)), error: result.reason?.message, report };
}

stress('rejects when the source fails after two chunks, under a slow sink', async () => {
  const source = { size: 2 ** 14, failsAt: 2 };
  for (; source.failsAt < 9; source.failsAt++) {
    const { error } = await outcomeOf({ input: 'one part', pipe: 'pipeTo', source, sink: { pause: 'slow' } });
    expect(error).toBe('lost');
  }
});

it('refuses more data after zeros up to 1 MiB', async () => {
  const run = { input: 'a part after padding to 1 MiB', pipe: 'pipeTo', sink: { pause: 'none' } };
  for (const size of [2 ** 16, 2 ** 20]) {
    expect((await outcomeOf({ ...run, source: { size } })).error).toContain('other data follows its end');
  }
});

const RUNS = fc.record({
  input: fc.constantFrom(...Object.keys(INPUTS)),
  pipe: fc.constantFrom(...Object.keys(PIPES)),
  source: fc.record({
    size: fc.constantFrom(5000, 2 ** 14, 2 ** 16, first.length - 4, first.length, 2 ** 20),
    failsAt: fc.option(fc.nat(12), { freq: 2 }),
    pause: fc.boolean(),
  }),
  sink: fc.record({
    failsAt: fc.option(fc.integer({ min: 1, max: 4 }), { freq: 2 }),
    pause: fc.constantFrom(...Object.keys(PAUSES)),
  }),
});

// Later versions of Node never use their DecompressionStream here.
const usesEither = process.versions.node.startsWith('20.');

describe.each(usesEither ? ['zlib', 'DecompressionStream'] : ['zlib'])('through %s', (by) => {
  it('settles with the whole output, or with an error that was due', async () => {
    if (by !== 'zlib') onTestFinished(vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined).mockRestore);
    const property = fc.asyncProperty(RUNS, async (run) => {
      const [, expected] = INPUTS[run.input];
      const mayRefuse = !expected || (by !== 'zlib' && ['padded', 'two parts'].includes(run.input));
      const { output, error, report } = await outcomeOf(run);
      const due = [run.source.failsAt !== null && 'lost', run.sink.failsAt && 'full', mayRefuse && 'the gzip input is'];
      // Node's DecompressionStream can miss a damaged later part, as docs/tables.md says.
      const mayMiss = by !== 'zlib' && run.input.includes('after');
      if (error === undefined) expect([output === expected || mayMiss, report.status]).toEqual([true, 'fulfilled']);
      else
        expect(
          due.filter((start) => start && error.startsWith(start)),
          error,
        ).toHaveLength(1);
    });
    await fc.assert(property, { numRuns: runs(600), endOnFailure: true });
  });
});
