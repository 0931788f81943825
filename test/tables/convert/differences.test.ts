// Temperatures and differences in one run.
import { describe, expect, it } from 'vitest';
import { convertTable } from '../../../src/tables/index.js';
import { convertsAndSays, refuses, sides } from '../fixtures.js';
import { through } from '../in-process.js';

const BOTH = 'day,Temp (°{F>C}),Anomaly (°{F>C})\n1,{68>20},{1.8>1}\n2,{50>10},{-900>-500}\n';

describe('a column of differences', () => {
  convertsAndSays([
    ['beside one of temperatures', BOTH, '-c Temp --delta-column Anomaly --to C'],
    ['that is also among the columns', BOTH, '-c 2-3 --delta-column 3 --to C'],
    ['alone', 'day,Temp (°F),Anomaly (°{F>C})\n1,68,{1.8>1}\n', '--delta-column anomaly --to C'],
    [
      'by a range, and more than once',
      'n,x,y,z\n1,{9>5},{9>5},{9>5}\n',
      '--delta-column 2-3 --delta-column z --from F --to C',
    ],
    [
      'with the same text as a temperature',
      `n,t,d\n${'1,{50>10},{50>27.8}\n'.repeat(3)}`.replaceAll('>10}', '>10.0}'),
      '-c t --delta-column d --from F --to C --digits 1',
    ],
    [
      'that shares a column of units',
      'Date,Temp,Anomaly,Unit\n2024-01-01,{68>20},{1.8>1},°{F>C}\n2024-01-02,{300>26.85},2,{K>C}\n',
      '-c Temp --delta-column Anomaly --to C',
    ],
    ["settles a title's anomalies", `Anomalies\n${BOTH}`, '-c Temp --delta-column 3 --to C'],
  ]);

  refuses([
    ['an unknown name', sides(BOTH)[0], '-c Temp --delta-column Rise --to C', 'no column "Rise"'],
    ['an unknown name among the columns, alike', sides(BOTH)[0], '-c Temp -c Rise --to C', 'no column "Rise"'],
  ]);
});

describe('advice names the columns, if others are chosen too', () => {
  convertsAndSays([
    ['in a warning', 'n,t,rise\n1,{20>68},{1>33.8}\n', '-c 2-3 --from C --to F', 'pass --delta-column 3'],
    ['and not for the only one', 'n,t,rise\n1,20,{1>33.8}\n', '-c 3 --from C --to F', 'pass --delta'],
  ]);
  refuses([['a value below absolute zero', 'n,t,x\n1,20,-300\n', '-c 2-3 --from C --to F', '--delta-column 3;']]);
});

describe('in a program', () => {
  it('may be the only columns', async () => {
    const table = convertTable({ columns: [], deltaColumns: ['d'], from: 'C', to: 'F' });
    expect(String(await through(table, 'n,d\n1,10\n'))).toBe('n,d\n1,18\n');
  });

  it('keeps the columns already named in its advice', async () => {
    const table = convertTable({ columns: ['t', 'rise'], deltaColumns: ['x'], from: 'C', to: 'F' });
    await through(table, 'n,x,t,rise\n1,1,20,1\n');
    expect((await table.report).warnings).toEqual([expect.stringContaining('deltaColumns: [2,4]')]);
  });

  it.each([
    [{ columns: [], deltaColumns: [] }, /columns/],
    [{ columns: ['t'], deltaColumns: 'd' }, /deltaColumns/],
    [{ columns: ['t'], ranges: 'yes' }, /ranges/],
  ])('refuses %j at once', (options, message) => {
    expect(() => convertTable({ from: 'C', to: 'F', ...options })).toThrow(message);
  });
});
