/** The command was given wrongly. Exit code 2. */
export class UsageError extends Error {}

/** The input cannot be converted as it stands. Exit code 1. */
export class DataError extends Error {}
