// The main job on real input: a year of Seattle's hourly temperatures (NOAA normals, from vega-datasets).
import { readFileSync } from 'node:fs';
import { allocate, backend, compareArrays, convertArray } from 'thermocast';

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

const contenders: Record<string, () => unknown> = {
  'plain loop (not exact)': () => plainLoop(celsius, fahrenheit),
  'thermocast, JS fallback': () => convertArray(celsius, 'C', 'F', { out: fahrenheit, backend: 'js' }),
  thermocast: () => convertArray(celsius, 'C', 'F', { out: fahrenheit }),
};
const best: Record<string, number> = {};
for (let round = 0; round < 10; round++) {
  for (const [name, run] of Object.entries(contenders)) {
    const start = performance.now();
    run();
    best[name] = Math.min(best[name] ?? Infinity, performance.now() - start);
  }
}
console.log('\n°C to °F, best of 10 interleaved rounds (npm run bench is the thorough measure):');
for (const [name, ms] of Object.entries(best)) {
  const ratio = best['plain loop (not exact)'] / ms;
  console.log(
    `  ${name.padEnd(24)} ${(length / ms / 1e3).toFixed(0).padStart(5)} million values/s  ${ratio.toFixed(1)}×`,
  );
}
