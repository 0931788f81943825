import { describe, expect, it } from 'vitest';
import { C_TO_F, convertsAndSays, refuses, SECOND, T, THIRD } from '../fixtures.js';
import { convertBytes, words } from '../in-process.js';

const MEAN = `-c Mean ${C_TO_F}`;

describe('differences', () => {
  const change = 'Area,Element,Unit,Y2001\nNorth,Temperature change,°{C>F},';
  convertsAndSays([
    ['in a label', `${change}{0.5>32.9}\n`, '-c Y2001 --to F', 'pass --delta'],
    ['once they are stated', `${change}{0.5>0.9}\n`, '-c Y2001 --to F --delta'],
    ...['T_SIGMA', 'Distance to TjMAX'].map((name) => [name, `n,${name}\n1,{10>50}\n`, SECOND, 'pass --delta']),
    ['not in the name of a place', 'place,x\nMaud Rise,{0>32}\n', SECOND],
  ]);

  it('among temperatures are all named, with the option for them', () => {
    const input = Buffer.from('day,Mean,MeanUncertainty,Max,MaxUncertainty\n1,10,0.5,15,0.4\n');
    expect(convertBytes(input, words(`-c 2-5 ${C_TO_F}`)).warnings).toEqual([
      expect.stringMatching(/"MeanUncertainty".*"MaxUncertainty".*pass --delta-column 3 --delta-column 5/),
    ]);
  });
});

describe('tenths', () => {
  const daily = 'S1,20010101,TMAX,{-75>-103}\nS1,20010701,TMAX,{315>599}\n';
  convertsAndSays([
    ['show in impossible weather', daily, `-c 4 ${C_TO_F} --where 3=TMAX`, 'pass --scale-factor 0.1'],
    ['also by the name', 'day,tmax\n1,{315>599}\n', SECOND, 'pass --scale-factor 0.1'],
    ['but not in an oven', 'day,oven\n1,{315>599}\n', SECOND],
    ['nor with decimals', 'day,tmax\n1,{315.5>599.9}\n', SECOND],
    ['nor in a gap', 'day,tmax\n1,{20>68}\n2,300\n', `${SECOND} --missing 300`],
    ['hundredths are not tenths', 'n,T ({hundredths of °C>°F})\n1,{2150>70.7}\n', '-c 2 --to F --scale-factor 0.01'],
  ]);
});

describe('a warning is for what is now probably false', () => {
  convertsAndSays([
    ['a source is no quantity', 'Source,Year,Mean\nalpha,2001,{14.5>58.1}\nGISTEMP,2001,{14.6>58.28}\n', MEAN],
    ['nor under another name', 'Series,Year,Mean\nalpha,2001,{14.5>58.1}\nGISTEMP,2001,{14.6>58.28}\n', MEAN],
    [
      'a unit column that was ruled out',
      '101 0900 {4.0>39.2} C 0\n101 0905 {5>41} C 0\n',
      `${THIRD} --unit-column none`,
    ],
    ['a value with its unit', 'Alarm above: 30 °C\n\ntime,t\n1,{20>68}\n'],
    [
      'the false line is quoted',
      'Alarm above: 30 °C\nAll readings in Celsius\n\ntime,t\n1,{20>68}\n',
      T,
      'line 2 names the old scale, and is left as it is: "All readings in Celsius"',
    ],
    ["another column's unit", 'id,WT,LAB_T\n,ITS-90,DEGC\n1,{20.5>68.9},25\n', `-c WT ${C_TO_F}`],
    ['dirt in another column', 'site,rh,t\nA,50,{20>68}\nB,low,{5>41}\nC,40,{0>32}\n'],
    ['dirt in the first', 'rh,t\n50,{20>68}\nlow,{5>41}\n40,{0>32}\n60,{0>32}\n'],
    ['dirt that is lined up', 'n   rh t\n1   50 {1>33.8}\n2  low {1>33.8}\n3   40 {1>33.8}\n'],
    ['no header', '1,{20.5>68.9}\n2,{21.5>70.7}\n', SECOND],
    ['a number for a name', 'day,site,5,lat,lon\n1,A,{20>68},1,2\n', THIRD, 'is taken for the header'],
    ['a first row of another length', '7,Hill,{5>41}\n1,2,{0>32},4\n2,2,{0>32},4\n', THIRD, '--skip-lines 1'],
  ]);
});

describe('which label counts', () => {
  convertsAndSays([
    ['a row of units, over a subscript', 'time;T_f\n;deg{C>K}\n1;{200.5>473.65}\n', '-c T_f --to K'],
    ['both, where they agree', 'time;T_{c>k}\n;deg{C>K}\n1;{200.5>473.65}\n', '-c 2 --to K'],
    ['the header, over a unit column', 'temp_{c>k},unit\n{20>293.15},F\n{30>303.15},F\n', '-c 1 --to K'],
    ['the usual decimal mark, over one comma', 'n;t\n1;{0.5>32.9}\n2;{1.5>34.7}\n3;{2,5>36,5}\n4;{1>33.8}\n'],
    // "Aa" and "BB" have the same hash.
    ['a label, not its hash', 'site,t\nAa,{0>32}\nBB,0\nAa,{0>32}\n', `${T} --where site=Aa`],
  ]);
  refuses([
    ['a column as its own unit', 'n,t\n1,20\n', `${T} --unit-column t`, 'cannot be both --column and'],
    ['also one of differences', 'a,t\n1,20\n', `${T} --delta-column a --unit-column a`, 'both --delta-column and'],
  ]);
});

describe('a rewritten label', () => {
  convertsAndSays([
    ['may equal another', 'day,t_{c>f},t_{k>f}\n1,{20>68},{300>80.33}\n', '-c 2-3 --to F', 'the same name, "t_f"'],
    ['as it did before', 'day,t_{c>f},t_{c>f}\n1,{20>68},{0>32}\n', '-c 2-3 --to F'],
    ['loses only its factor', 'day,Soil at 0.1 m ({0.1 °C>°F})\n1,{205>68.9}\n', '-c 2 --to F --scale-factor 0.1'],
    ['is not a subscript', 'time;T_f;T_c\n;degC;deg{C>K}\n1;20;{30>303.15}\n', '-c T_c --to K'],
  ]);
});

describe('a rewritten column of units', () => {
  const row = 'North,°{C>F},{10>50},20,30\n';
  convertsAndSays([
    [
      'speaks for other years',
      `Area,Unit,Y2001,Y2002,Y2003\n${row}`,
      '-c Y2001 --to F',
      'column 4 ("Y2002") and column 5 ("Y2003") are not converted. If they are in those units too, add --column 4-5',
    ],
    ['and for other places', `Day,Unit,Bern,Chur,Lat\n${row}`, '-c Bern --to F', '("Chur") is not converted'],
    ['not for a latitude or a flag', `Area,Unit,Y2001,Latitude,Flag\n${row}`, '-c Y2001 --to F'],
    ['nor for what stands beside a value', `Area,Unit,Value,Battery,Signal\n${row}`, '-c Value --to F'],
  ]);

  const beside = (name) => `Date,Temp,${name},Unit\n2024-01-01,{68>20},1.8,°{F>C}\n`;
  convertsAndSays([
    ['and for an anomaly', beside('Anomaly'), '-c 2 --to C', 'add --delta-column 3'],
    ['and for an uncertainty', beside('Uncertainty'), '-c 2 --to C', 'add --delta-column 3'],
    ['and for a difference that is named as a temperature', beside('Delta T'), '-c 2 --to C', 'add --delta-column 3'],
    ["not for another quantity's difference", beside('Pressure change'), '-c 2 --to C'],
    [
      'and for both kinds at once',
      'Date,Temp,Dewpoint,Anomaly,Unit\n2024-01-01,{68>20},50,1.8,°{F>C}\n',
      '-c 2 --to C',
      'add --column 3 --delta-column 4',
    ],
  ]);
});

describe('a stated unit outranks a name', () => {
  convertsAndSays([
    ['in a row of units', 'Index,t,Ts\n,[s],[°C]\n0,{0>32},45\n1,{1>33.8},46\n', T, '"[s]" says that it holds no'],
    ['without brackets', 'Index,Temp\nno,mV\n0,{0>32}\n1,{1>33.8}\n', SECOND, '"mV"'],
    ['after the name', 'n,Temp sensor (kΩ)\n1,{0>32}\n', SECOND, '"Temp sensor (kΩ)"'],
    ['but a minimum is no minute', 'n,Temp (min)\n1,{0>32}\n', SECOND],
    ['nor is a height a unit', 'n,Temp (2 m)\n1,{0>32}\n', SECOND],
  ]);
});

describe('skipped lines', () => {
  const skipping = `${SECOND} --delimiter tab --skip-lines 3 --header-line 0`;
  const rows = 'StartOfData\n0.1\t{20>68}\t5\n0.2\t{21>69.8}\t5\n';
  convertsAndSays([
    ['may name the old scale', `Run 7\nSig2\tTemperature (°C)\n${rows}`, skipping, 'line 2 names the old scale'],
    ['or differences', `Run 7\nAnomalies\n${rows}`, skipping, '--delta'],
  ]);
});

describe('no warning is due for', () => {
  const sections = '\tTime\tOven\n\t0.0\t{50>122}\n2) Temperature Scan\n\t0.2\t{60>140}\n3) Hold\n\t0.4\t{80>176}\n';
  const table = '  n     t  rh\n  1    {20>68}  50\n  2    {25>77}  60\n';
  convertsAndSays([
    ['the titles of sections', sections, `-c Oven ${C_TO_F}`],
    ['a menu', 'options: (C)lock (V)iew\nn,t\n1,{20>68}\n'],
    ['a copyright', '# Copyright (C) 2020 Acme\nn,t\n1,{20>68}\n'],
    ['a weight or a version in a footer', `${table}\nWeight  : 280.453 mg\nMade by Acme SW 17.00\n`],
    ['but it is for a mean there', `${table}\nEnd of data\nMean was 22.5 over all\n`, T, 'its numbers are left alone'],
    [
      'and for a quantity with a number',
      'n,what,v\n1,TMAX,{0>32}\n2,PRCP,\n3,PRCP,{0>32}\n',
      THIRD,
      'line 4 holds "PRCP"',
    ],
  ]);
});

it('quotes whole words of a long line', () => {
  const line =
    'Homogenised monthly averages for central uplands corrected for urban warming and given in degrees Celsius as usual for these long series of observations';
  const { warnings } = convertBytes(Buffer.from(`# ${line}\nn,t\n1,20\n`), words(T));
  const [, quoted] = /"…(.*Celsius.*)…"$/.exec(warnings[0]);
  expect(line).toContain(` ${quoted} `);
});

describe('an abbreviation with a slash is no scale', () => {
  convertsAndSays([
    ['of the old scale', 'day,Jacket C/W Temp (°{C>F})\n1,{20>68}\n', '-c 2 --to F'],
    ['of another', 'day,F/W Temp (°{C>F})\n1,{20>68}\n', '-c 2 --to F'],
    ['in small letters', 'day,c/h temp (°{C>F})\n1,{20>68}\n', '-c 2 --to F'],
    ['but a rate still is one', 'day,Ramp (°{C>F}/h)\n1,{20>68}\n', '-c 2 --to F', 'pass --delta'],
  ]);
});

describe('a number with a unit in brackets', () => {
  convertsAndSays([
    [
      'is a reading in a first row like the others',
      'kitchen,{20>68} (°{C>F})\nhall,{21>69.8}\nloft,{22>71.6}\n',
      SECOND,
    ],
    ['is a channel over a column of times', 'Time,201 ({C>F})\n08:00,{20>68}\n09:00,{21>69.8}\n', SECOND],
  ]);
});

describe('a row between the header and the readings', () => {
  const readings = ',2024-05-01 08:00,{20.5>68.9}\n,2024-05-01 08:15,{21.5>70.7}\n';
  const limits = (cell) =>
    `Time,Speed,Coolant\n,800-900,${cell}\ns,/min,°{C>F}\n1.0,850,{90.0>194}\n2.0,860,{91.5>196.7}\n`;
  convertsAndSays([
    ['with no time', `Row,Time,Temp\nUnit,,°{C>F}\nChannel,,{1>33.8}\n${readings}`, '-c Temp --to F', 'has "Channel"'],
    ...['85-105', '90 ± 5', '>90'].map((cell) => [`with ${cell}`, limits(cell), '-c 3 --to F', `its "${cell}" is not`]),
  ]);
});

describe('a total with no unit', () => {
  const table = 'name,value,unit\na,{20>68},{C>F}\nb,{30>86},{C>F}\nTotal,50,\n';
  convertsAndSays([['is not said to be converted', table, '-c value --unit-column unit --to F']]);
});

describe("a logger's marker among ordinary readings", () => {
  convertsAndSays(
    [
      [6999, 12630.2],
      [-127, -196.6],
      [32767, 59012.6],
    ].map(([marker, result]) => [marker, `n,t\n1,{20>68}\n2,{${marker}>${result}}\n`, T, `--missing ${marker}`]),
  );
});

describe('whole numbers', () => {
  const table = 'Tag;Innen (°{C>F});Aussen (°{C>F});Zeit\n01.02.2024;{21,5>70,7};{11>51,8};12.30\n';
  convertsAndSays([
    ['take the decimal mark of the other chosen columns', table, '-c 2-3 --to F'],
    [
      'or of a temperature that is not chosen, before that of a time',
      'Tag;Innen (°C);Aussen (°{C>F});Zeit\n01.02.2024;21,5;{11>51,8};12.30\n',
      '-c 3 --to F',
    ],
  ]);
});
