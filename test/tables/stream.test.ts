import { setTimeout as delay } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { readFlags } from '../../src/cli/arguments/flags.js';
import { parseScale } from '../../src/index.js';
import * as entry from '../../src/tables/index.js';
import { runs, stress, sweep } from '../support/sweeps.js';
import { sides } from './fixtures.js';
import { layouts, render } from './generated-layouts.js';
import { runOn, through } from './in-process.js';

const { convertTable, inspectTable, TableError } = entry;
const T = { columns: ['t'], from: 'C', to: 'F' };
const bytes = (text) => new TextEncoder().encode(text);
const turn = () => new Promise((resolve) => setTimeout(resolve, 20));

it('exports these names and no others', () => {
  expect(Object.keys(entry).sort()).toEqual(['TableError', 'convertTable', 'inspectTable']);
});

describe('convertTable', () => {
  it('converts, and reports', async () => {
    const [input, output] = sides('All in °C\nn,kind,t\n1,a,{215>70.7}\n2,b,5\n3,a,-9999\n4,7,{x>}\n');
    const options = { where: { kind: ['a', 7] }, missing: [-9999], scaleFactor: 0.1, onInvalid: 'blank' };
    const table = convertTable({ columns: [3], from: parseScale('degC'), to: 'fahrenheit', ...options });
    expect(table).toBeInstanceOf(TransformStream);
    expect(String(await through(table, input))).toBe(output);
    expect(await table.report).toEqual({
      converted: 1,
      missing: 1,
      invalid: 1,
      warnings: [expect.stringContaining('All in °C')],
    });
  });

  it("gives the command's bytes wherever the chunks break, packed or not", async () => {
    const sizes = fc.oneof(fc.constant([1]), fc.array(fc.integer({ min: 1, max: 90 }), { minLength: 1 }));
    const encodings = fc.constantFrom('utf-8', 'utf-16be', 'windows-1252');
    const property = fc.asyncProperty(
      layouts,
      sizes,
      encodings,
      fc.boolean(),
      fc.boolean(),
      async (layout, chunks, encoding, pack, eager) => {
        const { input: text, args: given } = render(layout);
        const args = eager ? [...given, '--line-buffered'] : given;
        const input = iconv.encode(text, encoding);
        const { output, error } = runOn('js', input, args);
        const result = through(convertTable(readFlags(args).options), pack ? gzipSync(input) : input, chunks);
        expect(await result.catch(({ line }) => line)).toEqual(error ? error.line : output);
      },
    );
    await fc.assert(property, { numRuns: runs(60) });
  });

  it.each([
    [undefined, TypeError, 'options must be an object'],
    [{ ...T, scale_factor: 0.1 }, TypeError, 'an option must be one of'],
    [{ from: 'C', to: 'F' }, TypeError, 'columns must be'],
    [{ ...T, columns: 't' }, TypeError, 'columns must be an array'],
    [{ ...T, columns: [] }, RangeError, 'columns is empty'],
    [{ ...T, columns: [0] }, RangeError, 'a number from 1'],
    [{ columns: ['t'] }, TypeError, 'to must be'],
    [{ ...T, to: 'Q' }, RangeError, 'to: "Q" is not a temperature scale'],
    [{ ...T, digits: 13 }, RangeError, 'digits must be'],
    [{ ...T, scaleFactor: '0.1' }, TypeError, 'scaleFactor must be'],
    [{ ...T, where: ['a=b'] }, TypeError, 'where must be'],
    [{ ...T, encoding: 'klingon' }, RangeError, 'encoding must be'],
    [{ ...T, headerLine: 1, skipLines: 1 }, RangeError, 'headerLine counts from the top'],
  ])('refuses the options %j at the call', (options, type, message) => {
    expect(() => convertTable(options)).toThrow(type);
    expect(() => convertTable(options)).toThrow(message);
  });

  it.each([
    [
      'n,t\n1,0\n2,-9999\n',
      3,
      'pass missing: [-9999]; if the column holds differences, delta: true; if tenths, scaleFactor: 0.1',
    ],
    ['n,t\n1,--delta\n', 2, '"--delta" is not a number. If it marks a gap, pass it to missing'],
    ['title\nn,x\n1,0\n', 2, 'see encoding, delimiter and headerLine'],
    ['', 1, 'no rows'],
  ])('errors the stream and the report on %j', async (input, line, message) => {
    const table = convertTable(T);
    const error = await through(table, input).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(TableError);
    expect(error).toMatchObject({ name: 'TableError', line, message: expect.stringContaining(message) });
    // A report that nobody has read yet would have failed the run by now.
    await turn();
    await expect(table.report).rejects.toBe(error);
  });

  const packed = gzipSync(`n,t\n${'1,20\n'.repeat(1000)}`);
  it.each([
    ['cut off', packed.subarray(0, -5)],
    ['with a wrong checksum', packed.map((byte, i) => (i === packed.length - 6 ? ~byte : byte))],
    ['followed by other data', Buffer.concat([packed, bytes('2,20\n')])],
  ])('refuses gzip that is %s', async (_, input) => {
    await expect(through(convertTable(T), input)).rejects.toThrow('the gzip input is cut off or corrupt');
  });

  const second = gzipSync('2,25\n');
  it.each([
    ['is damaged at its start', second.map((byte, i) => (i ? byte : 0))],
    ['follows padding', Buffer.concat([Buffer.alloc(16), second])],
  ])('refuses a small second part of gzip that %s', async (_, rest) => {
    await expect(through(convertTable(T), Buffer.concat([packed, rest]))).rejects.toThrow('cut off or corrupt');
  });

  it('reads gzip of several parts, and padding after them', async () => {
    const output = await through(convertTable(T), Buffer.concat([packed, second, Buffer.alloc(16)]));
    expect(String(output)).toBe(`n,t\n${'1,68\n'.repeat(1000)}2,77\n`);
  });

  it.each(sweep(['zlib', 'DecompressionStream'], ['zlib']))(
    'rejects when a gzip source fails under a slow sink, by %s',
    async (by) => {
      if (by !== 'zlib') onTestFinished(vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined).mockRestore);
      const input = gzipSync(`n,t\n${Array.from({ length: 400_000 }, (_, i) => `${i},20\n`).join('')}`);
      let at = 0;
      const source = new ReadableStream({
        pull(controller) {
          if (at > input.length / 2) controller.error(new Error('lost'));
          else controller.enqueue(input.subarray(at, at + 2 ** 16));
          at += 2 ** 16;
        },
      });
      const sink = new WritableStream({ write: () => delay(10) });
      await expect(source.pipeThrough(convertTable(T)).pipeTo(sink)).rejects.toThrow('lost');
      // An error that nothing catches would come now, and fail the run.
      await delay(50);
    },
  );

  it('reports on a small table once it is converted, whatever becomes of the output', async () => {
    const table = convertTable(T);
    const full = new WritableStream({ write: () => delay(10).then(() => Promise.reject(new Error('full'))) });
    await expect(new Blob(['n,t\n1,20\n']).stream().pipeThrough(table).pipeTo(full)).rejects.toThrow('full');
    await expect(table.report).resolves.toMatchObject({ converted: 1 });
  });

  stress('names the limit on comments', async () => {
    const comments = `${'# a note on it\n'.repeat(1.2e6)}n,t\n1,20\n`;
    await expect(through(convertTable(T), comments)).rejects.toThrow(/16 MiB, which is the limit for comments[^?]*$/);
  });

  it('refuses text for bytes', async () => {
    const table = convertTable(T);
    const reading = table.readable.getReader().read();
    await expect(table.writable.getWriter().write('n,t\n')).rejects.toThrow('must be a Uint8Array');
    await expect(reading).rejects.toThrow(TypeError);
  });

  it('never changes a chunk that it has given out, and lets the writer use its buffer again', async () => {
    const table = convertTable(T);
    const chunks = [];
    const reading = table.readable.pipeTo(new WritableStream({ write: (chunk) => chunks.push(chunk) }));
    const writer = table.writable.getWriter();
    await writer.write(bytes('t\n'));
    const buffer = Buffer.alloc(600_000);
    for (const cell of ['20\n', '25\n', '30\n']) await writer.write(buffer.fill(cell));
    await Promise.all([writer.close(), reading]);
    expect(
      String(Buffer.concat(chunks)) === `t\n${['68\n', '77\n', '86\n'].map((cell) => cell.repeat(200_000)).join('')}`,
    ).toBe(true);
  });

  /** A table with no end, which counts what is taken from it. */
  function endless(pack = (chunk) => chunk) {
    const source = { taken: 0, cancelled: undefined };
    source.stream = new ReadableStream({
      pull: (controller) => controller.enqueue(pack(bytes(source.taken++ ? '1,20\n'.repeat(20_000) : 'n,t\n'))),
      cancel: (reason) => {
        source.cancelled = reason;
      },
    });
    return source;
  }

  it('takes no more than is read, and passes a cancel on', async () => {
    const [source, table] = [endless(), convertTable(T)];
    const reader = source.stream.pipeThrough(table).getReader();
    await reader.read();
    await turn();
    expect(source.taken).toBeLessThan(10);
    await reader.cancel('enough');
    await expect(table.report).rejects.toBe('enough');
    await expect.poll(() => source.cancelled).toBe('enough');
  });

  it('unpacks no further than is read', async () => {
    const input = gzipSync(`n,t\n${'1,20\n'.repeat(2e6)}2,late\n`);
    const reader = new Blob([input]).stream().pipeThrough(convertTable(T)).getReader();
    await reader.read();
    await turn();
    await expect(reader.read()).resolves.toMatchObject({ done: false });
    await reader.cancel();
  });

  it('cancels its source on bad data, and fails with a source that fails', async () => {
    const source = endless();
    await expect(
      source.stream.pipeThrough(convertTable({ ...T, columns: ['x'] })).pipeTo(new WritableStream()),
    ).rejects.toThrow(TableError);
    await expect.poll(() => source.cancelled).toBeInstanceOf(TableError);

    const table = convertTable(T);
    const failing = new ReadableStream({ pull: (controller) => controller.error(new Error('lost')) });
    await expect(failing.pipeThrough(table).pipeTo(new WritableStream())).rejects.toThrow('lost');
    await expect(table.report).rejects.toThrow('lost');
  });
});

describe('inspectTable', () => {
  it('gives the format, and the columns with those that look like temperatures', async () => {
    const text = 'Hill top\nday;Temp (°C);tmin;Temp flag;Gb(n)\n2031-01-01;NA;-1,5;1;3\n2031-01-02;20,5;0;1;4\n';
    const input = iconv.encode(text, 'windows-1252');
    for (const file of [input, new Blob([gzipSync(input)])])
      expect(await inspectTable(file)).toEqual({
        format: { encoding: 'windows-1252', delimiter: ';', headerLine: 2, decimal: ',' },
        columns: [
          { number: 1, name: 'day', sample: '2031-01-01', scale: undefined, likely: false },
          { number: 2, name: 'Temp (°C)', sample: '20,5', scale: 'C', likely: true },
          { number: 3, name: 'tmin', sample: '-1,5', scale: undefined, likely: true },
          { number: 4, name: 'Temp flag', sample: '1', scale: undefined, likely: false },
          { number: 5, name: 'Gb(n)', sample: '3', scale: undefined, likely: false },
        ],
        rows: [
          { line: 3, cells: ['2031-01-01', 'NA', '-1,5', '1', '3'] },
          { line: 4, cells: ['2031-01-02', '20,5', '0', '1', '4'] },
        ],
      });
  });

  it('finds the scale in a unit column', async () => {
    const { columns } = await inspectTable(bytes('n,site,Unit,Value\n1,a,C,20\n'));
    expect(columns.map(({ scale, likely }) => likely && scale)).toEqual([false, false, false, 'C']);
  });

  it('leaves out what is in doubt, and takes what is stated', async () => {
    const input = bytes('city,2030,2031\nOslo,5,6\nRome,15,16\n');
    expect((await inspectTable(input)).format).toEqual({ delimiter: ',' });
    expect((await inspectTable(input, { headerLine: 1 })).columns[1]).toMatchObject({ name: '2030', sample: '5' });
  });

  it('reads only the start', async () => {
    const file = new Blob([`n,t\n${'1,20\n'.repeat(1e6)}`]);
    let furthest = 0;
    file.slice = (start, end) => {
      furthest = end;
      return Blob.prototype.slice.call(file, start, end);
    };
    expect((await inspectTable(file)).columns).toHaveLength(2);
    expect(furthest).toBeLessThan(2 ** 18);
  });

  it('refuses what is no table, and what is no file', async () => {
    await expect(inspectTable(bytes('PK\x03\x04'))).rejects.toThrow(TableError);
    await expect(inspectTable('n,t\n1,20\n')).rejects.toThrow('input must be a Blob or a Uint8Array');
  });
});
