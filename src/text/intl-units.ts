// A locale's words for °C and °F, the two scales that Intl knows. Intl does not expose them, so they are taken from
// what it prints.
import type { NumberOptions } from './english.js';
import { numberWriter, type Unit, unitWriter, type Width } from './intl.js';
import { plainText } from './look-alikes.js';
import { remember } from './remember.js';

/** What stands before and after a number. */
export type Words = readonly [before: string, after: string];

type Places = Pick<NumberOptions, 'minimumFractionDigits' | 'maximumFractionDigits'>;

const UNITS = [
  ['C', 'celsius'],
  ['F', 'fahrenheit'],
] as const;
// Between them, these fall in every plural category of every language.
const SAMPLES = [0, 1, 2, 3, 5, 6, 7, 10, 11, 20, 21, 100, 1e6, 0.1, 0.2, 0.5, 1.5];
const SAMPLE_PLACES: Places = { minimumFractionDigits: 0, maximumFractionDigits: 1 };

const patterns = /* @__PURE__ */ new Map<string, Map<string, string>>();
/**
 * By locale, the words if they are the same for every number, as most short forms are. Undefined where they have plural
 * forms.
 */
const fixedWords: Record<Unit, Record<Width, Map<string, Words | undefined>>> = {
  celsius: { short: /* @__PURE__ */ new Map(), long: /* @__PURE__ */ new Map() },
  fahrenheit: { short: /* @__PURE__ */ new Map(), long: /* @__PURE__ */ new Map() },
};

export function intlUnit(symbol: string): Unit | undefined {
  if (symbol === 'C') return 'celsius';
  return symbol === 'F' ? 'fahrenheit' : undefined;
}

/** The locale's words around this value, shown with these decimals. Undefined if the runtime has none. */
export function wordsAround(value: number, tag: string, unit: Unit, width: Width, places: Places): Words | undefined {
  const fixed = remember(fixedWords[unit][width], tag, () => sameForAll(sampleWords(tag, unit, width)));
  return fixed ?? askIntl(value, tag, unit, width, places);
}

/** The words that go with each of the samples. */
function sampleWords(tag: string, unit: Unit, width: Width): (Words | undefined)[] {
  return SAMPLES.map((sample) => askIntl(sample, tag, unit, width, SAMPLE_PLACES));
}

function sameForAll([first, ...others]: (Words | undefined)[]): Words | undefined {
  return first && others.every((words) => words?.[0] === first[0] && words[1] === first[1]) ? first : undefined;
}

function askIntl(value: number, tag: string, unit: Unit, width: Width, places: Places): Words | undefined {
  // The number is written with no sign and no digit groups, so that it can be found in the text. On iOS, the unit style
  // may write those differently.
  const { minimumFractionDigits, maximumFractionDigits } = places;
  const bare = { minimumFractionDigits, maximumFractionDigits, useGrouping: false };
  const withUnit = unitWriter(tag, unit, width, bare);
  if (!withUnit) return undefined;
  const around = (size: number): Words | undefined => {
    const [before, after] = withUnit(size).split(numberWriter(tag, bare)(size));
    return after === undefined ? undefined : [before, after];
  };
  // Some patterns leave the number out, as in "a degree", which would lose the sign. The words for 100 are used then.
  return around(Math.abs(value)) ?? around(100);
}

/** The symbol of the scale that this locale writes with these words around a number. They come from `plainText`. */
export function symbolInWords(tag: string, before: string, after: string): string | undefined {
  return remember(patterns, tag, () => patternsOf(tag)).get(keyOf(before, after));
}

function patternsOf(tag: string): Map<string, string> {
  const symbols = new Map<string, string>();
  for (const [symbol, unit] of UNITS) {
    for (const width of ['short', 'long'] as const) {
      for (const words of sampleWords(tag, unit, width)) {
        if (words) symbols.set(keyOf(plainText(words[0]), plainText(words[1])), symbol);
      }
    }
  }
  return symbols;
}

function keyOf(before: string, after: string): string {
  return `${before}0${after}`.replaceAll(' ', '').toLowerCase();
}
