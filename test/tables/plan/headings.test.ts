// What a heading says of its column: differences, another quantity, or a scale.
import { describe, expect, it } from 'vitest';
import { inspectTable } from '../../../src/tables/index.js';
import { C_TO_F, convertsAndSays, refuses, SECOND } from '../fixtures.js';
import { convertBytes, words } from '../in-process.js';

const under = (heading) => Buffer.from(`n,${heading}\n1,12.5\n`);
const isTicked = async (heading) => (await inspectTable(under(heading))).columns[1].likely;
const converted = (heading, args) => convertBytes(under(heading), words(`-c 2 ${args}`));

describe.each([
  ['Ramp (°C/min)', 'Ramp (°F/min)'],
  ['slope (°C/h)', 'slope (°F/h)'],
  ['Drift (°C/yr)', 'Drift (°F/yr)'],
  ['Tolerance (±°C)', 'Tolerance (±°F)'],
  ['Temp (K/s)', 'Temp (F/s)'],
  ['Temp [+/- C]', 'Temp [+/- F]'],
  ['Temp (°C per decade)', 'Temp (°F per decade)'],
  ['Temp (°C/100 m)', 'Temp (°F/100 m)'],
  ['Temp (K s-1)', 'Temp (F s-1)'],
  ['temp_c_per_min', 'temp_f_per_min'],
  ['Temp\n,°C/min', 'Temp\n,°F/min'],
  ['Temp\n,K/min', 'Temp\n,F/min'],
])('the unit of %j', (heading, rewritten) => {
  it('says that it holds differences', async () => {
    expect(await isTicked(heading)).toBe(false);
    expect(converted(heading, '--to F').warnings).toEqual([expect.stringContaining('--delta')]);
    const { output, warnings } = converted(heading, '--to F --delta');
    expect([String(output), warnings]).toEqual([`n,${rewritten}\n1,22.5\n`, []]);
  });
});

it.each([
  ...['dT', 'Superheat', 'Subcooling', 'Deadband', 'Swing', 'Dep', 'HDD', 'Approach', 'Hysteresis'].map(
    (name) => `${name} (°F)`,
  ),
  ...['temp_gain_f', 'temp_variation_c', 'Temperaturdifferenz (K)', 'Abweichung (°C)', 'Écart à la normale (°C)'],
  ...['Diferencia (°C)', 'Afwijking (°C)', 'Отклонение (°C)', '平年差(℃)', '温差(℃)', '温度sigma(℃)'],
])('takes %s for differences by a word', async (heading) => {
  expect(await isTicked(heading)).toBe(false);
  expect(converted(heading, '--to R').warnings).toContainEqual(expect.stringContaining('--delta'));
  expect(converted(heading, '--to R --delta').warnings.join()).not.toContain('--delta');
});

it.each([
  ...['chiller_kw', 'chilled_water_flow_gpm', 'Bulb Wattage', 'Population (K)', 'Color Temperature (K)'],
  ...['temp_control_kw', 'Revenue [K]', 'Chiller 1 Load'],
])('does not tick %s', async (heading) => {
  expect(await isTicked(heading)).toBe(false);
});

it.each([
  ...['wind_chill', 'windchill', 'Wet Bulb', 'Outdoor (°F)', 'chilled_water_supply_f', 'HDD Temp (°C)', 'temp_90_pct'],
  ...[
    'Tsurf [K]',
    'T (K)',
    'Temp (°C)/Humidity',
    'Temp °C/°F',
    'Gainesville (°F)',
    '201 (C)',
    '201 (°C)',
    'Temp （C）',
  ],
])('ticks %s', async (heading) => {
  expect(await isTicked(heading)).toBe(true);
});

convertsAndSays([
  ['a unit at the end of a name outranks it', 'n,temp_control_kw\n1,{10>50}\n', SECOND, 'holds no temperatures'],
  ['a scale that is cut short', 'n,temp_{fahr>celsius}\n1,{50>10}\n', '-c 2 --from F --to C'],
  ['a letter that is glued on', 'n,tmax{f>c},windchill{f>c}\n1,{50>10},{32>0}\n', '-c 2-3 --from F --to C'],
  ['a channel with its unit', 'day,201 ({C>F})\n1,{12.5>54.5}\n', '-c 2 --to F'],
  ['channels by name', 'Scan,201 (°{C>F}),202 (°C)\n1,{12.5>54.5},3\n2,{10>50},4\n', "-c '201 (°C)' --to F"],
  ['channels alone, twice', '201 ({C>F}),202 ({C>F})\n{12.5>54.5},{0>32}\n'.repeat(2), '-c 1-2 --to F'],
  ['readings that look like channels', 'n,t\n1,{20 (C)>68 (F)}\n2,{25 (C)>77 (F)}\n', SECOND],
  ['full-width brackets', 'n,Temp （{C>F}）\n1,{12.5>54.5}\n', '-c 2 --to F'],
  [
    'an overload',
    'n,Temp ({C>F})\n1,{20.5>68.9}\n2,{9.9E+37>1.782e+38}\n3,{1e7>18000032}\n',
    '-c 2 --to F',
    "--missing '9.9e+37'",
  ],
  ['an overload, as advised', 'n,Temp ({C>F})\n1,{20.5>68.9}\n2,9.9E+37\n', "-c 2 --to F --missing '9.9e+37'"],
  ['brackets as flags', 'year,t\n2001,{14.2>57.56} ]\n2002,{13.1>55.58}\n2003,{12.5>54.5} )\n'],
  [
    'a reading in the preamble',
    'probe\n/Name\ttext\tshed\n/Temperature\tnum\t7.5C\n\n0\t/Temperature\tnum\t{7.5C>45.5F}\n10\t/Temperature\tnum\t{8.0C>46.4F}\n',
    `-c 4 ${C_TO_F}`,
    'line 3 names the old scale',
  ],
]);

refuses([
  [
    'a scale in full-width brackets that is not --from',
    'n,Temp （C）\n1,12.5\n',
    '-c 2 --from F --to C',
    'contradicts',
  ],
]);
