// The characters that scanners look for. They have these codes in every encoding that is read.

export const TAB = 9;
export const LF = 10;
export const CR = 13;
export const SPACE = 32;
export const QUOTE = 34;
export const MINUS = 45;
export const ZERO = 48;
export const FIRST_LETTER = 65;

export const isPadding = (code: number): boolean => code === SPACE || code === TAB;
export const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9;
