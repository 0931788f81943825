// What the page proposes until the person says otherwise.
import type { InspectedColumn, Inspection, TableFormat } from 'thermocast/table';

const NUMBER = /^[-+−]?[\d.,]*\d\D{0,3}$/;
const DECIMALS = /(?<=[.,])\d+(?=\D*$)/;

export const holdsNumbers = ({ sample }: InspectedColumn): boolean => NUMBER.test(sample);

export function guessTarget({ columns }: Inspection): string {
  return columns.some(({ likely, scale }) => likely && scale === 'F') ? 'C' : 'F';
}

export function guessTicks({ columns }: Inspection, to: string): number[] {
  return columns.filter(({ likely, scale }) => likely && scale !== to).map(({ number }) => number);
}

/** One more decimal than any number has, and at least two. */
export function guessDigits(decimals: number, scaleFactor = 1): number {
  const ofFactor = DECIMALS.exec(String(scaleFactor))?.[0].length ?? 0;
  return Math.min(Math.max(decimals + ofFactor + 1, 2), 12);
}

/** Whole numbers show no mark. Between semicolons, a spreadsheet most likely expects a comma. */
export function guessMark({ format }: Inspection, decimals: number): TableFormat['decimal'] {
  if (format.decimal || decimals) return format.decimal;
  return format.delimiter === ';' ? ',' : '.';
}
