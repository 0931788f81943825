// The box that shows one temperature on every scale.
import { parseTemperature, type ScaleSymbol } from 'thermocast';
import { element, row } from './dom.js';

type Formula = (x: number) => number;

/** The formulas as reference tables print them: to Celsius, and from it. */
const USUAL: Record<ScaleSymbol, [Formula, Formula]> = {
  C: [(x) => x, (c) => c],
  F: [(x) => ((x - 32) * 5) / 9, (c) => (c * 9) / 5 + 32],
  K: [(x) => x - 273.15, (c) => c + 273.15],
  R: [(x) => ((x - 491.67) * 5) / 9, (c) => ((c + 273.15) * 9) / 5],
  Re: [(x) => (x * 5) / 4, (c) => (c * 4) / 5],
  Ro: [(x) => ((x - 7.5) * 40) / 21, (c) => (c * 21) / 40 + 7.5],
  De: [(x) => 100 - (x * 2) / 3, (c) => ((100 - c) * 3) / 2],
  N: [(x) => (x * 100) / 33, (c) => (c * 33) / 100],
};

function rowsFor(text: string): HTMLTableRowElement[] {
  const temperature = parseTemperature(text);
  const from = temperature.scale.symbol as ScaleSymbol;
  return (Object.keys(USUAL) as ScaleSymbol[]).map((to) => {
    const { value } = temperature.to(to);
    const usual = to === from ? temperature.value : USUAL[to][1](USUAL[from][0](temperature.value));
    const tr = row([to === 'K' ? to : `°${to}`, String(value), String(usual)]);
    tr.cells[2].classList.toggle('differs', usual !== value);
    return tr;
  });
}

export function showScales(): void {
  const input = element<HTMLInputElement>('#text');
  let rows: HTMLTableRowElement[] = [];
  let problem = '';
  try {
    if (input.value.trim()) rows = rowsFor(input.value);
  } catch (error) {
    problem = (error as Error).message;
  }
  element('#scales tbody').replaceChildren(...rows);
  element('#scales').hidden = !rows.length;
  element('#problem').textContent = problem;
  input.setAttribute('aria-invalid', String(!!problem));
}
