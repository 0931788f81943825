// The two tables on the page: the first rows, and how they change.
import type { InspectedColumn, Inspection } from 'thermocast/table';
import { element, make } from './dom.js';

const SHOWN_ROWS = 5;
const LONG_CELL = 12;

export const nameOf = ({ name, number }: InspectedColumn): string => clipped(name) || `Column ${number}`;
const clipped = (text: string, most = 80): string => (text.length > most ? `${text.slice(0, most)}…` : text);

function row(line: number, cells: (Node | string)[]): Node {
  return make('tr', {}, make('th', { scope: 'row' }, `${line}`), ...cells.map((cell) => make('td', {}, cell)));
}

function fill(selector: string, headings: (Node | string)[], rows: Node[]): void {
  const head = make('tr', {}, ...['Line', ...headings].map((heading) => make('th', { scope: 'col' }, heading)));
  element(selector).replaceChildren(make('thead', {}, head), make('tbody', {}, ...rows));
}

export function tickBoxes(): HTMLInputElement[] {
  return [...document.querySelectorAll<HTMLInputElement>('[name=columns]')];
}

export function showFirstRows({ columns, rows }: Inspection): void {
  const ticks = columns.map((column) => {
    const box = make('input', { type: 'checkbox', name: 'columns', value: `${column.number}` });
    return make('label', { className: 'tick' }, box, make('span', {}, nameOf(column)));
  });
  const shown = rows.slice(0, SHOWN_ROWS).map(({ line, cells }) =>
    row(
      line,
      cells.map((cell) => clipped(cell)),
    ),
  );
  fill('#first-rows', ticks, shown);
}

export function setTicks(numbers: number[]): void {
  const [boxes, ticked] = [tickBoxes(), new Set(numbers)];
  for (const [i, box] of boxes.entries()) box.checked = ticked.has(i + 1);
  const first = boxes[(numbers[0] ?? 1) - 1];
  makeTabStop(first);
  // In a wide table, the first tick may be out of sight.
  const [cell, frame] = [first.closest('th') as HTMLElement, element('#columns-step .scroll')];
  frame.scrollLeft = cell.offsetLeft + (cell.offsetWidth - frame.clientWidth) / 2;
}

/** Tab stops at one box, however many columns there are. The arrow keys reach the others. */
function makeTabStop(chosen: HTMLInputElement): void {
  for (const box of tickBoxes()) box.tabIndex = box === chosen ? 0 : -1;
}

element('#first-rows').addEventListener('keydown', (event) => {
  const boxes = tickBoxes();
  const at = boxes.indexOf(event.target as HTMLInputElement);
  const places: Record<string, number> = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: boxes.length - 1 };
  const next = boxes[places[event.key]];
  if (!next) return;
  event.preventDefault();
  makeTabStop(next);
  next.focus();
});

export function markTicked(numbers: number[]): void {
  const ticked = new Set(numbers);
  for (const { cells } of element<HTMLTableElement>('#first-rows').rows)
    for (const [i, cell] of [...cells].entries()) cell.classList.toggle('ticked', ticked.has(i));
}

/** The header and the first rows, each with its line. */
function linesOf({ format, columns, rows }: Inspection): Map<number, string[]> {
  const header = format.headerLine ? [{ line: format.headerLine, cells: columns.map(({ name }) => name) }] : [];
  return new Map([...header, ...rows].map(({ line, cells }) => [line, cells]));
}

/** A conversion adds and removes no line, so the two tables run in step. */
export function showChanges(before: Inspection, after: Inspection): void {
  const converted = linesOf(after);
  const pairs = [...linesOf(before)].map(([line, old]) => ({ line, old, now: converted.get(line) ?? old }));
  const changed = pairs.filter(({ old, now }) => old.some((cell, i) => cell !== now[i])).slice(0, SHOWN_ROWS + 1);
  const columns = before.columns.filter((_, i) => changed.some(({ old, now }) => old[i] !== now[i]));
  const rows = changed.map(({ line, old, now }) =>
    row(
      line,
      columns.map(({ number }) => change(old[number - 1], now[number - 1])),
    ),
  );
  if (rows.length) fill('#changes', columns.map(nameOf), rows);
}

export function change(old = '', now = ''): Node {
  const parts = old === now ? [clipped(old)] : [clipped(old), ' → ', make('ins', {}, clipped(now) || '(empty)')];
  return make('span', { className: old.length > LONG_CELL ? 'change stacked' : 'change' }, ...parts);
}
