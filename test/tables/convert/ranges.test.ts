import fc from 'fast-check';
import { expect, it } from 'vitest';
import { convertTable } from '../../../src/tables/index.js';
import { onPaper } from '../../support/oracle.js';
import { runs } from '../../support/sweeps.js';
import { onBothPaths, through, words } from '../in-process.js';

/** Each range as its column, its decimals, and the stored number, result and line of its least and greatest. */
function rangesOf(text, line) {
  const { ranges, error } = onBothPaths(Buffer.from(text), words(line));
  if (error) throw error;
  return ranges.map(({ column, decimals, least, greatest }) => [
    column,
    decimals,
    Object.values(least),
    Object.values(greatest),
  ]);
}

it('is in the report only when it is asked for', async () => {
  const reportOf = async (options) => {
    const table = convertTable({ columns: ['t'], from: 'F', to: 'C', ...options });
    await through(table, 'n,t\n1,68.0\n2,50\n3,212\n4,50\n');
    return table.report;
  };
  expect(await reportOf({})).not.toHaveProperty('ranges');
  expect((await reportOf({ ranges: true })).ranges).toEqual([
    {
      column: 2,
      decimals: 1,
      least: { stored: 50, result: 10, line: 3 },
      greatest: { stored: 212, result: 100, line: 4 },
    },
  ]);
});

it.each([
  ['gaps and bad cells', 'n,t\n1,20\n2,8888\n3,NA\n4,-300\n5,30\n', '--missing 8888 --on-invalid keep', 6],
  ['rows that are filtered out', 'k,t\na,20\nb,-5\nb,99\na,30\n', '--where k=a', 5],
  ['rows in other units', 'unit,t\nC,20\n%,99\nF,5\nC,30\n', '', 5],
  ['comments', 'n,t\n1,20\n# 1,2,99\n2,30\n', '', 4],
])('leaves out %s', (_, table, options, lastLine) => {
  expect(rangesOf(table, `-c t --from C --to F ${options}`)).toEqual([[2, 0, [20, 68, 2], [30, 86, lastLine]]]);
});

it('counts a row of data that starts with #', () => {
  expect(rangesOf('id,t\n#1,20\n#2,30\n#3,25\n', '-c t --from C --to F')).toEqual([[2, 0, [20, 68, 2], [30, 86, 3]]]);
});

it('goes by the result, and has no entry for a column with nothing to convert', () => {
  expect(rangesOf('t,unit,x\n30,C,\n283.15,K,\n', '-c t -c x --to F')).toEqual([[1, 2, [283.15, 50, 3], [30, 86, 2]]]);
  expect(rangesOf('n,t\n1,0\n2,150\n', '-c t --from De --to C')).toEqual([[2, 0, [150, 0, 3], [0, 100, 2]]]);
});

it('gives the stored number before its factor, and the result after rounding', () => {
  expect(rangesOf('n;t\n1;215\n2;-3,25\n', '-c t --from C --to F --scale-factor 0.1 --digits 0')).toEqual([
    [2, 2, [-3.25, 31, 3], [215, 71, 2]],
  ]);
});

it('keeps apart two columns that hold the same texts, on both paths', () => {
  const cell = fc.constantFrom('1', '2.5', '-3', '4.25', '10', 'NA');
  const property = fc.property(fc.array(fc.tuple(cell, cell), { minLength: 40, maxLength: 80 }), (drawn) => {
    const rows = [['5', '5'], ...drawn];
    const input = Buffer.from(`n,a,b\n${rows.map((row) => `1,${row}\n`).join('')}`);
    const { ranges, taken } = onBothPaths(input, words('-c a -c b --from C --to F'));
    expect(taken).toBeGreaterThan(0);

    const expected = [0, 1].map((i) => {
      const texts = rows.map((row) => row[i]);
      const numbers = texts.filter((text) => text !== 'NA').map(Number);
      const extreme = (stored) => ({ stored, result: onPaper(stored, 'C', 'F'), line: texts.indexOf(`${stored}`) + 2 });
      const decimals = Math.max(...texts.map((text) => text.split('.')[1]?.length ?? 0));
      return { column: i + 2, decimals, least: extreme(Math.min(...numbers)), greatest: extreme(Math.max(...numbers)) };
    });
    expect(ranges).toEqual(expected);
  });
  fc.assert(property, { numRuns: runs(60) });
});
