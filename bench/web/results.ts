import { cellsOf, HEADINGS, rowsOf, twoDigits } from '../../src/benchmark/rows.js';
import type { Result } from '../measure.js';
import { element, row } from './dom.js';
import { LENGTHS, WAYS } from './ways.js';

export function showHeadline(results: Result[]): void {
  const rows = rowsOf(results);
  const max = Math.max(...rows.map(({ gain }) => gain));
  const lines = rows.map((each) => {
    const line = withCall(each.contender, cellsOf(each).slice(1));
    line.cells[0].append(Object.assign(document.createElement('meter'), { max, value: each.gain, ariaHidden: 'true' }));
    return line;
  });
  show('#headline', HEADINGS, lines);
  const [{ contender, gain }] = rows;
  element('#gain').textContent =
    contender === 'allocated'
      ? `Here WebAssembly is ${twoDigits(gain)} times as fast as the JS fallback.`
      : 'WebAssembly cannot run here, so its rows are left out.';
}

/** A list of results for each of the lengths. */
export function showLengths(byLength: Result[][]): void {
  const lines = Object.keys(WAYS).map((name) => {
    const own = byLength.map((results) => rowsOf(results).find(({ contender }) => contender === name));
    const times = own.map((each) => (each ? twoDigits(each.nsPerValue) : '–'));
    return withCall(name, [...times, `${Math.floor(100 * Number(own.at(-1)?.exact))}%`]);
  });
  show('#lengths', [...LENGTHS.map((length) => length.toLocaleString('en')), 'exact'], lines);
}

function withCall(name: string, figures: string[]): HTMLTableRowElement {
  const line = row([WAYS[name].label, ...figures]);
  line.cells[0].append(Object.assign(document.createElement('code'), { textContent: WAYS[name].call }));
  return line;
}

function show(table: string, headings: string[], lines: HTMLTableRowElement[]): void {
  element(`${table} thead`).replaceChildren(row(['Way', ...headings], 'col'));
  element(`${table} tbody`).replaceChildren(...lines);
  Object.assign(element(table), { hidden: false, className: 'figures' });
}
