// The main job on real input: a year of Seattle's hourly temperatures (NOAA normals, from vega-datasets).
import { readFileSync } from 'node:fs';
import { allocatePair, backend, compareArrays, convertArray, isAllocated } from 'thermocast';

const YEARS = 500;

const file = new URL('../data/seattle-weather-hourly-normals.csv', import.meta.resolve('vega-datasets'));
const [header = [], ...rows] = readFileSync(file, 'utf8')
  .trim()
  .split(/\r?\n/)
  .map((line) => line.split(','));
const year = rows.map((row) => Number(row[header.indexOf('temperature')]));

const [celsius, fahrenheit] = allocatePair(YEARS * year.length);
for (let start = 0; start < celsius.length; start += year.length) celsius.set(year, start);

convertArray(celsius, 'C', 'F', { out: fahrenheit });
const { mismatches, maxDifference } = compareArrays(celsius, fahrenheit, { scales: ['C', 'F'] });

const count = (n: number): string => n.toLocaleString('en');
console.log(`${count(celsius.length)} readings: ${count(year.length)} hours in Seattle, ${YEARS} times over`);
console.log('Backend:', backend());
console.log(
  isAllocated(celsius, fahrenheit)
    ? "Nothing was copied: both arrays are in the kernel's memory."
    : 'The arrays are ordinary ones.',
);
console.log(`°C against °F: ${mismatches} mismatches, largest difference ${maxDifference}`);
console.table(
  [1, 2200, 5100, 7300].map((hour) => ({
    time: rows[hour]?.[0],
    '°C': celsius[hour],
    '°F': fahrenheit[hour],
    '°C × 1.8 + 32': Number(celsius[hour]) * 1.8 + 32,
  })),
);
