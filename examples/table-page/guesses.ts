// What the page proposes until the person says otherwise.
import type { InspectedColumn, Inspection } from 'thermocast/table';

const NUMBER = /^[-+−]?[\d.,]*\d\D{0,3}$/;
const DECIMALS = /(?<=[.,])\d+(?=\D*$)/;

export const holdsNumbers = ({ sample }: InspectedColumn): boolean => NUMBER.test(sample);

export function guessTarget({ columns }: Inspection): string {
  return columns.some(({ likely, scale }) => likely && scale === 'F') ? 'C' : 'F';
}

export function guessTicks({ columns }: Inspection, to: string): number[] {
  return columns.filter(({ likely, scale }) => likely && scale !== to).map(({ number }) => number);
}

/** One more decimal than the first rows have, and at least two. */
export function guessDigits({ rows }: Inspection, ticked: number[], scaleFactor = 1): number {
  const decimalsIn = (text: string): number => DECIMALS.exec(text)?.[0].length ?? 0;
  const counts = rows.flatMap(({ cells }) => ticked.map((number) => decimalsIn(cells[number - 1])));
  const most = counts.reduce((a, b) => Math.max(a, b), 0) + decimalsIn(String(scaleFactor));
  return Math.min(Math.max(most + 1, 2), 12);
}
