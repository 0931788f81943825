import { MismatchError } from '../tables/errors.js';

/** The command was given wrongly. */
export class UsageError extends Error {}

/** 2 for bad usage, and 1 for bad data or a failed read or write. */
export function exitCodeOf(error: unknown): number {
  return error instanceof UsageError || error instanceof MismatchError ? 2 : 1;
}

/** Rethrows a system error as "cannot <action>: <cause>", and anything else as it is. */
export function failTo(action: string): (error: unknown) => never {
  return (error) => {
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    if (!syscall || code === 'EPIPE') throw error;
    throw new Error(`cannot ${action}: ${/^\w+: ([^,]+)/.exec(message)?.[1] ?? code}`);
  };
}

/**
 * Escapes control and direction characters. Messages quote the input, which could otherwise send commands to the
 * terminal.
 */
export function printable(message: string): string {
  const escaped = (character: string): string => {
    const hex = (character.codePointAt(0) as number).toString(16);
    return hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, '0')}`;
  };
  return message.replace(/(?!\n)[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, escaped);
}

export function complain(message: string): void {
  console.error(`thermocast: ${printable(message)}`);
}
