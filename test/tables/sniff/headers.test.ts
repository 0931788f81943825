import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { C_TO_F, convertsAndSays, refuses, SECOND, sides, T, THIRD } from '../fixtures.js';
import { convertBytes, words } from '../in-process.js';

describe('a first row with odd cells is data', () => {
  convertsAndSays(
    ['{20°C>68°F}', '{45s>113s}', '{20.>68}', '{20 C>68 F}'].flatMap((cell) =>
      [T, SECOND].map((args) => [
        `${cell} with ${args}`,
        `city,t,wind\nOslo,${cell},calm\nRome,{21°C>69.8°F},5\nBern,{22°C>71.6°F},7\n`,
        args,
      ]),
    ),
  );
  convertsAndSays([['a tenth of a degree', 'city,t,wind\nOslo,{0.1 °C>32.18 °F},calm\nRome,{21 °C>69.8 °F},5\n']]);
  refuses([
    ['a rough number', 'city,t,wind\nOslo,20 or so,calm\nRome,21,5\nBern,22,7\n', T, 'line 2, column 2'],
    ['a bound', 'city,t,wind\nOslo,<5,calm\nRome,21,5\nBern,22,7\n', T, 'line 2'],
    ['a value as a name', 'Oslo,20°C,calm,low\nRome,21°C,5,1\nBern,22°C,7,1\n', SECOND, 'could be a header or data'],
  ]);
});

describe('lines above the table', () => {
  const place = 'PLACE,Hill,47.5,8.25\nNOTE,none\n2031,1,{20>68},10,80\n2031,2,{21>69.8},11,82\n';
  const hours = '1;10;{20>68};G\n'.repeat(12);
  refuses([
    ['a latitude in the column', sides(place)[0], `${THIRD} --header-line 0`, 'pass --skip-lines 2 --header-line 0'],
    ['skipping all of the input', 't\n1\n', `${T} --skip-lines 5`, 'no rows after --skip-lines 5'],
    ['a header among the skipped lines', 't\n1\n', `${T} --skip-lines 1 --header-line 1`, 'is skipped'],
  ]);
  convertsAndSays([
    ['are copied with --skip-lines', place, `${THIRD} --skip-lines 2 --header-line 0`],
    [
      'and read only for warnings',
      '"open, in °C\r\n1;2;3\rn,t\n1,{0>32}\n',
      `${T} --skip-lines 2`,
      'line 1 names the old scale',
    ],
    ['--header-line counts them', 'x\nn,2031\n1,{0>32}\n', `${SECOND} --skip-lines 1 --header-line 2`],
    [
      'a table about the station',
      `From;To;Height;Lat\n2030;2031;25.0;55.5\n\nDay;Hour;Air;Flag;;Notes\n${hours}`,
      THIRD,
    ],
    ['30,000 comments', `${'# note\n'.repeat(30_000)}day,t\n1,{0>32}\n`, SECOND],
    ['30,000 comments, by name', `${'# note\n'.repeat(30_000)}day,t\n1,{0>32}\n`],
    [
      'a unit in a small table',
      'name;unit\nair;degree celsius\n\nday;hour;t\n1;2;{0>32}\n',
      T,
      'line 2 names the old scale',
    ],
    ['a unit right above', 'Unit,°C,x\nday,rain,t\n1,2,{0>32}\n', T, 'line 1 names the old scale'],
    ['a value with a unit', 'Alarm,30 °C\nday,t\n1,{0>32}\n', T, 'line 1 names the old scale'],
    ['a bare letter', 'Units: C\nday,t\n1,{0>32}\n', T, 'line 1 names the old scale'],
    ['a legend in tenths', '# t = mean (in 0.1 degrees)\n# day,t\n1,{200>392}\n', T, 'pass --scale-factor 0.1'],
    [
      'that is then out of date',
      '# t = mean (in 0.1 degrees)\n# day,t\n1,{200>68}\n',
      `${T} --scale-factor 0.1`,
      'whole degrees',
    ],
    ['a mean above the header', 'Mean,20,3\n\nday,t,p\n1,{0>32},3\n', T, 'line 1 is above the header'],
    ['a title about anomalies', 'Yearly anomalies\nday,t\n1,{0>32}\n', T, 'pass --delta'],
  ]);
});

describe('headers', () => {
  const subNames = (first, second) =>
    `日付,気温({℃>°F}),気温(℃),雨(mm),雨(mm)\n${first}\n${second}\n2031/1/1,{5>41},8,0,8\n2031/1/2,{0>32},8,0,8\n`;
  convertsAndSays([
    ['sparse rows of sub-names', subNames(',,,,有無', ',,品質,番号,品質'), '-c 2 --to F'],
    ['an empty row among them', subNames(',,,,', ',,品質,番号,品質'), '-c 2 --to F'],
    [
      'sub-names under a row of stations',
      `取得 2031/02/01\n\n,丘,丘,丘,丘\n${subNames(',,,,有無', ',,品質,,')}`,
      '-c 2 --to F',
    ],
    ['an index after the scale', 'stamp,AirT_{C>F}(2)\nTS,Deg {C>F}\n2031-01-01,{0>32}\n', '-c 2 --to F'],
    ['a letter before the name', 'n,C_temp\n1,{0>32}\n', SECOND, 'may not be a scale'],
    ['a scale in other words', 'n,温度(摄氏)\n1,{0>32}\n', SECOND, 'names the old scale'],
    ['a threshold in a name', 'n,T above 30 °{C>F}\n1,{0>32}\n', SECOND, 'if its number is a temperature'],
    ['--keep-header', 'n,temp_c\n1,{0>32}\n', `${SECOND} --keep-header`, 'names the old scale'],
    ['anomalies', 'n,temp_anomaly\n1,{0>32}\n', SECOND, 'pass --delta'],
    ['tenths of no scale', 'n,T (0.1 degrees)\n1,{0>32}\n', SECOND, '--scale-factor 0.1'],
    ['rain', 'n,t,Rain (mm)\n1,{0>32},{0>32}\n', `-c 2-3 ${C_TO_F}`, 'column 3 ("Rain (mm)") is converted, but'],
    ['a rename onto another name', 'temp_{c>f},temp_f\n{0>32},32\n', '-c 1 --to F', 'now have the same name, "temp_f"'],
    ['a unit over two columns', 'day,Temp (°{C>F}),\n,min,max\n1,{0>32},5\n', '-c 2 --to F', 'pass --column 2-3'],
    ['both of them', 'day,Temp (°{C>F}),\n,min,max\n1,{0>32},{5>41}\n', `-c 2-3 ${C_TO_F}`],
  ]);
});

describe('choosing columns', () => {
  convertsAndSays([
    ['punctuation aside', 'day,Temp Max\n1,{0>32}\n', `-c temp_max ${C_TO_F}`],
    ['a unit aside', 'lat,lon\n52.5,13.4\n\ntime,temperature_2m (°{C>F})\n1,{0>32}\n', '-c temperature_2m --to F'],
    ['the exact name first', 'Temp Max,temp_max\n1,{0>32}\n', `-c temp_max ${C_TO_F}`],
    ['a range', 'n,a,b,c\n1,{0>32},{5>41},7\n', `-c 2-3 ${C_TO_F}`],
    ['a name that looks like a range', 'site,a,2-3\nx,1,{0>32}\n', `-c 2-3 ${C_TO_F}`],
    ['beside a cell with 25,000 commas', `list\tt\n${'1,'.repeat(25_000)}\t{0>32}\n`],
  ]);
  refuses([
    ['a name that two fit', 't (°C),t (K)\n1,2\n', '-c t --to F', 'names columns 1, 2'],
    ['a range past the end', 'a,b\n1,2\n', `-c 1-3 ${C_TO_F}`, 'lie within 1-2'],
    ['a range that falls', 'a,b\n1,2\n', `-c 2-1 ${C_TO_F}`, 'must rise'],
    ['too many columns', `${'a,'.repeat(20_001)}t\n${'1,'.repeat(20_001)}1\n`, T, 'over 20000 cells'],
  ]);
});

describe('a bar that is half of a character', () => {
  const run = (text, encoding, args) => convertBytes(iconv.encode(text, encoding), words(args)).output;

  it.each([
    ['shift_jis', 'ポート|{20>68}|5\nポンプ|{25>77}|6\n', SECOND],
    ['shift_jis', 'ポート|t|p\n1|{20>68}|5\n', T],
    ['shift_jis', 'name|t|p\n竹|{20>68}|\n', `${T} --encoding shift_jis`],
    ['windows-1252', 'café|t\nthé|{20>68}\n', T],
    ['utf-8', 'ポ|t\nポ|{20>68}|\n', T],
  ])('is no delimiter in %s: %j', (encoding, fixture, args) => {
    const [input, output] = sides(fixture);
    expect(run(input, encoding, args)).toEqual(iconv.encode(output, encoding));
  });

  it.each(['竹|t|p\n1|20|5\n', 'name|n|t|p\nx|1|20|5\n竹|1|20|\n'])('asks for the encoding of %j', (input) => {
    expect(() => run(input, 'shift_jis', T)).toThrow('--encoding');
  });
});
