// What the page says of a conversion: its counts, its warnings, and why it failed.
import type { InspectedColumn, TableReport } from 'thermocast/table';
import { element, make } from './dom.js';
import { nameOf } from './grids.js';
import { explained } from './messages.js';

const LONGEST_LIST = 20;

export function counts({ converted, missing, invalid }: TableReport): string {
  const count = (n: number, noun: string): string => `${n.toLocaleString('en')} ${noun}${n === 1 ? '' : 's'}`;
  const parts = [
    `${count(converted, 'cell')} converted`,
    missing && count(missing, 'gap'),
    invalid && count(invalid, 'bad cell'),
  ];
  return parts.filter(Boolean).join(', ');
}

export function listOf(columns: InspectedColumn[]): string {
  const more = columns.length > LONGEST_LIST ? ` and ${columns.length - LONGEST_LIST} more` : '';
  return columns.slice(0, LONGEST_LIST).map(nameOf).join(', ') + more;
}

export function showStatus(text: string): void {
  element('#status').textContent = text;
}

export function showWarnings(warnings: string[]): void {
  const items = warnings.map((warning) => make('li', {}, make('strong', {}, 'Check: '), ...explained(warning)));
  element('#warnings').replaceChildren(...items);
}

/** `cures` are the page's own, which go before the library's advice. */
export function showProblem(error: unknown, cures: (Node | string)[]): void {
  const isUnreadable = error instanceof DOMException;
  const message = isUnreadable ? 'the file cannot be read, or has changed. Choose it again' : (error as Error).message;
  element('#problem').replaceChildren(make('strong', {}, 'Not converted yet: '), ...cures, ...explained(message));
  element('#changes').replaceChildren();
  showStatus('There is nothing to save until the problem above is settled.');
}
