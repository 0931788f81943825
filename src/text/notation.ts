// How a locale writes numbers, learnt from what Intl prints.
import { numberWriter } from './intl.js';
import { plainText } from './look-alikes.js';
import { remember } from './remember.js';

/** A text in plain characters, and how to read the number in it. */
export interface Numeric {
  readonly plain: string;
  /** The points and commas allowed, the decimal mark last; undefined if they have to be inferred. */
  readonly marks: string | undefined;
  /** Whether "180 200" is surely one number: its space is thin, or the locale itself groups by spaces. */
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
// The SI's group mark, in any language.
const THIN_SPACE_IN_NUMBER = /\p{Nd}[\u2009\u202f]\p{Nd}/u;
const notations = /* @__PURE__ */ new Map<string, readonly [own: Notation, latin: Notation]>();

/**
 * Translates a text's digits and marks from the locale's notation to plain ones. A locale may have two notations:
 * Lebanon writes ٣٦٫٦ in its own digits, and 36,6 in Latin ones.
 */
export function inNotation(text: string, tag: string | undefined): Numeric {
  const certain = text.includes(ARABIC_DECIMAL) ? ',.' : undefined;
  const thin = THIN_SPACE_IN_NUMBER.test(text);
  if (tag === undefined) return { plain: plainText(text), marks: certain, spaced: thin };

  const [own, latin] = remember(notations, tag, () => [notationOf(tag), notationOf(tag, 'latn')] as const);
  const { digits, group, inPairs, marks } = own.digits.some((digit) => text.includes(digit)) ? own : latin;
  // Translates what `plainText` does not know: digits that Unicode counts as letters, as in Chinese, and a locale's own
  // group mark, as in N'Ko.
  const isOwnGroup = (mark: string): boolean => mark === group && !/[.,\s]/.test(mark);
  const translated = text
    .replace(/\p{Lo}|\p{Nl}/gu, (letter) => (digits.includes(letter) ? String(digits.indexOf(letter)) : letter))
    // This pattern avoids a lookbehind, with which WebKit misses a digit that takes two code units.
    .replace(/(\p{Nd})(\P{Nd})(?=\p{Nd})/gu, (both, digit, mark) => (isOwnGroup(mark) ? `${digit}'` : both));
  // People type a point or a comma beside Arabic digits too. Those are read as in the locale's Latin notation if that
  // has a decimal point, and are otherwise inferred.
  const borrowed = latin.marks.endsWith('.') ? latin.marks : undefined;
  return {
    plain: inPairs ? plainText(translated).replace(/(?<=\d) (?=\d\d(?!\d))/g, '') : plainText(translated),
    marks: certain ?? (marks || borrowed),
    spaced: thin || /\s/.test(group + latin.group),
  };
}

function notationOf(tag: string, numberingSystem?: 'latn'): Notation {
  const write = numberWriter(tag, {
    minimumFractionDigits: 0,
    maximumFractionDigits: 1,
    useGrouping: true,
    numberingSystem,
  });
  const digits = Array.from({ length: 10 }, (_, digit) => write(digit));
  // A sample number with each digit replaced by 0, such as "000,000.0", from which the marks are read.
  const shape = Array.from(write(123456.5), (character) => (digits.includes(character) ? '0' : character)).join('');
  const [decimal = '', group = ''] = shape.match(/[^0]+/g)?.reverse() ?? [];
  // The marks go through `plainText`, since full-width digits come with a full-width point and comma.
  return {
    digits,
    group,
    inPairs: shape.endsWith(`${group}00${decimal}0`) && group !== '',
    marks: decimal === ARABIC_DECIMAL ? '' : plainText(group + decimal).replace(/[^.,]/g, ''),
  };
}
