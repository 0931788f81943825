/** The command was given wrongly. */
export class UsageError extends Error {
  readonly exitCode = 2;
}

/** The input cannot be converted as it stands, or a read or write failed. */
export class DataError extends Error {
  readonly exitCode = 1;
}

export function noSuchLine(line: number): UsageError {
  return new UsageError(`--header-line ${line} is not the start of a row near the top of the input. See --skip-lines`);
}

/** Rethrows a system error as "cannot <action>: <cause>", and anything else as it is. */
export function failTo(action: string): (error: unknown) => never {
  return (error) => {
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    if (!syscall || code === 'EPIPE') throw error;
    throw new DataError(`cannot ${action}: ${/^\w+: ([^,]+)/.exec(message)?.[1] ?? code}`);
  };
}

/** Prints to standard error. Messages quote the input, which must not steer the terminal or reorder the line. */
export function complain(message: string): void {
  const escaped = (character: string): string => {
    const hex = (character.codePointAt(0) as number).toString(16);
    return hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, '0')}`;
  };
  console.error(`thermocast: ${message.replace(/(?!\n)[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, escaped)}`);
}
