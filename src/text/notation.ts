// How a locale writes numbers, learnt from what Intl prints.
import { plainText } from './look-alikes.js';
import { remember } from './remember.js';

/** A text in plain characters, and how to read the number in it. */
export interface Numeric {
  readonly plain: string;
  /** The points and commas allowed, the decimal mark last; undefined if they have to be inferred. */
  readonly marks: string | undefined;
  /** Whether a space may part groups of digits. If not, it parts two numbers. */
  readonly spaced: boolean;
}

interface Notation {
  readonly digits: readonly string[];
  readonly group: string;
  /** Whether all groups are of two digits, as in Toki Pona. */
  readonly inPairs: boolean;
  readonly marks: string;
}

const ARABIC_DECIMAL = '\u066b';
const notations = /* @__PURE__ */ new Map<string, readonly [own: Notation, latin: Notation]>();

/** A locale may have two sets of marks: Lebanon writes ٣٦٫٦ in its own digits, and 36,6 in Latin ones. */
export function inNotation(text: string, tag: string | undefined): Numeric {
  const certain = text.includes(ARABIC_DECIMAL) ? ',.' : undefined;
  if (tag === undefined) return { plain: plainText(text), marks: certain, spaced: true };

  const [own, latin] = remember(notations, tag, () => [notationOf(tag), notationOf(tag, 'latn')] as const);
  const { digits, group, inPairs, marks } = own.digits.some((digit) => text.includes(digit)) ? own : latin;
  // Digits that Unicode counts as letters, as in Chinese, and group marks of the locale's own, as in N'Ko.
  const translated = text
    .replace(/\p{Lo}|\p{Nl}/gu, (letter) => (digits.includes(letter) ? String(digits.indexOf(letter)) : letter))
    .replace(/(?<=\p{Nd})\P{Nd}(?=\p{Nd})/gu, (mark) => (isSurelyGroup(mark, group) ? "'" : mark));
  // Beside Arabic digits, a point or comma is a guess at the Arabic marks, and sure only if the point is decimal.
  const borrowed = latin.marks.endsWith('.') ? latin.marks : undefined;
  return {
    plain: inPairs ? plainText(translated).replace(/(?<=\d) (?=\d\d(?!\d))/g, '') : plainText(translated),
    marks: certain ?? (marks || borrowed),
    spaced: /\s/.test(group + latin.group),
  };
}

/** A thin space is the SI's group mark, in any language. */
function isSurelyGroup(mark: string, group: string): boolean {
  return /[\u2009\u202f]/.test(mark) || (mark === group && !/[.,\s]/.test(mark));
}

function notationOf(tag: string, numberingSystem?: string): Notation {
  const format = new Intl.NumberFormat(tag, { numberingSystem });
  const parts = format.formatToParts(123456.5);
  const [group, decimal] = ['group', 'decimal'].map((type) => parts.find((part) => part.type === type)?.value ?? '');
  const digits = Array.from({ length: 10 }, (_, digit) => format.format(digit));
  const inPairs = parts.findLast((part) => part.type === 'integer')?.value === format.format(56);
  // Through plainText, as the full-width digits have a full-width point and comma.
  return {
    digits,
    group,
    inPairs,
    marks: decimal === ARABIC_DECIMAL ? '' : plainText(group + decimal).replace(/[^.,]/g, ''),
  };
}
