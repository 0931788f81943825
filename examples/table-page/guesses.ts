// What the page proposes until the person says otherwise.
import type { InspectedColumn, Inspection, TableFormat } from 'thermocast/table';

const NUMBER = /^[-+−]?[\d.,]*\d\D{0,3}$/;
const DECIMALS = /(?<=[.,])\d+(?=\D*$)/;

export const holdsNumbers = ({ sample }: InspectedColumn): boolean => NUMBER.test(sample);

/** Only words that leave no doubt. thermocast warns of more, and the person decides. */
const DIFFERENCE =
  /anomal|dif+[eé]ren[czç]|departure|abweichung|afwijking|superheat|subcool|[Δ±差]|аномал|°\s?[CF]\s?\/\s?(min|h|s)\b/i;

export const seemsDifference = ({ name }: InspectedColumn): boolean => DIFFERENCE.test(name);

const FAHRENHEIT = /^(°|deg(rees?)?)?\s?(F|fahrenheit)$|℉/i;

/** Fahrenheit, unless that is what the likely columns are in, or failing those, any heading or cell of units. */
export function guessTarget({ columns, rows }: Inspection): string {
  const scales = columns.flatMap(({ likely, scale }) => (likely && scale) || []);
  if (scales.length) return scales.includes('F') ? 'C' : 'F';
  const hasUnit = rows.some(({ cells }) => cells.some((cell) => FAHRENHEIT.test(cell)));
  return hasUnit || columns.some(({ scale }) => scale === 'F') ? 'C' : 'F';
}

export function guessTicks({ columns }: Inspection, to: string): number[] {
  return columns.filter(({ likely, scale }) => likely && scale !== to).map(({ number }) => number);
}

const decimalsIn = (text: string): number => DECIMALS.exec(text)?.[0].length ?? 0;

export function decimalsInFirstRows({ rows }: Inspection, columns: number[]): number {
  return columns.reduce((most, column) => Math.max(most, ...rows.map(({ cells }) => decimalsIn(cells[column - 1]))), 0);
}

/** One more decimal than any number has, from two to four. More are likely the noise of a float's printout. */
export function guessDigits(decimals: number, scaleFactor = 1): number {
  return Math.min(Math.max(decimals + decimalsIn(String(scaleFactor)) + 1, 2), 4);
}

/** Whole numbers show no mark. Between semicolons, a spreadsheet most likely expects a comma. */
export function guessMark({ format }: Inspection, decimals: number): TableFormat['decimal'] {
  if (format.decimal || decimals) return format.decimal;
  return format.delimiter === ';' ? ',' : '.';
}
