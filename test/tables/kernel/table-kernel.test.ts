import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { TableError } from '../../../src/tables/errors.js';
import { MAX_CELLS, WINDOW } from '../../../src/tables/kernel/memory.js';
import { onPaper } from '../../support/oracle.js';
import { ROOT, scratchFolder } from '../../support/processes.js';
import { runs, sweep } from '../../support/sweeps.js';
import { onBothPaths, words } from '../in-process.js';
import { render, wildTables } from './wild-tables.js';

const seed = Number(process.env.THERMOCAST_SEED ?? fc.readConfigureGlobal().seed);
const seconds = Number(process.env.THERMOCAST_FUZZ_SECONDS ?? 0);
const C_TO_F = words('-c t --from C --to F');

it('does what the JS path does, on tables well formed and not', { timeout: (seconds + 120) * 1000 }, () => {
  const seen = { tables: 0, refused: 0, lines: 0, taken: 0 };
  const property = fc.property(wildTables, (table) => {
    const { input, args } = render(table);
    const { error, line = 0, taken = 0 } = onBothPaths(input, args, table.sizes);
    if (error && !(error instanceof TableError)) throw error;
    seen.tables++;
    seen.refused += error ? 1 : 0;
    seen.lines += line;
    seen.taken += taken;
  });
  fc.assert(
    property,
    seconds ? { seed, numRuns: 1e9, interruptAfterTimeLimit: seconds * 1000 } : { seed, numRuns: runs(1000) },
  );
  if (seconds) console.log(seen);
  expect(seen.taken).toBeGreaterThan(seen.lines / 3);
  expect(seen.refused).toBeLessThan(seen.tables / 2);
});

it.each([
  ['plain', 'a,t\n', (x) => `1,${x}\n`],
  ['quoted', '"a","t"\r\n', (x) => `"1, ""b""","${x}"\r\n`],
  ['long', 'a,t\r', (x) => `${'z'.repeat(200)},${x}\r`],
  ['decimal commas', 'a;t\n', (x) => `1;${String(x).replace('.', ',')}\n`],
  ['flagged', 'a,t\n', (x) => `1,${x}s\n`],
  ['space-aligned', '  a       t\n', (x) => `  1${String(x).padStart(8)}\n`],
])('takes all but the first of %s rows that come again', (_, header, row) => {
  const table = (values) => header + values.map(row).join('').repeat(100);
  const { output, taken } = onBothPaths(Buffer.from(table([20.5, -3.25])), C_TO_F);
  expect(output.toString()).toBe(table([68.9, 26.15]));
  // A last CR may be half of a CRLF.
  expect(taken).toBe(header.endsWith('t\r') ? 197 : 198);
});

it('gives the same wherever a chunk ends', () => {
  const input = Buffer.from(`a,t\r\n${'1,20.5\r\n"x\r\n1,20.5\r\n",20.5\r\n\r\n"1",20.5\r2,-3\n'.repeat(4)}3,x\r\n`);
  for (let size = 1; size < input.length; size += sweep(1, 7)) {
    const { error, taken } = onBothPaths(input, [...C_TO_F, '--line-buffered'], [size, Infinity]);
    expect([error.message.split(',')[0], taken > 8]).toEqual(['line 30', true]);
  }
});

it('gives the same wherever its window ends', () => {
  for (let shift = 0; shift < 12; shift += sweep(1, 5)) {
    const table = (x) => `a,t\r\n${'1'.repeat(shift + 1)},${x}\r\n${`"1",${x}\r\n`.repeat(WINDOW / 4)}`;
    expect(onBothPaths(Buffer.from(table(20.5)), C_TO_F).output.toString() === table(68.9)).toBe(true);
  }
});

it('has room for results many times as long as their cells', () => {
  const table = (x) => `t\n${`${x}\n`.repeat(WINDOW)}`;
  const { output, taken } = onBothPaths(Buffer.from(table(1)), words('-c t --from F --to C'));
  expect([output.toString() === table(onPaper(1, 'F', 'C')), taken > WINDOW - 100]).toEqual([true, true]);
});

it.each([
  ['forgets its cells when its table is full', 2, (taken) => taken > MAX_CELLS],
  ['rests when no cell comes again', 1, (taken) => taken === 0],
])('%s', (_, times, isRight) => {
  const table = (change) =>
    `t\n${Array.from({ length: 1.3 * MAX_CELLS }, (_, i) => `${change(i)}\n`.repeat(times)).join('')}`;
  const { output, taken } = onBothPaths(Buffer.from(table((i) => i / 1000)), C_TO_F);
  expect([output.toString() === table((i) => (9 * i + 160_000) / 5000), isRight(taken)]).toEqual([true, true]);
});

const folder = scratchFolder();

it.each([
  ['the kernel', [], 100_000, /kernel: 99\d{3}\n/],
  [
    'JS where there is no WebAssembly',
    ['--import', 'data:text/javascript,delete globalThis.WebAssembly'],
    100_000,
    /did not run/,
  ],
  ['JS for a small file', [], 1000, /did not run/],
])('the built command uses %s', (_, flags, rows, live) => {
  const table = (x) => `a,t\n${`1,${x}\n`.repeat(rows)}2,\n`;
  writeFileSync(join(folder, 'in.csv'), table(20.5));
  const args = [...flags, join(ROOT, 'dist/cli.js'), join(folder, 'in.csv'), ...C_TO_F];
  const env = { ...process.env, NODE_DEBUG: 'thermocast' };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', env });
  expect([status, stdout === table(68.9)]).toEqual([0, true]);
  expect(stderr).toMatch(live);
  expect(stderr).toContain(`${rows} converted, 1 missing, range 68.9 to 68.9 °F`);
});
