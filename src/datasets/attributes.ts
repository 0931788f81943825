// Readers disagree on how to hand over an attribute: 0.01, [0.01], Float32Array [0.01] and "0.01" are all met.
import type { Marker } from '../arrays/gaps.js';
import { wrongType, wrongValue } from '../checks.js';
import { isBigIntArray, typeOf } from '../kernel/elements.js';

/** The attributes that decoding depends on. */
export const NAMES = [
  'units',
  'units_metadata',
  'scale_factor',
  'add_offset',
  '_FillValue',
  'missing_value',
  'valid_range',
  'valid_min',
  'valid_max',
  '_Unsigned',
  'standard_name',
  'long_name',
  'cell_methods',
  'description',
] as const;

export type Name = (typeof NAMES)[number];
export type Attributes = { readonly [name in Name]?: unknown };

const NUMBER = /^[-+]?(?:(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|Infinity|NaN)$/i;

/** The elements of an attribute: none if it is absent, and one if it is no list. */
export function elementsOf(value: unknown): ArrayLike<unknown> {
  if (value === undefined || value === null) return [];
  const isList = typeof value === 'object' && (Array.isArray(value) || typeOf(value) || isBigIntArray(value));
  return isList ? (value as ArrayLike<unknown>) : [value];
}

/** Writers in C and Fortran pad their text with NULs or spaces. */
function unpadded(text: string): string {
  return text.split('\0', 1)[0].trim();
}

/** Empty if the attribute is absent. */
export function readText(attributes: Attributes, name: Name): string {
  const elements = elementsOf(attributes[name]);
  if (!elements.length) return '';
  const text = elements[0];
  return elements.length === 1 && typeof text === 'string' ? unpadded(text) : wrongType(name, attributes[name], 'text');
}

/**
 * An attribute's text, or empty if it is not text. Unlike `readText` it never throws, since a description changes no
 * value.
 */
export function descriptionIn(attributes: Attributes, name: Name): string {
  const text = elementsOf(attributes[name])[0];
  return typeof text === 'string' ? unpadded(text) : '';
}

export function readNumbers(attributes: Attributes, name: Name): Marker[] {
  return Array.from(elementsOf(attributes[name]), (element) => {
    if (typeof element === 'number' || typeof element === 'bigint') return element;
    if (typeof element !== 'string') wrongType(name, element, 'numeric');
    const text = unpadded(element);
    if (!NUMBER.test(text)) wrongValue(name, element, 'numeric');
    return Number(text.replace(/infinity/i, 'Infinity'));
  });
}

/** Undefined if the attribute is absent. */
export function readNumber(attributes: Attributes, name: Name): number | undefined {
  const numbers = readNumbers(attributes, name);
  if (numbers.length > 1) wrongValue(`${name}.length`, numbers.length, '1');
  return numbers.length ? Number(numbers[0]) : undefined;
}

/**
 * Recovers a number that was stored as Float32: the decimal of up to 6 digits whose nearest Float32 is `x`. If there is
 * none, it is `x`.
 */
export function asWritten(x: number): number {
  const written = Number(x.toPrecision(6));
  return Math.fround(written) === x ? written : x;
}
