// The main job on real input: a year of Seattle's hourly temperatures (NOAA normals, from vega-datasets).
import { readFileSync } from 'node:fs';
import { allocate, backend, compareArrays, convertArray, type RoundingOptions } from 'thermocast';

const YEARS = 500;

const file = new URL('../data/seattle-weather-hourly-normals.csv', import.meta.resolve('vega-datasets'));
const [header, ...rows] = readFileSync(file, 'utf8')
  .trim()
  .split(/\r?\n/)
  .map((line) => line.split(','));
const year = rows.map((row) => Number(row[header.indexOf('temperature')]));

// Parts of one allocation, so that the kernel copies nothing.
const length = YEARS * year.length;
const memory = allocate(3 * length);
const [celsius, fahrenheit, kelvin] = [0, 1, 2].map((part) => memory.subarray(part * length, (part + 1) * length));
for (let start = 0; start < length; start += year.length) celsius.set(year, start);

convertArray(celsius, 'C', 'F', { out: fahrenheit });
convertArray(celsius, 'C', 'K', { out: kelvin });
const { mismatches, maxDifference } = compareArrays(fahrenheit, kelvin, { scales: ['F', 'K'] });

console.log(
  `${length.toLocaleString('en')} readings: ${year.length.toLocaleString('en')} hours in Seattle, ${YEARS} times over`,
);
console.log('Backend:', backend());
console.table(
  Object.fromEntries(
    [1, 2200, 5100, 7300].map((i) => [
      rows[i][0],
      {
        '°C': celsius[i],
        '°F': fahrenheit[i],
        K: kelvin[i],
        'usual °F': celsius[i] * 1.8 + 32,
        'usual K': celsius[i] + 273.15,
      },
    ]),
  ),
);
console.log(`°F against K: ${mismatches} mismatches, largest difference ${maxDifference}`);

function plainLoop(values: Float64Array, out: Float64Array): void {
  for (let i = 0; i < values.length; i++) out[i] = values[i] * 1.8 + 32;
}

function roundingLoop(values: Float64Array, out: Float64Array): void {
  for (let i = 0; i < values.length; i++) out[i] = Math.floor(values[i] * 18 + 320.5) / 10;
}

/** Times a loop and thermocast in turns, and prints the best round of each. */
function race(title: string, loop: typeof plainLoop, options: RoundingOptions): void {
  const contenders = [
    { name: 'a loop (not exact)', run: () => loop(celsius, fahrenheit) },
    { name: 'thermocast', run: () => convertArray(celsius, 'C', 'F', { ...options, out: fahrenheit }) },
    {
      name: 'its JS fallback',
      run: () => convertArray(celsius, 'C', 'F', { ...options, out: fahrenheit, backend: 'js' }),
    },
  ];
  const best = contenders.map(() => Infinity);
  for (let round = 0; round < 10; round++) {
    for (const [i, { run }] of contenders.entries()) {
      const start = performance.now();
      run();
      best[i] = Math.min(best[i], performance.now() - start);
    }
  }
  console.log(`\n${title}, best of 10 rounds:`);
  for (const [i, { name }] of contenders.entries()) {
    const speed = (length / best[i] / 1e3).toFixed(0);
    console.log(`  ${name.padEnd(20)} ${speed.padStart(5)} million values/s  ${(best[0] / best[i]).toFixed(1)}×`);
  }
}

race('°C to °F', plainLoop, {});
race('°C to °F, rounded to 0.1', roundingLoop, { digits: 1 });
