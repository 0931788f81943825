// Catches misspelt attributes. One called ScaleFactor means nothing in CF, and ignoring it would give wrong numbers
// that look right.
import { show } from '../checks.js';
import { type Attributes, elementsOf, NAMES, type Name } from './attributes.js';
import { readMarkers } from './missing.js';
import { readStorage, type StoredType } from './storage.js';

/**
 * The CF names that can change a value, by their spellings in lower-case letters alone. A name with one typo matches
 * too.
 */
const SPELLINGS: readonly (readonly [letters: string, name: Name])[] = [
  ['units', 'units'],
  ['unitsmetadata', 'units_metadata'],
  ['scalefactor', 'scale_factor'],
  ['scalingfactor', 'scale_factor'],
  ['addoffset', 'add_offset'],
  ['fillvalue', '_FillValue'],
  ['missingvalue', 'missing_value'],
  ['validrange', 'valid_range'],
  ['validmin', 'valid_min'],
  ['validminimum', 'valid_min'],
  ['validmax', 'valid_max'],
  ['validmaximum', 'valid_max'],
  ['unsigned', '_Unsigned'],
];

/** Refuses an attribute that is nearly a CF name, if that name is absent and would have made a difference. */
export function checkNearMisses(attributes: Attributes, declared: StoredType | undefined): void {
  for (const [key, value] of Object.entries(attributes)) {
    if (NAMES.includes(key as Name)) continue;
    const name = nameLike(key, declared);
    if (name && !isStated(attributes, name) && wouldMatter(name, value, attributes, declared)) {
      throw new TypeError(`the attribute ${show(key)} looks like ${name}, which is absent: rename it, or leave it out`);
    }
  }
}

function nameLike(key: string, declared: StoredType | undefined): Name | undefined {
  const letters = key.toLowerCase().replace(/[\s_.-]/g, '');
  // "scale" and "offset" count only for integers. Beside floats, they more likely record a calibration that is already
  // applied.
  const holdsIntegers = declared !== undefined && !declared.name.startsWith('Float');
  if (holdsIntegers && letters === 'scale') return 'scale_factor';
  if (holdsIntegers && letters === 'offset') return 'add_offset';
  return SPELLINGS.find(([spelling]) => isWithinOneTypo(letters, spelling))?.[1];
}

/** Whether two texts differ by at most one typo: a letter added, dropped or changed, or two neighbours swapped. */
function isWithinOneTypo(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false;
  let i = 0;
  while (i < a.length && a[i] === b[i]) i++;
  const agreeAfter = (inA: number, inB: number): boolean => a.slice(i + inA) === b.slice(i + inB);
  const swapped = a[i] === b[i + 1] && a[i + 1] === b[i];
  return agreeAfter(1, 0) || agreeAfter(0, 1) || agreeAfter(1, 1) || (swapped && agreeAfter(2, 2));
}

function isStated(attributes: Attributes, name: Name): boolean {
  const has = (each: Name): boolean => elementsOf(attributes[each]).length > 0;
  if (name === 'valid_range') return has(name) || (has('valid_min') && has('valid_max'));
  return has(name) || (name.startsWith('valid_') && has('valid_range'));
}

/**
 * Whether the attribute would change the result under its CF name. Many files have a ScaleFactor of 1, or repeat their
 * _FillValue as a MissingValue.
 */
function wouldMatter(name: Name, value: unknown, attributes: Attributes, declared: StoredType | undefined): boolean {
  const texts = Array.from(elementsOf(value), (element) => (typeof element === 'object' ? '' : String(element)));
  const numbers = texts.filter((text) => /^[\s[{(]*[-+.]*\d/.test(text)).map((text) => Number(text.split('\0')[0]));
  switch (name) {
    case 'units':
      return texts.length > 0;
    case 'units_metadata':
      return /difference/i.test(texts.join());
    case '_Unsigned':
      return /true/i.test(texts.join()) && !/^(?:Big)?Uint|^Float/.test(declared?.name ?? '');
    case 'scale_factor':
      return numbers.some((factor) => factor !== 1);
    case 'add_offset':
      return numbers.some((offset) => offset !== 0);
    case '_FillValue':
    case 'missing_value': {
      const storage = readStorage(attributes, declared);
      const asStored = storage.integer ? Number : (x: unknown): number => Math.fround(Number(x));
      const markers = readMarkers(attributes, storage).map((marker) => asStored(marker));
      return numbers.some((marker) => !markers.includes(asStored(marker)));
    }
    default:
      return numbers.length > 0;
  }
}
