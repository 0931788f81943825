// Intl has patterns for two scales. They are read back by asking it what it writes.
import { plainText } from './look-alikes.js';
import { remember } from './remember.js';

const UNITS = [
  ['C', 'celsius'],
  ['F', 'fahrenheit'],
] as const;
// Between them, these fall in every plural category of every language.
const SAMPLES = [0, 1, 2, 3, 5, 6, 7, 10, 11, 20, 21, 100, 1e6, 0.1, 0.2, 0.5, 1.5];

const patterns = /* @__PURE__ */ new Map<string, Map<string, string>>();

export function intlUnit(symbol: string): string | undefined {
  return UNITS.find(([each]) => each === symbol)?.[1];
}

/** The text before and after the number, unless the pattern leaves the number out, as in "a degree". */
export function wordsAround(format: Intl.NumberFormat, value: number): [string, string] | undefined {
  const parts = format.formatToParts(value);
  const isNumber = ({ type }: Intl.NumberFormatPart): boolean => type !== 'unit' && type !== 'literal';
  if (!parts.some(isNumber)) return undefined;
  const texts = parts.map((part) => part.value);
  return [texts.slice(0, parts.findIndex(isNumber)).join(''), texts.slice(parts.findLastIndex(isNumber) + 1).join('')];
}

/** The symbol of the scale that this locale writes with this plain text before and after a number. */
export function symbolInWords(tag: string, before: string, after: string): string | undefined {
  return remember(patterns, tag, () => patternsOf(tag)).get(keyOf(before, after));
}

function patternsOf(tag: string): Map<string, string> {
  const symbols = new Map<string, string>();
  for (const [symbol, unit] of UNITS) {
    for (const unitDisplay of ['short', 'long'] as const) {
      const format = new Intl.NumberFormat(tag, { style: 'unit', unit, unitDisplay });
      for (const sample of SAMPLES) {
        const words = wordsAround(format, sample);
        if (words) symbols.set(keyOf(plainText(words[0]), plainText(words[1])), symbol);
      }
    }
  }
  return symbols;
}

function keyOf(before: string, after: string): string {
  return `${before}0${after}`.replaceAll(' ', '').toLowerCase();
}
