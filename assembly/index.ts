// Each export takes pointers and a count. Its settings are in the header that src/kernel/layout.ts describes.
export { compare } from './compare';
export { convert } from './convert';
export { extremes } from './extremes';
export { pack } from './pack';
export { reduce } from './reduce';
export { select } from './select';
