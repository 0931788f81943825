// The lines for Parquet in docs/data.md, on a file that pyarrow wrote.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { dataset } from '../support/datasets.js';
import { run } from '../support/processes.js';

const [, code] = /```js\n(import [^\n]*'hyparquet'.*?)```/s.exec(readFileSync('docs/data.md', 'utf8'));

it.each([
  ['temp', 70.34],
  ['single', 70.34],
  ['decimal', 70.34],
  ['whole', 69.8],
])('converts the column %s, with its null', (column, first) => {
  const source = code
    .replace("'weather.parquet'", JSON.stringify(dataset('weather.parquet')))
    .replace(/\btemp\b/g, column);
  const printed = run(process.execPath, [
    '--input-type=module',
    '-e',
    `${source}console.log(JSON.stringify(fahrenheit))`,
  ]);
  expect(JSON.parse(printed)).toEqual([first, null, -40]);
});
