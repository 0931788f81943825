// Finds what the first rows have in common.
import { isWithUnit, type Kind } from '../cells/classify.js';
import { type Cell, digitsIn, kindIn, nameIn, type Row, textIn } from '../rows/row.js';
import type { Shape } from '../rows/shape.js';
import { mayBeData } from '../rows/traits.js';

/** How many rows are examined to find the key column, and whether cells carry their unit. */
const ENOUGH = 50;

/** Finds the table's shape. `rows` are those below the header, or all of them if there is none. */
export function shapeOf(
  rows: readonly Row[],
  header: Row | undefined,
  spaced: boolean,
  chosen?: readonly number[],
): Shape {
  const withDigits = rows.filter(mayBeData);
  const width = header?.cells.length ?? withDigits.reduce((most, row) => Math.max(most, row.cells.length), 1);
  // In a table of several columns, a row with a single cell is a note, and says nothing of the shape.
  const data = withDigits.filter((row) => row.cells.length > 1 || width === 1);
  const digitColumns = digitColumnsOf(data.map((row) => row.cells)).filter((i) => i < width);
  const last = data.slice(-ENOUGH);
  const mayBeKey = digitColumns.filter((i) => width > 1 && i !== chosen?.[0]);
  const key = keyOf(last, mayBeKey);
  const columns = chosen ?? digitColumns.filter((i) => i !== key);
  const names = new Set(header?.cells.flatMap((_, i) => nameIn(header, i) || []));
  return {
    spaced,
    width,
    digitColumns,
    key,
    chosen: columns,
    unitsInCells: last.map((row) => digitsIn(row, columns[0])).some((text) => isWithUnit(text) && !names.has(text)),
    names,
  };
}

/** The columns whose cells start with a digit at least as often as they are words. */
export function digitColumnsOf(rows: readonly (readonly { kind: Kind }[])[]): number[] {
  const tallies: Record<Kind, number>[] = [];
  for (const cells of rows) {
    for (let i = 0; i < cells.length; i++) {
      tallies[i] ??= { digits: 0, words: 0, gap: 0 };
      tallies[i][cells[i].kind]++;
    }
  }
  return tallies.flatMap(({ digits, words }, i) => (digits && digits >= words ? [i] : []));
}

const DATE_OR_TIME = /\d[-/:]\d|\d\.\d+\.\d|\d \p{L}{3}/u;

function keyOf(rows: readonly Row[], digitColumns: readonly number[]): number | undefined {
  const textsIn = (i: number): string[] =>
    rows.filter((row) => kindIn(row, i) === 'digits').map((row) => textIn(row, i));
  const holdsDates = (i: number): boolean => textsIn(i).some((text) => DATE_OR_TIME.test(text));
  const numbers = textsIn(0).map((text) => Number.parseFloat(text));
  const isMonotonic = (way: number): boolean =>
    numbers.every((number, i) => !i || way * (number - numbers[i - 1]) >= 0);
  if (digitColumns[0] === 0 && (isMonotonic(1) || isMonotonic(-1))) return 0;
  return digitColumns.find(holdsDates);
}

/**
 * Groups the items by which of their cells are words, which are empty and which are neither. The largest group comes
 * first.
 */
export function byPattern<T>(items: readonly T[], cellsOf: (item: T) => readonly Pick<Cell, 'text' | 'kind'>[]): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const pattern = String(cellsOf(item).map(({ text, kind }) => text && kind === 'words'));
    if (!groups.get(pattern)?.push(item)) groups.set(pattern, [item]);
  }
  // Of two groups of one size, the one with more numbers comes first, since a title or a footer has fewer than a row of
  // data.
  const countNumbers = ([item]: T[]): number => cellsOf(item).filter(({ kind }) => kind === 'digits').length;
  return [...groups.values()].sort((a, b) => b.length - a.length || countNumbers(b) - countNumbers(a));
}
