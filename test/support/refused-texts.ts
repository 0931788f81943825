/** Texts that the parser refuses with no options, each with its code. */
export const REFUSED_TEXTS = [
  ['1'.repeat(257), 'too-long'],
  ['warm', 'not-a-number'],
  ['1.2.3 C', 'malformed-number'],
  ['1,234 C', 'ambiguous-number'],
  ['1e999 C', 'too-large'],
  ['20–25 C', 'range'],
  ['Δ5 C', 'difference'],
  ['20', 'no-scale'],
  ['20 X', 'unknown-scale'],
  ['-1 K', 'below-absolute-zero'],
];
