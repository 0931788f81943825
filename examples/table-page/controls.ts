// The form. Each control is named after the option that it sets, and the library checks the values.

import type { TableFormat, TableOptions } from 'thermocast/table';
import { element } from './dom.js';

export type Control = HTMLInputElement | HTMLSelectElement;

const SCALES = {
  C: 'Celsius',
  F: 'Fahrenheit',
  K: 'Kelvin',
  R: 'Rankine',
  Re: 'Réaumur',
  Ro: 'Rømer',
  De: 'Delisle',
  N: 'Newton',
};

export const form = element<HTMLFormElement>('form');
export const control = (name: string): Control => element(`[name=${name}]`);

for (const name of ['from', 'to'])
  control(name).append(...Object.entries(SCALES).map(([symbol, name]) => new Option(name, symbol)));
for (let digits = 0; digits <= 12; digits++) control('digits').append(new Option(String(digits)));

export const choiceIn = (name: string): string => element<HTMLSelectElement>(`[name=${name}]`).selectedOptions[0].text;
const textOf = (name: string): string | undefined => control(name).value.trim() || undefined;
const isTicked = (name: string): boolean => (control(name) as HTMLInputElement).checked;
const listIn = (text: string | undefined, separator: RegExp): string[] =>
  (text ?? '')
    .split(separator)
    .map((item) => item.trim())
    .filter(Boolean);

/** A semicolon. A space between numbers does too, and so does a comma, unless it stands before one or two decimals. */
const BETWEEN_MARKERS = /;|(?<=\d)\s+(?=[-+]?\d)|(?<!\d),|,(?!\d\d?(?![\d.]))/;
export const markers = (): string[] => listIn(textOf('missing'), BETWEEN_MARKERS);

/** What is no number stays text, so that the library's message can quote it. */
export function numberOf(name: string): number | undefined {
  const text = textOf(name);
  const number = Number(text?.replace(',', '.'));
  return Number.isNaN(number) ? (text as undefined) : number;
}

/** What the person has said of the format. The rest is detected. */
export function statedFormat(): TableFormat {
  return {
    delimiter: textOf('delimiter'),
    decimal: textOf('decimal') as TableFormat['decimal'],
    encoding: textOf('encoding'),
    headerLine: numberOf('headerLine'),
    skipLines: numberOf('skipLines'),
  };
}

export const tickedColumns = (): number[] => new FormData(form).getAll('columns').map(Number);

/** All but the columns and the decimals. `format` is the file's, whose decimal comma parts no values of a filter. */
export function chosenOptions(format: TableFormat): Omit<TableOptions, 'columns'> {
  const [column, values] = textOf('where')?.split(/\s*=\s*(.*)/) ?? [];
  const separator = format.decimal === ',' ? /;|,(?!\d)/ : /[;,]/;
  return {
    ...format,
    from: textOf('from'),
    to: control('to').value,
    missing: markers(),
    onInvalid: textOf('onInvalid') as TableOptions['onInvalid'],
    scaleFactor: numberOf('scaleFactor'),
    where: column ? { [column]: listIn(values, separator) } : undefined,
    unitColumn: textOf('unitColumn'),
    keepHeader: isTicked('keepHeader'),
  };
}

export function chosenDigits(automatic: number): number | undefined {
  return textOf('digits') === 'all' ? undefined : (numberOf('digits') ?? automatic);
}

/** An option's value, as it would be typed in its control. */
export function typed(value: unknown): string {
  if (Array.isArray(value)) return value.join(', ');
  if (typeof value !== 'object' || !value) return String(value);
  const [[column, values]] = Object.entries(value);
  return `${column} = ${typed(values)}`;
}

/** Unfolds a control. Given a value, it sets that; given none, it takes the person there. */
export function goTo(target: Control, value?: unknown): void {
  target.closest('details')?.setAttribute('open', '');
  target.focus({ preventScroll: value !== undefined });
  if (value === undefined) return;
  if (typeof value === 'boolean') (target as HTMLInputElement).checked = value;
  else target.value = target.name === 'missing' ? [...markers(), typed(value)].join('; ') : typed(value);
  target.dispatchEvent(new Event('input', { bubbles: true }));
}
