// The list of ticked columns: whether each holds temperatures or differences, and its least and greatest value.
import type { ColumnRange, InspectedColumn } from 'thermocast/table';
import { control, goTo } from './controls.js';
import { button, element, make } from './dom.js';
import { change, nameOf } from './grids.js';
import { seemsDifference } from './guesses.js';

const list = element('#chosen');
/** By a column's number and name. An item is kept, with its choice, while its column is unticked or read another way. */
const items = new Map<string, HTMLElement>();
/** The items in the list, by a column's number. */
let shown = new Map<number, HTMLElement>();

const choiceFor = (column: number): HTMLSelectElement =>
  shown.get(column)?.querySelector('select') as HTMLSelectElement;
export const holdsDifferences = (column: number): boolean => choiceFor(column).value === 'differences';
export const forgetChoices = (): void => items.clear();

function newItem(column: InspectedColumn): HTMLElement {
  const choice = make(
    'select',
    {},
    new Option('Temperatures', 'temperatures'),
    new Option('Differences', 'differences'),
  );
  if (seemsDifference(column)) choice.value = 'differences';
  return make('li', {}, make('label', {}, make('span', {}, nameOf(column)), choice), make('div', {}));
}

export function showChosen(columns: InspectedColumn[]): void {
  shown = new Map();
  for (const column of columns) {
    const key = `${column.number} ${column.name}`;
    const item = items.get(key) ?? newItem(column);
    item.querySelector('div')?.replaceChildren();
    items.set(key, item);
    shown.set(column.number, item);
  }
  // Left in place, a choice keeps the keyboard's focus.
  const wanted = [...shown.values()];
  const isSame = wanted.length === list.children.length && wanted.every((item, i) => item === list.children[i]);
  if (!isSame) list.replaceChildren(...wanted);
}

/** A marker of a gap that nobody has named shows here, as a column's least or greatest. */
export function showRanges(ranges: ColumnRange[], mark = '.'): void {
  const text = (number: number): string => String(number).replace('.', mark);
  function lineOf(label: string, { stored, result, line }: ColumnRange['least']): Node {
    const markAsGap = button('Mark as a gap', () => goTo(control('missing'), [stored]));
    markAsGap.ariaLabel = `Mark as a gap: ${text(stored)}`;
    return make('p', {}, `${label} `, change(text(stored), text(result)), ` on line ${line} `, markAsGap);
  }
  for (const { column, least, greatest } of ranges) {
    shown.get(column)?.querySelector('div')?.replaceChildren(lineOf('Least', least), lineOf('Greatest', greatest));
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
