/** A short description of any value, for error messages. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === 'bigint') return `${value}n`;
  return Object(value) === value ? `[${{}.toString.call(value).slice(8)}` : String(value);
}

export function wrongType(name: string, value: unknown, expected: string): never {
  throw new TypeError(`${name} must be ${expected}, got ${show(value)}`);
}

export function wrongValue(name: string, value: unknown, expected: string): never {
  throw new RangeError(`${name} must be ${expected}, got ${show(value)}`);
}

export function checkNumber(name: string, value: unknown): number {
  return typeof value === 'number' ? value : wrongType(name, value, 'a number');
}

export function checkFinite(name: string, value: unknown): number {
  return Number.isFinite(checkNumber(name, value)) ? (value as number) : wrongValue(name, value, 'finite');
}

/** An optional boolean, false when left out. */
export function checkFlag(name: string, value: unknown = false): boolean {
  return typeof value === 'boolean' ? value : wrongType(name, value, 'true or false');
}

/**
 * Refuses unknown keys, since ignoring a misspelt `delta` would give a wrong temperature. Keys in `ignored` are
 * accepted, but not listed in the error.
 */
export function checkOptions(options: unknown, known: readonly string[], ignored?: readonly string[]): void {
  if (typeof options !== 'object' || !options || Symbol.iterator in options) wrongType('options', options, 'an object');
  for (const key in options) {
    if (!known.includes(key) && !ignored?.includes(key)) wrongType('an option', key, `one of ${known.join(', ')}`);
  }
}

/** The `known` options, as a new object. A spread would lose inherited ones, and the getters of a class. */
export function copyOptions<Options extends object>(options: Options, known: readonly string[]): Options {
  const copy: Record<string, unknown> = {};
  for (const name of known) copy[name] = (options as Record<string, unknown>)[name];
  return copy as Options;
}

/** What kind of object it is, even from another realm, where `instanceof` fails. */
export function tagOf(value: unknown): unknown {
  return (value as { [Symbol.toStringTag]?: unknown } | null | undefined)?.[Symbol.toStringTag];
}
