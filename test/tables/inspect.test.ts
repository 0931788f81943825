import { expect, it } from 'vitest';
import { inspectTable } from '../../src/tables/index.js';

it.each([
  ['a spread', 'n,T_AIR,T_AIR_SIGMA\n1,20.5,0.2\n2,21.5,0.3\n', [2]],
  ['a code under the same name', 'day,Temp (°C),Temp (°C)\n,,品質情報\n2031-01-01,20.5,8\n2031-01-02,21.5,8\n', [2]],
  ['a score', 'day,Temp,Temperature Score\n2024-05-01,20.5,94\n', [2]],
  ['a count', 'n,temp,temp_count\n1,20.5,4\n2,21.5,5\n', [2]],
  ['rain, but takes twins', 'day,Temp,Temp,Rain\n,min,max,\n2031-01-01,2,9,0\n2031-01-02,3,8,1\n', [2, 3]],
])('takes for likely no column of %s', async (_, text, numbers) => {
  const { columns } = await inspectTable(new Blob([text]));
  expect(columns.filter(({ likely }) => likely).map(({ number }) => number)).toEqual(numbers);
});

const inspect = (text, options) => inspectTable(new Blob([text]), options);

it.each([
  ['a lone letter', 'date,t,K,F,tR\n1,16,1,0.5,800\n'],
  ['a letter in the middle', 'date,abs_c_a,x_k_2\n1,16,1\n'],
  ['another unit', 'date,Tcas [T],t [s],Temp sensor (mV)\n1,16,1,3\n'],
  ['another unit in a row of them', 'n,Temp raw,Tmax\nno,mV,[s]\n1,16,1\n'],
  ['the weather, in French', 'date,Temps_present\n1,16\n'],
  ['another quantity', 'date,Temp-corrected pressure\n1,16\n'],
  ['a departure', 'date,DeptFromNormalTemp\n1,16\n'],
])('sees no temperature and no scale in %s', async (_, text) => {
  const { columns } = await inspect(text);
  expect(columns.filter(({ likely, scale }) => likely || scale)).toEqual([]);
});

it.each([
  ['n,t_c,T (K),Probe,Air_C_Min,PTemp_C_Min\n,,,K,,\n1,2,3,4,5,6\n', [2, 3, 4, 6]],
  ['n,P_F,WS_F\n1,2,3\n', []],
  ['Area,Unit,Y2001,Y2002,Y2003\nNorth,°C,10,20,30\n', [3, 4, 5]],
  ['Area,Unit,Jan,February,Lat\nNorth,°C,10,20,30\n', [3, 4]],
  ['Area,Value,Unit,Latitude,Flag\nNorth,10,°C,47,1\n', [2]],
  ['Area,Element,Unit,Y2001\nNorth,Temperature change,°C,1\n', []],
])('in %j, ticks %j', async (text, numbers) => {
  const { columns } = await inspect(text);
  expect(columns.filter(({ likely }) => likely).map(({ number }) => number)).toEqual(numbers);
});

it('states no lines to skip while the start of the table is in doubt', async () => {
  const { format } = await inspect('PLACE,47.5,8.5\n1,2,20,5\n2,2,21,5\n3,2,22,5\n', { columns: [3] });
  expect(format).toEqual({ delimiter: ',' });
});

it('gives ten rows of data, with a cell for each column', async () => {
  const top = 'Hill\nday;note;t\n;;°C\n1;"a ""b""\nc"; 20 \n# pause\n2;short\n';
  const { rows } = await inspect(top + '3;x;21\n'.repeat(20));
  expect(rows).toHaveLength(10);
  expect(rows.slice(0, 3)).toEqual([
    { line: 4, cells: ['1', 'a "b"\nc', '20'] },
    { line: 7, cells: ['2', 'short', ''] },
    { line: 8, cells: ['3', 'x', '21'] },
  ]);
});

it('puts the cells of a space-aligned row under their columns', async () => {
  const { rows } = await inspect('day   rain   temp\n  1    0.5   20.0\n  2          37.0\n  3    1.5   10.0\n');
  expect(rows[1]).toEqual({ line: 3, cells: ['2', '', '37.0'] });
});
