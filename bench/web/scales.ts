// The box that shows one temperature on every scale.
import { type ParseErrorCode, type ScaleSymbol, safeParseTemperature, type Temperature } from 'thermocast';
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

const PROBLEMS: Record<ParseErrorCode, string> = {
  'too-long': 'That is too long to be a temperature.',
  'not-a-number': 'Start with a number, as in 21.5 C.',
  'malformed-number': 'That number cannot be read. Write it as in 21.5.',
  'ambiguous-number': 'That could be two different numbers. Leave out any mark between thousands.',
  'too-large': 'That number is too large.',
  range: 'Give one temperature, not a range.',
  difference: 'Give a temperature, not a difference.',
  'no-scale': 'Add a scale after the number, such as C, F or K.',
  'unknown-scale': 'That scale is not known here. Try C, F or K.',
  'ambiguous-scale': 'That could be more than one scale. Write its name in full.',
  'below-absolute-zero': 'That is colder than absolute zero.',
};

function rowsFor(temperature: Temperature): HTMLTableRowElement[] {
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
  const result = safeParseTemperature(input.value);
  // Near the largest double, a temperature fits its own scale but not the others.
  const code = result.success ? Math.abs(result.data.value) > 1e300 && 'too-large' : result.code;
  const problem = code && input.value.trim() ? PROBLEMS[code] : '';
  const rows = result.success && !code ? rowsFor(result.data) : [];
  element('#scales tbody').replaceChildren(...rows);
  element('#scales').hidden = !rows.length;
  element('#problem').textContent = problem;
  input.setAttribute('aria-invalid', String(!!problem));
}
