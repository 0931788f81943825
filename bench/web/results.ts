/// <reference types="vite/client" />
import readme from '../../README.md?raw';
import { USUAL_JOBS, USUAL_LENGTH } from '../../src/benchmark/job.js';
import {
  cellsOf,
  exactShareOf,
  gainOf,
  headingsFor,
  measuredOf,
  type Row,
  twoDigits,
} from '../../src/benchmark/table.js';
import type { Result } from '../measure.js';
import { element, fillTable } from './dom.js';
import { LENGTHS, WAYS } from './ways.js';

/** The README's own table, for the visitor to hold theirs against. */
export function showPublished(): void {
  const figure = (name: string): string => readme.split(`<!-- figures: ${name} -->`)[1].split('<!-- end -->')[0].trim();
  const [headings, , ...rows] = figure('headline')
    .split('\n')
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
  fillTable('#published', headings, rows);
  element('#published caption').textContent = `For comparison, the README's figures: ${figure('machine')}`;
}

/** The first row is the conversion. */
export function showHeadline(rows: Row[]): void {
  fillTable('#headline', headingsFor(USUAL_LENGTH), rows.map(cellsOf));
  const [converting] = rows;
  element('#gain').textContent = gainsOf(converting);
  const [ours, loops] = ['fallback', 'loop'].map((contender) => exactShareOf(converting, contender));
  element('#exact-share').textContent =
    `${ours} of thermocast's conversions are the answer on paper, and ${loops} of the loop's.`;
}

function gainsOf(row: Row): string {
  function times(contender: string, rival: string): string {
    const gain = gainOf(row, contender, rival);
    return `${twoDigits(gain)} times as fast${gain < 1 ? ', which is slower,' : ''}`;
  }
  if (!measuredOf(row, 'ordinary')) {
    return `WebAssembly cannot run here. The JS fallback converts ${times('fallback', 'loop')} as a loop.`;
  }
  const beside = (rival: string): string =>
    `${times('allocated', rival)} on allocated arrays, and ${times('ordinary', rival)} on ordinary ones`;
  return `Beside the JS fallback, WebAssembly converts ${beside('fallback')}. Beside a loop, it is ${beside('loop')}.`;
}

/** A list of results for each of the lengths that have been measured. */
export function showLengths(byLength: Result[][]): void {
  const rows = LENGTHS.map((_, i): Row => ({ job: USUAL_JOBS.convert, measured: byLength[i] ?? [] }));
  const lines = Object.entries(WAYS).map(([name, { label }]) => {
    const longest = rows.findLast((row) => measuredOf(row, name));
    const times = rows.map((row) => twoDigits(Number(measuredOf(row, name)?.nsPerValue)));
    return [label, ...times, longest ? exactShareOf(longest, name) : '–'];
  });
  const body = fillTable(
    '#lengths',
    ['ns each', ...LENGTHS.map((length) => `${length.toLocaleString('en')} values`), 'exact'],
    lines,
  );
  for (const [i, { call }] of Object.values(WAYS).entries()) {
    body.rows[i].cells[0].append(Object.assign(document.createElement('code'), { textContent: call }));
  }
}
