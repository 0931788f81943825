import { expect, it } from 'vitest';
import { run } from '../support/processes.js';

const thermostat = (...typed) =>
  run(process.execPath, ['--import', 'tsx', 'examples/thermostat.ts', ...typed.map(String)])
    .trim()
    .split('\n');

it('holds the limits on the device and on the screen', () => {
  expect(thermostat(72, 95, 40, '22.5 C')).toEqual([
    'asked for 72 °F, set to 22 °C, shown as 72 °F',
    'asked for 95 °F, set to 32 °C, shown as 89 °F',
    'asked for 40 °F, set to 7 °C, shown as 45 °F',
    'asked for 22.5 °C, set to 22.5 °C, shown as 73 °F',
  ]);
});

it('shows every whole °F inside the limits as it was typed', () => {
  const typed = Array.from({ length: 45 }, (_, i) => 45 + i);
  const rows = thermostat(...typed).map((line) => line.match(/[\d.]+/g).map(Number));
  expect(rows.map(([, , shown]) => shown)).toEqual(typed);
  expect(rows.filter(([, setting]) => setting % 0.5 || setting < 7 || setting > 32)).toEqual([]);
});
