// The list of ticked columns: whether each holds temperatures or differences, and what becomes of it.
import type { InspectedColumn, Inspection } from 'thermocast/table';
import { element, make } from './dom.js';
import { change, nameOf } from './grids.js';
import type { Extent } from './numbers.js';

const list = element('#chosen');
/** By column. An item is kept, with its choice, while its column is unticked. */
const items = new Map<number, HTMLElement>();

const choiceFor = (column: number): HTMLSelectElement =>
  items.get(column)?.querySelector('select') as HTMLSelectElement;
export const holdsDifferences = (column: number): boolean => choiceFor(column).value === 'differences';

export function forgetChoices(): void {
  items.clear();
  list.replaceChildren();
}

function itemFor(column: InspectedColumn): HTMLElement {
  const choice = make(
    'select',
    {},
    new Option('Temperatures', 'temperatures'),
    new Option('Differences', 'differences'),
  );
  const item = items.get(column.number) ?? make('li', {}, make('label', {}, make('span', {}), choice), make('p', {}));
  items.set(column.number, item);
  item.querySelector('span')?.replaceChildren(nameOf(column));
  item.querySelector('p')?.replaceChildren();
  return item;
}

export function showChosen(columns: InspectedColumn[]): void {
  const wanted = columns.map(itemFor);
  // Left in place, a choice keeps the keyboard's focus.
  const isSame = wanted.length === list.children.length && wanted.every((item, i) => item === list.children[i]);
  if (!isSame) list.replaceChildren(...wanted);
}

export function showOutcomes(before: Inspection, after: Inspection, extents: Map<number, Extent>): void {
  for (const [column, { least, greatest }] of extents) {
    const cells = before.rows.map(({ cells }, i) => [cells[column - 1], after.rows[i]?.cells[column - 1]]);
    const first = cells.find(([old, now]) => now !== undefined && old !== now);
    const shown = (x: number): string => String(x).replace('.', after.format.decimal ?? '.');
    const range = `Least ${shown(least)}, greatest ${shown(greatest)}`;
    items
      .get(column)
      ?.querySelector('p')
      ?.replaceChildren(...(first ? [change(...first), '. '] : []), range);
  }
}

/** Takes these columns for differences. If none is among the `ticked`, it cannot know which, and goes to the choices. */
export function chooseDifferences(columns: number[], ticked: number[]): void {
  const meant = ticked.length > 1 ? ticked.filter((column) => columns.includes(column)) : ticked;
  const first = choiceFor(meant[0] ?? ticked[0]);
  list.closest('details')?.setAttribute('open', '');
  first.focus();
  for (const column of meant) choiceFor(column).value = 'differences';
  if (meant.length) first.dispatchEvent(new Event('input', { bubbles: true }));
}
