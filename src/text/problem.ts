/** Why `safeParseTemperature` refused a text. docs/text.md has an example of each. */
export type ParseErrorCode =
  | 'too-long'
  | 'not-a-number'
  | 'malformed-number'
  | 'ambiguous-number'
  | 'too-large'
  | 'range'
  | 'difference'
  | 'no-scale'
  | 'unknown-scale'
  | 'ambiguous-scale'
  | 'below-absolute-zero';

/** The command words its advice from this, since it has flags where the library has options. */
export interface Problem {
  readonly code: ParseErrorCode;
  /** The error's message, without any advice that names an option. */
  readonly fact: string;
}

// Kept beside the errors and not on them, so that what is thrown stays a plain RangeError.
const problems = /* @__PURE__ */ new WeakMap<object, Problem>();

export function refuse(code: ParseErrorCode, fact: string, advice = ''): never {
  const error = new RangeError(fact + advice);
  problems.set(error, { code, fact });
  throw error;
}

/** The problem behind an error, if `refuse` threw it. */
export function problemOf(error: unknown): Problem | undefined {
  return problems.get(error as object);
}
