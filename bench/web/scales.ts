// The box that shows one temperature on every scale.
import { type ParseErrorCode, type ScaleSymbol, safeParseTemperature, type Temperature } from 'thermocast';
import { element, fillTable } from './dom.js';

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

const NAMES: Record<ScaleSymbol, string> = {
  C: 'Celsius, °C',
  F: 'Fahrenheit, °F',
  K: 'Kelvin, K',
  R: 'Rankine, °R',
  Re: 'Réaumur, °Re',
  Ro: 'Rømer, °Ro',
  De: 'Delisle, °De',
  N: 'Newton, °N',
};

const EXACT = 'Highlighted where the usual formula misses the answer on paper';
const INEXACT =
  'This value is outside the exact range, which is up to four decimals between −100,000 and 100,000. Either column may be off in its last digits.';

function rowsFor(temperature: Temperature): string[][] {
  const from = temperature.scale.symbol as ScaleSymbol;
  return (Object.keys(USUAL) as ScaleSymbol[]).map((to) => {
    const usual = to === from ? temperature.value : USUAL[to][1](USUAL[from][0](temperature.value));
    return [NAMES[to], String(temperature.to(to).value), String(usual)];
  });
}

function read(text: string): Temperature | ParseErrorCode {
  // A full stop may end a sentence that was pasted.
  const result = safeParseTemperature(text.replace(/(?<=\p{L})\.\s*$/u, ''));
  // Near the largest double, a temperature fits its own scale but not the others.
  if (result.success) return Math.abs(result.data.value) > 1e300 ? 'too-large' : result.data;
  // The parser takes all that follows the first number for the scale, as the "/2 C" of "1/2 C".
  const hasTwoNumbers = /\d[^\d\p{L}.,]+\d/u.test(text);
  return result.code === 'unknown-scale' && hasTwoNumbers ? 'malformed-number' : result.code;
}

export function showScales(): void {
  const input = element<HTMLInputElement>('#text');
  const result = read(input.value);
  const problem = typeof result === 'string' && input.value.trim() ? PROBLEMS[result] : '';
  element('#problem').textContent = problem;
  input.setAttribute('aria-invalid', String(!!problem));

  const rows = typeof result === 'string' ? [] : rowsFor(result);
  const body = fillTable('#scales', ['Scale', 'thermocast', 'Usual formula'], rows);
  if (typeof result === 'string') return;
  const isExact = Math.abs(result.value) < 1e5 && Number(result.value.toFixed(4)) === result.value;
  element('#scales caption').textContent = isExact ? EXACT : INEXACT;
  for (const [i, [, ours, usual]] of rows.entries())
    body.rows[i].cells[2].classList.toggle('differs', isExact && ours !== usual);
}
