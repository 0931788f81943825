// Files whose instrument writes its settings above the numbers, or the names of its devices below them.
import { describe } from 'vitest';
import { C_TO_F, convertsAndSays, refuses, SECOND, THIRD } from '../fixtures.js';

const ROWS = '   1  {20.5000>   68.9}  0.0031  0.153\n   2  {20.6000>  69.08}  0.0032  0.153\n';

describe('lines that start with a star', () => {
  const top = '* Probe SN12  Data File:\n* FileName = a.hex\n* Software version 1.0\n* Upload = Jan 05 2020 10:00:00\n';
  const byChance = '* 12 cast aborted\n** Ship: 7 A\n* 5 Jan 2020 10:00 samples 1 to 3000, avg = 1\n';
  convertsAndSays([
    ['are comments', `${top}# name 0 = scan\n# name 1 = t\n*END*\n${ROWS}`, SECOND],
    ['even where they fit the columns', `${top}${byChance}*END*\n${ROWS}`, SECOND],
    ['and above a header', `${top}scan,t\n1,{20>68}\n`],
    ['but stars may be a gap', 'rh t\n50 {20>68}\n* {5>41}\n*** {0>32}\n60 {0>32}\n'],
    ['or a flag', 'ok site t\n- Bern {20>68}\n* Chur {5>41}\n- Sion {0>32}\n'],
  ]);
});

describe('more settings than rows', () => {
  const lines = (count, line) => Array.from({ length: count }, (_, i) => `${line(i)}\n`).join('');
  const data = lines(50, (i) => `  ${String(i).padStart(4)}   0.50   {20.0>  68}   35.1`);
  const styles = [
    (i) => `  NOTE='pass ${i}: gain = 2, stop = manual',`,
    (i) => `! gain${i} = 2 3`,
    (i) => `Channel: ${i}`,
  ];
  convertsAndSays([
    ...styles.map((line) => [line(1), `HEAD,\n${lines(300, line)}-- DATA --\n${data}`, THIRD]),
    ['but rows may look like settings', 'Mon: {20>68}\nTue: {5>41}\nWed: {0>32}\n', SECOND],
  ]);
});

describe('a hardware monitor', () => {
  const header = 'Date,Time,Chip [°{C>F}],Disk [°C],Fan,\n';
  const log = `${header}1.2.2024,10:00:00,{40>104},30,900,\n1.2.2024,10:00:02,{45>113},31,900,\n${header}`;
  const devices = ',,CPU: Acme,Drive: Acme [C:, D:],Drive: Acme [C:, D:],\n';
  convertsAndSays([['ends with names that hold commas', log + devices, `-c Chip ${C_TO_F}`]]);
  refuses([['a bad cell in their place', 'n,t\n1,20\nn,t\n,broken\n', SECOND, 'line 4']]);
});
