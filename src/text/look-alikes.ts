import { remember } from './remember.js';

/** Each plain character, and what gets typed or pasted in its place. */
const LOOK_ALIKES: Readonly<Record<string, string>> = {
  '°': '\u00ba\u02da\u1d52\u2070\u2218\u25e6\u309c\u26ac',
  '-': '\u2212\u2010\u2011\u2012\u2013\u2014\u2015\u02d7\u207b\u208b\u2796\ufe58',
  '+': '\u2795',
  '.': '\u066b',
  "'": '\u066c\u2019\u02bc',
  Δ: '\u2206',
  // Cyrillic and Greek.
  C: '\u0421\u03f9',
  c: '\u0441\u03f2',
  K: '\u041a\u039a',
  k: '\u043a\u03ba',
  N: '\u039d',
  F: '\u03dc',
  E: '\u0415\u0395',
  e: '\u0435',
  O: '\u041e\u039f\u00d8',
  o: '\u043e\u03bf\u00f8',
};

/**
 * Matches text that `plainText` has more to do with than trim: a character past ASCII other than °, or a double space.
 */
const NOT_PLAIN = /[^ -~°]| {2}/;

const plainCharacters = /* @__PURE__ */ new Map<string, string>();

/** Text with plain signs, letters, digits and spaces, and without accents or invisible characters. */
export function plainText(text: string): string {
  if (!NOT_PLAIN.test(text)) return text.trim();
  return text
    .replace(/(?<=\p{Nd})(\s{2,}|[\t-\r])(?=\p{Nd})/gu, '; ') // Two pasted cells, not digit groups.
    .replace(/[^ -~°]/gu, (character) => remember(plainCharacters, character, plainCharacter))
    .replace(/(?<=\p{L})\p{M}+/gu, '')
    .replace(/ +/g, ' ')
    .trim();
}

function plainCharacter(character: string): string {
  // Look-alikes are replaced before Unicode normalisation, which would turn º into o and leave − alone.
  for (const plain in LOOK_ALIKES) if (LOOK_ALIKES[plain].includes(character)) return plain;
  if (/\p{White_Space}/u.test(character)) return ' ';
  if (/[\p{Cf}\p{Variation_Selector}]/u.test(character)) return '';
  if (isDigit(character)) return digitValue(character);
  // Superscripts and fractions stay, or 10² would read as 102.
  return /\p{No}/u.test(character) ? character : character.normalize('NFKD');
}

function isDigit(character: string): boolean {
  return /\p{Nd}/u.test(character);
}

/**
 * The value of a digit in any script. Unicode keeps each script's digits in a run from 0 to 9, so this counts back to
 * the run's start.
 */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let first = code;
  while (isDigit(String.fromCodePoint(first - 1))) first--;
  return String((code - first) % 10);
}
