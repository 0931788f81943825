import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { C_TO_F, convertsAndSays, refuses, SECOND, sides, T, THIRD } from '../fixtures.js';
import { convertBytes, words } from '../in-process.js';

const FIRST = `-c 1 ${C_TO_F}`;
const WTEMP = `-c wtemp ${C_TO_F}`;

describe('a name picks a column only from a row of names that fits', () => {
  const quoted = '"when";"T";"P"\n"08:00";"{10.5>50.9}";"750.1";\n"09:00";"{11.5>52.7}";"751.2";\n';
  convertsAndSays([
    ['rows that end in a delimiter', quoted],
    ['the same with the header stated', quoted, `${T} --header-line 1`],
    ['a header with "at" in it', 'time at t\n1 5 {20>68}\n2 6 {25>77}\n'],
    ['a scale in words after the name', 'n,Temp. Deg {C>F}\n1,{20>68}\n', '-c Temp --to F'],
    ['a name in two lines', '      Temp    Hi\nDay    Out  Temp\n  1     {20>68}    21\n', `-c 'Temp Out' ${C_TO_F}`],
    ['the same between commas', 'Day,Temp,Temp\n,In,Out\n1,5,{20>68}\n', `-c 'Temp Out' ${C_TO_F}`],
    ['a name among years', 'city,2030,2031,t\nOslo,1,2,{20>68}\n'],
  ]);
  const numbers = '1 20.5 3.1 0.15\n2 20.6 3.2 0.16\n';
  refuses([
    ...['# col 1 = wtemp', '# column 1: wtemp here', 'Hourly means of wtemp', '# measured at buoy wtemp'].map(
      (line) => [line, `${line}\n${numbers}`, WTEMP, 'the columns go by number'],
    ),
    ['a comment with more cells', '# buoy 7, hourly, wtemp, raw\n1,20.5,3.1\n2,20.6,3.2\n', WTEMP, 'no column "wtemp"'],
    ['a legend', 'wtemp,water\nsal,salt\n\nday,value\n1,20\n2,21\n', WTEMP, 'line 2, column 1'],
    ['a label in the data', 'day,element,value\n1,TMAX,20\n2,TMIN,5\n', `-c TMAX ${C_TO_F}`, 'no column "TMAX"'],
    [
      'an absent name, with the format that a present one gives',
      'WHEN AT;1. Flow [l] A;2. Temperature [oC];\n2031-01-01 10:00;NA;20,5;\n',
      `-c Temp ${C_TO_F}`,
      '  3  "2. Temperature [oC]"',
    ],
    ['lines that are quoted whole', '"time,Temp (C)"\n"1,20.5"\n', '-c Temp --to F', 'each line is one quoted cell'],
    ['the same by number', '"time,Temp (C)"\n"1,20"\n', '-c 1 --to F', 'each line is one quoted cell'],
  ]);
});

describe('the best reading wins', () => {
  convertsAndSays([
    ['spaces around decimal commas', '765 2031-01-10 {20,5>68,9}\n741 2031-01-11 {25,5>77,9}\n', THIRD],
    ['the same lined up', '  {20,5>68,9}   2031-01-10\n  {25,5>77,9}   2031-01-11\n', FIRST],
    ['a comma that may be either', 'Jan 5,{20>68}\nJan 6,{25>77}\n', SECOND, '--delimiter space'],
    ['tabs under prose', `${'Note : one of many\n'.repeat(40)}1\t{20>68}\t5\n2\t{25>77}\t6\n`, SECOND],
    [
      'a header over a title that would fit',
      'Hill station\n     t  unit\n  {20.5>68.9}    °{C>F}\n     5     %\n',
      FIRST,
    ],
    ['two columns under a title', 'title\nt,x\n{20>68},5\n', FIRST],
    ['the long table', `From,To,Height\n2030,2031,25\n\n#t,day\n${'{20>68},1\n'.repeat(9)}`, FIRST],
    ['a quoted column with a comma in its name', '"Temp, °{C>F}"\n"{20,5>68,9}"\n', '-c 1 --to F'],
    ['comments with numbers above bare data', '%  1.5  2.5\n 2031   {20>68}\n', `${SECOND} --header-line 0`],
  ]);
});

describe('two readings that are alike are refused', () => {
  refuses([
    ['two delimiters', 'x;20;y|21|z\nx;22;y|23|z\n', SECOND, "pass --delimiter ';' or --delimiter '|'"],
    ['a year over numbers', 'Country,Code,1960\nChad,TCD,26.5\nPeru,PER,19.5\n', THIRD, 'could be a header or data'],
    ["pandas' names", '0,1,2\n5,20,3\n6,21,4\n', SECOND, 'could be a header or data'],
    ['decimal commas above a footer', '21,5\n22,5\nData by the council\n', FIRST, 'delimiters or decimal marks'],
    ["row names, or a decimal comma's extra cell", '"site","t"\n"A",20,5\n"B",21,5\n', T, 'the row has 3 cells'],
  ]);
});

describe('a code page', () => {
  const [input, output] = sides('день;T\n1;{10.5>50.9}\n2;нет\n').map((text) => iconv.encode(text, 'windows-1251'));

  it('is guessed from the words in the options', () => {
    expect(convertBytes(input, words(`${T} --missing нет`))).toMatchObject({ output, totals: { missing: 1 } });
  });

  it('is named as a cause where a word may be garbled', () => {
    expect(() => convertBytes(input, words(T))).toThrow('--encoding');
  });

  it.each(['cp437', 'cp852', 'win1250', 'latin1', 'cp932', 'euc-kr', 'gb18030', 'big5'])('may be %s', (page) => {
    const [before, after] = sides('n,T °{C>F}\n1,{20>68}\n').map((text) => iconv.encode(text, page));
    expect(convertBytes(before, words(`-c 2 --to F --encoding ${page}`)).output).toEqual(after);
  });

  it.each(['shift_jis', 'euc-kr', 'gbk'])('gains a degree sign in %s', (page) => {
    const [before, after] = sides('n,氣({℃>°F})\n1,{20>68}\n').map((text) => iconv.encode(text, page));
    expect(convertBytes(before, words(`-c 2 --to F --encoding ${page}`)).output).toEqual(after);
  });

  it('that cannot write the header back is refused', () => {
    const header = Buffer.from('n,T \xff(C)\n1,20\n', 'latin1');
    expect(() => convertBytes(header, words('-c 2 --to F --encoding utf-8'))).toThrow('is not utf-8: pass --encoding');
  });
});

describe('a small difference in score', () => {
  const first = '#place,wind,t,day\nOslo,53,20.5,2031-01-10\nOslo,817,39.2,2031-01-11\nQuito,231,NA,2031-01-12\n';
  const days = ['20,5', '-31,3', '-19,7', '35,8', 'NA', 'NA'].map(
    (t, i) => `${t}\t2031-01-1${i}\t${i > 2 ? 'Rome' : 'Oslo'}\n`,
  );
  refuses([
    ['decides nothing', `Hill station\n# hourly\n${first}\nrain0,rain1,rain2,rain3\n7,7,7,7\n`, THIRD, 'is in doubt'],
    [
      'goes against a header that is longer than the rows',
      `PLACE\tHill\t47.5\t8.25\t300\t1\nt\tday\tplace\n${days.join('')}day\tplace\tt\n7\t7\t7\n`,
      FIRST,
      'the header comes again with other columns',
    ],
  ]);
});
