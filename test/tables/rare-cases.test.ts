// Rules that few real tables need.
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { convertTable, inspectTable } from '../../src/tables/index.js';
import { C_TO_F, convertsAndSays, refuses, SECOND, sides, T } from './fixtures.js';
import { onBothPaths, runOn, words } from './in-process.js';

refuses([
  ['UTF-32', iconv.encode('n,t\n1,20\n', 'utf-32le', { addBOM: true }), T, 'UTF-32'],
  ['UTF-16 that is cut off', iconv.encode('n,t\n1,20\n', 'utf-16le').subarray(0, -1), T, 'middle of a UTF-16'],
  ['a header line past the end', 'n,t\n1,20\n', `${T} --header-line 9`, 'is not the start of a row'],
  ['a run with no column', 'n,t\n1,20\n', C_TO_F, 'choose a column with --column'],
  ['a live feed whose rows have no such column', '1,20\n2,21\n3,22\n', `${T} --line-buffered`, 'no column "t"'],
  ['a first row that may be channels, over cells with units', 'a,101 (°C)\n1,20 °C\n2,21 °C\n', SECOND, 'line 1'],
]);

it.each([
  [{ onInvalid: 'drop' }, 'onInvalid must be "error" or "keep" or "blank"'],
  [{ missing: [null] }, 'each of missing must be a string or a number'],
  [{ delimiter: 7 }, 'delimiter must be "tab", "space" or'],
  [{ encoding: 8 }, 'encoding must be utf-8'],
  [{ to: 5 }, 'to must be a built-in scale'],
])('refuses the option %j', (options, message) => {
  expect(() => convertTable({ columns: ['t'], to: 'F', ...options })).toThrow(message);
});

describe('cells and headings', () => {
  const rises = 'a_rise,b_rise,d_rise,e_rise,g_rise,h_rise';
  convertsAndSays([
    ['a factor as a fraction', 'n,T ({1/100 °C>°F})\n1,{2150>70.7}\n', '-c 2 --to F --scale-factor 0.01'],
    ['a lone point, and forty digits', `n,t\n1,{0>32}\n2,.\n3,{20.${'0'.repeat(38)}>68}\n`],
    ['more digits than a double has', 'n,t\n1,{1000>1832.000000000000}\n', `${T} --digits 12`],
    ['a heading on the new scale already', 'n,t (°F)\n1,{50>50.0}\n', '-c 2 --to F --digits 1'],
    ['a column of rain', 'n,rain\n1,{0>32}\n', SECOND, 'its heading suggests that it holds no temperatures'],
    ['many differences', `${rises}\n${Array(6).fill('{0>32}')}\n`, `-c 1-6 ${C_TO_F}`, 'and 1 more'],
    ['a long word in a quote', `# ${'x'.repeat(90)} in °C\nn,t\n1,{0>32}\n`, T, 'x in °C"'],
  ]);

  it('compares thousands of different labels with a condition, and long ones', () => {
    const rows = Array.from({ length: 5000 }, (_, i) => `s${i}${i % 1000 ? '' : 'x'.repeat(300)},0\n`);
    const { totals, rowsLeft } = runOn('js', Buffer.from(`site,t\n${rows.join('')}`), words(`${T} --where site=s4999`));
    expect([totals.converted, rowsLeft.filtered]).toEqual([1, 4999]);
  });

  it('takes a delimiter past ASCII from a sep= line', () => {
    const [input, output] = sides('sep=§\nn§t\n1§{20>68}\n').map((text) => iconv.encode(text, 'windows-1252'));
    expect(onBothPaths(input, words(T)).output).toEqual(output);
  });
});

describe('a column of units applies', () => {
  convertsAndSays([
    ['to its neighbour, if there are several', 'x,unit,y,unit\n{20>68},{C>F},{300>80.33},{K>F}\n', '-c x -c y --to F'],
    ['to the columns that have its name', 'temp max,wind,temp unit\n{20>68},5,{C>F}\n', '-c 1 --to F'],
    ['to the value, and not to another', 'value,unit,t\n20,K,{20>68}\n', T],
    ['to a heading that agrees with it', 't (°{C>F}),unit\n{20>68},{C>F}\n', '-c 1 --to F'],
    ['to no temperature, if it names devices', 'unit,temp\nA,{20>68}\nC,{0>32}\n', SECOND, 'names the old scale'],
  ]);
  convertsAndSays([
    ['with no name to advise', 'element,x\nPRCP,{0>32}\nSNOW,{0>32}\n', SECOND, 'pass --where element=NAME'],
  ]);
});

describe('a live feed', () => {
  it.each([
    ['in UTF-16', 'n,t\n1,{20>68}\n2,{0>32}\n', T, 'utf-16le'],
    ['with no header, and words first', 'a,{20>68}\nb,{0>32}\nc,{5>41}\nd,{0>32}\n', SECOND, 'utf-8'],
    ['that is said to have no header', 'a,{20>68}\nb,{0>32}\n', `${SECOND} --header-line 0`, 'utf-8'],
  ])('is converted %s', (_, fixture, line, encoding) => {
    const [input, output] = sides(fixture).map((text) =>
      iconv.encode(text, encoding, { addBOM: encoding !== 'utf-8' }),
    );
    expect(runOn('js', input, words(`${line} --line-buffered`), [2]).output).toEqual(output);
  });
});

describe('inspectTable', () => {
  const formatOf = async (text, options) => (await inspectTable(new Blob([text]), options)).format;

  it('states no delimiter for one column, and keeps the lines that it was told to skip', async () => {
    expect(await formatOf('Title\nt\n20.5\n', { skipLines: 1 })).toEqual({ skipLines: 1, headerLine: 2, decimal: '.' });
  });

  it('states no delimiter where two fit equally', async () => {
    expect(await formatOf('1;2|3\n4;5|6\n')).not.toHaveProperty('delimiter');
  });
});
