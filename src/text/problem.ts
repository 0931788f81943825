/** Why a text was refused. The command words its advice from this, since it has flags where the library has options. */
export interface Problem {
  readonly code:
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
  /** The error's message, less any advice that names an option. */
  readonly fact: string;
}

// Kept beside the errors and not on them, so that the codes are no part of the public API.
const problems = /* @__PURE__ */ new WeakMap<object, Problem>();

export function refuse(code: Problem['code'], fact: string, advice = ''): never {
  const error = new RangeError(fact + advice);
  problems.set(error, { code, fact });
  throw error;
}

/** The problem behind an error, if `refuse` threw it. */
export function problemOf(error: unknown): Problem | undefined {
  return problems.get(error as object);
}
