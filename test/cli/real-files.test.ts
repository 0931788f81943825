import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { onPaper } from '../support/oracle.js';
import { withRealFile } from '../support/real-data.js';
import { convertBytes, words } from './in-process.js';

const FILES = [
  { file: 'seattle-weather.csv', name: 'temp_max', index: 2, dataRow: 1, flags: '--from C', first: '55.04' },
  {
    file: 'gistemp-global-anomalies.csv',
    name: 'Jan',
    index: 1,
    dataRow: 2,
    flags: '--from C --delta',
    first: '-0.558',
  },
  {
    file: 'dwd-poi-decimal-comma.csv',
    name: 'dry_bulb_temperature_at_2_meter_above_ground',
    index: 9,
    dataRow: 3,
    unitRow: 1,
    first: '26,42',
  },
  {
    file: 'ysi-exo-utf16.csv',
    name: 'Temp °C',
    index: 20,
    dataRow: 10,
    unitRow: 9,
    encoding: 'utf16le',
    first: '33.755',
  },
];

for (const { file, name, index, dataRow, unitRow, flags = '', encoding = 'latin1', first } of FILES) {
  withRealFile(file, 'converts every cell, and changes nothing else', (path) => {
    const input = readFileSync(path);
    // None of these files has quotes, so splitting is enough.
    const [delimiter, mark] = first.includes(',') ? ';,' : ',.';
    const rows = input
      .toString(encoding)
      .split('\n')
      .map((line) => line.split(delimiter));
    if (unitRow) rows[unitRow][index] = rows[unitRow][index].replace(/C$/, 'F');
    for (const row of rows.slice(dataRow).filter((cells) => /\d/.test(cells[index] ?? ''))) {
      row[index] = String(onPaper(row[index].replace(',', '.'), 'C', 'F', flags.includes('delta'))).replace('.', mark);
    }
    expect(rows[dataRow][index]).toBe(first);

    const expected = Buffer.from(rows.map((row) => row.join(delimiter)).join('\n'), encoding);
    for (const column of [name, index + 1]) {
      expect(convertBytes(input, words(`-c '${column}' --to F ${flags}`)).output.equals(expected)).toBe(true);
    }
  });
}
