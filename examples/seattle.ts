// The main job on real input: a year of Seattle's hourly temperatures (NOAA normals, from vega-datasets).
import { readFileSync } from 'node:fs';
import { allocatePair, backend, compareArrays, convertArray, isAllocated, summarize } from 'thermocast';

const YEARS = 500;
const MISSING = -9999;

const file = new URL('../data/seattle-weather-hourly-normals.csv', import.meta.resolve('vega-datasets'));
const [header = [], ...rows] = readFileSync(file, 'utf8')
  .trim()
  .split(/\r?\n/)
  .map((line) => line.split(','));
const year = rows.map((row) => Number(row[header.indexOf('temperature')]));

// The readings as doubles, and a copy as a logger might store them: in Float32, with a marker for each outage.
const [readings, logged] = allocatePair(YEARS * year.length, Float64Array, Float32Array);
for (let start = 0; start < readings.length; start += year.length) readings.set(year, start);
logged.set(readings);
for (let start = 100; start < logged.length; start += 1000) logged.fill(MISSING, start, start + 24);

const fahrenheit = convertArray(readings, 'C', 'F', { out: readings });
const { mismatches, maxDifference } = compareArrays(logged, fahrenheit, {
  scales: ['C', 'F'],
  within: 0,
  missing: MISSING,
  skipGaps: true,
});
const gaps = summarize(logged, 'C', { missing: MISSING }).missing;

const count = (n: number): string => n.toLocaleString('en');
console.log(`${count(readings.length)} readings: ${count(year.length)} hours in Seattle, ${YEARS} times over`);
console.log('Backend:', backend());
console.log(
  isAllocated(readings, logged)
    ? "Nothing was copied: both arrays are in the kernel's memory."
    : 'The arrays are ordinary ones.',
);
console.log(`°F against a Float32 copy in °C that has ${count(gaps)} gaps: ${mismatches} mismatches on paper`);
console.log(`As stored, the two differ by up to ${maxDifference.toPrecision(2)} °C.`);
console.table(
  [1, 2200, 5100, 7300].map((hour) => ({
    time: rows[hour]?.[0],
    '°C': year[hour],
    '°F': fahrenheit[hour],
    '°C × 1.8 + 32': Number(year[hour]) * 1.8 + 32,
  })),
);
